"""One pump on one well: its flow at any power, with the pipe's friction and within the well's yield."""

from dataclasses import dataclass, replace

import numpy as np

from pvcore.arrays import Floats
from pvcore.compiling import compiled
from pvcore.pumping.friction import Head
from pvcore.pumping.pump_table import TablePump
from pvcore.system.water import LIFT_WH_PER_M3_M

_FLOWS_TRIED, _NARROWINGS = 9, 7
_HEADS, _POWERS = 65, 1025
"""With a pipe, each flow on the curve has its own head, which a table must be cut at."""
_ROUNDING = 1e-12


@dataclass(frozen=True)
class GenericPump:
    rating_w: float
    efficiency: float
    start_share: float

    def power_w(self, heads_m: Floats, flows_m3_h: Floats) -> Floats:
        """The least that gives each flow at its head, or infinity."""
        needed_w = LIFT_WH_PER_M3_M * heads_m * flows_m3_h / self.efficiency
        return np.where(needed_w <= self.rating_w, needed_w, np.inf)

    def most_flow_m3_h(self, head_m: float) -> float:
        return self.efficiency * self.rating_w / (LIFT_WH_PER_M3_M * head_m)


@compiled(fastmath=True)
def _looked_up(sun: Floats, watts_per_sun: float, start_w: float, step_w: float, flows: Floats) -> Floats:
    result, last, per_step = np.empty(len(sun)), len(flows) - 1.0, 1 / step_w
    rises = np.append(np.diff(flows), 0.0)
    for hour in range(len(sun)):
        power_w = watts_per_sun * sun[hour]
        steps = min(max((power_w - start_w) * per_step, 0.0), last)
        below = np.uint32(steps)
        result[hour] = (flows[below] + (steps - below) * rises[below]) * (power_w >= start_w)
    return result


@dataclass(frozen=True, eq=False)
class FlowCurve:
    """``flows_m3_h`` are at even steps of power, from where the pump starts to where it gives no more."""

    start_w: float
    full_w: float
    flows_m3_h: Floats

    @property
    def powers_w(self) -> Floats:
        return np.linspace(self.start_w, self.full_w, len(self.flows_m3_h))

    @property
    def most_m3_h(self) -> float:
        return float(self.flows_m3_h[-1])

    @property
    def best_m3_per_kwh(self) -> float:
        return float((1000 * self.flows_m3_h / np.maximum(self.powers_w, 1e-9)).max())

    def scaled(self, factor: float) -> "FlowCurve":
        return replace(self, flows_m3_h=factor * self.flows_m3_h)

    def pumped_m3(self, kwh_per_kwp: Floats, pv_kwp: float) -> Floats:
        """In each hour, if there is room for it."""
        step_w = max((self.full_w - self.start_w) / (len(self.flows_m3_h) - 1), 1e-9)
        pumped = _looked_up(kwh_per_kwp.ravel(), 1000.0 * pv_kwp, self.start_w, step_w, self.flows_m3_h)
        return pumped.reshape(kwh_per_kwp.shape)


def flow_curve(pump: GenericPump | TablePump, head: Head, yield_m3_h: float | None) -> FlowCurve:
    unhindered_m3_h = (1 - _ROUNDING) * pump.most_flow_m3_h(float(head.at(0.0)))
    most_m3_h = _most_flow_m3_h(pump, head, min(unhindered_m3_h, yield_m3_h or np.inf))
    if not most_m3_h:
        return FlowCurve(0.0, 0.0, np.zeros(2))
    flows_m3_h = np.linspace(0, most_m3_h, _HEADS if head.pipe.diameter_mm else _POWERS)
    needed_w = np.maximum.accumulate(pump.power_w(head.at(flows_m3_h), flows_m3_h))
    start_w = pump.start_share * pump.rating_w if isinstance(pump, GenericPump) else float(needed_w[0])
    full_w = max(float(needed_w[-1]), start_w)
    return FlowCurve(start_w, full_w, np.interp(np.linspace(start_w, full_w, _POWERS), needed_w, flows_m3_h))


def _most_flow_m3_h(pump: GenericPump | TablePump, head: Head, bound_m3_h: float) -> float:
    """The flow decides the friction, and the friction the flow, so it is closed in on."""
    low, high = 0.0, bound_m3_h
    for _ in range(_NARROWINGS):
        flows_m3_h = np.linspace(low, high, _FLOWS_TRIED)
        beyond = np.flatnonzero(np.isinf(pump.power_w(head.at(flows_m3_h), flows_m3_h)))
        if not len(beyond):
            return high
        low, high = float(flows_m3_h[max(beyond[0] - 1, 0)]), float(flows_m3_h[beyond[0]])
    return low
