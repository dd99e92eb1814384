"""Made-up years of daily energy."""

import numpy as np

from pvcore.storage.daily import daily_energy
from pvcore.weather import SolarRecord

DATES = np.arange("2021-01-01", "2022-01-01", dtype="datetime64[D]")
NOISE = np.random.RandomState(0).standard_normal((100, 365))
SEASONAL = 5 + 2 * np.sin(np.arange(365) / 58.1) + 0.5 * NOISE[0]


def energy_of(kwh):
    return daily_energy(SolarRecord(DATES[0], 86400, np.asarray(kwh) / 0.024, quantity="pv"), None, None)
