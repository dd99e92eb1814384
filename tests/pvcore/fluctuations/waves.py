"""Minutes of sunlight with a known clearness."""

import numpy as np

from pvcore.weather import SolarRecord
from pvcore.weather.sun import extraterrestrial_w_m2
from tests.sunny import ADRAR

START = np.datetime64("2024-06-01")


def record_with(k):
    """One-minute GHI with this clearness index, from midnight UTC."""
    seconds = START.astype("datetime64[s]").astype(float) + 60 * np.arange(len(k))
    return SolarRecord(START, 60, k * extraterrestrial_w_m2(ADRAR, seconds, 60), utc_offset_h=0)


def square_wave(half_period, days=2):
    return np.where(np.arange(days * 1440) // half_period % 2, 0.2, 0.8)
