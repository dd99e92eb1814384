"""The same water from a diesel pump: a generator that drives a generic pump into the least tank."""

from dataclasses import dataclass, replace

from pvcore.equipment.cash_flow import Priced, totals
from pvcore.equipment.generators import GeneratorSheet, carrying_kw, rating_for
from pvcore.pumping import costs
from pvcore.pumping.duty import PumpDuty
from pvcore.pumping.flow import flow_curve
from pvcore.system.presets import PUMP_START_MULTIPLE

MOST_HOURS_A_DAY = 12
"""Someone must start it and stop it. It runs longer only where the well is too slow for that."""
_RATINGS_TRIED = 6


@dataclass(frozen=True, eq=False, kw_only=True)
class DieselPump(Priced):
    pump_w: float
    generator_kw: float
    tank_m3: float
    hours_a_year: float
    fuel_l_a_year: float
    cost_per_m3: float


def diesel_pump(duty: PumpDuty) -> DieselPump | None:
    """The cheapest, or None if the well could not give the water even round the clock."""
    most_m3_day = (1 + duty.brief.load_margin) * float(duty.entered_m3_day.max())
    yield_m3_h = duty.pumping.well.yield_m3_h
    flow_m3_h = min(most_m3_day / MOST_HOURS_A_DAY, yield_m3_h or most_m3_day)
    if 24 * flow_m3_h < most_m3_day:
        return None
    least_w = duty.generic_w(flow_m3_h)
    ratings_w = [one for one in costs.ratings_w(_RATINGS_TRIED * least_w) if one >= least_w][:_RATINGS_TRIED]
    return min((_with_rating(duty, one) for one in ratings_w), key=lambda pump: pump.net_present_cost)


def _with_rating(duty: PumpDuty, pump_w: float) -> DieselPump:
    economics, tank_m3 = duty.brief.economics, costs.least_tank_m3(duty)
    kind = replace(duty.brief.generator, power_kw=None, price=None, is_owned=False)
    generator = GeneratorSheet(kind, rating_for(carrying_kw(kind, pump_w, PUMP_START_MULTIPLE * pump_w)))
    curve = flow_curve(replace(duty.generic(pump_w), start_share=0), duty.head, duty.pumping.well.yield_m3_h)
    hours = duty.entered_m3_a_year / curve.most_m3_h
    fuel_l = float(generator.fuel_l(hours, hours * max(curve.full_w / 1000, generator.least_kw)))
    priced = totals(
        generator.costs(economics, hours, fuel_l)
        | {"pump": costs.pump_cost(replace(duty.pumping.pump, price=None), pump_w, economics)}
        | costs.fixed_costs(duty, tank_m3),
        economics.currency,
    )
    return DieselPump(
        **priced,
        pump_w=pump_w,
        generator_kw=generator.power_kw,
        tank_m3=tank_m3,
        hours_a_year=hours,
        fuel_l_a_year=fuel_l,
        cost_per_m3=costs.cost_per_m3(duty, priced["net_present_cost"], 0),
    )
