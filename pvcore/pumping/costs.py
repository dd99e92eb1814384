"""The sizes in which pumps and tanks come, and what they cost over a project's life."""

import math

from pvcore.equipment.catalogue import catalogue, extended
from pvcore.equipment.economics import Cost, Economics
from pvcore.pumping.duty import PumpDuty, Sizes
from pvcore.pumping.installation import Pump

_TANK_STEPS_M3 = {2: 0.1, 10: 0.5, 100: 1, 1000: 5, math.inf: 50}
"""For tanks up to each volume."""
_ROUNDING = 1e-9


def tank_for_m3(least_m3: float) -> float:
    step_m3 = next(step_m3 for most_m3, step_m3 in _TANK_STEPS_M3.items() if least_m3 <= most_m3)
    return round(float(step_m3 * max(math.ceil(least_m3 / step_m3 - _ROUNDING), 1)), 1)


def least_tank_m3(duty: PumpDuty) -> float:
    tank = duty.pumping.tank
    if tank.volume_m3 is not None:
        return tank.volume_m3
    return tank_for_m3(tank.least_days * float(duty.entered_m3_day.max()))


def ratings_w(least_w: float) -> list[float]:
    """As far as this one."""
    return extended(catalogue().pumps_w, least_w)


def rating_for_w(least_w: float) -> float:
    return next(rating_w for rating_w in ratings_w(least_w) if rating_w >= least_w)


def module_cost(duty: PumpDuty, modules: int = 1) -> Cost:
    module = duty.pumping.module
    each = module.price or duty.pv_kwp(1) * duty.brief.pv_per_kwp
    return duty.brief.economics.over_life(modules * each, module.life_years)


def pump_cost(pump: Pump, rating_w: float, economics: Economics) -> Cost:
    """A price that was given is for the pump that was given."""
    by_rates = economics.per_pump + economics.pump_per_kw * rating_w / 1000
    price = pump.price if pump.price is not None and rating_w == pump.rating_w else by_rates
    return economics.over_life(price, pump.life_years)


def tank_cost(duty: PumpDuty, tank_m3: float = 1) -> Cost:
    economics = duty.brief.economics
    return economics.over_life(tank_m3 * economics.tank_per_m3, duty.pumping.tank.life_years)


def fixed_costs(duty: PumpDuty, tank_m3: float) -> dict[str, Cost]:
    """Of what any pump needs, whatever drives it."""
    return {
        "tank": tank_cost(duty, tank_m3),
        "installation": Cost(duty.brief.economics.pump_installation, 0, 0, 0),
    }


def costs_of(duty: PumpDuty, sizes: Sizes) -> dict[str, Cost]:
    return {
        "modules": module_cost(duty, sizes.modules),
        "pump": pump_cost(duty.pumping.pump, sizes.pump_w, duty.brief.economics),
        **fixed_costs(duty, sizes.tank_m3),
    }


def cost_per_m3(duty: PumpDuty, net_present_cost: float, lolp: float) -> float:
    """For each that is delivered, of the need as it was entered."""
    delivered_m3 = duty.entered_m3_a_year * (1 - lolp)
    return net_present_cost / duty.brief.economics.annuity / delivered_m3 if lolp < 1 else math.inf
