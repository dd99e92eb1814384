"""When a system runs short, as its owner would notice it."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Floats, ratio
from pvcore.calendar import YEAR_DAYS, month_index
from pvcore.reliability.stepping import History

_LONGEST_CORE_MONTHS, _LONGEST_SEASON_MONTHS = 4, 6
_MOST = 0.5
_NEARLY_AS_BAD = 0.6


@dataclass(frozen=True, eq=False)
class Shortages:
    """``days_by_month`` are those of a mean year. ``hours_a_day`` are short on a day that is, and the record
    is ``years`` long."""

    days_by_month: Floats
    hours_a_day: float
    years: float

    @property
    def season(self) -> list[int]:
        """The fewest months in a row, from 0, that hold most of the short days, and those beside them that
        are nearly as bad. None if they are spread."""
        for length in range(1, _LONGEST_CORE_MONTHS + 1):
            runs = (np.arange(12)[:, None] + np.arange(length)) % 12
            days = self.days_by_month[runs].sum(axis=1)
            if days.max() > _MOST * self.days_by_month.sum():
                return self._widened(list(map(int, runs[days.argmax()])))
        return []

    def _widened(self, months: list[int]) -> list[int]:
        least_days = _NEARLY_AS_BAD * self.days_by_month[months].mean()
        while len(months) < _LONGEST_SEASON_MONTHS:
            before, after = (months[0] - 1) % 12, (months[-1] + 1) % 12
            if self.days_by_month[[before, after]].max() < least_days:
                break
            is_before = self.days_by_month[before] > self.days_by_month[after]
            months = [before, *months] if is_before else [*months, after]
        return months


def shortages_of(history: History) -> Shortages:
    is_short, years = history.is_short_day, len(history.dates) / YEAR_DAYS
    unserved = history.unserved_kwh[is_short]
    short_hours = (unserved > 1e-6 * unserved.sum(axis=1, keepdims=True)).sum()
    return Shortages(
        np.bincount(month_index(history.dates[is_short]), minlength=12) / years,
        float(ratio(short_hours, is_short.sum())),
        years,
    )
