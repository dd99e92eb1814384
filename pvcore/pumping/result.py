"""A pumping system: what to buy, what it delivers and what it costs."""

from dataclasses import dataclass, replace

from pvcore.arrays import Floats, Ints
from pvcore.calendar import monthly_mean
from pvcore.equipment.cash_flow import Priced, totals
from pvcore.messages import Note
from pvcore.pumping import costs
from pvcore.pumping.diesel import DieselPump, diesel_pump
from pvcore.pumping.duty import PumpDuty, Sizes
from pvcore.pumping.flow import FlowCurve
from pvcore.pumping.remarks import remarks
from pvcore.reliability.shortage import Shortages, shortages_of
from pvcore.reliability.stress import Stress, dusty_share

_FALL_M = 5
PUMP_CASES = {
    "need +25%": Note("The need 25% higher"),
    "need +50%": Note("The need 50% higher"),
    "dust +10%": Note("Dust left on, 10% more"),
    "worst year": Note("The record's worst year"),
    "water 5 m lower": Note("The well's water 5 m lower"),
}


@dataclass(frozen=True)
class PumpAddition:
    """What to add for the target. A ``pump_w`` takes the old pump's place, and 0 keeps that."""

    modules: int
    pump_w: float
    tank_m3: float
    price: float
    lolp: float


@dataclass(frozen=True, eq=False, kw_only=True)
class PumpDesign(Priced):
    """An array, a pump and a tank, whether they were searched for or given.

    Attributes
    ----------
    head_m, friction_m, flow_m3_h
        At the pump's full flow. The head includes the friction.
    lolp, short_days_a_year, needed_m3_day, delivered_m3_day, stress
        In the design condition: the array at its oldest, and the need with its margin. LOLP is the share of
        the water that is not delivered, and the two lists are by month.
    lolp_new
        With a new array, and the need as it was entered.
    tank_days
        Of the thirstiest month's need, as it was entered.
    diesel
        The same water from a diesel pump; None if the well cannot give it.
    addition
        For a system that misses its target, the cheapest that makes it meet it, if any does.
    """

    modules: int
    module_wp: float
    pv_kwp: float
    tilt_deg: float
    pump_w: float
    tank_m3: float
    tank_days: float
    head_m: float
    friction_m: float
    flow_m3_h: float
    lolp: float
    lolp_new: float
    meets_target: bool
    short_days_a_year: float
    needed_m3_day: tuple[float, ...]
    delivered_m3_day: tuple[float, ...]
    stress: tuple[Stress, ...]
    cost_per_m3: float
    diesel: DieselPump | None
    addition: PumpAddition | None = None
    notes: tuple[Note, ...]
    origin: Note
    curve: FlowCurve
    shortages: Shortages
    years: Ints
    yearly_lolp: Floats

    @property
    def sizes(self) -> Sizes:
        return Sizes(self.modules, self.pump_w, self.tank_m3, self.tilt_deg)


def appraise(duty: PumpDuty, sizes: Sizes) -> PumpDesign:
    brief, history, curve = duty.brief, duty.history(sizes), duty.curve(sizes.pump_w)
    harvest, head_m = duty.exposure.harvest(sizes.tilt_deg), float(duty.head.at(curve.most_m3_h))
    lolp, (years, yearly_lolp) = history.lolp, history.yearly_lolp()
    priced = totals(costs.costs_of(duty, sizes), brief.economics.currency)
    needed_m3_day = (1 + brief.load_margin) * duty.entered_m3_day
    lacking_m3_day = monthly_mean(history.dates, history.unserved_kwh.sum(axis=1))
    return PumpDesign(
        **priced,
        **sizes._asdict(),
        module_wp=duty.module_wp,
        pv_kwp=duty.pv_kwp(sizes.modules),
        tank_days=sizes.tank_m3 / float(duty.entered_m3_day.max()),
        head_m=head_m,
        friction_m=head_m - duty.head.lift_m,
        flow_m3_h=curve.most_m3_h,
        lolp=lolp,
        lolp_new=duty.lolp(sizes, sun=1 / duty.aged_share, need=1 / (1 + brief.load_margin)),
        meets_target=lolp <= brief.target_lolp,
        short_days_a_year=history.short_days_a_year,
        needed_m3_day=tuple(needed_m3_day.tolist()),
        delivered_m3_day=tuple((needed_m3_day - lacking_m3_day).clip(0).tolist()),
        stress=_stresses(duty, sizes, float(yearly_lolp.max())),
        cost_per_m3=costs.cost_per_m3(duty, priced["net_present_cost"], lolp),
        diesel=diesel_pump(duty),
        notes=remarks(duty, sizes, harvest),
        origin=harvest.origin,
        curve=curve,
        shortages=shortages_of(history),
        years=years,
        yearly_lolp=yearly_lolp,
    )


def _stresses(duty: PumpDuty, sizes: Sizes, worst_year_lolp: float) -> tuple[Stress, ...]:
    lolps = (
        duty.lolp(sizes, need=1.25),
        duty.lolp(sizes, need=1.5),
        duty.lolp(sizes, sun=dusty_share(duty.exposure.system)),
        worst_year_lolp,
        duty.lolp(sizes, head=replace(duty.head, lift_m=duty.head.lift_m + _FALL_M)),
    )
    return tuple(map(Stress, PUMP_CASES, lolps))
