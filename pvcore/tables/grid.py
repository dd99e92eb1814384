"""Readings at any times, put on a regular step."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Floats, Mask, is_rising, ratio, runs
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Caution, Note, ShamsError

_ROUND_STEPS_S = np.array(
    [0.01, 0.02, 0.05, 0.1, 0.2, 0.25, 0.5, 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30]
    + [60 * minutes for minutes in (1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30)]
    + [HOUR_S * hours for hours in (1, 2, 3, 4, 6, 8, 12, 24)]
)
_MOST_STEPS = 40_000_000


@dataclass(frozen=True)
class Series:
    start_s: float
    step_s: float
    values: Floats
    """A mean rate: the file's unit for a power, and its unit per second for an energy."""


def usual_step_s(seconds: Floats) -> float:
    gaps_s = np.diff(seconds if is_rising(seconds) else np.unique(seconds))
    if not len(gaps_s):
        raise ShamsError(
            "The file has only one time in it, so its step is unknown. Give a longer record.", setting="file"
        )
    step_s = float(np.quantile(gaps_s[:: len(gaps_s) // 200_000 * 6 + 1], 0.5, method="lower"))
    if step_s > 1.2 * DAY_S:
        return step_s
    nearest_s = float(_ROUND_STEPS_S[np.abs(np.log(_ROUND_STEPS_S / step_s)).argmin()])
    is_round = np.mean(gaps_s == step_s) < 0.9 or abs(nearest_s / step_s - 1) < 0.002 or nearest_s == DAY_S
    return nearest_s if is_round else max(round(step_s, 3), 0.001)


def in_order(seconds: Floats, values: Floats, step_s: float, notes: list[Note]) -> tuple[Floats, Floats]:
    """Sorted, with each time once and without stray dates."""
    if not is_rising(seconds):
        moments, index = np.unique(seconds, return_inverse=True)
        known = ~np.isnan(values)
        sums, counts = (np.bincount(index[known], w, len(moments)) for w in (values[known], None))
        means = ratio(sums, counts, otherwise=np.nan)
        disagreeing = int((known & ~np.isclose(values, means[index])).sum())
        if step_s == DAY_S and disagreeing > len(values) / 2:
            raise ShamsError(
                "Each date has several different readings, and no column gives their time of day. Add the "
                "time, or give one value a day.",
                setting="file",
            )
        if disagreeing:
            notes.append(
                Caution("Rows that share a time but differ, and were averaged: {rows:,}.", rows=disagreeing)
            )
        elif len(moments) < len(seconds):
            notes.append(Note("Repeated rows, counted once: {rows:,}.", rows=len(seconds) - len(moments)))
        seconds, values = moments, means
    kept = _without_strays(seconds)
    if strays := len(seconds) - (kept.stop - kept.start):
        notes.append(Caution("Rows dated far from all the others, and left out: {rows:,}.", rows=strays))
    seconds, values = seconds[kept], values[kept]
    if (seconds[-1] - seconds[0]) / step_s > _MOST_STEPS:
        raise ShamsError(
            "The record spans {days:,.0f} days at a step of {step:g} s, which is more than {most:,} steps. "
            "Check its dates, or give a shorter part.",
            setting="file",
            days=(seconds[-1] - seconds[0]) / DAY_S,
            step=step_s,
            most=_MOST_STEPS,
        )
    return seconds, values


def _without_strays(seconds: Floats) -> slice:
    few = max(len(seconds) // 50, 1) if len(seconds) > 4 else 0
    core_s = seconds[-few - 1] - seconds[few]
    gaps_s = np.diff(seconds)
    breaks = np.flatnonzero(gaps_s > np.clip(2 * core_s, 5 * DAY_S, 366 * DAY_S)) + 1
    # However many rows it has, a stretch decades away from the middle is a clock that was reset.
    far = np.flatnonzero(gaps_s > 25 * 366 * DAY_S) + 1
    middle = len(seconds) // 2
    first = max([0, *breaks[breaks <= few], *far[far <= middle]])
    return slice(
        int(first), int(min([len(seconds), *breaks[breaks >= len(seconds) - few], *far[far > middle]]))
    )


def regular(
    seconds: Floats, values: Floats, step_s: float, *, is_energy: bool, position: float, notes: list[Note]
) -> Series:
    """``position`` is where each stamp falls in its interval.

    The stamps have been moved by one step's share of it.
    """
    gaps_s = np.diff(seconds)
    if (gaps_s == step_s).all():
        return Series(seconds[0], step_s, values / step_s if is_energy else values)
    off_step = np.abs(gaps_s / step_s - 1) > 0.25
    if step_s < DAY_S and off_step.mean() > 0.02 and len(gaps_s) > 15:
        from scipy.ndimage import median_filter

        local_s = median_filter(gaps_s, 15, mode="mirror")
        between_steps = np.abs(gaps_s / step_s - np.rint(gaps_s / step_s).clip(1)) > 0.25
        if between_steps.mean() > 0.05 or np.mean(np.abs(local_s / step_s - 1) > 0.25) > 0.02:
            notes.append(
                Note(
                    "The step is uneven, so the readings were averaged over steps of {step:g} s.", step=step_s
                )
            )
            lasting_s = np.where(
                gaps_s <= (1.6 if between_steps.mean() <= 0.05 else 4) * local_s, gaps_s, local_s
            )
            lasting_s = np.r_[lasting_s[0], lasting_s] if position == 1 else np.r_[lasting_s, lasting_s[-1]]
            starts_s = seconds + step_s - lasting_s if position == 1 else seconds
            return _averaged(starts_s, lasting_s, values / lasting_s if is_energy else values, step_s)
    slots = np.rint((seconds - seconds[0]) / step_s).astype(np.int64)
    known = ~np.isnan(values)
    sums, counts = (np.bincount(slots[known], w, slots[-1] + 1) for w in (values[known], None))
    means = ratio(sums, counts, otherwise=np.nan)
    return Series(seconds[0], step_s, means / step_s if is_energy else means)


def _averaged(starts_s: Floats, lasting_s: Floats, rates: Floats, step_s: float) -> Series:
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


def is_counter(values: Floats, step_s: float, *, named_so: bool) -> bool:
    """Energy per step falls about as often as it rises. A counter falls only to start again."""
    known = values[~np.isnan(values)]
    changes = np.diff(known)
    moves, falls = np.count_nonzero(changes), changes < 0
    slips = falls & (known[1:] > 0.5 * known[:-1])
    if not moves or falls.sum() > 0.26 * moves or slips.sum() > 0.04 * moves:
        return False
    if step_s == DAY_S:  # Some days in a row may rise by chance, and a steady load may creep up.
        return bool(named_so or (moves >= max(12, 0.8 * len(changes)) and slips.mean() <= 0.02))
    return bool(
        named_so
        or (
            moves >= 9
            and (len(known) * step_s > 20 * HOUR_S or falls.any() or known.min() > 20 * np.ptp(known))
        )
    )


def from_counter(seconds: Floats, values: Floats, step_s: float, notes: list[Note]) -> Series:
    """The energy between two readings belongs to the time between them."""
    known = ~np.isnan(values)
    seconds, values = seconds[known], values[known]
    seconds, values = seconds[kept := ~_dropouts(values)], values[kept]
    gains, gaps_s = np.diff(values), np.diff(seconds)
    bright = np.quantile((gains / gaps_s)[gains > 0], 0.95) * step_s if (gains > 0).any() else 0
    resets = (gains < 0) & (values[1:] <= 0.5 * values[:-1])
    gains = np.where(
        resets, np.where(values[1:] <= 3 * bright, values[1:], np.nan), np.where(gains < 0, np.nan, gains)
    )
    # A short gap's energy is known, and is shared out. After a silent night it all belongs to the last step.
    bridged = (gaps_s <= max(HOUR_S, 3.5 * step_s)) | ((gains == 0) & (gaps_s < DAY_S))
    lasting_s = np.where(bridged, gaps_s, step_s)
    rates = np.where(bridged | ((gains <= bright) & (gaps_s < DAY_S)), gains / lasting_s, np.nan)
    notes.append(
        Note(
            "The column is a running total, so its differences were taken. Resets found: {resets:,}.",
            resets=int(resets.sum()),
        )
    )
    if shared := int((bridged & (gaps_s > 1.5 * step_s) & (gains > 0)).sum()):
        notes.append(Note("Short gaps over which the counter's gain was shared out: {gaps:,}.", gaps=shared))
    phase_s = seconds[0] % step_s
    series = _averaged(seconds[1:] - lasting_s - phase_s, lasting_s, rates, step_s)
    return Series(series.start_s + phase_s, step_s, series.values)


def _dropouts(values: Floats) -> Mask:
    """Zeros after which the count goes on where it was: the logger lost its inverter, and nothing
    was reset.
    """
    dropped = np.zeros(len(values), bool)
    for first, stop in zip(*runs(values == 0), strict=True):
        if first > 0 and stop < len(values) and values[stop] >= values[first - 1]:
            dropped[first:stop] = True
    return dropped
