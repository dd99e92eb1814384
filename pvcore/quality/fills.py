"""Numbers that a logger writes in place of a missing reading."""

import numpy as np

from pvcore.arrays import Floats, Mask, runs
from pvcore.messages import Note, Plural

_NEGATIVE_FILLS = (
    *(-99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -9999.9, -99999, -999999),
    *(-6999, -7999, -8888),
)
_POSITIVE_FILLS = (
    *(99.9, 99.99, 999, 999.9, 999.99, 9999, 9999.9, 99999, 999999),
    *(6999, 7999),
)
_REGISTER_TOPS = np.array(
    [2.0**bits / 10**places for bits in (15, 16, 31, 32, 63, 64) for places in range(4)]
)
"""What a full register shows, at each scale that a device may give it."""
_OVERFLOWS = tuple(
    round(float(top) - short / 10**places, places)
    for top, places in zip(_REGISTER_TOPS, [0, 1, 2, 3] * 6, strict=True)
    for short in (0, 1, 2)
)
_NEGATIVE_OVERFLOWS = tuple(-overflow for overflow in _OVERFLOWS if overflow > 3000)
_SAMPLED = 50_000
_NEIGHBOURHOOD, _CLIMBED_TO = 0.02, 0.8
_TIMES_THE_HIGHEST, _TIMES_AS_FREQUENT, _FEWEST_REPEATS = 1.5, 8, 3
_ONE_PEAK, _FAR_ABOVE, _FEWEST_LEVELS, _MOST_PEAKS = 0.99, 3, 20, 4


def without_fill_values(
    values: Floats, declared: tuple[float, ...], notes: list[Note], *, may_jump: bool = False
) -> Floats:
    """9999 may be a real reading, so it goes only if it stands apart from the rest or is far too frequent.

    What ``may_jump``, as a load does when a pump starts, may also stand at 999.
    """
    filled = _among(values, (*_NEGATIVE_FILLS, *_NEGATIVE_OVERFLOWS, *declared))
    suspect = _among(values, tuple(fill for fill in _suspects(values) if fill > 1000 or not may_jump))
    if suspect.any():
        is_other = ~suspect & ~filled
        highest = np.fmax.reduce(values, initial=0, where=is_other)
        for fill, count in zip(*np.unique(values[suspect], return_counts=True), strict=True):
            is_near = (values > (1 - _NEIGHBOURHOOD) * fill) & (values < (1 + _NEIGHBOURHOOD) * fill)
            neighbours = values[is_near & is_other]
            usual_count = len(neighbours) / max(len(np.unique(neighbours)), 1)
            stands_apart = fill > _TIMES_THE_HIGHEST * highest
            is_frequent = count >= max(_FEWEST_REPEATS, _TIMES_AS_FREQUENT * usual_count)
            if stands_apart or (is_frequent and not _is_a_limit(values, fill, highest)):
                filled |= values == fill
    return _without(values, filled, notes)


def _is_a_limit(values: Floats, level: float, highest: float) -> bool:
    """An inverter that clips climbs to its limit, and never passes it."""
    before = values[(runs(values == level)[0] - 1).clip(0)]
    return bool(level >= highest and np.mean(before > _CLIMBED_TO * level) > 0.5)


def without_lone_peak(values: Floats, notes: list[Note]) -> Floats:
    """Sunlight passes through every level on its way up, so one that it keeps jumping to is a fault.

    A small negative number that wrapped round a register lies just under its top.
    """
    for _ in range(_MOST_PEAKS):
        highest = np.fmax.reduce(values, initial=0)
        at_peak = values > _ONE_PEAK * highest
        is_a_registers = (np.abs(highest / _REGISTER_TOPS - 1) < 1 - _ONE_PEAK).any()
        above = int((values > highest / (_TIMES_THE_HIGHEST if is_a_registers else _FAR_ABOVE)).sum())
        if above > at_peak.sum():
            break
        if len(runs(at_peak)[0]) < (min(above, _FEWEST_REPEATS) if is_a_registers else _FEWEST_REPEATS):
            break  # A meter that was replaced stays high for one long run.
        if len(np.unique(values[~at_peak][:: len(values) // _SAMPLED + 1])) < _FEWEST_LEVELS:
            break
        values = _without(values, at_peak, notes)
    return values


def _suspects(values: Floats) -> tuple[float, ...]:
    """The fills that are frequent enough to show in a sample, or higher than all else in it."""
    fills = np.array([*_POSITIVE_FILLS, *_OVERFLOWS])
    sample = values[:: len(values) // _SAMPLED * 2 + 1]
    is_fill = np.isin(sample, fills)
    highest = np.fmax.reduce(sample[~is_fill], initial=0)
    return (*np.unique(sample[is_fill]), *fills[fills > highest])


def _without(values: Floats, filled: Mask, notes: list[Note]) -> Floats:
    if not filled.any():
        return values
    notes.append(
        Note(
            Plural(
                "{count:,} reading was marked as missing, with {fill:.10g} or the like.",
                "{count:,} readings were marked as missing, with {fill:.10g} or the like.",
            ),
            fill=values[filled][0],
            count=int(filled.sum()),
        )
    )
    return np.where(filled, np.nan, values)


def _among(values: Floats, fills: tuple[float, ...]) -> Mask:
    """Only the fills within the values' range are looked for, which is mostly none."""
    lowest, highest = np.fmin.reduce(values, initial=0), np.fmax.reduce(values, initial=0)
    return np.isin(values, [fill for fill in fills if lowest <= fill <= highest])
