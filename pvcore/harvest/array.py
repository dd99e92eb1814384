"""From the light on an array to its output, hour by hour, with pvlib's models."""

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.harvest.sky import Light, Sky
from pvcore.harvest.surroundings import Surroundings, usual_surroundings
from pvcore.site import Site
from pvcore.system.parameters import System

PERFORMANCE_RATIO = 0.8
"""What the models below give, in round figures, for the methods that take sunlight as it was measured."""
POWER_PER_DEGREE_C = -0.0037
"""PVWatts's, for a standard module."""
WEAK_LIGHT_LOSS = 0.005
"""Of the rated power, at 200 W/m² (Marion, 2008): a module is then 2.5% less efficient."""
_NOCT_C, _EFFICIENCY = 45, 0.19
"""PVWatts's too, on an open rack."""


def output_kwh_per_kwp(light: Light, around: Surroundings, system: System) -> Floats:
    """Day × hour, after the cells' heat and the system's losses."""
    from pvlib import pvsystem, temperature

    cell_c = temperature.noct_sam(light.on_the_plane, around.air_c, around.wind_m_s, _NOCT_C, _EFFICIENCY)
    kwh = pvsystem.pvwatts_dc(light.useful, cell_c, 1.0, POWER_PER_DEGREE_C)
    return (kwh - weak_light_loss(light.useful)).astype(float) * system.delivered_share


def weak_light_loss(useful_w_m2: Floats) -> Floats:
    """As a share of the rated power. ``pvwatts_dc`` has it too, but several times as slowly."""
    darkness = np.square(np.square((1 - useful_w_m2 / 200).clip(0)))
    return WEAK_LIGHT_LOSS * (1 - darkness) * ((1000 - useful_w_m2) / 800).clip(0, 1)


def in_usual_weather(site: Site, days: Ints, ghi_wh_m2: Floats, system: System) -> tuple[Floats, Floats]:
    """The sunlight on the plane and the output, from horizontal sunlight alone."""
    light = Sky(site, days, ghi_wh_m2).on_plane(system.plane_deg(site), system.horizon_deg)
    return light.on_the_plane.astype(float), output_kwh_per_kwp(light, usual_surroundings(site, days), system)
