"""Day first or month first, settled by a whole column.

``dates`` holds each different date once, in four rows: a stamp's kind and its three numbers.
"""

from itertools import pairwise

import numpy as np

from pvcore.arrays import Floats, Ints, cheapest_states, in_blocks
from pvcore.calendar import days_since_1970
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.tables.stamps import OPEN, YEAR_FIRST, full_year

DATE_ORDERS = ("dmy", "mdy", "ymd")
_NEARLY_ALL = 0.9
_NEXT_DAYS, _MONTH_AWAY_DAYS = 3, 20
"""A date follows another within the first, and beyond the second it may have been swapped."""
_SWAP_COST = 1e-3
"""Against 1 for a jump, so that a date is swapped only to gain something."""
_MOST_DATE_RUNS = 50_000


def settle_dates(
    dates: Floats, rows: Ints, given: str | None, hinted: str | None, *, timed: bool
) -> tuple[Floats, list[Note]]:
    """Each row's day since 1970. The user's order is ``given``, and the header's ``hinted``."""
    order = given or (_choose_order(dates, hinted, timed) if (dates[0] == OPEN).any() else "dmy")
    year, month, day = _in_order(dates, order)
    as_written, swapped = days_since_1970(year, month, day), days_since_1970(year, day, month)
    days = in_blocks(as_written.take, rows)
    exists = ~(np.isnan(as_written) & np.isnan(swapped))
    in_sequence = (np.abs(np.diff(as_written[exists])) <= _MONTH_AWAY_DAYS).all()
    mended = None if in_sequence else _unswap(days, swapped[rows])
    if mended is None:
        return days, []
    changed = int((~np.isnan(mended) & (mended != days)).sum())
    note = Caution(
        Plural(
            "A spreadsheet had swapped day and month on {rows:,} row, now put right.",
            "A spreadsheet had swapped day and month on {rows:,} rows, now put right.",
            by="rows",
        ),
        rows=changed,
    )
    return mended, [note]


def _in_order(dates: Floats, order: str) -> tuple[Floats, Floats, Floats]:
    """Year, month and day."""
    kind, *numbers = dates
    year, month, day = (
        np.where(kind == YEAR_FIRST, numbers["ymd".index(part)], numbers[order.index(part)]) for part in "ymd"
    )
    return np.where(kind == YEAR_FIRST, year, full_year(year)), month, day


def _choose_order(dates: Floats, hinted: str | None, timed: bool) -> str:
    """The order under which most dates exist, and then most days follow one another."""
    known = {order: np.unique(days_since_1970(*_in_order(dates, order))) for order in DATE_ORDERS}
    known = {order: days[~np.isnan(days)] for order, days in known.items()}
    most = max(map(len, known.values()))
    following = {
        order: int((np.diff(days) == 1).sum())
        for order, days in known.items()
        if len(days) >= _NEARLY_ALL * most
    }
    for order in following:
        is_monthly = len(known[order]) > 12 and (_in_order(dates, order)[2][dates[0] > 0] == 1).all()
        if is_monthly and not timed:
            return order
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
    reads_two_ways = (dates[0] == OPEN) & (dates[1] != dates[2])
    _, first, second, third = dates[:, np.flatnonzero(reads_two_ways)[0]]
    raise ShamsError(
        "Is {date} day first (dmy) or month first (mdy)? The file's dates fit both.",
        setting="date-order",
        choices=("dmy", "mdy"),
        date=f"{first:02.0f}/{second:02.0f}/{third:02.0f}",
    )


def _unswap(days: Floats, swapped: Floats) -> Floats | None:
    """The choice for each run of one date that leaves the fewest jumps, if that puts the rows in order."""
    rows = np.flatnonzero(~(np.isnan(days) & np.isnan(swapped)))
    identity = np.where(np.isnan(days), -swapped - 0.5, days)[rows]  # The half keeps the two kinds apart.
    starts = np.flatnonzero(np.diff(identity, prepend=np.nan) != 0)
    options = np.column_stack([days[rows[starts]], swapped[rows[starts]]])
    moves = np.abs(np.diff(options[:, 0]))
    may_be_months = len(starts) == len(rows) and not np.isnan(options).any()
    if len(starts) > _MOST_DATE_RUNS or may_be_months or (moves <= _MONTH_AWAY_DAYS).all():
        return None
    chosen = _with_fewest_jumps(options)
    mended_jumps = (~(moves <= _NEXT_DAYS)).sum() - (np.abs(np.diff(chosen)) > _NEXT_DAYS).sum()
    rising_share = (np.diff(chosen) >= 0).mean() if len(chosen) > 1 else 1
    is_shuffled = 0.05 < rising_share < 0.95
    if mended_jumps < 1 or is_shuffled:
        return None
    result = np.full(len(days), np.nan)
    result[rows] = np.repeat(chosen, np.diff(starts, append=len(rows)))
    return result


def _with_fewest_jumps(options: Floats) -> Floats:
    """One day from each row of (as written, swapped). NaN is a date that does not exist."""
    costs = np.where(np.isnan(options), np.inf, [0, _SWAP_COST])
    costs[0] = np.where(np.isnan(options[0]), np.inf, 0)
    jumps = [
        (
            [not abs(written - day) <= _NEXT_DAYS for day in before],
            [not abs(swapped - day) <= _NEXT_DAYS for day in before],
        )
        for before, (written, swapped) in pairwise(options.tolist())
    ]
    return np.where(cheapest_states(costs.tolist(), jumps), options[:, 1], options[:, 0])
