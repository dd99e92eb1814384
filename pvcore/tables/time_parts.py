"""Time spread over columns of numbers: a year, a month, a day, an hour.

``parts`` maps the keys of time_words.TIME_PARTS to columns.
"""

import re

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import DAY_S, HOUR_S, days_since_1970
from pvcore.messages import Note
from pvcore.tables.dates import Stamps
from pvcore.tables.stamps import full_year
from pvcore.tables.table import Table
from pvcore.tables.time_words import TIME_PARTS, month_named
from pvcore.tables.vocabulary import spaced, without_brackets

Parts = dict[str, int]
_QUALIFIER = re.compile(r" (?:ending|end|utc|local|locale|of day|lst)$")
_LEADING_COLUMNS = 9
_YEARS = range(1950, 2101)
_HIGHEST = {"day_of_year": 366, "month": 12, "day": 31, "hour": 2400, "minute": 59}
_AFTER_THE_YEAR = (
    ("month", "day", "hour", "minute"),
    ("day_of_year", "month", "day", "hour", "minute"),
    ("day_of_year", "hour"),
)
STAND_IN_YEAR, STAND_IN_LEAP_YEAR = 2001, 2000
_BACK_TO_JANUARY_DAYS = 300


def named_parts(table: Table, taken: set[int]) -> Parts:
    parts: Parts = {}
    for index, name in enumerate(table.names):
        bare = _QUALIFIER.sub("", spaced(without_brackets(name)))
        part = next((part for part, pattern in TIME_PARTS.items() if pattern.fullmatch(bare)), None)
        if part == "month" and "month" in parts and "hour" in parts:
            part = "minute"  # The second "mm".
        is_a_symbol = re.search(r"[)\]]\w", name) or table.vocabulary.unit_in(name)  # H(h)_m, H (kWh/m2)
        if part and index not in taken and not is_a_symbol:
            parts.setdefault(part, index)
    if "day" in parts and "month" not in parts:
        parts["day_of_year"] = parts.pop("day")
    return parts


def unnamed_parts(table: Table) -> Parts:
    """A year, then a month and day or a day of the year, then the time: the order that loggers write."""
    spans = [_span_of_whole_numbers(sample) for sample in table.samples[:_LEADING_COLUMNS]]
    year = next((i for i, (low, high) in enumerate(spans[:3]) if low in _YEARS and high in _YEARS), None)
    if year is None or any(table.names):
        return {}
    usable = len(spans) - (len(table.names) <= _LEADING_COLUMNS)  # The last column is left for readings.
    for order in _AFTER_THE_YEAR:
        parts = {"year": year}
        for index, part in enumerate(order, year + 1):
            if index >= usable or spans[index][1] > _HIGHEST[part]:
                break
            parts[part] = index
        if "day" in parts or ("day_of_year" in parts and "month" not in order):
            return parts
    return {}


def _span_of_whole_numbers(sample: list[str]) -> tuple[float, float]:
    """Unbounded for a column of anything else."""
    whole = [int(cell) for cell in sample if cell.isascii() and cell.isdigit() and len(cell) < 9]
    return (min(whole), max(whole)) if len(whole) > 0.9 * len(sample) else (-1, np.inf)


def dates_from_parts(table: Table, parts: Parts) -> Stamps:
    def values(part: str) -> Floats:
        return table.numbers(parts[part], "point").values

    has_months = "month" in parts and "day" in parts
    month = _months(table, parts["month"]) if has_months else np.ones(len(table))
    day = values("day" if has_months else "day_of_year")
    if has_months:
        place_in_year: Floats = month * 31 + day
        is_leap = ((month == 2) & (day == 29)).any()
    else:
        place_in_year = day
        is_leap = (np.floor(day) == 366).any()
    notes: list[Note] = []
    if "year" in parts:
        year = full_year(values("year"))
    else:
        first = STAND_IN_LEAP_YEAR if is_leap else STAND_IN_YEAR
        year = first + np.cumsum(np.diff(place_in_year, prepend=0) < -_BACK_TO_JANUARY_DAYS, dtype=float)
        notes.append(Note("The file gives no year, so its dates are placed from {year}.", year=first))
    if has_months:
        return Stamps(days_since_1970(year, month, day), np.full(len(table), np.nan), None, notes)
    new_year = days_since_1970(year, month, month)
    days = new_year + np.where((day >= 1) & (day < 367), np.floor(day) - 1, np.nan)
    return Stamps(days, np.rint(day % 1 * DAY_S), None, notes)


def _months(table: Table, index: int) -> Floats:
    """As numbers, or else as names."""
    months = table.numbers(index, "point").values
    if not np.isnan(months).all():
        return months
    texts = table.column(index).to_pylist()
    named = {text: month_named(text) or np.nan for text in set(texts)}
    return np.array([named[text] for text in texts], dtype=float)


def clock_from_parts(table: Table, parts: Parts) -> Floats:
    """Seconds since midnight."""
    hour = table.numbers(parts["hour"]).values
    latest = np.quantile(hour[~np.isnan(hour)], 0.98) if not np.isnan(hour).all() else 0
    fraction = hour % 1
    if latest > 24:  # 1230
        clock_s = hour // 100 * HOUR_S + hour % 100 * 60
    elif latest <= 1 and (fraction > 0).any():  # 0.52083 of a day
        clock_s = np.rint(hour * DAY_S)
    elif 0 < np.fmax.reduce(fraction, initial=0) < 0.6 and (hour * 2 % 1 > 0).any():  # 12.30
        clock_s = hour // 1 * HOUR_S + np.rint(fraction * 100) * 60
    else:  # 12.5, or 12 beside a column of minutes
        clock_s = np.rint(hour * HOUR_S)
        for part, unit_s in (("minute", 60), ("second", 1)):
            if part in parts and not (fraction > 0).any():
                clock_s += table.numbers(parts[part]).values * unit_s
    return np.where((clock_s >= 0) & (clock_s <= DAY_S + HOUR_S), clock_s, np.nan)
