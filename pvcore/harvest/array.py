"""From horizontal sunlight to an array's output, hour by hour, with pvlib's models."""

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.site import Site
from pvcore.system.parameters import System
from pvcore.weather.sun import hourly_sun, orbit
from pvcore.weather.temperature import daily_air_c, daily_swing_c

PERFORMANCE_RATIO = 0.8
"""What the models below give, in round figures, for the methods that take sunlight as it was measured."""
ALBEDO = 0.2
POWER_PER_DEGREE_C = -0.004
WIND_M_S = 1.5
_CLEAREST_BEAM = 0.8
_LOWEST_SUN = 0.01745
"""The cosine of 89°, to which pvlib too holds the sun in its ratio of tilted to horizontal beam."""


class Sky:
    """Horizontal sunlight, day × hour, split by Erbs into beam and diffuse. ``days`` count from 1 January."""

    def __init__(self, site: Site, days: Ints, ghi_wh_m2: Floats) -> None:
        from pvlib import irradiance

        self._sun, self._ghi_wh_m2 = hourly_sun(site), ghi_wh_m2
        self._lit = np.flatnonzero((self._sun.sunlit_share[days] > 0) & (ghi_wh_m2 > 0))
        day = days[self._lit // 24]
        self._hour_of_year = 24 * day + self._lit % 24
        self._sunlit_share, zenith_deg = map(self._when_lit, (self._sun.sunlit_share, self._sun.zenith_deg))
        self._ghi_w_m2 = ghi_wh_m2.take(self._lit) / self._sunlit_share
        split = irradiance.erbs(self._ghi_w_m2, zenith_deg, day + 1, max_zenith=85)
        self._normal_w_m2 = orbit().normal_w_m2[day]
        # A clock that is slightly off puts bright readings under a low sun, which would pass for a huge beam.
        self._beam_w_m2 = np.minimum(split["dni"], _CLEAREST_BEAM * self._normal_w_m2)
        self._cos_zenith = self._when_lit(np.cos(np.radians(self._sun.zenith_deg)))
        self._diffuse_w_m2 = self._ghi_w_m2 - self._beam_w_m2 * self._cos_zenith

    def _when_lit(self, by_day_and_hour: Floats) -> Floats:
        return by_day_and_hour.take(self._hour_of_year)

    def tilted_wh_m2(self, plane_deg: tuple[float, float]) -> Floats:
        """Transposed by Hay and Davies. The angles are worked out for one year, since each is alike."""
        from pvlib import irradiance

        sun = self._sun
        facing = self._when_lit(
            irradiance.aoi_projection(*plane_deg, sun.zenith_deg, sun.azimuth_deg).clip(0)
        )
        from_the_sky = irradiance.haydavies(
            *plane_deg,
            self._diffuse_w_m2,
            self._beam_w_m2,
            self._normal_w_m2,
            projection_ratio=facing / np.maximum(self._cos_zenith, _LOWEST_SUN),
        )
        from_the_ground = irradiance.get_ground_diffuse(plane_deg[0], self._ghi_w_m2, ALBEDO)
        result = self._ghi_wh_m2 * ((1 + np.cos(np.radians(plane_deg[0]))) / 2)
        result.put(
            self._lit, (self._beam_w_m2 * facing + from_the_sky + from_the_ground) * self._sunlit_share
        )
        return result


def tilted_wh_m2(site: Site, days: Ints, ghi_wh_m2: Floats, plane_deg: tuple[float, float]) -> Floats:
    return Sky(site, days, ghi_wh_m2).tilted_wh_m2(plane_deg)


def output_kwh_per_kwp(site: Site, days: Ints, poa_wh_m2: Floats, system: System) -> Floats:
    """Day × hour, after the cells' heat (Faiman) and the system's losses."""
    from pvlib import pvsystem, temperature

    cell_c = temperature.faiman(poa_wh_m2, (daily_air_c(site)[:, None] + daily_swing_c(site))[days], WIND_M_S)
    return pvsystem.pvwatts_dc(poa_wh_m2, cell_c, 1.0, POWER_PER_DEGREE_C) * system.delivered_share
