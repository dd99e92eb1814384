"""A site's sun, month by month."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Floats, ratio
from pvcore.calendar import day_index, monthly_mean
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
    dates, latitude_deg = harvest.dates, harvest.site.latitude_deg
    ghi = monthly_mean(dates, harvest.ghi_kwh_m2)
    ceiling = monthly_mean(dates, daily_extraterrestrial_wh_m2(latitude_deg)[day_index(dates)] / 1000)
    return Climate(
        ghi_kwh_m2_day=ghi,
        poa_kwh_m2_day=monthly_mean(dates, harvest.poa_kwh_m2),
        yield_kwh_kwp_day=monthly_mean(dates, harvest.kwh_per_kwp.sum(axis=1)),
        clearness=ratio(ghi, ceiling, otherwise=np.nan),
        daylight_share=monthly_mean(dates, sunset_angle_rad(latitude_deg)[day_index(dates)] / np.pi),
    )
