"""NASA GLDAS's climate, as ``pvcz`` sums it up, for land cells of 0.25°."""

from functools import cache

import numpy as np
import pandas as pd

from pvcore.arrays import Floats

CELLS = (720, 1440)


@cache
def _cells() -> pd.DataFrame:
    import pvcz

    return pvcz.get_pvcz_data()


def grid(name: str) -> Floats:
    """Latitude × longitude from the south-west, with NaN at sea."""
    latitude_deg, longitude_deg, values = _cells()[["lat", "lon", name]].to_numpy(float).T
    filled = np.full(CELLS, np.nan)
    filled[(4 * (latitude_deg + 90)).astype(int), (4 * (longitude_deg + 180)).astype(int)] = values
    return filled
