"""Many years of real weather from the internet, only ever when the user asks."""

import hashlib
import json
import math
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from platformdirs import user_cache_dir

from pvcore.arrays import Floats
from pvcore.calendar import DAY_S
from pvcore.messages import Note, ShamsError, require_one_of
from pvcore.site import Site
from pvcore.weather.companions import TITLES, companions_of, possible
from pvcore.weather.fetching import fetch
from pvcore.weather.record import SolarRecord
from pvcore.weather.replies import MALFORMED, unusable
from pvcore.weather.services import GHI, SERVICES, Readings, Service

_MOST_CACHED_FILES = 400


def download(
    name: str,
    site: Site,
    progress: Callable[[float], object] = lambda share: None,
    *,
    on_wait: Callable[[Note], object] = lambda note: None,
) -> SolarRecord:
    require_one_of(name, SERVICES, "download")
    service, readings = SERVICES[name], Readings()
    years, point = service.years(), Site(round(site.latitude_deg, 3), round(site.longitude_deg, 3))
    for first in years[:: service.years_a_request]:
        last = min(first + service.years_a_request - 1, years[-1])
        for series, part in _cached(service, service.query(point, first, last), on_wait).items():
            readings.setdefault(series, {}).update(part)
        progress((last - years[0] + 1) / len(years))
    known = {moment: value for moment, value in readings.pop(GHI).items() if value is not None}
    if not known:
        raise ShamsError(
            "{service} has no data for {site}. Try another service.",
            setting="download",
            service=service.title,
            site=site.coordinates,
        )
    times = np.array(list(known), "datetime64[s]")
    steps = np.rint((times - times.min()).astype(float) / service.step_s).astype(int)

    def on_the_steps(series: dict[str, Any]) -> Floats:
        values = np.full(steps.max() + 1, np.nan)
        values[steps] = np.array([series.get(moment) for moment in known], dtype=float)
        return values

    # PVGIS stamps the instant of a satellite image, in UTC, which stands for the hour around it.
    hourly = service.step_s < DAY_S
    start = times.min() - np.timedelta64(hourly * service.step_s // 2, "s")
    beside = {series: possible(series, on_the_steps(values)) for series, values in readings.items()}
    companions = companions_of(float(start.astype(float)), service.step_s, beside)
    also = [TITLES[series] for series in companions.series] if companions else []
    return SolarRecord(
        start,
        service.step_s,
        np.maximum(on_the_steps(known), 0),
        source="download",
        name=service.title,
        utc_offset_h=0 if hourly else None,
        measured_at=site,
        notes=(service.terms, *([Note("Also read, and used: {columns}.", columns=also)] if also else [])),
        companions=companions,
    )


def _checked(readings: Readings) -> Readings:
    """Raises one of MALFORMED unless these are times of this era and readings that sunlight could give."""
    checked = {series: _as_numbers(values) for series, values in readings.items() if series in (GHI, *TITLES)}
    times = np.array(list(checked[GHI]), "datetime64[s]")
    is_sunlike = all(abs(value or 0) <= 2000 for value in checked[GHI].values())
    if not (is_sunlike and ((times > np.datetime64("1980")) & (times < np.datetime64("2200"))).all()):
        raise ValueError("implausible readings")
    return checked


def _as_numbers(series: dict[str, Any]) -> dict[str, float | None]:
    values = np.array(list(series.values()), dtype=float).tolist()
    return {
        moment: None if math.isnan(value) else value for moment, value in zip(series, values, strict=True)
    }


def _cached(service: Service, query: dict[str, Any], on_wait: Callable[[Note], object]) -> Readings:
    url = os.environ.get("SHAMS_DOWNLOAD_HOST", service.host).rstrip("/") + service.path
    folder = Path(os.environ.get("SHAMS_CACHE_DIR") or user_cache_dir("shams"))
    path = folder / f"download-{hashlib.sha256(json.dumps([url, query]).encode()).hexdigest()[:24]}.json"
    with suppress(OSError, *MALFORMED):
        return _checked(json.loads(path.read_bytes()))
    readings = _fetch(service, url, query, on_wait)
    # The latest months are filled in later, so a part that ends in a gap is asked for again next time.
    if (sunlight := readings[GHI]) and sunlight[max(sunlight)] is not None:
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


def _fetch(service: Service, url: str, query: dict[str, Any], on_wait: Callable[[Note], object]) -> Readings:
    answer = fetch(service.title, url, query, on_wait)
    try:
        return _checked(service.readings(answer))
    except MALFORMED as error:
        raise unusable(service.title, "HTTP 200") from error
