"""A download's years, a few at a time. A part is kept on disk only if it has no gap."""

import hashlib
import json
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from platformdirs import user_cache_dir

from pvcore.arrays import Floats
from pvcore.messages import Note
from pvcore.site import Site
from pvcore.weather.companions import possible
from pvcore.weather.fetching import fetch
from pvcore.weather.replies import MALFORMED, unusable
from pvcore.weather.services import GHI, Readings, Service

_MOST_CACHED_FILES = 400
_MOST_SUNLIGHT_W_M2 = 2000


@dataclass(frozen=True)
class Part:
    series: dict[str, Floats]
    """Each of the service's series over every step of the years asked for, with NaN for what is missing."""
    stamp_s: int | None
    """How far into its step a reading is stamped. None if there is no reading."""

    @property
    def is_complete(self) -> bool:
        return not any(np.isnan(values).any() for values in self.series.values())


def part_of(service: Service, site: Site, years: range, on_wait: Callable[[Note], object]) -> Part:
    url = os.environ.get("SHAMS_DOWNLOAD_HOST", service.host).rstrip("/") + service.path
    query = service.query(site, years[0], years[-1])
    folder = Path(os.environ.get("SHAMS_CACHE_DIR") or user_cache_dir("shams"))
    path = folder / f"download-{hashlib.sha256(json.dumps([url, query]).encode()).hexdigest()[:24]}.json"
    with suppress(OSError, *MALFORMED):
        # An earlier Shams may have kept a part with gaps.
        if (kept := _laid_out(json.loads(path.read_bytes()), service, years)).is_complete:
            return kept
        path.unlink()
    answer = fetch(service.title, url, query, on_wait)
    try:
        readings = service.readings(answer)
        part = _laid_out(readings, service, years)
    except MALFORMED as error:
        raise unusable(service.title, "HTTP 200") from error
    if part.is_complete:
        with suppress(OSError):
            _keep(readings, path)
    return part


def _laid_out(readings: Readings, service: Service, years: range) -> Part:
    """Raises one of MALFORMED unless these are times, and readings that sunlight could give."""
    moments = list(readings[GHI])
    elapsed_s = (np.array(moments, "datetime64[s]") - np.datetime64(f"{years[0]}", "s")).astype(np.int64)
    steps, step_count = elapsed_s // service.step_s, service.steps_in(years)
    asked = (steps >= 0) & (steps < step_count)

    def on_the_steps(name: str) -> Floats:
        given, values = readings.get(name, {}), np.full(step_count, np.nan)
        values[steps[asked]] = np.array([given.get(moment) for moment in moments], dtype=float)[asked]
        return values

    sunlight_w_m2 = on_the_steps(GHI)
    if (np.abs(sunlight_w_m2) > _MOST_SUNLIGHT_W_M2).any():
        raise ValueError("implausible readings")
    beside = {name: possible(name, on_the_steps(name)) for name in service.companions}
    stamp_s = int(elapsed_s[asked][0] % service.step_s) if asked.any() else None
    return Part({GHI: np.maximum(sunlight_w_m2, 0), **beside}, stamp_s)


def _keep(readings: Readings, path: Path) -> None:
    """In one move, since another visitor may be reading it. The oldest files make room."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile("w", dir=path.parent, delete=False) as file:
        json.dump(readings, file)
    Path(file.name).replace(path)
    newest_first = sorted(path.parent.glob("download-*.json"), key=lambda kept: -kept.stat().st_mtime)
    for old in newest_first[_MOST_CACHED_FILES:]:
        old.unlink()
