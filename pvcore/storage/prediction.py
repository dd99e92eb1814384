"""The paper's prediction from a chosen part of a record."""

import datetime
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pvcore.arrays import Dates, Floats, runs
from pvcore.calendar import ONE_DAY, YEAR_DAYS, year_of
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.storage.daily import DailyEnergy
from pvcore.storage.fractal import fractal_dimension
from pvcore.storage.rescaled_range import Law, checked_series, fit_rescaled_range
from pvcore.storage.seasons import exponent_margin, seasonal_mean

HORIZON_YEARS = (1, 2, 3, 4, 5)
LIMITS = (
    Note("The law does not extrapolate: within a year E measures the seasons, which then repeat."),
    Note("The minimised range is no safe size: it depends on the day that the record starts."),
)
_MOST_MISSING = 0.2
_NEARLY_A_YEAR_DAYS = 330


def horizon_days(years: int) -> int:
    """The paper's 366, 731, 1096, 1461 and 1827."""
    return math.ceil(years * YEAR_DAYS)


def in_days(days: float) -> Note:
    """For a sentence: to a tenth of a day, and from ten days on in whole ones."""
    return Note(Plural("{days:n} day", "{days:n} days", by="days"), days=round(days, 1 if days < 10 else 0))


def accumulated_balance(kwh: Floats) -> Floats:
    return np.cumsum(kwh - kwh.mean())


@dataclass(frozen=True)
class Period:
    """Twelve months from a day of ``year``, or with no year the whole record."""

    year: int | None = None
    month: int = 1
    day: int = 1

    def start(self, year: int) -> np.datetime64:
        try:
            datetime.date(2000, self.month, self.day)
            return np.datetime64(datetime.date(year, self.month, 1), "D") + (self.day - 1) * ONE_DAY
        except (ValueError, OverflowError):
            raise ShamsError(
                "Month {month}, day {day} of {year} is no date.",
                setting="start",
                month=self.month,
                day=self.day,
                year=year,
            ) from None

    def of(self, energy: DailyEnergy) -> DailyEnergy:
        if self.year is None or not len(energy.dates):
            return energy
        first, last = year_of(energy.dates[[0, -1]])
        part = (
            energy.between(self.start(self.year), self.start(self.year + 1))
            if first - 1 <= self.year <= last
            else None
        )
        if part is None or not len(part.dates):
            raise ShamsError(
                "The record runs from {first} to {last}, so it does not hold {year}.",
                setting="year",
                first=first,
                last=last,
                year=self.year,
            )
        return part


@dataclass(frozen=True)
class Prediction:
    years: int
    range_kwh: float
    days: float
    minimised_kwh: float
    minimised_days: float


@dataclass(frozen=True, eq=False)
class Analysis:
    dates: Dates
    kwh: Floats
    """The series that was fitted."""
    law: Law
    fractal_dimension: float
    predictions: tuple[Prediction, ...]
    notes: tuple[Note, ...]

    @cached_property
    def exponent_margin(self) -> float:
        return exponent_margin(self.dates, self.kwh)


def kwp_to_meet(load_kwh_day: float, of_one_kwp: DailyEnergy, period: Period) -> float:
    """The array whose mean yield over the period is the load, since the method delivers just that mean."""
    return load_kwh_day / float(checked_series(period.of(of_one_kwp).known_yield_kwh).mean())


def analyse(energy: DailyEnergy, period: Period, *, remove_seasons: bool = False) -> Analysis:
    part = period.of(energy)
    notes = [energy.basis, *_gap_notes(part)]
    dates, kwh = part.dates[~np.isnan(part.kwh)], checked_series(part.known_kwh)
    if remove_seasons:
        if len(kwh) < _NEARLY_A_YEAR_DAYS:
            raise ShamsError(
                "Removing the seasons needs a year of data, not {days}.",
                setting="remove-seasons",
                days=in_days(len(kwh)),
            )
        kwh = kwh - seasonal_mean(dates, kwh) + kwh.mean()
        notes.append(
            Caution(
                "With the seasons removed, E is the weather's own memory. The storage shown leaves out the "
                "winter, so it sizes nothing."
            )
        )
    elif len(kwh) < _NEARLY_A_YEAR_DAYS:
        notes.append(
            Caution(
                "The fit is on {days}, less than a year, so the prediction does not know all the seasons.",
                days=in_days(len(kwh)),
            )
        )
    law, mean_kwh = fit_rescaled_range(kwh), float(kwh.mean())
    first_year = kwh[: horizon_days(1)]
    # Section 6: only the part of the first year's balance that is below zero counts.
    deficit_kwh = max(-float(accumulated_balance(first_year).min()), 0.0)
    years_seen = 1 if len(first_year) >= 365 else len(first_year) / YEAR_DAYS
    predictions = []
    for years in HORIZON_YEARS:
        range_kwh, least_kwh = (
            law.predicted_range(horizon_days(years)),
            deficit_kwh * (years / years_seen) ** law.exponent,
        )
        predictions.append(
            Prediction(years, range_kwh, range_kwh / mean_kwh, least_kwh, least_kwh / mean_kwh)
        )
    return Analysis(dates, kwh, law, fractal_dimension(kwh), tuple(predictions), tuple(notes))


def _gap_notes(part: DailyEnergy) -> list[Note]:
    missing, filled = np.isnan(part.kwh), int(part.filled.sum())
    if missing.sum() + filled > _MOST_MISSING * len(missing) and missing.any():
        starts, stops = runs(missing)
        longest = (stops - starts).argmax()
        raise ShamsError(
            "The period lacks {missing} out of {days:,}, with a gap of {gap} from {date}. The rescaled "
            "range needs four days in five. Choose a year without long gaps.",
            setting="year",
            missing=in_days(int(missing.sum()) + filled),
            days=len(missing),
            gap=in_days(int((stops - starts)[longest])),
            date=str(part.dates[starts[longest]]),
        )
    counts = {
        Plural(
            "{count:,} missing day was filled from its neighbours.",
            "{count:,} missing days were filled from their neighbours.",
        ): filled,
        Plural(
            "{count:,} day in a long gap was left out.", "{count:,} days in long gaps were left out."
        ): int(missing.sum()),
    }
    return [Caution(template, count=count) for template, count in counts.items() if count]
