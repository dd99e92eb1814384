"""What can be told about readings without knowing the site: fill values, faults, and things that
are no sunlight.
"""

import numpy as np

from pvcore.arrays import Floats, Mask, ratio, runs
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Caution, Note, ShamsError
from pvcore.tables.grid import Series

_NEGATIVE_FILLS = (
    -99,
    -99.9,
    -99.99,
    -999,
    -999.9,
    -999.99,
    -6999,
    -7999,
    -8888,
    -9999,
    -9999.9,
    -99999,
    -32768,
    -999999,
)
_POSITIVE_FILLS = (
    99.9,
    99.99,
    999,
    999.9,
    999.99,
    6999,
    7999,
    9999,
    9999.9,
    99999,
    999999,
    32767,
    65535,
    4294967295,
)
BRIGHTEST_W_M2, BRIGHTEST_DAY_W_M2 = 2000, 520


def without_fill_values(values: Floats, declared: tuple[float, ...], notes: list[Note]) -> Floats:
    """9999 may be a real reading, so it goes only when it stands apart from the rest or is far
    too frequent.
    """
    filled, suspect = _among(values, _NEGATIVE_FILLS + declared), _among(values, _POSITIVE_FILLS)
    if suspect.any():
        others = values[~suspect & ~filled & ~np.isnan(values)]
        for fill in np.unique(values[suspect]):
            count, neighbours = int((values == fill).sum()), others[np.abs(others / fill - 1) < 0.02]
            usual_count = len(neighbours) / max(len(np.unique(neighbours)), 1)
            if fill > 1.5 * others.max(initial=0) or count >= max(3, 8 * usual_count):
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
    lowest, highest = np.fmin.reduce(values, initial=0), np.fmax.reduce(values, initial=0)
    return np.isin(values, [fill for fill in fills if lowest <= fill <= highest])


def bright_level(values: Floats) -> float:
    """Near the top of the readings, but under any spikes."""
    thinned = values[:: len(values) // 200_000 * 2 + 1]
    lit = thinned[thinned > 0]
    return float(np.quantile(lit, 0.97, method="lower")) if len(lit) else 0.0


def without_negatives(values: Floats, label: str, notes: list[Note]) -> Floats:
    """A sensor reads a little under zero at night. Far under zero, it is faulty."""
    bright = bright_level(values)
    known = np.count_nonzero(~np.isnan(values))
    faulty = values < -0.15 * bright
    if bright == 0 or faulty.sum() > 0.7 * known:
        raise ShamsError(
            "“{column}” is zero or negative nearly throughout (median {median:n}), so the sensor was "
            "faulty, covered or wired backwards. Choose another column or another file.",
            setting="column",
            column=label,
            median=float(np.nanmedian(values)),
        )
    if faulty.any():
        notes.append(Caution("Readings far below zero, left out: {count:,}.", count=int(faulty.sum())))
    return np.where(faulty, np.nan, np.maximum(values, 0) + 0.0)


def require_dark_nights(series: Series, label: str) -> None:
    """Sunlight stops for some hours of every day, whatever the clock. A load or a temperature does not."""
    if series.step_s > 4 * HOUR_S:
        return
    stride = len(series.values) // 100_000 * 2 + 1
    steps = np.arange(0, len(series.values), stride)
    steps = steps[~np.isnan(series.values[steps])]
    hours = ((series.start_s + steps * series.step_s) // HOUR_S % 24).astype(int)
    counts = np.bincount(hours, minlength=24)
    means = ratio(np.bincount(hours, series.values[steps], 24), counts)[counts > 0]
    if len(means) * max(series.step_s / HOUR_S, 1) >= 22 and means.min() > 0.12 * means.max():
        raise ShamsError(
            "“{column}” does not fall to zero at night: its quietest hour has {share:.0%} of its busiest. "
            "It looks like a load or another quantity, not sunlight or PV output. Choose another column or "
            "another file.",
            setting="column",
            column=label,
            share=means.min() / means.max(),
        )


def without_faults(power_w: Floats, step_s: float, *, is_sunlight: bool, notes: list[Note]) -> Floats:
    bright = bright_level(power_w)
    ceiling = (BRIGHTEST_DAY_W_M2 if step_s == DAY_S else BRIGHTEST_W_M2) if is_sunlight else np.inf
    if not is_sunlight and len(power_w) * step_s > 5 * DAY_S:
        ceiling = 3 * bright
    spikes = power_w > ceiling
    stuck = _stuck(power_w, step_s, np.inf if is_sunlight else 0.9 * bright)
    dead = _long_runs(power_w <= 0.002 * bright, DAY_S / step_s if step_s == DAY_S else 27 * HOUR_S / step_s)
    if step_s == DAY_S and not stuck.any() and np.mean(power_w[1:] == power_w[:-1]) > 0.5:
        notes.append(
            Caution(
                "Most days repeat the day before, as smoothed data does. Without real dull spells, a design "
                "from it is too small."
            )
        )
    if spikes.any():
        notes.append(Caution("Impossibly high readings, left out: {count:,}.", count=int(spikes.sum())))
    if stuck.any():
        notes.append(
            Caution(
                "The sensor was stuck on one value for {hours:n} hours in all. These are now gaps.",
                hours=stuck.sum() * step_s / HOUR_S,
            )
        )
    if dead.any():
        starts, stops = runs(dead)
        notes.append(
            Caution(
                "Days on which the logger read nothing at all: {days:,.0f}. They are taken as gaps, not as "
                "dark days.",
                days=((stops - starts) * step_s // DAY_S).sum(),
            )
        )
    return np.where(spikes | stuck | dead, np.nan, power_w)


def _long_runs(mask: Mask, least_steps: float) -> Mask:
    found = np.zeros(len(mask), bool)
    starts, stops = runs(mask)
    long = stops - starts >= least_steps
    for start, stop in zip(starts[long], stops[long], strict=True):
        found[start:stop] = True
    return found


def _stuck(power_w: Floats, step_s: float, clipping_w: float) -> Mask:
    """An inverter may sit at its limit for hours, and a small steady offset at night is no fault."""
    repeats = np.r_[False, (power_w[1:] == power_w[:-1]) & (power_w[1:] > 0.04 * bright_level(power_w))]
    if step_s == DAY_S:
        stuck = _long_runs(repeats, 6 if repeats.mean() > 0.1 else 4)
        levels = np.unique(power_w[~np.isnan(power_w)])
        if len(levels) > 5:
            # Coarse rounding holds a slow curve on one value for days, and then moves it by a single unit.
            changes = np.abs(np.diff(power_w))
            if np.median(changes[changes > 0]) < 1.5 * np.diff(levels).min() or stuck.mean() > 0.7:
                stuck[:] = False
    else:
        stuck = _long_runs(repeats & (power_w < clipping_w), max(3 * HOUR_S / step_s, 3))
        stuck |= _long_runs(repeats, max(12 * HOUR_S / step_s, 3))
    return stuck
