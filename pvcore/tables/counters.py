"""A meter's running total, to what it gained in each step."""

import numpy as np

from pvcore.arrays import Floats, Mask, runs
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Note, Plural
from pvcore.tables.grid import Series, averaged

_RESET_TO = 0.5
"""A fall to under this share of the last reading is a new start. A smaller fall is a slip."""
_MOST_FALLS, _MOST_SLIPS, _MOST_DAILY_SLIPS = 0.26, 0.04, 0.02
_FEWEST_MOVES, _FEWEST_DAILY_MOVES = 9, 12
_LONGEST_NATURAL_RISE_S = 20 * HOUR_S
_LONGEST_BRIDGE_STEPS = 3.5


def is_counter(values: Floats, step_s: float, *, named_so: bool) -> bool:
    """Energy per step falls about as often as it rises. A counter falls only to start again."""
    known = values[~np.isnan(values)]
    changes = np.diff(known)
    moves, falls = np.count_nonzero(changes), changes < 0
    slips = falls & (known[1:] > _RESET_TO * known[:-1])
    if not moves or falls.sum() > _MOST_FALLS * moves or slips.sum() > _MOST_SLIPS * moves:
        return False
    if named_so:
        return True
    if step_s == DAY_S:  # Some days in a row may rise by chance, and a steady load may creep up.
        return bool(
            moves >= max(_FEWEST_DAILY_MOVES, 0.8 * len(changes)) and slips.mean() <= _MOST_DAILY_SLIPS
        )
    is_far_from_zero = known.min() > 20 * np.ptp(known)
    is_no_single_rise = len(known) * step_s > _LONGEST_NATURAL_RISE_S or falls.any() or is_far_from_zero
    return bool(moves >= _FEWEST_MOVES and is_no_single_rise)


def from_counter(
    seconds: Floats, values: Floats, step_s: float, notes: list[Note], *, rests_at_night: bool
) -> Series:
    """The energy between two readings belongs to the time between them. A load draws through the night."""
    known = ~np.isnan(values)
    seconds, values = seconds[known], values[known]
    kept = ~_dropouts(values)
    seconds, values = seconds[kept], values[kept]
    gains, gaps_s = np.diff(values), np.diff(seconds)
    high_gain = np.quantile((gains / gaps_s)[gains > 0], 0.95) * step_s if (gains > 0).any() else 0
    resets = (gains < 0) & (values[1:] <= _RESET_TO * values[:-1])
    since_reset = np.where(values[1:] <= 3 * high_gain, values[1:], np.nan)
    gains = np.where(resets, since_reset, np.where(gains < 0, np.nan, gains))
    # A short gap's energy is known, and is shared out. After a silent night it all belongs to the last step.
    longest_s = max(HOUR_S if rests_at_night else DAY_S, _LONGEST_BRIDGE_STEPS * step_s)
    bridged = (gaps_s <= longest_s) | ((gains == 0) & (gaps_s < DAY_S))
    lasting_s = np.where(bridged, gaps_s, step_s)
    rates = np.where(bridged | ((gains <= high_gain) & (gaps_s < DAY_S)), gains / lasting_s, np.nan)
    notes.append(
        Note(
            Plural(
                "The column is a running total, so its differences were taken. {resets:,} reset was found.",
                "The column is a running total, so its differences were taken. {resets:,} resets were found.",
                by="resets",
            ),
            resets=int(resets.sum()),
        )
    )
    if shared := int((bridged & (gaps_s > 1.5 * step_s) & (gains > 0)).sum()):
        notes.append(
            Note(
                Plural(
                    "The counter's gain was shared out over {gaps:,} short gap.",
                    "The counter's gain was shared out over {gaps:,} short gaps.",
                    by="gaps",
                ),
                gaps=shared,
            )
        )
    phase_s = seconds[0] % step_s
    series = averaged(seconds[1:] - lasting_s - phase_s, lasting_s, rates, step_s)
    return Series(series.start_s + phase_s, step_s, series.values)


def _dropouts(values: Floats) -> Mask:
    """Zeros after which the count goes on where it was: the logger lost its meter, and nothing was reset."""
    dropped = np.zeros(len(values), bool)
    for first, stop in zip(*runs(values == 0), strict=True):
        if first > 0 and stop < len(values) and values[stop] >= values[first - 1]:
            dropped[first:stop] = True
    return dropped
