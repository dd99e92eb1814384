"""What a design costs in each year of the project."""

import math
from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Floats
from pvcore.design.brief import Brief
from pvcore.design.result import Design

_ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class CashFlow:
    """From year 0, the purchase, at today's prices. ``present_value`` adds up to the net present cost.

    Attributes
    ----------
    replacements
        By part, for those that are bought again.
    salvage
        The life left in the parts at the end, which counts against the rest.
    """

    purchase: Floats
    maintenance: Floats
    replacements: dict[str, Floats]
    salvage: Floats
    present_value: Floats

    @property
    def replaced(self) -> Floats:
        return sum(self.replacements.values(), np.zeros_like(self.purchase))

    @property
    def total(self) -> Floats:
        return self.purchase + self.maintenance + self.replaced - self.salvage


def cash_flow(design: Design, brief: Brief) -> CashFlow:
    """A part is paid for in the year in which it wears out, and discounted from that very day."""
    economics, years = brief.economics, np.arange(math.ceil(brief.economics.years) + 1)
    lives = _lives_years(design, brief)
    kept_up = sum(design.costs[part].capital for part in lives)
    purchase, maintenance = design.capital * (years == 0), kept_up * economics.maintenance_share * (years > 0)
    present_value = purchase + maintenance * economics.discount(years)
    replacements, salvage = {}, np.zeros(len(years))
    for part, life_years in lives.items():
        price, purchases = design.costs[part].capital, int(economics.purchases(life_years))
        worn_out_at = life_years * np.arange(1, purchases)
        in_year = np.ceil(worn_out_at - _ROUNDING).astype(int)
        if price and len(in_year):
            replacements[part] = price * np.bincount(in_year, minlength=len(years))
            present_value += price * np.bincount(in_year, economics.discount(worn_out_at), len(years))
        salvage[-1] += price * max(purchases - economics.years / life_years, 0)
    present_value -= salvage * economics.discount(economics.years)
    return CashFlow(purchase, maintenance, replacements, salvage, present_value)


def _lives_years(design: Design, brief: Brief) -> dict[str, float]:
    return {
        **dict.fromkeys(("modules", "cables", "fuses"), brief.parts.module.life_years),
        "batteries": design.battery_life_years,
        **dict.fromkeys(("controller", "inverter"), brief.economics.electronics_life_years),
    }
