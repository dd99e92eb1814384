"""What any pump must do at one well: the water with its margin, the head, and the aged array's sun."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats, Ints, ratio
from pvcore.calendar import YEAR_DAYS, month_index, monthly_mean
from pvcore.equipment.economics import Economics
from pvcore.equipment.modules import FEWEST_LARGE_MODULES, USUAL_WP, aged_share, larger_power_wp
from pvcore.equipment.parts import Generator
from pvcore.harvest.hourly import Exposure
from pvcore.pumping.engine import TankEngine
from pvcore.pumping.flow import FlowCurve, GenericPump, flow_curve
from pvcore.pumping.friction import Head
from pvcore.pumping.installation import Pumping
from pvcore.pumping.pump_table import TablePump
from pvcore.reliability.curves import require_sunlight
from pvcore.reliability.engine import Engine
from pvcore.reliability.stepping import Bank, Demand, History, simulate

TILTS_DEG = tuple(map(float, range(15, 91, 5)))
"""On a flatter array, dust gathers faster than the dust loss allows for."""
FULL_FLOW_SUN = 0.2
"""Of the array's rating. An array that gave the full flow under a weaker sun would be out of all reason."""
_ARRAY_OVER_PUMP = 2.5


@dataclass(frozen=True, kw_only=True)
class PumpBrief:
    pumping: Pumping
    target_lolp: float
    load_margin: float
    pv_per_kwp: float
    economics: Economics
    generator: Generator = Generator()
    """Whose fuel and life the diesel pump's takes."""
    nine_years_in_ten: bool = False
    """A pump is not designed for that, and a note says so."""


class Sizes(NamedTuple):
    modules: int
    pump_w: float
    tank_m3: float
    tilt_deg: float


class Need(NamedTuple):
    """In the month that asks the most of a pump: the water with its margin, and the hours of full flow."""

    month: int
    m3_day: float
    hours_a_day: float
    flow_m3_h: float


class PumpDuty:
    def __init__(self, brief: PumpBrief, exposure: Exposure) -> None:
        self.brief, self.exposure, self.pumping = brief, exposure, brief.pumping
        self.head = Head(self.pumping.lift_m, self.pumping.pipe)
        self.table = TablePump(self.pumping.pump.table) if self.pumping.pump.table else None
        self.entered_m3_day = self.pumping.water.by_month_m3_day(exposure.site.latitude_deg)
        """By month."""
        daily_m3 = self.entered_m3_day[month_index(exposure.dates)]
        self.entered_m3_a_year = YEAR_DAYS * float(daily_m3.mean())
        self.need_m3 = np.repeat((1 + brief.load_margin) / 24 * daily_m3, 24).reshape(-1, 24)
        self.whole_need_m3 = float(self.need_m3.sum())
        self.aged_share = aged_share(self.pumping.module, brief.economics.years)
        self._suns: dict[float, Floats] = {}
        self._suns_by_step: dict[float, Floats] = {}
        self._curves: dict[float, FlowCurve] = {}

    @property
    def is_tilt_open(self) -> bool:
        return self.exposure.can_be_tilted and self.exposure.system.tilt_deg is None

    @property
    def first_tilt_deg(self) -> float:
        """The one that is given, or else the nearest to the latitude."""
        site = self.exposure.site
        if not self.is_tilt_open:
            return self.exposure.system.plane_deg(site)[0]
        return min(TILTS_DEG, key=lambda tilt_deg: abs(tilt_deg - abs(site.latitude_deg)))

    def sun(self, tilt_deg: float) -> Floats:
        """Day × hour: the kWh that an aged kWp gives the pump's drive, with no inverter in the way."""
        if tilt_deg not in self._suns:
            kwh_per_kwp = self.exposure.harvest(tilt_deg).kwh_per_kwp
            require_sunlight(kwh_per_kwp)
            self._suns[tilt_deg] = self.aged_share / self.exposure.system.inverter_eff * kwh_per_kwp
        return self._suns[tilt_deg]

    def generic(self, rating_w: float) -> GenericPump:
        return GenericPump(rating_w, self.pumping.pump.efficiency, self.pumping.pump.start_share)

    def curve(self, pump_w: float) -> FlowCurve:
        if pump_w not in self._curves:
            self._curves[pump_w] = self.curve_under(self.head, pump_w)
        return self._curves[pump_w]

    def curve_under(self, head: Head, pump_w: float) -> FlowCurve:
        return flow_curve(self.table or self.generic(pump_w), head, self.pumping.well.yield_m3_h)

    @cached_property
    def _steps(self) -> tuple[Ints, Floats]:
        """The hour at which each step starts, and its need. A night is one step, and alike at every tilt."""
        is_lit = self.sun(self.first_tilt_deg).ravel() > 0
        starts = np.flatnonzero(is_lit | np.r_[True, is_lit[:-1]])
        return starts, np.add.reduceat(self.need_m3.ravel(), starts)

    def engine(self, pump_w: float, tilt_deg: float) -> TankEngine:
        starts, need_m3 = self._steps
        if tilt_deg not in self._suns_by_step:
            self._suns_by_step[tilt_deg] = self.sun(tilt_deg).take(starts)
        return TankEngine(self._suns_by_step[tilt_deg], need_m3, 1, 1, self.whole_need_m3, self.curve(pump_w))

    def unlimited_engine(self, tank_m3: float) -> Engine:
        """Of a pump that fills this tank in any hour of daylight."""
        starts, need_m3 = self._steps
        is_lit = self.sun(self.first_tilt_deg).take(starts) > 0
        return Engine(is_lit * (tank_m3 + need_m3), need_m3, 1.0, 1.0, self.whole_need_m3)

    @cached_property
    def need(self) -> Need:
        full_hours = (self.sun(self.first_tilt_deg) / FULL_FLOW_SUN).clip(max=1).sum(axis=1)
        hours_a_day = np.nan_to_num(monthly_mean(self.exposure.dates, full_hours))
        m3_day = (1 + self.brief.load_margin) * self.entered_m3_day
        flows_m3_h = (1 - self.brief.target_lolp) * ratio(m3_day, hours_a_day.clip(1e-3))
        month = int(flows_m3_h.argmax())
        return Need(month, float(m3_day[month]), float(hours_a_day[month]), float(flows_m3_h[month]))

    @property
    def needed_w(self) -> float:
        return self.generic_w(self.need.flow_m3_h)

    def generic_w(self, flow_m3_h: float) -> float:
        """What a generic pump takes for this flow."""
        return float(self.generic(np.inf).power_w(self.head.at(flow_m3_h), np.array(flow_m3_h)))

    @cached_property
    def module_wp(self) -> float:
        """Modules that were counted are the usual ones. Others step up where they would be many."""
        module, about_wp = self.pumping.module, _ARRAY_OVER_PUMP * self.needed_w
        if module.is_open and not self.pumping.modules and about_wp > FEWEST_LARGE_MODULES * USUAL_WP:
            return larger_power_wp(about_wp / 1000)
        return module.power_wp or USUAL_WP

    def pv_kwp(self, modules: int) -> float:
        return modules * self.module_wp / 1000

    def lolp(self, sizes: Sizes, *, sun: float = 1, need: float = 1, head: Head | None = None) -> float:
        """In the design condition, or with its sun and its need multiplied, or under another head."""
        engine = self.engine(sizes.pump_w, sizes.tilt_deg)
        curve = self.curve_under(head, sizes.pump_w) if head else engine.curve
        engine = replace(engine, curve=curve.scaled(1 / need))
        return float(engine.lolp(sun * self.pv_kwp(sizes.modules), np.array([sizes.tank_m3 / need]))[0])

    def history(self, sizes: Sizes) -> History:
        """In m³: the array's energy is what the pump could lift, and the charge is the tank's level."""
        pumped_m3 = self.curve(sizes.pump_w).pumped_m3(self.sun(sizes.tilt_deg), self.pv_kwp(sizes.modules))
        return simulate(self.exposure.dates, pumped_m3, Demand(self.need_m3), Bank(sizes.tank_m3, 1, 1))
