"""The way from the ideal cost to the design's, one step at a time."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from pvcore.arrays import Floats
from pvcore.design.appraisal import Appraiser
from pvcore.design.brief import Brief
from pvcore.design.condition import Condition
from pvcore.design.duty import Duty
from pvcore.design.kernels import LANES
from pvcore.design.result import Design
from pvcore.design.supplies import Supply
from pvcore.messages import Note
from pvcore.reliability.dispatch import Plant
from pvcore.reliability.sizing import Balance

STEPS = {
    "ideal": Note("The ideal array and battery"),
    "inverter": Note("The inverter and its idle draw, or none for DC loads"),
    "battery": Note("The battery's own losses, rates and cold, and the controller's loss"),
    "ageing": Note("Ageing"),
    "margin": Note("The load's margin and variation"),
    "nine years in ten": Note("Nine years in ten"),
    "autonomy": Note("Days of autonomy"),
    "whole parts": Note("Whole parts, chosen to last"),
    "wiring": Note("Controllers, cables, fuses and installation: the price to buy"),
    "lifetime": Note("Upkeep and replacements: the lifetime cost"),
}
_ZOOMS = 3
_NARROW = 1.03
"""A budget known within this ratio is found by interpolation."""


@dataclass(frozen=True)
class Step:
    """``cost`` is the whole, once this step and those before it are allowed for."""

    step: str
    cost: float


@dataclass(frozen=True)
class _Stage:
    """What an array and a bank of any size must meet."""

    condition: Condition
    has_rates: bool = False
    nine_years_in_ten: bool = False
    least_kwh: float = 0.0


def cost_steps(design: Design | Supply, brief: Brief, balance: Balance) -> list[Step]:
    """Until parts are whole, a cost is that of the cheapest array and bank of any size, and the inverter.

    Only solar alone has an ideal to start from.
    """
    if isinstance(design, Supply) or design.generator:
        return []
    appraiser = Appraiser(Duty(brief, balance), design.wiring.kit)
    ideal = balance.cheapest(brief.target_lolp, appraiser.prices).cost
    whole = design.costs["modules"].capital + design.costs["batteries"].capital
    inverter = design.costs["inverter"].capital
    sizer = _Sizer(appraiser, design.inverter_idle_w / 1000, budgets=(min(ideal, whole) / 4, 4 * whole))
    return [
        Step("ideal", ideal),
        *(Step(name, sizer.least_cost(stage) + inverter) for name, stage in _stages(appraiser, design)),
        Step("whole parts", whole + inverter),
        Step("wiring", design.capital),
        Step("lifetime", design.net_present_cost),
    ]


def _stages(appraiser: Appraiser, design: Design) -> Iterator[tuple[str, _Stage]]:
    duty, kit, brief = appraiser.duty, appraiser.kit, appraiser.brief
    system, steady = duty.balance.system, replace(duty.as_entered, load_kwh=duty.balance.load_kwh)
    new = replace(duty.when_new(kit.battery), demand=steady)
    ideal = replace(
        new,
        sun_kwh_per_kwp=duty.bus_kwh_per_kwp,
        capacity_share=np.ones(len(new.dates)),
        charge_eff=system.charge_eff,
        discharge_eff=system.discharge_eff,
        self_discharge_per_month=0,
    )
    yield "inverter", _Stage(ideal)
    stage = _Stage(new, has_rates=True, least_kwh=kit.strings_for_currents(design.clusters) * kit.string_kwh)
    yield "battery", stage
    yield "ageing", replace(stage, condition=replace(appraiser.condition, demand=steady))
    yield "margin", (stage := replace(stage, condition=appraiser.condition))
    if brief.nine_years_in_ten:
        yield "nine years in ten", (stage := replace(stage, nine_years_in_ten=True))
    if brief.autonomy_days:
        autonomy_kwh = design.battery_useful_kwh * brief.autonomy_days / design.autonomy_days
        yield "autonomy", replace(stage, least_kwh=max(stage.least_kwh, autonomy_kwh))


@dataclass(frozen=True)
class _Sizer:
    """Each lane gives the bank its own share of a budget, and bisects for the least budget that will do."""

    appraiser: Appraiser
    idle_kw: float
    budgets: tuple[float, float]

    def least_cost(self, stage: _Stage) -> float:
        (low, high), (least_share, most_share), best = self.budgets, (0.0, 1.0), math.inf
        for _ in range(_ZOOMS):
            shares = np.linspace(least_share, most_share, LANES + 2)
            costs = self._least_budgets(stage, shares[1:-1], low, high)
            lane, best = int(costs.argmin()), min(best, float(costs.min()))
            least_share, most_share = shares[lane], shares[lane + 2]
            low, high = (0.8 * best, 1.05 * best) if math.isfinite(best) else (high, 4 * high)
        return best

    def _least_budgets(self, stage: _Stage, shares: Floats, least: float, most: float) -> Floats:
        """Infinite for a share with which ``most`` is not enough."""
        target = self.appraiser.brief.target_lolp
        low, high = np.full(LANES, least), np.full(LANES, most)
        over, under = np.full(LANES, np.inf), np.full(LANES, np.nan)
        while high[0] / low[0] > _NARROW:
            middle = np.sqrt(low * high)
            lolps = self._lolps(stage, shares, middle)
            meets = lolps <= target
            low, over = np.where(meets, low, middle), np.where(meets, over, lolps)
            high, under = np.where(meets, middle, high), np.where(meets, lolps, under)
        return np.nan_to_num(
            high - (high - low) * (target - under) / (over - under), nan=np.inf, posinf=np.inf
        )

    def _lolps(self, stage: _Stage, shares: Floats, budgets: Floats) -> Floats:
        kit, prices = self.appraiser.kit, self.appraiser.prices
        useful_kwh = np.maximum(shares * budgets / prices.battery_per_kwh, stage.least_kwh)
        pv_kwp = (budgets - useful_kwh * prices.battery_per_kwh).clip(0) / prices.pv_per_kwp
        strings = useful_kwh / kit.string_kwh if stage.has_rates else np.full(LANES, np.inf)
        charge_kw = strings * kit.accepted_a(1) * kit.bus_v / 1000
        sizes = zip(pv_kwp, charge_kw, useful_kwh, strings * kit.discharge_kw(1), strict=True)
        plants = [Plant(*row, self.idle_kw) for row in sizes]
        lolps = stage.condition.lolps(plants, nine_years_in_ten=stage.nine_years_in_ten)
        return np.where(pv_kwp > 0, lolps, 1)
