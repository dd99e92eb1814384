"""Numbers that a logger writes in place of a missing reading."""

import numpy as np

from pvcore.arrays import Floats, Mask
from pvcore.messages import Note

_NEGATIVE_FILLS = (
    *(-99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -9999.9, -99999, -999999),
    *(-6999, -7999, -8888, -32768),
)
_POSITIVE_FILLS = (
    *(99.9, 99.99, 999, 999.9, 999.99, 9999, 9999.9, 99999, 999999),
    *(6999, 7999, 32767, 65535, 4294967295),
)
_NEIGHBOURHOOD = 0.02
_TIMES_THE_HIGHEST, _TIMES_AS_FREQUENT, _FEWEST_REPEATS = 1.5, 8, 3


def without_fill_values(values: Floats, declared: tuple[float, ...], notes: list[Note]) -> Floats:
    """9999 may be a real reading, so it goes only if it stands apart from the rest or is far too frequent."""
    filled, suspect = _among(values, _NEGATIVE_FILLS + declared), _among(values, _POSITIVE_FILLS)
    if suspect.any():
        others = values[~suspect & ~filled & ~np.isnan(values)]
        for fill in np.unique(values[suspect]):
            count, neighbours = (
                int((values == fill).sum()),
                others[np.abs(others / fill - 1) < _NEIGHBOURHOOD],
            )
            usual_count = len(neighbours) / max(len(np.unique(neighbours)), 1)
            stands_apart = fill > _TIMES_THE_HIGHEST * others.max(initial=0)
            if stands_apart or count >= max(_FEWEST_REPEATS, _TIMES_AS_FREQUENT * usual_count):
                filled |= values == fill
    if filled.any():
        notes.append(
            Note(
                "Readings marked as missing with {fill:g} or the like: {count:,}.",
                fill=values[filled][0],
                count=int(filled.sum()),
            )
        )
    return np.where(filled, np.nan, values)


def _among(values: Floats, fills: tuple[float, ...]) -> Mask:
    """Only the fills within the values' range are looked for, which is mostly none."""
    lowest, highest = np.fmin.reduce(values, initial=0), np.fmax.reduce(values, initial=0)
    return np.isin(values, [fill for fill in fills if lowest <= fill <= highest])
