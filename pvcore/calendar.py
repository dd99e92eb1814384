"""Calendar arithmetic on arrays of dates."""

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, ratio

DAY_S = 86_400
HOUR_S = 3_600
YEAR_DAYS = 365.25
LEAP_YEAR = np.arange("2000-01-01", "2001-01-01", dtype="datetime64[D]")


def year_of(dates: Dates) -> Ints:
    return dates.astype("datetime64[Y]").astype(int) + 1970


def month_index(dates: Dates) -> Ints:
    """0 for January."""
    return dates.astype("datetime64[M]").astype(int) % 12


def day_index(dates: Dates) -> Ints:
    """0 for 1 January."""
    return (dates.astype("datetime64[D]") - dates.astype("datetime64[Y]")).astype(int)


def calendar_slot(dates: Dates) -> Ints:
    """The date's place in a leap year, so that 1 March is 60 in every year."""
    first_slots = np.searchsorted(month_index(LEAP_YEAR), np.arange(12))
    return first_slots[month_index(dates)] + (dates - dates.astype("datetime64[M]")).astype(int)


def monthly_mean(dates: Dates, values: Floats) -> Floats:
    """Twelve means that leave NaN out, and are NaN for a month with nothing in it."""
    known = ~np.isnan(values)
    months = month_index(dates[known])
    return ratio(np.bincount(months, values[known], 12), np.bincount(months, minlength=12), otherwise=np.nan)
