"""What every way of supplying a load has in common, so that they can stand side by side."""

import math
from dataclasses import dataclass
from typing import Any

from pvcore.calendar import YEAR_DAYS
from pvcore.design.duty import Duty
from pvcore.equipment.cash_flow import Priced, totals
from pvcore.equipment.circuits import Circuit
from pvcore.equipment.economics import Cost
from pvcore.equipment.generators import GeneratorSheet
from pvcore.messages import Note

SOLAR, HYBRID, GENERATOR, GRID = "solar", "hybrid", "generator", "grid"
KINDS = {
    SOLAR: Note("Solar alone"),
    HYBRID: Note("Hybrid"),
    GENERATOR: Note("Diesel alone"),
    GRID: Note("Grid line"),
}


@dataclass(frozen=True, eq=False, kw_only=True)
class Option(Priced):
    """One way to supply the load.

    Attributes
    ----------
    kind
        solar, hybrid, generator or grid.
    lolp
        In the design condition: everything at its oldest, and the load with its margin.
    capital, net_present_cost, cost_per_kwh
        To buy; over the project's life; and for each kWh of the load as entered that is served.
    generator_hours_a_year, fuel_l_a_year, co2_kg_a_year, solar_share
        At the parts' mean age, with the load as it was entered.
    payback_years
        In a comparison, of solar or a hybrid against a generator alone. None if it never pays back.
    """

    kind: str
    lolp: float
    cost_per_kwh: float
    circuits: tuple[Circuit, ...]
    notes: tuple[Note, ...]
    generator_hours_a_year: float = 0.0
    fuel_l_a_year: float = 0.0
    co2_kg_a_year: float = 0.0
    solar_share: float = 0.0
    payback_years: float | None = None
    generator: GeneratorSheet | None = None
    charger_w: float = 0.0
    clusters: int = 1

    @property
    def generator_kw(self) -> float:
        return self.generator.power_kw if self.generator else 0.0

    @property
    def strategy(self) -> str | None:
        """A hybrid's: load-following or cycle-charging."""
        return self.generator.strategy if self.generator and self.kind == HYBRID else None


def yearly_load_kwh(duty: Duty) -> float:
    return duty.balance.kwh_per_c_s * YEAR_DAYS


def cost_per_kwh(duty: Duty, net_present_cost: float, lolp: float) -> float:
    served_kwh = yearly_load_kwh(duty) * (1 - lolp)
    return net_present_cost / duty.brief.economics.annuity / served_kwh if lolp < 1 else math.inf


def priced(duty: Duty, costs: dict[str, Cost], lolp: float) -> dict[str, Any]:
    """An option's fields that follow from its costs and its LOLP."""
    found = totals(costs, duty.brief.economics.currency)
    return found | {"lolp": lolp, "cost_per_kwh": cost_per_kwh(duty, found["net_present_cost"], lolp)}
