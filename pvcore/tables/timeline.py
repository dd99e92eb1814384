"""When each row was measured, from one column or several."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from pvcore.arrays import Floats, is_rising
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Note, ShamsError
from pvcore.tables import time_words
from pvcore.tables.dates import Stamps, read_stamps
from pvcore.tables.grid import sampled_gaps_s
from pvcore.tables.stamps import parse_stamp
from pvcore.tables.table import Table
from pvcore.tables.time_counts import stamps_from_count
from pvcore.tables.time_parts import Parts, clock_from_parts, dates_from_parts, named_parts, unnamed_parts
from pvcore.tables.undated import by_month, by_row

_MOST_CANDIDATES = 4
_ROUNDING_SHARE, _ROUNDING_ROWS = 0.005, 3
"""Fewer rows than these, such as a footer or the hour that a clock repeats, decide nothing."""
_TRIED_CELLS = 25
_WIDEST_OFFSET_H = 14
_DATE_FORMAT = re.compile(r"\b(dd|jj|mm)\W?(?:dd|jj|mm)\W?(?:yy|aa)")


@dataclass
class Timeline:
    seconds: Floats
    """Since 1970 on the file's clock, and NaN for a row without a time."""
    columns: tuple[int, ...]
    utc_offset_h: float | None = None
    ends_interval: bool = False
    """Whether a stamp marks the end of its interval rather than the start."""
    notes: list[Note] = field(default_factory=list)
    is_by_month: bool = False
    """Whether rows name only their month, and perhaps an hour of its mean day."""
    is_any_day: bool = False
    """Whether it is one day, whose date was made up."""

    @cached_property
    def distinct(self) -> int:
        """How many different times it has."""
        if is_rising(self.seconds):
            return len(self.seconds)
        known = self.seconds[~np.isnan(self.seconds)]
        return len(known if is_rising(known) else np.unique(known))

    @cached_property
    def is_regular(self) -> bool:
        """Whether most steps are within a tenth of the usual one."""
        gaps_s = sampled_gaps_s(self.seconds[~np.isnan(self.seconds)])
        return bool(len(gaps_s) and np.mean(np.abs(gaps_s / np.median(gaps_s) - 1) < 0.1) > 0.8)


def find_timeline(table: Table, date_order: str | None) -> Timeline:
    """Of the ways to read a time from the table, the first that tells the rows apart, or else the best."""
    best: Timeline | None = None
    for tried, timeline in enumerate(_candidates(table, date_order), 1):
        if best is None or _is_better(timeline, best):
            best = timeline
        if (
            timeline.distinct >= (1 - _ROUNDING_SHARE) * len(table) - _ROUNDING_ROWS
            or tried == _MOST_CANDIDATES
        ):
            break
    return _without_dates(table) if best is None or best.distinct == 0 else best


def _without_dates(table: Table) -> Timeline:
    _, clocks, _ = _time_columns(table)
    parts = named_parts(table, set(clocks))
    if months := by_month(table, parts, clocks):
        return replace(_timeline(table, months.stamps, months.columns), is_by_month=True)
    if rows := by_row(table, parts, clocks):
        return replace(_timeline(table, rows.stamps, rows.columns), is_any_day=rows.is_any_day)
    raise ShamsError(
        "No dates were found in {name}. It needs a column such as 2024-03-21 12:00 or 21/03/2024, or columns "
        "named year, month, day and hour. Without them it needs 12 months, 24 hours or 8,760 hours.",
        setting="file",
        name=table.name,
    )


def _is_better(timeline: Timeline, other: Timeline) -> bool:
    tells_more = timeline.distinct > (1 + _ROUNDING_SHARE) * other.distinct
    return tells_more and (timeline.is_regular or other.distinct < _ROUNDING_ROWS)


def _candidates(table: Table, date_order: str | None) -> Iterator[Timeline]:
    """Written dates first, then dates in parts, then counted time."""
    dated, clocks, counted = _time_columns(table)
    parts = named_parts(table, {*dated, *clocks}) or ({} if dated else unnamed_parts(table))
    for index in dated:
        stamps = read_stamps(table, index, date_order, _hinted_order(table, index))
        _mend_serials(table, index, stamps)
        yield from _with_time_of_day(table, stamps, (index,), clocks, parts)
    if ("day_of_year" in parts or {"month", "day"} <= set(parts)) and ("year" in parts or not dated):
        yield from _with_time_of_day(
            table, dates_from_parts(table, parts), tuple(parts.values()), clocks, parts
        )
    for index in counted:
        if from_count := stamps_from_count(table, index):
            yield from _with_time_of_day(table, from_count, (index,), clocks, parts)


def _time_columns(table: Table) -> tuple[list[int], list[int], list[int]]:
    """The columns that hold dates, those that hold times of day, and those that may count time."""
    dated, clocks, counted = [], [], []
    for index, sample in enumerate(table.samples):
        if index and any(aside.search(table.words(index)) for aside in table.vocabulary.asides):
            continue
        filled = [cell for cell in sample if cell]
        stamps = [parse_stamp(cell) for cell in filled[:: len(filled) // _TRIED_CELLS + 1]]
        if 3 * sum(stamp.kind > 0 for stamp in stamps) > len(stamps):
            dated.append(index)
        elif 2 * sum(stamp.hour >= 0 for stamp in stamps) > len(stamps):
            clocks.append(index)
        elif time_words.TIME.search(table.words(index)) or (index == 0 and not table.names[0]):
            counted.append(index)
    return dated, clocks, counted


def _hinted_order(table: Table, index: int) -> str | None:
    """From a header such as dd/mm/yyyy or jj/mm/aa."""
    if written := _DATE_FORMAT.search(f"{table.names[index]} {table.details[index]}".lower()):
        return "mdy" if written[1] == "mm" else "dmy"
    return None


def _mend_serials(table: Table, index: int, stamps: Stamps) -> None:
    """A spreadsheet that took only some cells for dates may have saved those as its own day numbers."""
    has_serials = any(re.fullmatch(r"\d{5}(?:[.,]\d+)?", cell) for cell in table.samples[index])
    if has_serials and (serials := stamps_from_count(table, index)):
        missing = np.isnan(stamps.days)
        stamps.days[missing], stamps.clock_s[missing] = serials.days[missing], serials.clock_s[missing]


def _with_time_of_day(
    table: Table, stamps: Stamps, columns: tuple[int, ...], clocks: list[int], parts: Parts
) -> Iterator[Timeline]:
    """Bare dates that repeat are tried with each time of day that the table has. Last, they stand alone."""
    if (clocks or "hour" in parts) and np.isnan(stamps.days).mean() > 0.4:
        # A hand-kept sheet writes each date once, on the first row of its day.
        written = table.column(columns[0]).to_numpy(zero_copy_only=False) != ""
        stamps.days = stamps.days[np.maximum.accumulate(np.arange(len(written)) * written)]

    def at(clock_s: Floats, utc_offset_h: Floats | None, *more_columns: int) -> Timeline:
        days = np.where(np.isnan(clock_s), np.nan, stamps.days)
        return _timeline(table, Stamps(days, clock_s, utc_offset_h, stamps.notes), (*columns, *more_columns))

    alone = _timeline(table, stamps, columns)
    dates_repeat = alone.distinct < 0.6 * np.count_nonzero(~np.isnan(alone.seconds))
    if dates_repeat and not np.nanmax(stamps.clock_s, initial=0):
        for index in clocks[:2]:
            clock = read_stamps(table, index)
            yield at(clock.clock_s, clock.utc_offset_h, index)
        if "hour" in parts:
            yield at(clock_from_parts(table, parts), stamps.utc_offset_h, *parts.values())
    yield alone


def _timeline(table: Table, stamps: Stamps, columns: tuple[int, ...]) -> Timeline:
    seconds, clock_s, offsets_h, utc_offset_h = stamps.days * DAY_S, stamps.clock_s, stamps.utc_offset_h, None
    np.add(seconds, clock_s, out=seconds, where=clock_s > 0)
    if offsets_h is not None and (stated := np.abs(offsets_h) <= _WIDEST_OFFSET_H).mean() > 0.5:
        # Of a zone's two offsets, the lower is its standard time.
        utc_offset_h = float(np.quantile(offsets_h[stated], 0.02, method="lower"))
        seconds[stated] -= (offsets_h[stated] - utc_offset_h) * HOUR_S
    named_end = any(time_words.INTERVAL_END.search(table.words(index)) for index in columns)
    counts_to_24 = (clock_s == DAY_S).sum() > ((clock_s == 0) & ~np.isnan(seconds)).sum()
    return Timeline(seconds, columns, utc_offset_h, bool(named_end or counts_to_24), stamps.notes)
