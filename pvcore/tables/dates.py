"""A column of stamps to days and times. Day first or month first is settled by the whole column."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from pvcore.arrays import Floats, Ints
from pvcore.calendar import HOUR_S
from pvcore.messages import Caution, Note, ShamsError
from pvcore.tables.cells import distinct
from pvcore.tables.stamps import OPEN, YEAR_FIRST, Stamp, full_year, parse_stamp

DATE_ORDERS = ("dmy", "mdy", "ymd")
_MOST_DATE_RUNS = 50_000


@dataclass
class Stamps:
    """For each row, NaN where it does not say."""

    days: Floats
    """Since 1970."""
    clock_s: Floats
    utc_offset_h: Floats | None = None
    notes: list[Note] = field(default_factory=list)


def days_since_1970(year: Floats, month: Floats, day: Floats) -> Floats:
    """NaN for a date that does not exist."""
    plausible = (year >= 1) & (year <= 9999) & (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(plausible, (year - 1970) * 12 + month - 1, 0).astype(np.int64).astype("datetime64[M]")
    first, following = (m.astype("datetime64[D]").astype(float) for m in (months, months + 1))
    return np.where(plausible & (first + day <= following), first + day - 1, np.nan)


def _parse_all(texts: list[str]) -> Floats:
    return np.array([parse_stamp(text) for text in texts], dtype=float).reshape(-1, len(Stamp._fields)).T


def _parse_heads(heads: list[str]) -> Floats:
    """Dates that end in an hour. The 24 of one day share the work on their date."""
    plain = [head[-2:].isdecimal() and head[-3:-2] in (" ", "T") for head in heads]
    texts = [head[:-2] + "00:00" if cut else head + ":00" for head, cut in zip(heads, plain, strict=True)]
    different, index = distinct(pa.array(texts, pa.string()))
    dates = _parse_all(different)[:, index]
    dates[4] += [int(head[-2:]) if cut else 0 for head, cut in zip(heads, plain, strict=True)]
    return dates


def read_stamps(
    column: pa.StringArray, sample: list[str], date_order: str | None, hinted_order: str | None
) -> Stamps:
    """Each different date and hour is parsed once, and so is each different remainder after the
    first colon.
    """
    in_two_parts = [
        ":" in text and parse_stamp(text.partition(":")[0] + ":00")[:5] == parse_stamp(text)[:5]
        for text in sample[:20]
    ]
    if 2 * sum(in_two_parts) > len(in_two_parts):
        has_colon = pc.match_substring(column, ":")
        completed = (
            column
            if pc.all(has_colon).as_py()
            else pc.if_else(has_colon, column, pc.binary_join_element_wise(column, "00:00", " "))
        )
        parts = pc.split_pattern(completed, ":", max_splits=1).flatten()
        heads, date_rows = distinct(parts[0::2])
        tails, tail_rows = distinct(parts[1::2])
        dates = _parse_heads(heads)
        *_, seconds, afternoon, offset_h = _parse_all(["2000-01-01T0:" + tail for tail in tails])
    else:
        texts, date_rows = distinct(column)
        dates, tail_rows = _parse_all(texts), date_rows
        *_, seconds, afternoon, offset_h = dates
    clock_s = np.where(dates[4] <= 24, dates[4] * HOUR_S, np.nan)[date_rows]
    if not np.isnan(afternoon).all():
        halves = afternoon[tail_rows]
        clock_s = np.where(np.isnan(halves), clock_s, clock_s % (12 * HOUR_S) + 12 * HOUR_S * halves)
    clock_s += seconds[tail_rows]
    days, notes = _settle_dates(
        dates[:4], date_rows, date_order, hinted_order, timed=bool((clock_s > 0).any())
    )
    days[np.isnan(clock_s) & ~np.isnan(dates[4])[date_rows]] = np.nan
    return Stamps(days, clock_s, None if np.isnan(offset_h).all() else offset_h[tail_rows], notes)


def _in_order(dates: Floats, order: str) -> tuple[Floats, Floats, Floats]:
    kind, *numbers = dates
    year, month, day = (
        np.where(kind == YEAR_FIRST, numbers["ymd".index(p)], numbers[order.index(p)]) for p in "ymd"
    )
    return np.where(kind == YEAR_FIRST, year, full_year(year)), month, day


def _settle_dates(
    dates: Floats, rows: Ints, given: str | None, hinted: str | None, *, timed: bool
) -> tuple[Floats, list[Note]]:
    notes: list[Note] = []
    order = given or "dmy"
    if not given and (dates[0] == OPEN).any():
        order = _choose_order(dates, hinted, timed)
    year, month, day = _in_order(dates, order)
    as_written, swapped = days_since_1970(year, month, day), days_since_1970(year, day, month)
    days = as_written[rows]
    in_sequence = (np.abs(np.diff(as_written[~(np.isnan(as_written) & np.isnan(swapped))])) <= 20).all()
    mended = None if in_sequence else _unswap(days, swapped[rows])
    if mended is not None:
        changed = int((~np.isnan(mended) & (mended != days)).sum())
        notes.append(
            Caution(
                "Rows on which a spreadsheet had swapped day and month, now put right: {rows:,}.",
                rows=changed,
            )
        )
        days = mended
    return days, notes


def _choose_order(dates: Floats, hinted: str | None, timed: bool) -> str:
    """The order under which most dates exist, and then most days follow one another."""
    known = {order: np.unique(days_since_1970(*_in_order(dates, order))) for order in ("dmy", "mdy", "ymd")}
    known = {order: days[~np.isnan(days)] for order, days in known.items()}
    most = max(map(len, known.values()))
    following = {
        order: int((np.diff(days) == 1).sum()) for order, days in known.items() if len(days) >= 0.9 * most
    }
    # Twelve rows dated 1/1 to 12/1 may be twelve days or twelve months.
    may_be_months = (
        not timed and most == 12 and {"dmy", "mdy"} <= set(following) and max(following.values()) == 11
    )
    best = [order for order in following if may_be_months or following[order] == max(following.values())]
    best = [order for order in best if order != "ymd"] or best
    if hinted in best:
        return str(hinted)
    if len(best) == 1 or np.array_equal(known["dmy"], known["mdy"]):
        return best[0]
    _, first, second, third = dates[:, np.flatnonzero((dates[0] == OPEN) & (dates[1] != dates[2]))[0]]
    raise ShamsError(
        "Is {date} day first (dmy) or month first (mdy)? The file's dates fit both.",
        setting="date-order",
        choices=("dmy", "mdy"),
        date=f"{first:02.0f}/{second:02.0f}/{third:02.0f}",
    )


def _unswap(days: Floats, swapped: Floats) -> Floats | None:
    """The choice for each run of one date that leaves the fewest jumps, if that removes most of them."""
    rows = np.flatnonzero(~(np.isnan(days) & np.isnan(swapped)))
    either = np.where(np.isnan(days), -swapped - 0.5, days)[rows]
    starts = np.flatnonzero(np.diff(either, prepend=np.nan) != 0)
    options = np.column_stack([days[rows[starts]], swapped[rows[starts]]])
    moves = np.diff(options[:, 0])
    may_be_months = len(starts) == len(rows) and not np.isnan(options).any()
    if len(starts) > _MOST_DATE_RUNS or may_be_months or (np.abs(moves) <= 20).all():
        return None
    costs, paths = [0.0 if day == day else np.inf for day in options[0]], []
    for before, now in pairwise(options.tolist()):
        steps = [[costs[old] + (not abs(now[new] - before[old]) <= 3) for old in (0, 1)] for new in (0, 1)]
        paths.append([int(step[1] < step[0]) for step in steps])
        costs = [min(steps[new]) + 1e-3 * new if now[new] == now[new] else np.inf for new in (0, 1)]
    choices = [int(costs[1] < costs[0])]
    for path in reversed(paths):
        choices.append(path[choices[-1]])
    chosen = options[np.arange(len(options)), choices[::-1]]
    mended_jumps = (~(np.abs(moves) <= 3)).sum() - (np.abs(np.diff(chosen)) > 3).sum()
    in_order = (np.diff(chosen) >= 0).mean() if len(chosen) > 1 else 1
    if mended_jumps < 1 or 0.05 < in_order < 0.95:
        return None
    result = np.full(len(days), np.nan)
    result[rows] = np.repeat(chosen, np.diff(starts, append=len(rows)))
    return result
