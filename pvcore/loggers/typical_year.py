"""A typical year, whose months come from different years, and a typical day, which has no date."""

import numpy as np

from pvcore.arrays import Floats, is_rising
from pvcore.calendar import DAY_S, as_dates, calendar_slot, day_index, days_since_1970, month_index, year_of
from pvcore.messages import Note
from pvcore.quality.brightness import CLEAR_DAY
from pvcore.site import Site
from pvcore.tables.grid import Series
from pvcore.weather.sun import daily_extraterrestrial_wh_m2

_OVER_A_YEAR_S, _CENTURY_S = 400 * DAY_S, 100 * 366 * DAY_S
_FEWEST_YEARS, _FEWEST_DAYS, _MOST_REPEATED_DAYS = 3, 350, 14
_LEAP_DAY = 59


def as_one_year(seconds: Floats, step_s: float, notes: list[Note]) -> Floats:
    """A typical year's times moved into a single year. Any others come back as they are."""
    if not _is_typical_year(seconds, step_s):
        return seconds
    notes.append(
        Note(
            "This is a typical year, stitched from several. It leaves out the bad years, so a design from "
            "it is optimistic."
        )
    )
    dates = as_dates(seconds // DAY_S)
    has_leap_day = np.count_nonzero(calendar_slot(dates) == _LEAP_DAY) > len(dates) / 500
    day_of_month = (dates - dates.astype("datetime64[M]")).astype(float) + 1
    year = np.full(len(dates), 2000.0 if has_leap_day else 2001.0)
    return days_since_1970(year, month_index(dates) + 1.0, day_of_month) * DAY_S + seconds % DAY_S


def _is_typical_year(seconds: Floats, step_s: float) -> bool:
    """It spans several years, and has nearly every day of the calendar just once."""
    if not _OVER_A_YEAR_S <= np.ptp(seconds) <= _CENTURY_S:
        return False
    if is_rising(seconds) and len(seconds) * step_s > _OVER_A_YEAR_S:
        return False
    days = seconds // DAY_S
    dates = as_dates(np.unique(days[np.diff(days, prepend=np.nan) != 0]))
    calendar_days = len(np.unique(calendar_slot(dates)))
    return len(np.unique(year_of(dates))) >= _FEWEST_YEARS and calendar_days >= max(
        len(dates) - _MOST_REPEATED_DAYS, _FEWEST_DAYS
    )


def on_a_fitting_day_s(sunlight: Series, site: Site) -> float:
    """The start of a day that has no date, moved on to the first whose sun can give that much."""
    day = int(day_index(as_dates(np.array([sunlight.start_s // DAY_S])))[0])
    clear_wh_m2 = np.roll(CLEAR_DAY * daily_extraterrestrial_wh_m2(site.latitude_deg)[:365], -day)
    wh_m2 = np.nansum(sunlight.values) * sunlight.step_s / 3600
    return sunlight.start_s + DAY_S * int(np.argmax(clear_wh_m2 >= min(wh_m2, clear_wh_m2.max())))
