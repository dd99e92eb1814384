"""Many years of real weather from the internet, only ever when the user asks."""

import hashlib
import json
import os
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import requests
from platformdirs import user_cache_dir

from pvcore.calendar import DAY_S
from pvcore.messages import ShamsError, require_one_of
from pvcore.site import Site
from pvcore.weather.record import SolarRecord
from pvcore.weather.services import SERVICES, Readings, Service

TIMEOUTS_S = (6.0, 60.0)
WAITS_S = (1.0, 4.0)
"""Before the second and the third try."""
_LONGEST_WAIT_S = 20
_BUSY = (429, 500, 502, 503, 504, 529)
_MOST_CACHED_FILES = 400
_MALFORMED = (ValueError, KeyError, TypeError, AttributeError, IndexError)


def download(name: str, site: Site, progress: Callable[[float], object] = lambda share: None) -> SolarRecord:
    require_one_of(name, SERVICES, "download")
    service, readings = SERVICES[name], Readings()
    years, point = service.years(), Site(round(site.latitude_deg, 3), round(site.longitude_deg, 3))
    for first in years[:: service.years_a_request]:
        last = min(first + service.years_a_request - 1, years[-1])
        readings |= _cached(service, service.query(point, first, last))
        progress((last - years[0] + 1) / len(years))
    known = {moment: value for moment, value in readings.items() if value is not None}
    if not known:
        raise ShamsError(
            "{service} has no data for {site}. Try another service.",
            setting="download",
            service=service.title,
            site=site.coordinates,
        )
    times = np.array(list(known), "datetime64[s]")
    steps = np.rint((times - times.min()).astype(float) / service.step_s).astype(int)
    power_w = np.full(steps.max() + 1, np.nan)
    power_w[steps] = np.maximum(list(known.values()), 0)
    # PVGIS stamps the instant of a satellite image, in UTC, which stands for the hour around it.
    hourly = service.step_s < DAY_S
    start = times.min() - np.timedelta64(hourly * service.step_s // 2, "s")
    return SolarRecord(
        start,
        service.step_s,
        power_w,
        source="download",
        name=service.title,
        utc_offset_h=0 if hourly else None,
        measured_at=site,
        notes=(service.terms,),
    )


def _checked(readings: Readings) -> Readings:
    """Raises one of _MALFORMED unless these are times of this era and readings that sunlight could give."""
    times, values = np.array(list(readings), "datetime64[s]"), np.array(list(readings.values()), dtype=float)
    if not (
        (times > np.datetime64("1980")) & (times < np.datetime64("2200")) & ~(np.abs(values) > 2000)
    ).all():
        raise ValueError("implausible readings")
    return {
        moment: None if np.isnan(value) else value
        for moment, value in zip(readings, values.tolist(), strict=True)
    }


def _cached(service: Service, query: dict[str, Any]) -> Readings:
    url = os.environ.get("SHAMS_DOWNLOAD_HOST", service.host).rstrip("/") + service.path
    folder = Path(os.environ.get("SHAMS_CACHE_DIR") or user_cache_dir("shams"))
    path = folder / f"download-{hashlib.sha256(json.dumps([url, query]).encode()).hexdigest()[:24]}.json"
    with suppress(OSError, *_MALFORMED):
        return _checked(json.loads(path.read_bytes()))
    readings = _fetch(service, url, query)
    # The latest months are filled in later, so a part that ends in a gap is asked for again next time.
    if readings and readings[max(readings)] is not None:
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as file:
                json.dump(readings, file)
            Path(file.name).replace(path)
            for old in sorted(folder.glob("download-*.json"), key=lambda p: -p.stat().st_mtime)[
                _MOST_CACHED_FILES:
            ]:
                old.unlink()
    return readings


def _fetch(service: Service, url: str, query: dict[str, Any]) -> Readings:
    for wait_s in (*WAITS_S, None):
        try:
            response = requests.get(url, params=query, timeout=TIMEOUTS_S)
        except requests.ConnectionError as error:
            raise ShamsError(
                "{service} cannot be reached. Check the internet connection; the atlas works without one.",
                setting="download",
                service=service.title,
            ) from error
        except requests.RequestException:
            asked_s = ""
        else:
            if response.status_code not in _BUSY:
                return _read(service, response)
            asked_s = response.headers.get("Retry-After", "")
        if wait_s is not None:
            time.sleep(min(max(wait_s, int(asked_s) if asked_s.isdecimal() else 0), _LONGEST_WAIT_S))
    raise ShamsError(
        "{service} is busy or too slow, after three tries. Try again later, or try another service.",
        setting="download",
        service=service.title,
    )


def _read(service: Service, response: requests.Response) -> Readings:
    reason = f"HTTP {response.status_code}"
    with suppress(*_MALFORMED):
        answer = response.json()
        if response.ok:
            return _checked(service.readings(answer))
        reason = str(answer.get("message") or answer.get("reason") or answer["messages"][0])[:200]
    raise ShamsError(
        "{service} sent no usable data ({reason}). Check the site, or try another service.",
        setting="download",
        service=service.title,
        reason=reason,
    )
