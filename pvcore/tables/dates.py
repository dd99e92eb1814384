"""A column of stamps to days and times."""

from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from pvcore.arrays import Floats, Ints, blocks_of
from pvcore.calendar import HOUR_S
from pvcore.messages import Note
from pvcore.tables.cells import Distinct, distinct
from pvcore.tables.date_order import settle_dates
from pvcore.tables.stamps import Stamp, parse_stamp
from pvcore.tables.table import Table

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
    table: Table, index: int, date_order: str | None = None, hinted_order: str | None = None
) -> Stamps:
    """A logger repeats its dates and its minutes, so each different one is parsed once."""
    if _parts_at_the_colon([cell for cell in table.samples[index] if cell]):
        heads, head_rows, tails, tail_rows = _parse_in_halves(table, index)
    else:
        texts, head_rows = table.distinct(index)
        heads = tails = _parse_all(texts)
        tail_rows = head_rows
    hours, (*_, seconds, afternoon, offset_h) = heads[_HOUR], tails
    hours_s, clock_s = np.where(hours <= 24, hours * HOUR_S, np.nan), np.empty(len(table))
    is_on_12_hours = not np.isnan(afternoon).all()
    for rows in blocks_of(len(table)):
        own_s = hours_s[head_rows[rows]]
        if is_on_12_hours:
            halves = afternoon[tail_rows[rows]]
            own_s = np.where(np.isnan(halves), own_s, own_s % (12 * HOUR_S) + 12 * HOUR_S * halves)
        clock_s[rows] = own_s + seconds[tail_rows[rows]]
    timed = bool((clock_s > 0).any())
    days, notes = settle_dates(heads[_DATE], head_rows, date_order, hinted_order, timed=timed)
    no_clock = np.flatnonzero(np.isnan(clock_s))
    days[no_clock[~np.isnan(hours)[head_rows[no_clock]]]] = np.nan
    return Stamps(days, clock_s, None if np.isnan(offset_h).all() else offset_h[tail_rows], notes)


def _parts_at_the_colon(sample: list[str]) -> bool:
    """Whether the date and the hour mostly come before the first colon."""
    parted = [
        ":" in text
        and parse_stamp(text).kind
        and parse_stamp(text.partition(":")[0] + ":00")[: _HOUR + 1] == parse_stamp(text)[: _HOUR + 1]
        for text in sample[:_TRIED_STAMPS]
    ]
    return 2 * sum(parted) > len(parted)


def _parse_in_halves(table: Table, index: int) -> tuple[Floats, Ints, Floats, Ints]:
    """The different texts before the first colon and each row's place among them, then those after it."""
    heads, tails = Distinct(len(table)), Distinct(len(table))
    for block in table.blocks(index):
        halves = _halves(block)
        heads.add(halves[0::2])
        tails.add(halves[1::2])
    parsed_tails = _parse_all(["2000-01-01T0:" + tail for tail in tails.texts])
    return _parse_heads(heads.texts), heads.rows, parsed_tails, tails.rows


def _halves(cells: pa.StringArray) -> pa.StringArray:
    halves = pc.split_pattern(cells, ":", max_splits=1).flatten()
    if len(halves) == 2 * len(cells):
        return halves
    at_midnight = pc.binary_join_element_wise(cells, "00:00", " ")  # A spreadsheet writes it as a bare date.
    return _halves(pc.if_else(pc.match_substring(cells, ":"), cells, at_midnight))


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
