"""What each download service is asked, and how its answer reads."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Note
from pvcore.site import Site
from pvcore.weather.companions import AIR, DIFFUSE, DIRECT, WIND

GHI = "ghi_w_m2"
Readings = dict[str, dict[str, float | None]]
"""Each series by ISO time. Only the sunlight is sure to be there."""
_POWER_SERIES = {
    "ALLSKY_SFC_SW_DWN": (GHI, 1 / 0.024),
    "ALLSKY_SFC_SW_DIFF": (DIFFUSE, 1 / 0.024),
    "ALLSKY_SFC_SW_DNI": (DIRECT, 1 / 0.024),
    "T2M": (AIR, 1),
    "WS10M": (WIND, 1),
}
_OPEN_METEO_SERIES = {
    "shortwave_radiation_sum": (GHI, 1e6 / DAY_S),
    "temperature_2m_mean": (AIR, 1),
    "wind_speed_10m_mean": (WIND, 1 / 3.6),
}
_PVGIS_PARTS = ("Gb(i)", "Gd(i)", "Gr(i)")
_PVGIS_SERIES = {"Gd(i)": DIFFUSE, "T2m": AIR, "WS10m": WIND}


@dataclass(frozen=True)
class Service:
    title: str
    host: str
    path: str
    step_s: int
    years_a_request: int
    query: Callable[[Site, int, int], dict[str, Any]]
    readings: Callable[[Any], Readings]
    companions: tuple[str, ...]
    terms: Note
    last_year: int | None = None

    def years(self) -> range:
        if self.last_year:
            return range(2005, self.last_year + 1)
        return range(datetime.date.today().year - 20, datetime.date.today().year)

    def steps_in(self, years: range) -> int:
        days = (datetime.date(years.stop, 1, 1) - datetime.date(years.start, 1, 1)).days
        return days * DAY_S // self.step_s


def _power_query(site: Site, first: int, last: int) -> dict[str, Any]:
    where = {"latitude": site.latitude_deg, "longitude": site.longitude_deg}
    # The community sets the unit: RE gives kWh/m² a day. A day in LST is that of the site's 15° zone.
    return where | {
        "parameters": ",".join(_POWER_SERIES),
        "community": "RE",
        "start": f"{first}0101",
        "end": f"{last}1231",
        "time-standard": "LST",
        "format": "JSON",
    }


def _power_readings(answer: Any) -> Readings:
    """Negative sunlight marks a gap. In the other series, the mark is dropped later as impossible."""
    given = answer["properties"]["parameter"]
    return {
        name: {
            f"{day[:4]}-{day[4:6]}-{day[6:]}": None
            if value is None or (name == GHI and value < 0)
            else value * factor
            for day, value in given[key].items()
        }
        for key, (name, factor) in _POWER_SERIES.items()
        if key in given
    }


def _pvgis_query(site: Site, first: int, last: int) -> dict[str, Any]:
    return {
        "lat": site.latitude_deg,
        "lon": site.longitude_deg,
        "startyear": first,
        "endyear": last,
        "angle": 0,
        "components": 1,
        "outputformat": "json",
    }


def _pvgis_readings(answer: Any) -> Readings:
    """On a level plane, the beam is what the diffuse leaves of the whole, so it need not be kept."""
    rows = {
        f"{(t := row['time'])[:4]}-{t[4:6]}-{t[6:8]}T{t[9:11]}:{t[11:13]}": row
        for row in answer["outputs"]["hourly"]
    }

    def whole(row: dict[str, Any]) -> float | None:
        parts = [row["G(i)"]] if "G(i)" in row else [row[part] for part in _PVGIS_PARTS]
        return None if None in parts else sum(parts)

    beside = {name: {time: row.get(key) for time, row in rows.items()} for key, name in _PVGIS_SERIES.items()}
    return {GHI: {time: whole(row) for time, row in rows.items()}, **beside}


def _open_meteo_query(site: Site, first: int, last: int) -> dict[str, Any]:
    where = {"latitude": site.latitude_deg, "longitude": site.longitude_deg}
    return where | {
        "start_date": f"{first}-01-01",
        "end_date": f"{last}-12-31",
        "daily": ",".join(_OPEN_METEO_SERIES),
        "timezone": "auto",
        # The default changes from ERA5 to a forecast model in 2017, in the middle of the record.
        "models": "era5",
    }


def _open_meteo_readings(answer: Any) -> Readings:
    given = answer["daily"]
    return {
        name: {
            day: None if value is None else value * factor
            for day, value in zip(given["time"], given[key], strict=True)
        }
        for key, (name, factor) in _OPEN_METEO_SERIES.items()
        if key in given
    }


SERVICES = {
    "nasa-power": Service(
        "NASA POWER",
        "https://power.larc.nasa.gov",
        "/api/temporal/daily/point",
        DAY_S,
        5,
        _power_query,
        _power_readings,
        (AIR, WIND, DIRECT, DIFFUSE),
        Note("Daily satellite data from NASA's POWER project."),
    ),
    "pvgis": Service(
        "PVGIS",
        "https://re.jrc.ec.europa.eu",
        "/api/v5_3/seriescalc",
        HOUR_S,
        4,
        _pvgis_query,
        _pvgis_readings,
        (AIR, WIND, DIFFUSE),
        Note("Hourly data from PVGIS, © European Union: from a satellite, or a reanalysis beyond its view."),
        last_year=2023,
    ),
    "open-meteo": Service(
        "Open-Meteo",
        "https://archive-api.open-meteo.com",
        "/v1/archive",
        DAY_S,
        5,
        _open_meteo_query,
        _open_meteo_readings,
        (AIR, WIND),
        Note("Daily reanalysis data from Open-Meteo.com, which is free for non-commercial use only."),
    ),
}
