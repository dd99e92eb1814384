"""The three download services on loopback, answering as their documentation describes."""

import json
import socket
import struct
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import compress
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

import numpy as np
import pandas as pd

from pvcore.site import Site
from pvcore.weather.sun import daily_extraterrestrial_wh_m2, sun_height

CLEARNESS, DIFFUSE_SHARE, AIR_C, WIND_M_S = 0.6, 0.3, 21.5, 4.0
FORECAST_MODEL_BIAS = 1.05
"""Made up, so that Open-Meteo's change of model shows."""


def _daily_kwh_m2(latitude, days):
    weather = 1 + 0.2 * np.sin(days.day_of_year * 1.7)
    return (
        CLEARNESS * weather * daily_extraterrestrial_wh_m2(float(latitude))[days.day_of_year - 1] / 1000
    ).tolist()


def _within(spans, times):
    """Each span is a first and a last day."""
    inside = np.zeros(len(times), bool)
    for first, last in spans:
        inside |= (times >= first) & (times.normalize() <= last)
    return inside


def power(query, gaps):
    shares = {"ALLSKY_SFC_SW_DWN": 1, "ALLSKY_SFC_SW_DIFF": DIFFUSE_SHARE, "ALLSKY_SFC_SW_DNI": 1.1}
    steady, asked = {"T2M": AIR_C, "WS10M": WIND_M_S}, query.get("parameters", "").split(",")
    if query.get("community") != "RE" or not set(asked) <= {*shares, *steady}:
        return 422, {"header": "The request failed.", "messages": ["A parameter is incorrect."]}
    days = pd.date_range(query["start"], query["end"])
    ghi, missing = np.array(_daily_kwh_m2(query["latitude"], days)), _within(gaps, days)
    values = {name: np.where(missing, -999.0, steady.get(name) or shares[name] * ghi) for name in asked}
    parameter = {name: dict(zip(days.strftime("%Y%m%d"), values[name], strict=True)) for name in asked}
    return 200, {"properties": {"parameter": parameter}, "header": {"fill_value": -999.0}, "messages": []}


def pvgis(query, gaps):
    if (
        not 2005 <= int(query["startyear"]) <= int(query["endyear"]) <= 2023
        or query.get("outputformat") != "json"
    ):
        return 400, {"message": "startyear: Incorrect value.", "status": 400}
    if float(query["lat"]) > 37.5:
        return 400, {"message": "Location over the sea. Please, select another location", "status": 400}
    times = pd.date_range(f"{query['startyear']}-01-01 00:10", f"{query['endyear']}-12-31 23:10", freq="h")
    cos_zenith, normal = sun_height(
        Site(float(query["lat"]), float(query["lon"])), times.as_unit("s").asi8 * 1.0
    )
    ghi = (CLEARNESS * normal * cos_zenith.clip(0)).round(2).tolist()

    def row(time, whole):
        parts = {"Gb(i)": (1 - DIFFUSE_SHARE) * whole, "Gd(i)": DIFFUSE_SHARE * whole, "Gr(i)": 0.0}
        sunlight = parts if query.get("components") == "1" else {"G(i)": whole}
        return {"time": time, **sunlight, "T2m": AIR_C, "WS10m": WIND_M_S}

    rows = map(row, times.strftime("%Y%m%d:%H%M"), ghi)
    return 200, {"outputs": {"hourly": list(compress(rows, ~_within(gaps, times)))}}


def open_meteo(query, gaps):
    if "timezone" not in query:
        return 400, {"error": True, "reason": "Timezone is required"}
    days = pd.date_range(query["start_date"], query["end_date"])
    bias = np.where((days.year >= 2017) & (query.get("models") != "era5"), FORECAST_MODEL_BIAS, 1)
    known = {
        "shortwave_radiation_sum": 3.6 * bias * _daily_kwh_m2(query["latitude"], days),
        "temperature_2m_mean": AIR_C,
        "wind_speed_10m_mean": WIND_M_S * (1 if query.get("wind_speed_unit") == "ms" else 3.6),
    }
    missing = _within(gaps, days)
    asked = {name: np.where(missing, None, known[name]).tolist() for name in query["daily"].split(",")}
    return 200, {"daily": {"time": days.strftime("%F").tolist(), **asked}}


ROUTES = {"/api/temporal/daily/point": power, "/api/v5_3/seriescalc": pvgis, "/v1/archive": open_meteo}
BROKEN_CONNECTIONS = ("closed", "reset", "cut short", "cut in a chunk", "cut with no length", "no body")


class Reply(NamedTuple):
    status: int
    body: object
    retry_after: str | None = None


class OpenMeteoAllowance:
    """Ten variables for a fortnight count as one call. A request is counted after it has been let in."""

    def __init__(self):
        self.limits = {"Minutely": 600, "Hourly": 5_000, "Daily": 10_000}
        self.calls = dict.fromkeys(self.limits, 0)

    def spend(self, query):
        """The refusal, if there is one."""
        for period, limit in self.limits.items():
            if self.calls[period] >= limit:
                reason = f"{period} API request limit exceeded. Please try again later."
                return Reply(429, {"error": True, "reason": reason})
        days = len(pd.date_range(query["start_date"], query["end_date"]))
        weight = max(1, len(query["daily"].split(",")) / 10 * max(1, days / 14))
        self.calls = {period: calls + weight for period, calls in self.calls.items()}
        return None


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        self.server.requests += 1
        fault = self.server.faults.pop(0) if self.server.faults else None
        if isinstance(fault, str):
            return self.break_down(fault)
        query = dict(parse_qsl(url.query))
        if url.path == "/v1/archive" and not fault:
            fault = self.server.allowance.spend(query)
        reply = Reply(*(fault or ROUTES[url.path](query, self.server.gaps)))
        body = reply.body if isinstance(reply.body, str) else json.dumps(reply.body)
        self.send(reply.status, body.encode(), {"Retry-After": reply.retry_after})

    def send(self, status, body, headers):
        self.send_response(status)
        for name, value in headers.items():
            if value is not None:
                self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def break_down(self, fault):
        start = b'{"daily": {"time": ["20'
        match fault:
            case "reset":
                self.connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
                self.connection.close()
            case "cut short" | "stalled":
                self.send(200, start, {"Content-Length": "9999"})
            case "cut in a chunk":
                self.send(200, b"fff\r\n" + start, {"Transfer-Encoding": "chunked"})
            case "cut with no length":
                self.send(200, start, {})
            case "no body":
                self.send(200, b"", {})
        if fault in ("silent", "stalled"):
            self.rfile.read()  # Until the client hangs up.

    def log_message(self, *_):
        pass


class MockServices(ThreadingHTTPServer):
    """``faults`` are served first: a Reply, one of BROKEN_CONNECTIONS, "silent", "stalled" or None.

    ``gaps`` are spans of days that NASA POWER marks with -999, Open-Meteo with null, and PVGIS leaves out.
    """

    def __init__(self, tls=None):
        super().__init__(("127.0.0.1", 0), Handler)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_side=True)
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{self.server_port}"
        self.reset()
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def reset(self):
        self.faults, self.gaps, self.requests, self.allowance = [], [], 0, OpenMeteoAllowance()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()
