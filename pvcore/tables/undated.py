"""Rows with no day of their own: months, the hours of one day, or a year from its first hour to its last."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.calendar import DAY_S, days_since_1970
from pvcore.messages import Caution, Note
from pvcore.tables.dates import Stamps, read_stamps
from pvcore.tables.stamps import full_year
from pvcore.tables.table import Table
from pvcore.tables.time_parts import STAND_IN_LEAP_YEAR, STAND_IN_YEAR, Parts, clock_from_parts
from pvcore.tables.time_words import month_named

_ROWS_A_DAY = (1, 24, 48, 96, 144, 288, 1440)
_YEAR_AND_MONTH = re.compile(
    r"(?P<year>(?:19|20)\d\d) [-/.]? (?P<month>\d\d?) | (?P<first>\d\d?) [-/.] (?P<last>(?:19|20)\d\d)",
    re.VERBOSE,
)
_DATE_IN_A_TITLE = re.compile(r"(?<!\d)((?:19|20)\d\d)[-_/.]?([01]\d)[-_/.]?([0-3]\d)(?!\d)")
_FEWEST_MONTHS, _MOST_MONTHLY_ROWS, _LEADING_COLUMNS = 3, 30_000, 6
_EQUINOX = (STAND_IN_YEAR, 3, 21)


class Undated(NamedTuple):
    stamps: Stamps
    columns: tuple[int, ...]
    is_any_day: bool = False
    """Whether it is one day whose date was made up."""


def by_month(table: Table, parts: Parts, clocks: list[int]) -> Undated | None:
    """Each row on the first of its month. A mean day's hours keep their time."""
    if len(table) > _MOST_MONTHLY_ROWS:
        return None
    leading = range(min(len(table.names), _LEADING_COLUMNS))
    for index in dict.fromkeys([*([parts["month"]] if "month" in parts else []), *leading]):
        texts, rows = table.distinct(index)
        years, months = np.array([_year_and_month(text, index == parts.get("month")) for text in texts]).T
        is_month = ~np.isnan(months)
        if len(np.unique(months[is_month])) >= _FEWEST_MONTHS and is_month[rows].mean() > 0.5:
            year = table.numbers(parts["year"], "point").values if "year" in parts else years[rows]
            year = np.full(len(table), STAND_IN_YEAR) if np.isnan(year).all() else full_year(year)
            days = days_since_1970(year, months[rows], np.ones(len(table)))
            clock_s = _clock_s(table, parts, clocks)
            stamps = Stamps(days, np.zeros(len(table)) if clock_s is None else clock_s % DAY_S)
            return Undated(stamps, (index, *parts.values(), *clocks[:1]))
    return None


def _year_and_month(text: str, may_be_a_number: bool) -> tuple[float, float]:
    if numeric := _YEAR_AND_MONTH.fullmatch(text):
        year, month = float(numeric["year"] or numeric["last"]), int(numeric["month"] or numeric["first"])
    elif may_be_a_number and re.fullmatch(r"\d\d?(?:\.0+)?", text):
        year, month = np.nan, int(float(text))
    else:
        numbers = re.findall(r"\d+", text[:40])
        year = float(numbers[0]) if len(numbers) == 1 and len(numbers[0]) in (2, 4) else np.nan
        month = (len(numbers) < 2 and month_named(text[:40])) or 0
    return year, month if 1 <= month <= 12 else np.nan


def _clock_s(table: Table, parts: Parts, clocks: list[int]) -> Floats | None:
    if clocks:
        return read_stamps(table, clocks[0]).clock_s
    return clock_from_parts(table, parts) if "hour" in parts else None


def by_row(table: Table, parts: Parts, clocks: list[int]) -> Undated | None:
    """A day or a year, known by its times of day or else by its number of rows."""
    counter = _counter(table)
    columns = (*parts.values(), *clocks[:1], *([] if counter is None else [counter]))
    counts_hours = counter is not None and counter == parts.get("hour") and len(table) > 2 * 24
    clock_s = None if counts_hours else _clock_s(table, parts, clocks)
    if clock_s is None or np.isnan(clock_s).all():
        clock_s = _clock_by_count_s(table, counter)
    rows = np.flatnonzero(~np.isnan(clock_s))
    if len(rows) < 2:
        return None
    if clock_s[rows[-1]] == 0 < clock_s[rows[0]]:
        clock_s[rows[clock_s[rows] == 0]] = DAY_S
    days = np.full(len(table), np.nan)
    days[rows] = np.r_[0, np.cumsum(np.diff(clock_s[rows]) <= 0)]
    count = days[rows[-1]] + 1
    if count not in (1, 365, 366):
        return None
    first, note = _first_day(table, int(count))
    return Undated(Stamps(days + first, clock_s, None, [note]), columns, count == 1 and not note.values)


def _counter(table: Table) -> int | None:
    """The column that only counts the rows."""
    for index in table.numeric_columns[:2]:
        values = table.numbers(index, "point").values
        values = values[~np.isnan(values)]
        if len(table.names) > 1 and len(values) > 2 and values[0] in (0, 1) and (np.diff(values) == 1).all():
            return index
    return None


def _clock_by_count_s(table: Table, counter: int | None) -> Floats:
    clock_s = np.full(len(table), np.nan)
    for rows in _rows_of_readings(table, counter):
        a_day = next((n for n in _ROWS_A_DAY if len(rows) in (365 * n, 366 * n)), 24 * (len(rows) == 24))
        if a_day:
            clock_s[rows] = np.arange(len(rows)) % a_day * (DAY_S / a_day)
            break
    return clock_s


def _rows_of_readings(table: Table, counter: int | None) -> Iterator[Ints]:
    """An empty row may be a missing reading, which keeps its place, or nothing at all."""
    for index in table.numeric_columns[:1] if counter is None else [counter]:
        known = np.flatnonzero(~np.isnan(table.numbers(index, "point").values))
        if len(known):
            yield np.arange(known[0], known[-1] + 1)
            yield np.flatnonzero(table.column(index).to_numpy(zero_copy_only=False) != "")
            yield known


def _first_day(table: Table, days: int) -> tuple[float, Note]:
    def day_of(*year_month_day: float) -> float:
        return float(days_since_1970(*(np.array([float(part)]) for part in year_month_day))[0])

    if days > 1:
        note = Caution("The file has no dates. Its rows were taken as one year, from 1 January at midnight.")
        return day_of(STAND_IN_LEAP_YEAR if days == 366 else STAND_IN_YEAR, 1, 1), note
    titled = _DATE_IN_A_TITLE.search("\n".join([*table.preamble, table.name]))
    if titled and not np.isnan(day := day_of(*map(float, titled.groups()))):
        return day, Note("The rows have no date, so {date} was taken from the title.", date=titled[0])
    return day_of(*_EQUINOX), Caution("The file has no dates. Its rows were taken as one day.")
