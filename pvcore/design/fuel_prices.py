"""What each option costs as the price of fuel changes, and the prices at which their order changes."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats
from pvcore.design.brief import Brief
from pvcore.design.checking import Check
from pvcore.design.comparison import Comparison
from pvcore.design.designing import solar_choice
from pvcore.design.duty import Duty
from pvcore.design.hybrid.choosing import Hybrids
from pvcore.design.hybrid.search import Progress
from pvcore.design.hybrid.trials import Trial
from pvcore.design.option import GENERATOR, HYBRID, cost_per_kwh
from pvcore.design.result import Design
from pvcore.design.supplies import Supply, generators_alone
from pvcore.equipment.economics import CURRENCIES
from pvcore.messages import ShamsError
from pvcore.reliability.sizing import Balance

PUMP_DZD_PER_L = 31
"""In Algeria, in January 2026."""
_USUAL_RANGE_EUR, _PAST_ITS_OWN = 1.5, 1.25
_POINTS = 201
_SEARCHED_SHARES = (0.0, 0.14, 0.27, 0.4, 0.65, 1.0)
"""Of the range. Each search meets many hybrids near its best, and those fill the gaps between."""


class Line(NamedTuple):
    """One system, whose lifetime cost is straight in the price of fuel."""

    cost_but_fuel: float
    fuel_l_a_year: float
    lolp: float
    pv_kwp: float
    battery_useful_kwh: float
    generator_kw: float


class Crossing(NamedTuple):
    """Above this price of fuel, ``cheaper`` costs less per kWh than ``dearer``."""

    fuel_per_l: float
    cost_per_kwh: float
    cheaper: str
    dearer: str


@dataclass(frozen=True, eq=False)
class FuelCurves:
    """By kind: the cost of a kWh at each of ``prices``, and straight between them."""

    prices: Floats
    costs_per_kwh: dict[str, Floats]
    hybrids: tuple[Line, ...] = ()
    """The one that is taken at each price."""

    @property
    def always_cheapest(self) -> str | None:
        winners = set(np.argmin(list(self.costs_per_kwh.values()), axis=0)) if self.costs_per_kwh else set()
        return list(self.costs_per_kwh)[winners.pop()] if len(winners) == 1 else None

    @property
    def crossings(self) -> list[Crossing]:
        found = (one for kinds in combinations(self.costs_per_kwh, 2) for one in self._crossings_of(*kinds))
        return sorted(found)

    def _crossings_of(self, first: str, second: str) -> Iterator[Crossing]:
        costs = self.costs_per_kwh[first]
        gaps = costs - self.costs_per_kwh[second]
        for before, after in pairwise(np.flatnonzero(gaps)):
            if gaps[before] * gaps[after] < 0:
                share = gaps[before] / (gaps[before] - gaps[after])
                price = float(self.prices[before] + share * (self.prices[after] - self.prices[before]))
                order = (first, second) if gaps[after] < 0 else (second, first)
                yield Crossing(price, float(np.interp(price, self.prices, costs)), *order)


def highest_price(brief: Brief) -> float:
    economics = brief.economics
    return max(_USUAL_RANGE_EUR * CURRENCIES[economics.currency], _PAST_ITS_OWN * economics.fuel_per_l)


def hybrid_lines(
    brief: Brief, balance: Balance, highest: float, progress: Progress = lambda share: None
) -> list[Line]:
    """The hybrid is designed again along the range: dearer fuel calls for more sun."""
    duty, kit = Duty(brief, balance), None
    with suppress(ShamsError):
        kit = solar_choice(duty).appraiser.kit
    with suppress(ShamsError):
        hybrids = Hybrids(duty, kit)
        for done, share in enumerate(_SEARCHED_SHARES, 1):
            hybrids.cheapest(share * highest)
            progress(done / len(_SEARCHED_SHARES))
        return list(map(_line_of_a_trial, hybrids.found()))
    return []


def fuel_curves(brief: Brief, balance: Balance, comparison: Comparison, hybrids: list[Line]) -> FuelCurves:
    """Of the options that are not ruled out. Each takes, at each price, its least lifetime cost."""
    duty, annuity = Duty(brief, balance), brief.economics.annuity
    lines = {one.kind: [_line_of(one)] for one in comparison.options if one.kind not in comparison.ruled_out}
    if HYBRID in lines and not isinstance(comparison.find(HYBRID), Check):
        lines[HYBRID] += hybrids
    if GENERATOR in lines and brief.fuel_cap_l_a_year is None:
        lines[GENERATOR] += map(_line_of, generators_alone(duty))
    prices = np.union1d(np.linspace(0, highest_price(brief), _POINTS), [brief.economics.fuel_per_l])
    taken = {kind: _cheapest_at(annuity * prices, some) for kind, some in lines.items()}

    def per_kwh(line: Line, price: float) -> float:
        return cost_per_kwh(duty, line.cost_but_fuel + annuity * price * line.fuel_l_a_year, line.lolp)

    costs_per_kwh = {kind: np.array(list(map(per_kwh, some, prices))) for kind, some in taken.items()}
    return FuelCurves(prices, costs_per_kwh, taken.get(HYBRID, ()))


def _cheapest_at(per_l_a_year: Floats, lines: list[Line]) -> tuple[Line, ...]:
    fixed, litres, *_ = np.transpose(lines)
    return tuple(lines[best] for best in (fixed + litres * per_l_a_year[:, None]).argmin(axis=1))


def searched_fuel_curves(
    brief: Brief, balance: Balance, comparison: Comparison, progress: Progress
) -> FuelCurves:
    return fuel_curves(
        brief, balance, comparison, hybrid_lines(brief, balance, highest_price(brief), progress)
    )


def _line_of(option: Design | Supply) -> Line:
    but_fuel = sum(cost.total for part, cost in option.costs.items() if part != "fuel")
    sizes = option.pv_kwp, option.battery_useful_kwh, option.generator_kw
    return Line(float(but_fuel), option.fuel_l_a_year, option.lolp, *sizes)


def _line_of_a_trial(trial: Trial) -> Line:
    sizes = trial.plant.pv_kwp, trial.plant.battery_useful_kwh, trial.plant.generator_kw
    return Line(trial.cost_but_fuel, trial.fuel_l_a_year, trial.lolp or 0.0, *sizes)
