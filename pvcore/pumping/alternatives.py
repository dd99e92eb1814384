"""The same pump with other arrays and tanks, and the same system at other tilts."""

from typing import NamedTuple

from pvcore.pumping.duty import TILTS_DEG, PumpDuty, Sizes
from pvcore.reliability.curves import Plane, plane_of

_STEEPEST_OVER_LATITUDE_DEG = 30
_STRIDE = 3
"""No purchase is read off these curves, so steps of 1.5% in the array are fine enough."""


class TankPlane(NamedTuple):
    """Over a mean day's need, C_A is what the array would lift at the pump's best, and C_S the tank."""

    plane: Plane
    kwp_per_c_a: float
    m3_per_c_s: float


def tank_plane(duty: PumpDuty, pump_w: float, tilt_deg: float) -> TankPlane:
    """In the design condition, so that a design lies on its curve or just within it."""
    engine, m3_per_c_s = duty.engine(pump_w, tilt_deg), duty.whole_need_m3 / len(duty.need_m3)
    kwp_per_c_a = engine.demand / (float(engine.pv.sum()) * engine.curve.best_m3_per_kwh)
    plane = plane_of(engine.normalised(kwp_per_c_a, m3_per_c_s), duty.brief.target_lolp, _STRIDE)
    return TankPlane(plane, kwp_per_c_a, m3_per_c_s)


def lolp_by_tilt(duty: PumpDuty, sizes: Sizes) -> dict[float, float]:
    """Empty for a record that was measured on its own plane."""
    if not duty.exposure.can_be_tilted:
        return {}
    steepest_deg = abs(duty.exposure.site.latitude_deg) + _STEEPEST_OVER_LATITUDE_DEG
    tilts_deg = sorted({sizes.tilt_deg, *(one for one in TILTS_DEG if one <= steepest_deg)})
    return {tilt_deg: duty.lolp(sizes._replace(tilt_deg=tilt_deg)) for tilt_deg in tilts_deg}
