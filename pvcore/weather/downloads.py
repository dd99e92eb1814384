"""Many years of real weather from the internet, only ever when the user asks."""

from collections.abc import Callable

import numpy as np

from pvcore.calendar import DAY_S
from pvcore.messages import Note, ShamsError, require_one_of
from pvcore.site import Site
from pvcore.weather.companions import TITLES, companions_of
from pvcore.weather.download_gaps import notes_on_gaps
from pvcore.weather.download_parts import Part, part_of
from pvcore.weather.record import SolarRecord
from pvcore.weather.services import GHI, SERVICES, Service


def download(
    name: str,
    site: Site,
    progress: Callable[[float], object] = lambda share: None,
    *,
    on_wait: Callable[[Note], object] = lambda note: None,
) -> SolarRecord:
    require_one_of(name, SERVICES, "download")
    service, parts = SERVICES[name], []
    years, point = service.years(), Site(round(site.latitude_deg, 3), round(site.longitude_deg, 3))
    for done in range(0, len(years), service.years_a_request):
        asked = years[done : done + service.years_a_request]
        parts.append(part_of(service, point, asked, on_wait))
        progress((done + len(asked)) / len(years))
    return _joined(parts, service, site, np.datetime64(f"{years[0]}", "D"))


def _joined(parts: list[Part], service: Service, site: Site, first_day: np.datetime64) -> SolarRecord:
    """From the first reading of sunlight to the last."""
    series = {name: np.concatenate([part.series[name] for part in parts]) for name in parts[0].series}
    no_sunlight = np.isnan(series[GHI])
    known = np.flatnonzero(~no_sunlight)
    if not len(known):
        raise ShamsError(
            "{service} has no data for {site}. Try another service.",
            setting="download",
            service=service.title,
            site=site.coordinates,
        )
    span, hourly = slice(known[0], known[-1] + 1), service.step_s < DAY_S
    start = first_day + np.timedelta64(known[0] * service.step_s, "s")
    if hourly:
        # PVGIS stamps the instant of a satellite image, in UTC, which stands for the hour around it.
        stamp_s = next(part.stamp_s for part in parts if part.stamp_s is not None)
        start += np.timedelta64(stamp_s - service.step_s // 2, "s")
    beside = {name: np.where(no_sunlight, np.nan, series[name])[span] for name in service.companions}
    companions = companions_of(float(start.astype(float)), service.step_s, beside)
    also = [TITLES[name] for name in companions.series] if companions else []
    return SolarRecord(
        start,
        service.step_s,
        series[GHI][span],
        source="download",
        name=service.title,
        utc_offset_h=0 if hourly else None,
        measured_at=site,
        notes=(
            service.terms,
            *([Note("Also read, and used: {columns}.", columns=also)] if also else []),
            *notes_on_gaps(service, first_day, series),
        ),
        companions=companions,
    )
