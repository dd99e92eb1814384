"""Readings at any times, put on a regular step."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Floats, Ints, Mask, binned_mean, blocks_of, is_rising, ratio
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Caution, Note, Plural, ShamsError

_ROUND_STEPS_S = np.array(
    [0.01, 0.02, 0.05, 0.1, 0.2, 0.25, 0.5, 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30]
    + [60 * minutes for minutes in (1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30)]
    + [HOUR_S * hours for hours in (1, 2, 3, 4, 6, 8, 12, 24)]
)
LONGEST_STEP_S = 1.2 * DAY_S
"""A day, give or take the hour at which someone reads a meter."""
_MOST_STEPS = 40_000_000
_SAMPLED_GAPS = 200_000
_OFF_STEP = 0.25
"""A gap within this share of a step is that step."""
_FEW_GAPS, _SOME_GAPS = 0.02, 0.05
_NEIGHBOURING_GAPS = 15
_RESET_CLOCK_S = 25 * 366 * DAY_S


@dataclass(frozen=True)
class Series:
    start_s: float
    step_s: float
    values: Floats
    """A mean rate: the file's unit for a power, and its unit per second for an energy."""


def sampled_gaps_s(seconds: Floats) -> Floats:
    """Between one different time and the next. Of a long record, only some."""
    moments = seconds if is_rising(seconds) else np.unique(seconds)
    stride = len(moments) // _SAMPLED_GAPS * 6 + 1
    return moments[1::stride] - moments[:-1:stride]


def usual_step_s(seconds: Floats) -> float:
    """The median gap, or the round step near it if the clock jitters."""
    gaps_s = sampled_gaps_s(seconds)
    if not len(gaps_s):
        raise ShamsError(
            "The file has only one time in it, so its step is unknown. Give a longer record.", setting="file"
        )
    step_s = float(np.quantile(gaps_s, 0.5, method="lower"))
    if step_s > LONGEST_STEP_S:
        return step_s
    nearest_s = float(_ROUND_STEPS_S[np.abs(np.log(_ROUND_STEPS_S / step_s)).argmin()])
    is_round = np.mean(gaps_s == step_s) < 0.9 or abs(nearest_s / step_s - 1) < 0.002 or nearest_s == DAY_S
    return nearest_s if is_round else max(round(step_s, 3), 0.001)


def in_order(seconds: Floats, values: Floats, step_s: float, notes: list[Note]) -> tuple[Floats, Floats]:
    """Sorted, with each time once and without stray dates."""
    if not is_rising(seconds):
        placed = ~np.isnan(seconds)
        seconds, values = seconds[placed], values[placed]
        moments, index = np.unique(seconds, return_inverse=True)
        means = binned_mean(index, values, len(moments))
        disagreeing = int((~np.isnan(values) & ~np.isclose(values, means[index])).sum())
        if step_s == DAY_S and disagreeing > len(values) / 2:
            raise ShamsError(
                "Each date has several different readings, and no column gives their time of day. Add the "
                "time, or give one value a day.",
                setting="file",
            )
        if disagreeing:
            notes.append(
                Caution(
                    Plural(
                        "{rows:,} row shares a time with another but differs, and was averaged.",
                        "{rows:,} rows share a time with another but differ, and were averaged.",
                        by="rows",
                    ),
                    rows=disagreeing,
                )
            )
        elif len(moments) < len(seconds):
            notes.append(
                Note(
                    Plural(
                        "{rows:,} repeated row was counted once.",
                        "{rows:,} repeated rows were counted once.",
                        by="rows",
                    ),
                    rows=len(seconds) - len(moments),
                )
            )
        seconds, values = moments, means
    kept = _without_strays(seconds)
    if strays := len(seconds) - (kept.stop - kept.start):
        notes.append(
            Caution(
                Plural(
                    "{rows:,} row dated far from all the others was left out.",
                    "{rows:,} rows dated far from all the others were left out.",
                    by="rows",
                ),
                rows=strays,
            )
        )
    seconds, values = seconds[kept], values[kept]
    if (seconds[-1] - seconds[0]) / step_s > _MOST_STEPS:
        raise ShamsError(
            Plural(
                "The record spans {days:,.0f} day at a step of {step:g} s, which is more than {most}. Check "
                "its dates, or give a shorter part.",
                "The record spans {days:,.0f} days at a step of {step:g} s, which is more than {most}. "
                "Check its dates, or give a shorter part.",
                by="days",
            ),
            setting="file",
            days=(seconds[-1] - seconds[0]) / DAY_S,
            step=step_s,
            most=Note(Plural("{count:,} step", "{count:,} steps"), count=_MOST_STEPS),
        )
    return seconds, values


def _without_strays(seconds: Floats) -> slice:
    """Cut off a few rows at either end that lie far from the rest."""
    count = len(seconds)
    few = max(count // 50, 1) if count > 4 else 0
    core_s = seconds[-few - 1] - seconds[few]
    breaks = _after_gaps(seconds, lambda gaps_s: gaps_s > np.clip(2 * core_s, 5 * DAY_S, 366 * DAY_S))
    # However many rows it has, a stretch decades away from the middle is a clock that was reset.
    resets = breaks[seconds[breaks] - seconds[breaks - 1] > _RESET_CLOCK_S]
    first = max([0, *breaks[breaks <= few], *resets[resets <= count // 2]])
    stop = min([count, *breaks[breaks >= count - few], *resets[resets > count // 2]])
    return slice(int(first), int(stop))


def _after_gaps(seconds: Floats, is_wanted: Callable[[Floats], Mask]) -> Ints:
    found = (
        np.flatnonzero(is_wanted(seconds[1:][block] - seconds[block])) + block.start + 1
        for block in blocks_of(len(seconds) - 1)
    )
    return np.concatenate([np.empty(0, int), *found])


def regular(
    seconds: Floats, values: Floats, step_s: float, *, is_energy: bool, position: float, notes: list[Note]
) -> Series:
    """``position`` is where each stamp fell in its interval, from 0 at its start to 1 at its end.

    The stamps have been moved back by that share of a step.
    """
    if not len(_after_gaps(seconds, lambda gaps_s: gaps_s != step_s)):
        return Series(seconds[0], step_s, values / step_s if is_energy else values)
    if (lasting_s := _uneven_durations_s(np.diff(seconds), step_s)) is not None:
        notes.append(
            Note("The step is uneven, so the readings were averaged over steps of {step:g} s.", step=step_s)
        )
        lasting_s = np.r_[lasting_s[0], lasting_s] if position == 1 else np.r_[lasting_s, lasting_s[-1]]
        starts_s = seconds + step_s - lasting_s if position == 1 else seconds
        return averaged(starts_s, lasting_s, values / lasting_s if is_energy else values, step_s)
    slots = np.rint((seconds - seconds[0]) / step_s).astype(np.int64)
    means = binned_mean(slots, values, slots[-1] + 1)
    return Series(seconds[0], step_s, means / step_s if is_energy else means)


def _uneven_durations_s(gaps_s: Floats, step_s: float) -> Floats | None:
    """How much of each gap a reading stands for. None if the step is even, and only rows are missing."""
    steps = gaps_s / step_s
    if (
        step_s >= DAY_S
        or len(steps) <= _NEIGHBOURING_GAPS
        or np.mean(np.abs(steps - 1) > _OFF_STEP) <= _FEW_GAPS
    ):
        return None
    from scipy.ndimage import median_filter

    local_s = median_filter(gaps_s, _NEIGHBOURING_GAPS, mode="mirror")
    is_irregular = np.mean(np.abs(steps - np.rint(steps).clip(1)) > _OFF_STEP) > _SOME_GAPS
    step_changes = np.mean(np.abs(local_s / step_s - 1) > _OFF_STEP) > _FEW_GAPS
    if not (is_irregular or step_changes):
        return None
    longest_s = (4 if is_irregular else 1.6) * local_s
    return np.where(gaps_s <= longest_s, gaps_s, local_s)


def averaged(starts_s: Floats, lasting_s: Floats, rates: Floats, step_s: float) -> Series:
    """Intervals of any length shared out among steps. A step that they cover less than half of is NaN."""
    known = ~np.isnan(rates)
    first_s = starts_s[0] // step_s * step_s
    edges_s = first_s + step_s * np.arange(np.ceil((starts_s[-1] + lasting_s[-1] - first_s) / step_s) + 1)
    knots_s = np.maximum.accumulate(np.column_stack([starts_s, starts_s + lasting_s]).ravel())

    def per_step(amounts: Floats) -> Floats:
        running = np.r_[0, np.cumsum(amounts)]
        return np.diff(np.interp(edges_s, knots_s, np.column_stack([running[:-1], running[1:]]).ravel()))

    covered_s = per_step(lasting_s * known)
    amounts = per_step(np.nan_to_num(rates) * lasting_s)
    return Series(
        first_s, step_s, ratio(amounts, np.where(covered_s >= step_s / 2, covered_s, 0), otherwise=np.nan)
    )
