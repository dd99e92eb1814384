"""What each download service is asked, and how its answer reads."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Note
from pvcore.site import Site

Readings = dict[str, float | None]
"""Mean W/m², by ISO time."""


@dataclass(frozen=True)
class Service:
    title: str
    host: str
    path: str
    step_s: int
    years_a_request: int
    query: Callable[[Site, int, int], dict[str, Any]]
    readings: Callable[[Any], Readings]
    terms: Note
    last_year: int | None = None

    def years(self) -> range:
        if self.last_year:
            return range(2005, self.last_year + 1)
        return range(datetime.date.today().year - 20, datetime.date.today().year)


def _power_query(site: Site, first: int, last: int) -> dict[str, Any]:
    where = {"latitude": site.latitude_deg, "longitude": site.longitude_deg}
    # The community sets the unit: RE gives kWh/m² a day.
    return where | {
        "parameters": "ALLSKY_SFC_SW_DWN",
        "community": "RE",
        "start": f"{first}0101",
        "end": f"{last}1231",
        "format": "JSON",
    }


def _power_readings(answer: Any) -> Readings:
    days = answer["properties"]["parameter"]["ALLSKY_SFC_SW_DWN"]
    return {
        f"{day[:4]}-{day[4:6]}-{day[6:]}": None if kwh is None or kwh < 0 else kwh / 0.024
        for day, kwh in days.items()
    }


def _pvgis_query(site: Site, first: int, last: int) -> dict[str, Any]:
    return {
        "lat": site.latitude_deg,
        "lon": site.longitude_deg,
        "startyear": first,
        "endyear": last,
        "angle": 0,
        "components": 0,
        "outputformat": "json",
    }


def _pvgis_readings(answer: Any) -> Readings:
    return {
        f"{(t := row['time'])[:4]}-{t[4:6]}-{t[6:8]}T{t[9:11]}:{t[11:13]}": row["G(i)"]
        for row in answer["outputs"]["hourly"]
    }


def _open_meteo_query(site: Site, first: int, last: int) -> dict[str, Any]:
    where = {"latitude": site.latitude_deg, "longitude": site.longitude_deg}
    return where | {
        "start_date": f"{first}-01-01",
        "end_date": f"{last}-12-31",
        "daily": "shortwave_radiation_sum",
        "timezone": "auto",
    }


def _open_meteo_readings(answer: Any) -> Readings:
    days = zip(answer["daily"]["time"], answer["daily"]["shortwave_radiation_sum"], strict=True)
    return {day: None if megajoules is None else megajoules * 1e6 / DAY_S for day, megajoules in days}


SERVICES = {
    "nasa-power": Service(
        "NASA POWER",
        "https://power.larc.nasa.gov",
        "/api/temporal/daily/point",
        DAY_S,
        5,
        _power_query,
        _power_readings,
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
        Note("Hourly satellite data from PVGIS, © European Union."),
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
        Note("Daily reanalysis data from Open-Meteo.com, which is free for non-commercial use only."),
    ),
}
