"""What can be told about readings without knowing the site: faults, and things that are no sunlight."""

import numpy as np

from pvcore.arrays import Floats, Mask, blanked, long_runs, ratio, runs
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.quality.brightness import bright_level
from pvcore.tables.grid import Series

BRIGHTEST_W_M2, BRIGHTEST_DAY_W_M2 = 2000, 520
# Shares of the record's bright level.
_FAULTY_BELOW, _DEAD_UP_TO, _NIGHT_OFFSET, _CLIPPING_FROM, _SPIKE_FROM = -0.15, 0.002, 0.04, 0.9, 3
_NEARLY_THROUGHOUT = 0.7
BRIGHTEST_NIGHT_SHARE = 0.12
_DEAD_S, _STUCK_S, _LONGEST_CLIPPING_S = 27 * HOUR_S, 3 * HOUR_S, 12 * HOUR_S
_FEWEST_REPEATS = 3


def without_negatives(values: Floats, label: str, notes: list[Note]) -> Floats:
    """A sensor reads a little under zero at night. Far under zero, it is faulty."""
    bright = bright_level(values)
    known = np.count_nonzero(~np.isnan(values))
    faulty = values < _FAULTY_BELOW * bright
    if bright == 0 or faulty.sum() > _NEARLY_THROUGHOUT * known:
        raise ShamsError(
            "“{column}” is zero or negative nearly throughout (median {median:n}), so the sensor was "
            "faulty, covered or wired backwards. Choose another column or another file.",
            setting="column",
            column=label,
            median=float(np.nanmedian(values)),
        )
    if faulty.any():
        notes.append(
            Caution(
                Plural(
                    "{count:,} reading far below zero was left out.",
                    "{count:,} readings far below zero were left out.",
                ),
                count=int(faulty.sum()),
            )
        )
    if not np.signbit(values).any():
        return values
    return np.where(faulty, np.nan, np.maximum(values, 0) + 0.0)


def night_share(seconds: Floats, values: Floats, step_s: float) -> float:
    """The quietest hour of the day over the busiest. 0 where the readings cannot show a night."""
    known = ~np.isnan(values)
    hours = (seconds[known] // HOUR_S % 24).astype(int)
    counts = np.bincount(hours, minlength=24)
    means = ratio(np.bincount(hours, values[known], 24), counts)[counts > 0]
    round_the_clock = step_s <= 4 * HOUR_S and len(means) * max(step_s / HOUR_S, 1) >= 22
    return float(ratio(means.min(), means.max())) if round_the_clock else 0


def require_dark_nights(series: Series, label: str) -> None:
    """Sunlight stops for some hours of every day, whatever the clock. A load or a temperature does not."""
    steps = np.arange(0, len(series.values), len(series.values) // 100_000 * 2 + 1)
    share = night_share(series.start_s + steps * series.step_s, series.values[steps], series.step_s)
    if share > BRIGHTEST_NIGHT_SHARE:
        raise ShamsError(
            "“{column}” does not fall to zero at night: its quietest hour has {share:.0%} of its busiest. "
            "It looks like a load or another quantity, not sunlight or PV output. Choose another column or "
            "another file.",
            setting="column",
            column=label,
            share=share,
        )


def without_faults(power_w: Floats, step_s: float, *, is_sunlight: bool, notes: list[Note]) -> Floats:
    """Spikes, a stuck sensor and dead days become gaps."""
    bright = bright_level(power_w)
    ceiling = (BRIGHTEST_DAY_W_M2 if step_s == DAY_S else BRIGHTEST_W_M2) if is_sunlight else np.inf
    if not is_sunlight and len(power_w) * step_s > 5 * DAY_S:
        ceiling = _SPIKE_FROM * bright
    spikes = power_w > ceiling
    stuck = _stuck(power_w, step_s, np.inf if is_sunlight else _CLIPPING_FROM * bright)
    dead = long_runs(power_w <= _DEAD_UP_TO * bright, 1 if step_s == DAY_S else _DEAD_S / step_s)
    if step_s == DAY_S and not stuck.any() and np.mean(power_w[1:] == power_w[:-1]) > 0.5:
        notes.append(
            Caution(
                "Most days repeat the day before, as smoothed data does. Without real dull spells, a design "
                "from it is too small."
            )
        )
    if spikes.any():
        notes.append(on_spikes(int(spikes.sum())))
    if stuck.any():
        notes.append(
            Caution(
                Plural(
                    "The sensor was stuck on one value for {hours:n} hour in all. This is now a gap.",
                    "The sensor was stuck on one value for {hours:n} hours in all. These are now gaps.",
                    by="hours",
                ),
                hours=stuck.sum() * step_s / HOUR_S,
            )
        )
    if dead.any():
        starts, stops = runs(dead)
        notes.append(
            Caution(
                Plural(
                    "The logger read nothing at all on {days:,.0f} day. It is taken as a gap, not as a dark "
                    "day.",
                    "The logger read nothing at all on {days:,.0f} days. They are taken as gaps, not as "
                    "dark days.",
                    by="days",
                ),
                days=((stops - starts) * step_s // DAY_S).sum(),
            )
        )
    return blanked(power_w, spikes | stuck | dead)


def _stuck(power_w: Floats, step_s: float, clipping_w: float) -> Mask:
    """An inverter may sit at its limit for hours, and a small steady offset at night is no fault."""
    repeats = np.r_[
        False, (power_w[1:] == power_w[:-1]) & (power_w[1:] > _NIGHT_OFFSET * bright_level(power_w))
    ]
    if step_s == DAY_S:
        return _stuck_days(power_w, repeats)
    below_its_limit = long_runs(repeats & (power_w < clipping_w), max(_STUCK_S / step_s, _FEWEST_REPEATS))
    return below_its_limit | long_runs(repeats, max(_LONGEST_CLIPPING_S / step_s, _FEWEST_REPEATS))


def _stuck_days(power_w: Floats, repeats: Mask) -> Mask:
    """Coarse rounding holds a slow curve on one value for days too, and then moves it by a single unit."""
    repeats_often = repeats.mean() > 0.1
    stuck = long_runs(repeats, 6 if repeats_often else 4)
    levels, changes = np.unique(power_w[~np.isnan(power_w)]), np.abs(np.diff(power_w))
    if len(levels) > 5:
        moves_by_one_unit = np.median(changes[changes > 0]) < 1.5 * np.diff(levels).min()
        if moves_by_one_unit or stuck.mean() > _NEARLY_THROUGHOUT:
            stuck[:] = False
    return stuck


def on_spikes(count: int) -> Caution:
    left_out = Plural(
        "{count:,} impossibly high reading was left out.", "{count:,} impossibly high readings were left out."
    )
    return Caution(left_out, count=count)
