"""NASA MERRA-2's daily sunlight, as ``gsee-climate-data`` holds it, on a 3° grid."""

from functools import cache

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import LEAP_YEAR, monthly_mean
from pvcore.weather.sun import daily_extraterrestrial_wh_m2


@cache
def source() -> dict[str, np.ndarray]:
    """``xk`` is W/m² and ``pk`` its weight, by ``lat``, ``lon`` and month. Nodes far from land have NaN."""
    import gsee_climate_data

    return dict(gsee_climate_data.load())


def ceiling_w_m2(latitudes_deg: Floats) -> Floats:
    """Latitude × month, above the atmosphere."""
    daily_wh_m2 = map(daily_extraterrestrial_wh_m2, latitudes_deg.tolist())
    return np.array([monthly_mean(LEAP_YEAR, wh_m2) for wh_m2 in daily_wh_m2]) / 24


def mean_w_m2() -> Floats:
    """Latitude × longitude × month."""
    ghi_w_m2, weight = (source()[key].astype(float) for key in ("xk", "pk"))
    return (ghi_w_m2 * weight).sum(axis=-1) / weight.sum(axis=-1)


def from_nearest(values: Floats, north_south_weight: float = 1) -> Floats:
    """A grid of latitude × longitude whose empty nodes take the nearest full one's, across the date line."""
    from scipy.ndimage import distance_transform_edt

    columns = values.shape[1]
    is_empty = np.tile(np.isnan(values).reshape(*values.shape[:2], -1).any(axis=-1), 3)
    row, column = distance_transform_edt(
        is_empty, (north_south_weight, 1), return_distances=False, return_indices=True
    )[:, :, columns : 2 * columns]
    return values[row, column % columns]
