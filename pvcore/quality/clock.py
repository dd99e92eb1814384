"""What the middle of each day's light says about a logger's clock."""

from itertools import pairwise

import numpy as np

from pvcore.arrays import Floats, Ints, ratio
from pvcore.calendar import DAY_S, HOUR_S, day_index
from pvcore.messages import Caution, Note
from pvcore.quality.screening import bright_level
from pvcore.weather.sun import orbit

_FINEST_STEP_S = 600
_SWITCH_COST_DAYS = 5


def daily_noons_h(start_s: float, step_s: float, power_w: Floats) -> tuple[Floats, Ints]:
    """Each day's mean solar noon on the record's clock, NaN if unclear, and the step at which it starts.

    Light is capped at a low level first, so that dawn and dusk set the middle and clouds hardly move it.
    """
    stride = max(int(_FINEST_STEP_S / step_s), 1)
    steps = np.arange(0, len(power_w), stride)
    middles_s, bright = start_s + (steps + 0.5) * step_s, bright_level(power_w)
    known, light = ~np.isnan(power_w[steps]), np.nan_to_num(power_w[steps]).clip(0, 0.15 * bright)
    usual_noon_s = (
        np.angle(np.sum(light * np.exp(2j * np.pi * middles_s / DAY_S))) / (2 * np.pi) * DAY_S % DAY_S
    )
    days = ((middles_s - usual_noon_s + DAY_S / 2) // DAY_S).astype(np.int64)
    index, from_noon_s = days - days[0], middles_s - days * DAY_S - usual_noon_s
    total = np.bincount(index, light)
    centre_s = ratio(np.bincount(index, light * from_noon_s), total, otherwise=np.nan)
    # A day counts when its light runs unbroken from a dim start to a dim end.
    lit = np.flatnonzero(light > 0.02 * bright)
    whole = np.zeros(len(total), bool)
    if len(lit):
        first, last = (
            lit[np.diff(index[lit], prepend=-1) > 0],
            lit[np.diff(index[lit], append=len(total)) > 0],
        )
        unknown = np.cumsum(~known)

        def is_edge(at: Ints, beyond: Ints) -> np.ndarray:
            inside = (beyond >= 0) & (beyond < len(known))
            return (inside & known[beyond.clip(0, len(known) - 1)]) | (power_w[steps[at]] < 0.25 * bright)

        unbroken = unknown[last] - unknown[first] <= 0.25 * (last - first)
        long_enough = (last - first) * stride * step_s > 4 * HOUR_S
        whole[index[first]] = is_edge(first, first - 1) & is_edge(last, last + 1) & unbroken & long_enough
    dates = (days[0] + np.arange(len(total))).astype("datetime64[D]")
    noons_h = (usual_noon_s + centre_s + orbit().equation_of_time_s[day_index(dates)]) / HOUR_S
    return np.where(whole, noons_h, np.nan), steps[
        np.searchsorted(index, np.arange(len(total))).clip(max=len(steps) - 1)
    ]


def on_one_clock(start_s: float, step_s: float, power_w: Floats, notes: list[Note]) -> Floats:
    """Undo daylight saving: move the stretches whose noon comes an hour after the others'."""
    hour_steps = HOUR_S / step_s
    if not hour_steps.is_integer() or len(power_w) * step_s < 4 * DAY_S:
        return power_w
    noons_h, day_starts = daily_noons_h(start_s, step_s, power_w)
    late = _late_days(noons_h)
    if not late.any():
        return power_w
    moved = power_w.copy()
    edges = np.r_[day_starts, len(power_w)]
    changes = np.flatnonzero(np.diff(late, prepend=False, append=False))
    for first, stop in zip(edges[changes[::2]], edges[changes[1::2]], strict=True):
        moved[first:stop] = np.r_[power_w[first:stop][int(hour_steps) :], np.full(int(hour_steps), np.nan)][
            : stop - first
        ]
    notes.append(
        Caution(
            "The clock ran an hour ahead on {days:,} days, as in daylight saving. They were moved back to "
            "standard time.",
            days=int(late.sum()),
        )
    )
    return moved


def _late_days(noons_h: Floats) -> np.ndarray:
    """The best split into days on time and days an hour late, when each switch has a price."""
    known = noons_h[~np.isnan(noons_h)]
    none = np.zeros(len(noons_h), bool)
    if len(known) < 4:
        return none
    phase_h = np.angle(np.exp(2j * np.pi * known).mean()) / (2 * np.pi)
    usual_h = phase_h + np.rint(np.median(known) - phase_h)
    offsets_h = np.rint(known - usual_h)
    standard_h = usual_h - ((offsets_h == -1).sum() > (offsets_h == 1).sum())
    misfits = np.nan_to_num(np.abs(noons_h[:, None] - standard_h - [0, 1]).clip(max=1)).tolist()
    switch_cost = min(_SWITCH_COST_DAYS, len(known) / 5)
    costs, paths = misfits[0], []
    for _, (on_time, late) in pairwise(misfits):
        paths.append((int(costs[1] + switch_cost < costs[0]), int(costs[1] < costs[0] + switch_cost)))
        costs = [
            on_time + min(costs[0], costs[1] + switch_cost),
            late + min(costs[1], costs[0] + switch_cost),
        ]
    states = [int(costs[1] < costs[0])]
    for path in reversed(paths):
        states.append(path[states[-1]])
    is_late = np.array(states[::-1], bool)
    groups = [noons_h[days & ~np.isnan(noons_h)] for days in (~is_late, is_late)]
    return (
        is_late if min(map(len, groups)) >= 2 and np.median(groups[1]) - np.median(groups[0]) > 0.75 else none
    )
