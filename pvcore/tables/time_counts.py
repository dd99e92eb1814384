"""Time as one number: a spreadsheet's day, or seconds since 1970."""

from typing import NamedTuple

import numpy as np

from pvcore.calendar import DAY_S
from pvcore.tables.dates import Stamps
from pvcore.tables.numbers import NUMBER
from pvcore.tables.table import Table


class _Count(NamedTuple):
    """A way of counting time, known by its values from 1955 or 1980 to about 2100."""

    lowest: float
    highest: float
    unit_s: float
    at_1970: float = 0
    is_utc: bool = False


_SPREADSHEET, _MATLAB = _Count(20_000, 75_000, DAY_S, 25_569), _Count(714_000, 770_000, DAY_S, 719_529)
_UNIX = (
    _Count(3e8, 4.2e9, 1, is_utc=True),
    _Count(3e11, 4.2e12, 1e-3, is_utc=True),
    _Count(3e14, 4.2e15, 1e-6, is_utc=True),
    _Count(3e17, 4.2e18, 1e-9, is_utc=True),
)
_OFF_THE_MINUTE_S = 5


def stamps_from_count(table: Table, index: int) -> Stamps | None:
    """None unless most of the column's numbers are times by one way of counting."""
    if not any(NUMBER.fullmatch(cell) for cell in table.samples[index]):
        return None
    values = table.numbers(index).values
    for count in (_SPREADSHEET, _MATLAB, *_UNIX):
        inside = (values >= count.lowest) & (values <= count.highest)
        if 2 * inside.sum() > np.count_nonzero(~np.isnan(values)):
            seconds = np.where(inside, (values - count.at_1970) * count.unit_s, np.nan)
            # Day numbers are saved with too few decimals to land on the second.
            coarse = count.unit_s == DAY_S and np.nanmax(np.abs((seconds + 30) % 60 - 30)) < _OFF_THE_MINUTE_S
            seconds = np.round(seconds / 60) * 60 if coarse else np.round(seconds, 3)
            return Stamps(seconds // DAY_S, seconds % DAY_S, np.zeros(len(table)) if count.is_utc else None)
    return None
