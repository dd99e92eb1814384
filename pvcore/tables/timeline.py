"""When each row was measured, from one column or several."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from pvcore.arrays import Floats, is_rising
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Note, ShamsError
from pvcore.tables import time_words
from pvcore.tables.dates import Stamps, days_since_1970, read_stamps
from pvcore.tables.numbers import NUMBER
from pvcore.tables.stamps import full_year, parse_stamp
from pvcore.tables.table import Table
from pvcore.tables.vocabulary import spaced

# For each way of counting time: the range of its values from 1955 or 1980 on, its unit, and its value in
# 1970.
_COUNTERS = {
    "spreadsheet": (20_000, 75_000, DAY_S, 25_569),
    "matlab": (714_000, 770_000, DAY_S, 719_529),
    "unix": (3e8, 4.2e9, 1, 0),
    "unix ms": (3e11, 4.2e12, 1e-3, 0),
    "unix µs": (3e14, 4.2e15, 1e-6, 0),
    "unix ns": (3e17, 4.2e18, 1e-9, 0),
}
_MOST_CANDIDATES = 4


@dataclass
class Timeline:
    seconds: Floats
    """Since 1970 on the file's clock, and NaN for a row without a time."""
    columns: tuple[int, ...]
    utc_offset_h: float | None = None
    ends_interval: bool = False
    notes: list[Note] = field(default_factory=list)

    @cached_property
    def distinct(self) -> int:
        if is_rising(self.seconds):
            return len(self.seconds)
        known = self.seconds[~np.isnan(self.seconds)]
        return len(known if is_rising(known) else np.unique(known))

    @property
    def is_regular(self) -> bool:
        gaps_s = np.diff(np.unique(self.seconds[~np.isnan(self.seconds)]))
        return bool(len(gaps_s) and np.mean(np.abs(gaps_s / np.median(gaps_s) - 1) < 0.1) > 0.8)


def find_timeline(table: Table, date_order: str | None) -> Timeline:
    """Of the ways to read a time from the table, the first that tells the rows apart, or else the best."""
    best: tuple[int, Timeline] | None = None
    for tried, timeline in enumerate(_candidates(table, date_order), 1):
        count = timeline.distinct
        if best is None or (count > 1.005 * best[0] and (timeline.is_regular or best[0] < 3)):
            best = count, timeline
        if count >= 0.995 * len(table) - 3 or tried == _MOST_CANDIDATES:
            break
    if best is None or best[0] == 0:
        raise ShamsError(
            "No dates were found in {name}. It needs a column such as 2024-03-21 12:00 or 21/03/2024, or "
            "columns named year, month, day and hour.",
            setting="file",
            name=table.name,
        )
    return best[1]


def _candidates(table: Table, date_order: str | None) -> Iterator[Timeline]:
    dated, clocks, counted = [], [], []
    for index, sample in enumerate(table.samples):
        if index and any(p.search(table.words(index)) for p in table.vocabulary.asides):
            continue
        filled = [cell for cell in sample if cell]
        stamps = [parse_stamp(cell) for cell in filled[:: len(filled) // 25 + 1]]
        if 3 * sum(stamp.kind > 0 for stamp in stamps) > len(stamps):
            dated.append(index)
        elif 2 * sum(stamp.hour >= 0 for stamp in stamps) > len(stamps):
            clocks.append(index)
        elif time_words.TIME.search(table.words(index)) or (index == 0 and not table.names[0]):
            counted.append(index)
    parts = _named_parts(table, {*dated, *clocks}) or ({} if dated else _unnamed_parts(table))
    for index in dated:
        stamps_read = read_stamps(
            table.column(index), [c for c in table.samples[index] if c], date_order, _hint(table, index)
        )
        _mend_serials(table, index, stamps_read)
        yield from _with_time_of_day(table, stamps_read, (index,), clocks, parts)
    if ("day_of_year" in parts or {"month", "day"} <= set(parts)) and ("year" in parts or not dated):
        yield from _with_time_of_day(table, _from_parts(table, parts), tuple(parts.values()), clocks, parts)
    for index in counted:
        if from_count := _from_count(table, index):
            yield from _with_time_of_day(table, from_count, (index,), clocks, parts)


def _hint(table: Table, index: int) -> str | None:
    pattern = re.search(
        r"\b(dd|jj|mm)\W?(?:dd|jj|mm)\W?(?:yy|aa)", f"{table.names[index]} {table.details[index]}".lower()
    )
    return None if not pattern else "mdy" if pattern[1] == "mm" else "dmy"


def _mend_serials(table: Table, index: int, stamps: Stamps) -> None:
    """A spreadsheet that took only some cells for dates may have saved those as its own day numbers."""
    if any(re.fullmatch(r"\d{5}(?:[.,]\d+)?", cell) for cell in table.samples[index]) and (
        serials := _from_count(table, index)
    ):
        missing = np.isnan(stamps.days)
        stamps.days[missing], stamps.clock_s[missing] = serials.days[missing], serials.clock_s[missing]


def _with_time_of_day(
    table: Table, stamps: Stamps, columns: tuple[int, ...], clocks: list[int], parts: dict[str, int]
) -> Iterator[Timeline]:
    if (clocks or "hour" in parts) and np.isnan(stamps.days).mean() > 0.4:
        # A hand-kept sheet writes each date once, on the first row of its day.
        written = table.column(columns[0]).to_numpy(zero_copy_only=False) != ""
        stamps.days = stamps.days[np.maximum.accumulate(np.arange(len(written)) * written)]
    own = _timeline(table, stamps, columns)
    dates_repeat = own.distinct < 0.6 * np.count_nonzero(~np.isnan(own.seconds))
    if dates_repeat and not np.nanmax(stamps.clock_s, initial=0):
        for index in clocks[:2]:
            clock = read_stamps(table.column(index), [], None, None)
            timed = Stamps(
                np.where(np.isnan(clock.clock_s), np.nan, stamps.days),
                clock.clock_s,
                clock.utc_offset_h,
                stamps.notes,
            )
            yield _timeline(table, timed, (*columns, index))
        if "hour" in parts:
            clock_s = _clock_from_parts(table, parts)
            timed = Stamps(
                np.where(np.isnan(clock_s), np.nan, stamps.days), clock_s, stamps.utc_offset_h, stamps.notes
            )
            yield _timeline(table, timed, (*columns, *parts.values()))
    yield own


def _timeline(table: Table, stamps: Stamps, columns: tuple[int, ...]) -> Timeline:
    seconds, clock_s, offsets_h, utc_offset_h = stamps.days * DAY_S, stamps.clock_s, stamps.utc_offset_h, None
    np.add(seconds, clock_s, out=seconds, where=clock_s > 0)
    if offsets_h is not None and (stated := np.abs(offsets_h) <= 14).mean() > 0.5:
        # Of a zone's two offsets, the lower is its standard time.
        utc_offset_h = float(np.quantile(offsets_h[stated], 0.02, method="lower"))
        seconds[stated] -= (offsets_h[stated] - utc_offset_h) * HOUR_S
    named_end = any(time_words.INTERVAL_END.search(table.words(index)) for index in columns)
    counts_to_24 = (clock_s == DAY_S).sum() > ((clock_s == 0) & ~np.isnan(seconds)).sum()
    return Timeline(seconds, columns, utc_offset_h, bool(named_end or counts_to_24), stamps.notes)


def _named_parts(table: Table, taken: set[int]) -> dict[str, int]:
    parts: dict[str, int] = {}
    for index, name in enumerate(table.names):
        bare = spaced(re.sub(r"[(\[].*", "", name))
        bare = re.sub(r" (?:ending|end|utc|local|locale|of day|lst)$", "", bare)
        part = next(
            (part for part, pattern in time_words.TIME_PARTS.items() if pattern.fullmatch(bare)), None
        )
        if part == "month" and "month" in parts and "hour" in parts:
            part = "minute"  # The second "mm".
        if part and index not in taken:
            parts.setdefault(part, index)
    if "day" in parts and "month" not in parts:
        parts["day_of_year"] = parts.pop("day")
    return parts


def _unnamed_parts(table: Table) -> dict[str, int]:
    """A year, then a month and day or a day of the year, then the time: the order that loggers write."""
    ranges = []
    for sample in table.samples[:9]:
        whole = [int(cell) for cell in sample if cell.isascii() and cell.isdigit() and len(cell) < 9]
        ranges.append((min(whole), max(whole)) if len(whole) > 0.9 * len(sample) else (-1, np.inf))
    year = next((index for index, (low, high) in enumerate(ranges[:3]) if low >= 1950 and high <= 2100), None)
    if year is None or any(table.names):
        return {}
    limits = {"day_of_year": 366, "month": 12, "day": 31, "hour": 2400, "minute": 59}
    for order in (
        ("month", "day", "hour", "minute"),
        ("day_of_year", "month", "day", "hour", "minute"),
        ("day_of_year", "hour"),
    ):
        parts = {"year": year}
        for index, part in enumerate(order, year + 1):
            if index >= len(ranges) - (len(table.names) <= 9) or ranges[index][1] > limits[part]:
                break
            parts[part] = index
        if "day" in parts or ("day_of_year" in parts and "month" not in order):
            return parts
    return {}


def _from_parts(table: Table, parts: dict[str, int]) -> Stamps:
    def values(part: str) -> Floats:
        return table.numbers(parts[part], "point").values

    notes: list[Note] = []
    nothing = np.full(len(table), np.nan)
    if "month" in parts and "day" in parts:
        month, day = values("month"), values("day")
        if np.isnan(month).all():
            texts = table.column(parts["month"]).to_pylist()
            named = {text: time_words.month_named(text) or np.nan for text in set(texts)}
            month = np.array([named[text] for text in texts], dtype=float)
        position, is_leap = month * 31 + day, ((month == 2) & (day == 29)).any()
    else:
        month, day = np.ones(len(table)), values("day_of_year")
        position, is_leap = month * day, (np.floor(day) == 366).any()
    if "year" in parts:
        year = full_year(values("year"))
    else:
        year = 2001 - is_leap + np.cumsum(np.diff(position, prepend=0) < -300, dtype=float)
        notes.append(
            Note("The file gives no year, so its dates are placed from {year}.", year=int(2001 - is_leap))
        )
    if "month" in parts and "day" in parts:
        return Stamps(days_since_1970(year, month, day), nothing, None, notes)
    days = days_since_1970(year, month, month) + np.where((day >= 1) & (day < 367), np.floor(day) - 1, np.nan)
    return Stamps(days, np.rint(day % 1 * DAY_S), None, notes)


def _clock_from_parts(table: Table, parts: dict[str, int]) -> Floats:
    hour = table.numbers(parts["hour"]).values
    latest = np.quantile(hour[~np.isnan(hour)], 0.98) if not np.isnan(hour).all() else 0
    if latest > 24:
        clock_s = hour // 100 * HOUR_S + hour % 100 * 60
    elif latest <= 1 and (hour % 1 > 0).any():
        clock_s = np.rint(hour * DAY_S)
    elif (
        0 < np.fmax.reduce(hour % 1, initial=0) < 0.6 and (hour * 2 % 1 > 0).any()
    ):  # 12.30 is half past twelve.
        clock_s = hour // 1 * HOUR_S + np.rint(hour % 1 * 100) * 60
    else:
        clock_s = np.rint(hour * HOUR_S)
        for part, unit_s in (("minute", 60), ("second", 1)):
            if part in parts and not (hour % 1 > 0).any():
                clock_s += table.numbers(parts[part]).values * unit_s
    return np.where((clock_s >= 0) & (clock_s <= DAY_S + HOUR_S), clock_s, np.nan)


def _from_count(table: Table, index: int) -> Stamps | None:
    if not any(NUMBER.fullmatch(cell) for cell in table.samples[index]):
        return None
    counts = table.numbers(index).values
    for name, (low, high, unit_s, at_1970) in _COUNTERS.items():
        inside = (counts >= low) & (counts <= high)
        if 2 * inside.sum() > np.count_nonzero(~np.isnan(counts)):
            seconds = np.where(inside, (counts - at_1970) * unit_s, np.nan)
            # Day numbers are saved with too few decimals to land on the second.
            coarse = unit_s == DAY_S and np.nanmax(np.abs((seconds + 30) % 60 - 30)) < 5
            seconds = np.round(seconds / 60) * 60 if coarse else np.round(seconds, 3)
            return Stamps(seconds // DAY_S, seconds % DAY_S, np.zeros(len(table)) if "unix" in name else None)
    return None
