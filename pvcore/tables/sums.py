"""The readings of several devices, added up."""

from collections.abc import Iterable

import numpy as np

from pvcore.arrays import Floats
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.tables.grid import Series, averaged

_ASLEEP_SHARE = 0.1


def summed(parts: list[Series], notes: list[Note]) -> Series:
    """On the longest of their steps."""
    step_s = max(part.step_s for part in parts)
    phase_s = next(part.start_s % step_s for part in parts if part.step_s == step_s)
    placed = [part if part.step_s == step_s else _coarser(part, step_s, phase_s) for part in parts]
    start_s = min(part.start_s for part in placed)
    firsts = [round((part.start_s - start_s) / step_s) for part in placed]
    count = max(first + len(part.values) for first, part in zip(firsts, placed, strict=True))
    if count >= sum(len(part.values) for part in placed):
        raise ShamsError(
            "These sites or devices were not logged at the same time. Choose one.", setting="station"
        )
    padded = (
        np.pad(part.values, (first, count - first - len(part.values)), constant_values=np.nan)
        for first, part in zip(firsts, placed, strict=True)
    )
    return Series(start_s, step_s, sum_of_parts(padded, notes))


def sum_of_parts(parts: Iterable[Floats], notes: list[Note]) -> Floats:
    """Where one is missing so is the sum, unless the others are so low that it was just asleep."""
    total, some_missing, all_missing = np.zeros(1), np.zeros(1, bool), np.ones(1, bool)
    for part in parts:
        missing = np.isnan(part)
        total, some_missing, all_missing = (
            total + np.where(missing, 0, part),
            some_missing | missing,
            all_missing & missing,
        )
    lacking = some_missing & (total > _ASLEEP_SHARE * total.max(initial=0))
    if lacking.any():
        notes.append(
            Caution(
                Plural(
                    "{count:,} reading that only some of the added devices have was left out.",
                    "{count:,} readings that only some of the added devices have were left out.",
                ),
                count=int(lacking.sum()),
            )
        )
    return np.where(lacking | all_missing, np.nan, total)


def _coarser(series: Series, step_s: float, phase_s: float) -> Series:
    starts_s = series.start_s - phase_s + series.step_s * np.arange(len(series.values))
    coarse = averaged(starts_s, np.full(len(starts_s), series.step_s), series.values, step_s)
    return Series(coarse.start_s + phase_s, step_s, coarse.values)
