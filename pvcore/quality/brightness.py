"""How high a series goes, and how that compares with a clear sky."""

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import DAY_S, as_dates, day_index
from pvcore.site import Site
from pvcore.tables.grid import Series
from pvcore.weather.sun import daily_extraterrestrial_wh_m2, sun_height

CLEAR_DAY = 0.75
"""A cloudless day's clearness."""
# A clear sky almost anywhere: the day's mean in summer, and noon's.
_CLEAR_DAY_W_M2, _CLEAR_NOON_W_M2 = 330, 950
# Floors for a polar winter, in which a clear sky gives next to nothing.
_LOWEST_NOON, _DIMMEST_DAY_W_M2 = 0.1, 30


def bright_level(values: Floats) -> float:
    """Near the top of the readings, but under any spikes."""
    thinned = values[:: len(values) // 200_000 * 2 + 1]
    lit = thinned[thinned > 0]
    return float(np.quantile(lit, 0.97, method="lower")) if len(lit) else 0.0


def share_of_clear_sky(series: Series, site: Site | None) -> float:
    """The bright readings, as a share of what a clear sky gives when the values are taken for W/m²."""
    if site is None:
        return bright_level(series.values) / (_CLEAR_NOON_W_M2 if series.step_s < DAY_S else _CLEAR_DAY_W_M2)
    if series.step_s < DAY_S:
        days = np.arange(len(series.values) * series.step_s // DAY_S + 1) + series.start_s // DAY_S
        noon_heights, _ = sun_height(site, (days + 0.5 - site.longitude_deg / 360) * DAY_S)
        return bright_level(series.values) / (_CLEAR_NOON_W_M2 * max(noon_heights.max(), _LOWEST_NOON))
    dates = as_dates(series.start_s // DAY_S + np.arange(len(series.values)))
    clear_w_m2 = CLEAR_DAY * daily_extraterrestrial_wh_m2(site.latitude_deg)[day_index(dates)] / 24
    return bright_level(series.values / np.maximum(clear_w_m2, _DIMMEST_DAY_W_M2))
