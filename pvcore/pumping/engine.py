"""The exact engine, for water. A tank is a battery with no losses, and the pump's flow is its supply."""

from dataclasses import dataclass, replace

from pvcore.arrays import Floats
from pvcore.pumping.flow import FlowCurve
from pvcore.reliability.engine import Engine


@dataclass(frozen=True, eq=False)
class TankEngine(Engine):
    """Its arrays are in kWp, and its load and batteries in m³."""

    curve: FlowCurve

    def _for_arrays(self, smallest: float, largest: float) -> "TankEngine":
        """Flow is not in proportion to power, so no steps can be joined but those of a night."""
        return self

    def with_array(self, array: float) -> Engine:
        """An ordinary engine, whose array of 1 gives this one's flow."""
        return Engine(self.curve.pumped_m3(self.pv, array), self.load, 1.0, 1.0, self.demand)

    def depths(self, array: float) -> Floats:
        return self.with_array(array).depths(1)

    def normalised(self, kwp_per_c_a: float, m3_per_c_s: float) -> "TankEngine":
        return replace(
            self,
            pv=kwp_per_c_a * self.pv,
            load=self.load / m3_per_c_s,
            demand=self.demand / m3_per_c_s,
            curve=self.curve.scaled(1 / m3_per_c_s),
        )
