"""What the middle of each day's light says about a logger's clock."""

import numpy as np

from pvcore.arrays import Floats, Ints, Mask, cheapest_states, ratio, runs
from pvcore.calendar import DAY_S, HOUR_S, as_dates, day_index
from pvcore.messages import Caution, Note, Plural
from pvcore.quality.brightness import bright_level
from pvcore.weather.sun import orbit

_FINEST_STEP_S = 600
_LIT, _CAP, _DIM = 0.02, 0.15, 0.25
"""Shares of the record's bright level."""
_SHORTEST_DAYLIGHT_S = 4 * HOUR_S
_MOST_MISSING_SHARE = 0.25
_FEWEST_DAYS = 4
_SWITCH_COST_DAYS = 5
_NEARLY_AN_HOUR_H = 0.75


def daily_noons_h(start_s: float, step_s: float, power_w: Floats) -> tuple[Floats, Ints]:
    """Each day's mean solar noon on the record's clock, NaN if unclear, and the step at which it starts.

    Light is capped at a low level first, so that dawn and dusk set the middle and clouds hardly move it.
    """
    stride = max(int(_FINEST_STEP_S / step_s), 1)
    steps = np.arange(0, len(power_w), stride)
    middles_s, bright = start_s + (steps + 0.5) * step_s, bright_level(power_w)
    light = np.nan_to_num(power_w[steps]).clip(0, _CAP * bright)
    mean_direction = np.angle(np.sum(light * np.exp(2j * np.pi * middles_s / DAY_S)))
    usual_noon_s = mean_direction / (2 * np.pi) * DAY_S % DAY_S
    days = ((middles_s - usual_noon_s + DAY_S / 2) // DAY_S).astype(np.int64)
    day, from_noon_s = days - days[0], middles_s - days * DAY_S - usual_noon_s
    centre_s = ratio(np.bincount(day, light * from_noon_s), np.bincount(day, light), otherwise=np.nan)
    every_day = np.arange(len(centre_s))
    equation_of_time_s = orbit().equation_of_time_s[day_index(as_dates(days[0] + every_day))]
    noons_h = (usual_noon_s + centre_s + equation_of_time_s) / HOUR_S
    noons_h[~_whole_days(day, power_w[steps], stride * step_s, bright)] = np.nan
    return noons_h, steps[np.searchsorted(day, every_day).clip(max=len(steps) - 1)]


def _whole_days(day: Ints, power_w: Floats, step_s: float, bright: float) -> Mask:
    """Those whose light runs unbroken from a dim start to a dim end. ``day`` counts each reading's from 0."""
    whole, known = np.zeros(day[-1] + 1, bool), ~np.isnan(power_w)
    lit = np.flatnonzero(power_w > _LIT * bright)
    first, last = lit[np.diff(day[lit], prepend=-1) > 0], lit[np.diff(day[lit], append=len(whole)) > 0]

    def is_edge(at: Ints, beyond: Ints) -> Mask:
        inside = (beyond >= 0) & (beyond < len(known))
        return (inside & known[beyond.clip(0, len(known) - 1)]) | (power_w[at] < _DIM * bright)

    missing = np.cumsum(~known)
    unbroken = missing[last] - missing[first] <= _MOST_MISSING_SHARE * (last - first)
    long_enough = (last - first) * step_s > _SHORTEST_DAYLIGHT_S
    whole[day[first]] = is_edge(first, first - 1) & is_edge(last, last + 1) & unbroken & long_enough
    return whole


def summer_time(start_s: float, step_s: float, power_w: Floats, notes: list[Note]) -> list[slice]:
    """The stretches of steps whose noon comes an hour after the others', as in daylight saving."""
    if not (HOUR_S / step_s).is_integer() or len(power_w) * step_s < _FEWEST_DAYS * DAY_S:
        return []
    noons_h, day_starts = daily_noons_h(start_s, step_s, power_w)
    late, edges = _late_days(noons_h), np.r_[day_starts, len(power_w)]
    if late.any():
        notes.append(
            Caution(
                Plural(
                    "The clock ran an hour ahead on {days:,} day, as in daylight saving. It was moved back "
                    "to standard time.",
                    "The clock ran an hour ahead on {days:,} days, as in daylight saving. They were moved "
                    "back to standard time.",
                    by="days",
                ),
                days=int(late.sum()),
            )
        )
    return [slice(edges[first], edges[stop]) for first, stop in zip(*runs(late), strict=True)]


def an_hour_back(values: Floats, step_s: float, stretches: list[slice]) -> Floats:
    moved, hour_steps = values.copy() if stretches else values, int(HOUR_S / step_s)
    for stretch in stretches:
        moved[stretch] = np.r_[values[stretch], np.full(hour_steps, np.nan)][hour_steps:]
    return moved


def _late_days(noons_h: Floats) -> Mask:
    """The best split into days on time and days an hour late, when each switch has a price."""
    is_known, none = ~np.isnan(noons_h), np.zeros(len(noons_h), bool)
    if is_known.sum() < _FEWEST_DAYS:
        return none
    misfits_h = np.abs(noons_h[:, None] - _standard_noon_h(noons_h[is_known]) - [0, 1]).clip(max=1)
    switch = min(_SWITCH_COST_DAYS, float(is_known.sum()) / 5)
    is_late = cheapest_states(
        np.nan_to_num(misfits_h).tolist(), [((0, switch), (switch, 0))] * (len(noons_h) - 1)
    )
    on_time_h, late_h = noons_h[is_known & ~is_late], noons_h[is_known & is_late]
    if min(len(on_time_h), len(late_h)) < 2 or np.median(late_h) - np.median(on_time_h) <= _NEARLY_AN_HOUR_H:
        return none
    return is_late


def _standard_noon_h(noons_h: Floats) -> float:
    """The usual noon, or an hour before it if most of the record is in summer time."""
    past_the_hour_h = np.angle(np.exp(2j * np.pi * noons_h).mean()) / (2 * np.pi)
    usual_h = past_the_hour_h + np.rint(np.median(noons_h) - past_the_hour_h)
    offsets_h = np.rint(noons_h - usual_h)
    return float(usual_h - ((offsets_h == -1).sum() > (offsets_h == 1).sum()))
