"""The head that a pipe takes, by Darcy and Weisbach, and with it the whole head at any flow."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import HOUR_S
from pvcore.compiling import compiled
from pvcore.pumping.installation import Pipe

USUAL_FRICTION_SHARE = 0.05
_ACROSS_M = 10
_GRAVITY_M_S2 = 9.80665
_VISCOSITY_M2_S = 1.004e-6
"""Of water at 20 °C."""
_TURBULENT_REYNOLDS = 2040
_COLEBROOK_STEPS = 12
_BORES_MM = (16, 20, 26, 33, 41, 51, 61, 74, 90, 102, 131, 164, 205, 258, 327, 409, 515, 654, 818)
"""Inside polyethylene pipe of the usual sizes, whose wall is an eleventh of its diameter."""


@compiled()
def _friction_factors(reynolds: Floats, relative_roughness: float) -> Floats:
    """Colebrook's, or in laminar flow 64 over the Reynolds number."""
    factors = 64 / reynolds
    for place in np.flatnonzero(reynolds >= _TURBULENT_REYNOLDS):
        inverse_root = 6.0
        for _ in range(_COLEBROOK_STEPS):
            inverse_root = -2 * np.log10(relative_roughness / 3.7 + 2.51 / reynolds[place] * inverse_root)
        factors[place] = inverse_root**-2
    return factors


def friction_m(flow_m3_h: Any, length_m: float, diameter_mm: float, roughness_mm: float) -> Floats:
    diameter_m = diameter_mm / 1000
    speed_m_s = np.asarray(flow_m3_h) / HOUR_S / (np.pi * diameter_m**2 / 4)
    reynolds = np.maximum(speed_m_s * diameter_m / _VISCOSITY_M2_S, 1e-9)
    factor = _friction_factors(reynolds.ravel(), roughness_mm / diameter_mm).reshape(reynolds.shape)
    return factor * length_m / diameter_m * speed_m_s**2 / (2 * _GRAVITY_M_S2)


@dataclass(frozen=True)
class Head:
    lift_m: float
    pipe: Pipe

    @property
    def length_m(self) -> float:
        return self.pipe.length_m or self.lift_m + _ACROSS_M

    def at(self, flow_m3_h: Any) -> Any:
        """In metres, for a flow or an array of them."""
        if self.pipe.diameter_mm is None:
            return np.full_like(flow_m3_h, (1 + USUAL_FRICTION_SHARE) * self.lift_m, dtype=float)
        return self.lift_m + friction_m(
            flow_m3_h, self.length_m, self.pipe.diameter_mm, self.pipe.roughness_mm
        )

    def lift_within_m(self, head_m: float, flow_m3_h: float) -> float:
        """What friction leaves of this head."""
        if self.pipe.diameter_mm is None:
            return head_m / (1 + USUAL_FRICTION_SHARE)
        return head_m - (float(self.at(flow_m3_h)) - self.lift_m)

    def with_bore(self, diameter_mm: float) -> "Head":
        return replace(self, pipe=replace(self.pipe, diameter_mm=diameter_mm))

    def suited_bore_mm(self, flow_m3_h: float) -> float:
        """The narrowest that keeps to the usual friction, or else the widest."""
        most_m = (1 + USUAL_FRICTION_SHARE) * self.lift_m
        return next((mm for mm in _BORES_MM if self.with_bore(mm).at(flow_m3_h) <= most_m), _BORES_MM[-1])
