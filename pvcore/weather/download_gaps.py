"""What a download lacks of all that was asked for."""

from collections.abc import Iterator

import numpy as np

from pvcore.arrays import Dates, Floats, Mask
from pvcore.calendar import DAY_S, year_of
from pvcore.messages import Caution, Note, Plural
from pvcore.weather.companions import TITLES
from pvcore.weather.record import SolarRecord
from pvcore.weather.services import GHI, SERVICES, Service


def service_of(record: SolarRecord) -> str | None:
    """The name of the service that sent it, if one did."""
    names = (name for name, service in SERVICES.items() if service.title == record.name)
    return next(names, None) if record.source == "download" else None


def missing_readings(record: SolarRecord, service: Service) -> tuple[int, int]:
    """Of sunlight, then of the other series. A saved project has only its readings to tell by."""
    known = np.count_nonzero(~np.isnan(record.power_w))
    beside = record.companions.series.values() if record.companions else ()
    return service.steps_in(service.years()) - int(known), sum(
        int(np.isnan(values).sum()) for values in beside
    )


def notes_on_gaps(service: Service, first_day: np.datetime64, series: dict[str, Floats]) -> Iterator[Note]:
    """``series`` span all the years asked for, so that a gap at either end counts."""

    def days_of(missing: Mask) -> Dates:
        return first_day + np.unique(np.flatnonzero(missing) * service.step_s // DAY_S)

    def years_of(days: Dates) -> list[str]:
        return [str(year) for year in np.unique(year_of(days))]

    no_sunlight = np.isnan(series[GHI])
    if no_sunlight.any():
        days = days_of(no_sunlight)
        yield Caution(
            Plural(
                "The download from {service} is incomplete. Its sunlight has gaps on {days:,} day, in "
                "{years}. The service may fill them later: downloading again asks only for the parts with "
                "gaps.",
                "The download from {service} is incomplete. Its sunlight has gaps on {days:,} days, in "
                "{years}. The service may fill them later: downloading again asks only for the parts with "
                "gaps.",
                by="days",
            ),
            service=service.title,
            days=len(days),
            years=years_of(days),
        )
    missing = {name: np.isnan(series[name]) & ~no_sunlight for name in service.companions}
    if lacking := [TITLES[name] for name, steps in missing.items() if steps.any()]:
        days = days_of(np.logical_or.reduce(list(missing.values())))
        yield Note(
            Plural(
                "{days:,} day has sunlight, but gaps in what comes beside it ({columns}), in {years}.",
                "{days:,} days have sunlight, but gaps in what comes beside it ({columns}), in {years}.",
                by="days",
            ),
            columns=lacking,
            days=len(days),
            years=years_of(days),
        )
