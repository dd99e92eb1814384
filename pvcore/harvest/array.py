"""From horizontal sunlight to an array's output, hour by hour, with pvlib's models."""

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.site import Site
from pvcore.system.parameters import System
from pvcore.weather.atlas import air_temperature_c
from pvcore.weather.sun import hourly_sun, orbit

PERFORMANCE_RATIO = 0.8
"""What the models below give, in round figures, for the methods that take sunlight as it was measured."""
ALBEDO = 0.2
POWER_PER_DEGREE_C = -0.004
WIND_M_S = 1.5
_CLEAREST_BEAM = 0.8


def tilted_wh_m2(site: Site, days: Ints, ghi_wh_m2: Floats, plane_deg: tuple[float, float]) -> Floats:
    """Day × hour on a plane: split by Erbs, transposed by Hay and Davies. ``days`` count from 1 January."""
    from pvlib import irradiance

    sun = hourly_sun(site)
    sunlit_share = sun.sunlit_share[days]
    lit = (sunlit_share > 0) & (ghi_wh_m2 > 0)
    day = np.broadcast_to(days[:, None], lit.shape)[lit]
    zenith_deg, azimuth_deg = sun.zenith_deg[days][lit], sun.azimuth_deg[days][lit]
    ghi_w_m2 = ghi_wh_m2[lit] / sunlit_share[lit]
    split = irradiance.erbs(ghi_w_m2, zenith_deg, day + 1, max_zenith=85)
    # A clock that is slightly off puts bright readings under a low sun, which would pass for a huge beam.
    normal_w_m2 = orbit().normal_w_m2[day]
    beam_w_m2 = np.minimum(split["dni"], _CLEAREST_BEAM * normal_w_m2)
    diffuse_w_m2 = ghi_w_m2 - beam_w_m2 * np.cos(np.radians(zenith_deg))
    on_plane = irradiance.get_total_irradiance(
        *plane_deg,
        zenith_deg,
        azimuth_deg,
        beam_w_m2,
        ghi_w_m2,
        diffuse_w_m2,
        dni_extra=normal_w_m2,
        albedo=ALBEDO,
        model="haydavies",
    )
    result = ghi_wh_m2 * (1 + np.cos(np.radians(plane_deg[0]))) / 2
    result[lit] = on_plane["poa_global"] * sunlit_share[lit]
    return result


def output_kwh_per_kwp(site: Site, days: Ints, poa_wh_m2: Floats, system: System) -> Floats:
    """Day × hour, after the cells' heat (Faiman) and the system's losses."""
    from pvlib import pvsystem, temperature

    cell_c = temperature.faiman(poa_wh_m2, air_temperature_c(site)[days], WIND_M_S)
    return pvsystem.pvwatts_dc(poa_wh_m2, cell_c, 1.0, POWER_PER_DEGREE_C) * system.delivered_share
