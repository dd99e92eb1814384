"""A column of stamps to days and times."""

from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from pvcore.arrays import Floats, Ints
from pvcore.calendar import HOUR_S
from pvcore.messages import Note
from pvcore.tables.cells import distinct
from pvcore.tables.date_order import settle_dates
from pvcore.tables.stamps import Stamp, parse_stamp

_DATE, _HOUR = slice(4), Stamp._fields.index("hour")
_TRIED_STAMPS = 20


@dataclass
class Stamps:
    """For each row, NaN where it does not say."""

    days: Floats
    """Since 1970."""
    clock_s: Floats
    utc_offset_h: Floats | None = None
    notes: list[Note] = field(default_factory=list)


def read_stamps(
    column: pa.StringArray, sample: list[str], date_order: str | None, hinted_order: str | None
) -> Stamps:
    """A logger repeats its dates and its minutes, so each different one is parsed once."""
    if _parts_at_the_colon(sample):
        heads, head_rows, tails, tail_rows = _parse_in_halves(column)
    else:
        texts, head_rows = distinct(column)
        heads = tails = _parse_all(texts)
        tail_rows = head_rows
    hours, (*_, seconds, afternoon, offset_h) = heads[_HOUR], tails
    clock_s = np.where(hours <= 24, hours * HOUR_S, np.nan)[head_rows]
    if not np.isnan(afternoon).all():
        halves = afternoon[tail_rows]
        clock_s = np.where(np.isnan(halves), clock_s, clock_s % (12 * HOUR_S) + 12 * HOUR_S * halves)
    clock_s += seconds[tail_rows]
    timed = bool((clock_s > 0).any())
    days, notes = settle_dates(heads[_DATE], head_rows, date_order, hinted_order, timed=timed)
    days[np.isnan(clock_s) & ~np.isnan(hours)[head_rows]] = np.nan
    return Stamps(days, clock_s, None if np.isnan(offset_h).all() else offset_h[tail_rows], notes)


def _parts_at_the_colon(sample: list[str]) -> bool:
    """Whether the date and the hour mostly come before the first colon."""
    parted = [
        ":" in text
        and parse_stamp(text.partition(":")[0] + ":00")[: _HOUR + 1] == parse_stamp(text)[: _HOUR + 1]
        for text in sample[:_TRIED_STAMPS]
    ]
    return 2 * sum(parted) > len(parted)


def _parse_in_halves(column: pa.StringArray) -> tuple[Floats, Ints, Floats, Ints]:
    """The different texts before the first colon and each row's place among them, then those after it."""
    halves = pc.split_pattern(column, ":", max_splits=1).flatten()
    if len(halves) < 2 * len(column):  # A spreadsheet writes midnight as a bare date.
        at_midnight = pc.binary_join_element_wise(column, "00:00", " ")
        return _parse_in_halves(pc.if_else(pc.match_substring(column, ":"), column, at_midnight))
    heads, head_rows = distinct(halves[0::2])
    tails, tail_rows = distinct(halves[1::2])
    return _parse_heads(heads), head_rows, _parse_all(["2000-01-01T0:" + tail for tail in tails]), tail_rows


def _parse_all(texts: list[str]) -> Floats:
    """A row for each field of Stamp, and a column for each text."""
    return np.array([parse_stamp(text) for text in texts], dtype=float).reshape(-1, len(Stamp._fields)).T


def _parse_heads(heads: list[str]) -> Floats:
    """Dates that end in an hour. The 24 of one day share the work on their date."""
    plain = [head[-2:].isdecimal() and head[-3:-2] in (" ", "T") for head in heads]
    texts = [head[:-2] + "00:00" if cut else head + ":00" for head, cut in zip(heads, plain, strict=True)]
    different, index = distinct(pa.array(texts, pa.string()))
    parsed = _parse_all(different)[:, index]
    parsed[_HOUR] += [int(head[-2:]) if cut else 0 for head, cut in zip(heads, plain, strict=True)]
    return parsed
