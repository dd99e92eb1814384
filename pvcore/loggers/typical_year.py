"""A typical meteorological year, whose months come from different years."""

import numpy as np

from pvcore.arrays import Floats, is_rising
from pvcore.calendar import DAY_S, calendar_slot, days_since_1970, month_index, year_of
from pvcore.messages import Note


def as_one_year(seconds: Floats, step_s: float, notes: list[Note]) -> Floats:
    """A typical year takes each month from a different year. Anything else comes back as it is."""
    if np.ptp(seconds) < 400 * DAY_S or np.ptp(seconds) > 100 * 366 * DAY_S:
        return seconds
    if is_rising(seconds) and len(seconds) * step_s > 400 * DAY_S:
        return seconds
    days = seconds // DAY_S
    dates = np.unique(days[np.diff(days, prepend=np.nan) != 0]).astype(np.int64).astype("datetime64[D]")
    if len(np.unique(year_of(dates))) < 3 or not max(len(dates) - 14, 350) <= len(
        np.unique(calendar_slot(dates))
    ):
        return seconds
    notes.append(
        Note(
            "This is a typical year, stitched from several. It leaves out the bad years, so a design from "
            "it is optimistic."
        )
    )
    dates = days.astype(np.int64).astype("datetime64[D]")
    is_leap = np.count_nonzero(calendar_slot(dates) == 59) > len(dates) / 500
    day_of_month = (dates - dates.astype("datetime64[M]")).astype(float) + 1
    year = np.full(len(dates), 2000.0 if is_leap else 2001.0)
    return days_since_1970(year, month_index(dates) + 1.0, day_of_month) * DAY_S + seconds % DAY_S
