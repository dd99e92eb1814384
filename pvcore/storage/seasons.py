"""A year's regular swing apart from its weather, and how much E depends on the weather that happened."""

import numpy as np

from pvcore.arrays import Dates, Floats
from pvcore.calendar import YEAR_DAYS
from pvcore.storage.rescaled_range import exponents

_REDRAWS = 200
_BLOCK_DAYS = 30
_MOST_WINDOW_LENGTHS = 60


def seasonal_mean(dates: Dates, values: Floats) -> Floats:
    """Three harmonics of the year, or fewer for part of one."""
    harmonics = np.arange(1, int(np.clip(len(values) // 110, 1, 3)) + 1)
    angles = 2 * np.pi * dates.astype(float)[:, None] * harmonics / YEAR_DAYS
    waves = np.column_stack([np.ones(len(values)), np.cos(angles), np.sin(angles)])
    return waves @ np.linalg.lstsq(waves, values)[0]


def exponent_margin(dates: Dates, values: Floats) -> float:
    """Half the width of a 95% band on E, from the same seasons with their weather redrawn a month at a time.

    The line's own standard error would be far too small, since all its points come from the same days.
    """
    season = seasonal_mean(dates, values)
    departures = values - season
    spread = seasonal_mean(dates, np.abs(departures)).clip(0.2 * np.abs(departures).mean() + 1e-300)
    weather, days = departures / spread, len(values)
    random, block = np.random.RandomState(0), min(_BLOCK_DAYS, days // 10)
    stride = days // (2 * _MOST_WINDOW_LENGTHS + 20) + 1
    firsts = random.randint(days, size=(_REDRAWS, days // block + 1, 1))
    picks = (firsts + np.arange(block)).reshape(_REDRAWS, -1)[:, :days] % days
    return 1.96 * float(np.std(exponents(season + spread * weather[picks], stride)))
