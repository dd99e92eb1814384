"""A circuit's cable and fuse, after IEC 60364-5-52: design current ≤ fuse ≤ the cable's capacity."""

import math
from dataclasses import dataclass

FUSES_A = (6, 10, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630)
_CAPACITY_A = {
    1.5: 17.5, 2.5: 24, 4: 32, 6: 41, 10: 57, 16: 76, 25: 101, 35: 125, 50: 151, 70: 192, 95: 232, 120: 269,
}  # fmt: skip
"""By mm² of copper, in conduit, at 30 °C."""
_SHARE_IN_HEAT = {30: 1.0, 35: 0.94, 40: 0.87, 45: 0.79, 50: 0.71, 55: 0.61, math.inf: 0.50}
"""Of that capacity, for air up to each temperature in °C."""
_OHM_MM2_PER_M = 0.0225
_ROUNDING = 1e-12


@dataclass(frozen=True, kw_only=True)
class Circuit:
    """``count`` alike in each cluster, each of ``cables`` pairs in parallel. ``drop`` is a fraction."""

    name: str
    count: int
    voltage_v: float
    current_a: float
    length_m: float
    cable_mm2: float
    cables: int
    fuse_a: float | None
    drop: float

    @property
    def conductor_m(self) -> float:
        """There and back, in all its number."""
        return 2 * self.count * self.cables * self.length_m


def fuse_for(current_a: float) -> float | None:
    """The smallest that carries it, or None if it passes them all."""
    return next((fuse_a for fuse_a in FUSES_A if fuse_a >= current_a), None)


@dataclass(frozen=True)
class Run:
    """Where a cable must go, and the share of the voltage that it may lose on the way."""

    name: str
    length_m: float
    most_drop: float
    hottest_air_c: float

    def fused(self, voltage_v: float, current_a: float, *, count: int = 1) -> Circuit:
        return self.circuit(voltage_v, current_a, fuse_for(current_a), count=count)

    def circuit(
        self, voltage_v: float, current_a: float, fuse_a: float | None, *, count: int, fault_a: float = 0
    ) -> Circuit:
        """With the fewest and then the thinnest cables. ``fault_a`` is what flows where no fuse stops it."""
        share = next(share for air_c, share in _SHARE_IN_HEAT.items() if air_c >= self.hottest_air_c)
        needed_a = max(current_a, fuse_a or fault_a) / share
        drop_mm2 = 2 * _OHM_MM2_PER_M * self.length_m * current_a / voltage_v

        def cables_of(mm2: float) -> int:
            return math.ceil(max(needed_a / _CAPACITY_A[mm2], drop_mm2 / self.most_drop / mm2) - _ROUNDING)

        cable_mm2 = min(_CAPACITY_A, key=lambda mm2: max(cables_of(mm2), 1))
        cables = max(cables_of(cable_mm2), 1)
        return Circuit(
            name=self.name,
            count=count,
            voltage_v=voltage_v,
            current_a=current_a,
            length_m=self.length_m,
            cable_mm2=cable_mm2,
            cables=cables,
            fuse_a=fuse_a,
            drop=drop_mm2 / (cable_mm2 * cables),
        )
