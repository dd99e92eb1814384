"""Calendar arithmetic on arrays of dates."""

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, binned_mean
from pvcore.messages import Note, Plural

DAY_S = 86_400
HOUR_S = 3_600
YEAR_DAYS = 365.25
ONE_DAY = np.timedelta64(1, "D")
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
    return binned_mean(month_index(dates), values, 12)


def days_since_1970(year: Floats, month: Floats, day: Floats) -> Floats:
    """NaN for a date that does not exist."""
    plausible = (year >= 1) & (year <= 9999) & (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(plausible, (year - 1970) * 12 + month - 1, 0).astype(np.int64)
    first, following = (
        m.astype("datetime64[M]").astype("datetime64[D]").astype(float) for m in (months, months + 1)
    )
    return np.where(plausible & (first + day <= following), first + day - 1, np.nan)


def as_dates(days: Floats | Ints) -> Dates:
    """From days since 1970."""
    return days.astype(np.int64).astype("datetime64[D]")


def describe_days(days: float) -> Note:
    return Note(Plural("{count:n} day", "{count:n} days"), count=days)


def describe_duration(seconds: float) -> Note:
    if seconds >= DAY_S:
        return describe_days(seconds / DAY_S)
    if seconds % 3600 == 0:
        return Note("{count:n} h", count=seconds / 3600)
    return (
        Note("{count:n} min", count=seconds / 60)
        if seconds % 60 == 0 or seconds > 300
        else Note("{count:n} s", count=seconds)
    )
