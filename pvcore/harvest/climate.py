"""A site's sun, month by month."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from pvcore.arrays import Floats, binned_mean, ratio, row_sums
from pvcore.calendar import day_index, month_index
from pvcore.harvest.hourly import HourlyYield
from pvcore.weather.sun import daily_extraterrestrial_wh_m2, sunset_angle_rad

ZONE_LIMITS = (0.548, 0.609, 0.671)
ZONES = ("I", "II", "III", "IV")


@dataclass(frozen=True)
class Climate:
    """Twelve values each, NaN for a month that the record lacks."""

    ghi_kwh_m2_day: Floats
    poa_kwh_m2_day: Floats
    yield_kwh_kwp_day: Floats
    clearness: Floats
    daylight_share: Floats

    @property
    def worst_month(self) -> int:
        """The month with the least sun on the array, from 0."""
        return int(np.nanargmin(self.poa_kwh_m2_day))

    @property
    def mean_clearness(self) -> float:
        return float(np.nanmean(self.clearness))

    @property
    def zone(self) -> str:
        """The climate zone of Kebaïli and Benalla (2015)."""
        return ZONES[int(np.searchsorted(ZONE_LIMITS, self.mean_clearness))]


def climate(harvest: HourlyYield) -> Climate:
    days, latitude_deg = day_index(harvest.dates), harvest.site.latitude_deg
    by_month = partial(binned_mean, month_index(harvest.dates), count=12)
    ghi = by_month(harvest.ghi_kwh_m2)
    ceiling = by_month(daily_extraterrestrial_wh_m2(latitude_deg)[days] / 1000)
    return Climate(
        ghi_kwh_m2_day=ghi,
        poa_kwh_m2_day=by_month(harvest.poa_kwh_m2),
        yield_kwh_kwp_day=by_month(row_sums(harvest.kwh_per_kwp)),
        clearness=ratio(ghi, ceiling, otherwise=np.nan),
        daylight_share=by_month(sunset_angle_rad(latitude_deg)[days] / np.pi),
    )
