"""What a system costs in all, and in each year of the project."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from pvcore.arrays import Floats
from pvcore.equipment.economics import Cost, Economics

_ROUNDING = 1e-9


@dataclass(frozen=True, eq=False, kw_only=True)
class Priced:
    """Whatever is bought and run: its price, its cost over the project's life, and that cost by part."""

    capital: float
    net_present_cost: float
    currency: str
    costs: dict[str, Cost]


def totals(costs: dict[str, Cost], currency: str) -> dict[str, Any]:
    """The fields of what is priced so."""
    return {
        "capital": float(sum(cost.capital for cost in costs.values())),
        "net_present_cost": float(sum(cost.total for cost in costs.values())),
        "currency": currency,
        "costs": costs,
    }


@dataclass(frozen=True, eq=False)
class CashFlow:
    """From year 0, the purchase, at today's prices. ``present_value`` adds up to the net present cost.

    Attributes
    ----------
    energy
        Fuel, or the grid's electricity.
    replacements
        By part, for those that are bought again.
    salvage
        The life left in the parts at the end, which counts against the rest.
    """

    purchase: Floats
    maintenance: Floats
    energy: Floats
    replacements: dict[str, Floats]
    salvage: Floats
    present_value: Floats

    @property
    def replaced(self) -> Floats:
        return sum(self.replacements.values(), np.zeros_like(self.purchase))

    @property
    def total(self) -> Floats:
        return self.purchase + self.maintenance + self.energy + self.replaced - self.salvage


def cash_flow(option: Priced, economics: Economics) -> CashFlow:
    """A part is paid for in the year in which it wears out, and discounted from that very day."""
    years, costs = np.arange(math.ceil(economics.years) + 1), option.costs.values()
    each_year, at_the_end = (years > 0) / economics.annuity, years == years[-1]
    purchase = option.capital * (years == 0)
    maintenance = sum(cost.maintenance for cost in costs) * each_year
    energy = sum(cost.energy for cost in costs) * each_year
    left = sum(cost.salvage for cost in costs)
    present_value = purchase + (maintenance + energy) * economics.discount(years) - left * at_the_end
    replacements = {}
    for part, cost in option.costs.items():
        if cost.price and (purchases := int(economics.purchases(cost.life_years))) > 1:
            worn_out_at = cost.life_years * np.arange(1, purchases)
            in_year = np.ceil(worn_out_at - _ROUNDING).astype(int)
            replacements[part] = cost.price * np.bincount(in_year, minlength=len(years))
            present_value += cost.price * np.bincount(in_year, economics.discount(worn_out_at), len(years))
    salvage = max(left, 0) / economics.discount(economics.years) * at_the_end
    return CashFlow(purchase, maintenance, energy, replacements, salvage, present_value)
