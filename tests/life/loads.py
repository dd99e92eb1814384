"""Hourly AC loads that keep their shape and vary in size from day to day."""

import numpy as np

from tests.life.weather import Place

DAILY_VARIATION = 0.15
SEED = 1993

# Relative power in each clock hour, from 00:00.
SHAPES = {
    "flat": (1,) * 24,
    "evening": (1,) * 18 + (6, 9, 9, 8, 5) + (1,),
    "daytime": (1,) * 8 + (6, 8, 8, 8, 6, 7, 8, 8, 6) + (1,) * 7,
}


def hourly_load_kwh(shape: str, wh_day: float, place: Place) -> np.ndarray:
    """One value for each of the place's hours. The days are independent, and average exactly `wh_day`."""
    sigma = np.sqrt(np.log1p(DAILY_VARIATION**2))
    days = np.random.RandomState(SEED).lognormal(0, sigma, len(place.air_c))
    hours = np.array(SHAPES[shape], dtype=float)
    return np.outer(days / days.mean(), hours / hours.sum()).ravel() * wh_day / 1000
