"""A diesel generator: its ratings, the one that a load needs, its fuel and its life."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from pvcore.equipment.catalogue import catalogue, extended
from pvcore.equipment.economics import Cost, Economics
from pvcore.equipment.inverters import PEAK_MARGIN
from pvcore.equipment.parts import CYCLE_CHARGING, LOAD_FOLLOWING, Generator
from pvcore.equipment.peaks import peaks_of
from pvcore.messages import ShamsError
from pvcore.system import Load

CO2_KG_PER_L = 2.68
MOST_LIFE_YEARS = 25.0
"""However little it runs."""
_LARGEST_AIR_COOLED_KW, _AIR_COOLED_LIFE_H, _WATER_COOLED_LIFE_H = 10, 8000.0, 20_000.0
_ROUNDING = 1e-9


@dataclass(frozen=True)
class GeneratorSheet:
    """One rating, run one way. Hours and energies may be numbers or arrays."""

    given: Generator
    power_kw: float
    strategy: str = LOAD_FOLLOWING

    @property
    def least_kw(self) -> float:
        return self.given.least_output_share * self.power_kw

    @property
    def stop_share(self) -> float:
        """Of the bank's useful energy, up to which it charges once it has started."""
        return self.given.stop_charge_share if self.strategy == CYCLE_CHARGING else 0.0

    @property
    def life_hours(self) -> float:
        usual = _AIR_COOLED_LIFE_H if self.power_kw <= _LARGEST_AIR_COOLED_KW else _WATER_COOLED_LIFE_H
        return self.given.life_hours or usual

    def fuel_l(self, hours: Any, made_kwh: Any) -> Any:
        return self.given.idle_l_per_kw_h * self.power_kw * hours + self.given.fuel_l_per_kwh * made_kwh

    def price(self, economics: Economics) -> float:
        return self.power_kw * economics.generator_per_kw if self.given.price is None else self.given.price

    def costs(self, economics: Economics, hours_a_year: Any, fuel_l_a_year: Any) -> dict[str, Cost]:
        """Its upkeep goes by the hour, in place of a share of its price."""
        price = self.price(economics)
        life_years = self.life_hours / np.maximum(hours_a_year, self.life_hours / MOST_LIFE_YEARS)
        upkeep_a_year = economics.generator_per_kw_h * self.power_kw * hours_a_year
        cost = replace(economics.over_life(price, life_years), maintenance=upkeep_a_year * economics.annuity)
        if self.given.is_owned:  # What is not paid for leaves nothing to count at the end.
            cost = replace(cost, capital=0.0, salvage=cost.salvage * (cost.replacements > 0))
        return {"generator": cost, "fuel": economics.running(fuel_l_a_year * economics.fuel_per_l)}


def ratings_kw(least_kw: float) -> list[float]:
    return extended(catalogue().generators_kw, least_kw)


def rating_for(least_kw: float) -> float:
    return next(kw for kw in ratings_kw(least_kw) if kw >= least_kw * (1 - _ROUNDING))


def needed_alone_kw(given: Generator, load: Load, charger_eff: float) -> float:
    """With no battery behind it, it carries the same peak and start as an inverter."""
    # Here it is the DC loads that pay for a conversion, so the bus's peaks are taken with its inverse.
    peaks = peaks_of(load, 1 / charger_eff)
    return carrying_kw(given, peaks.bus_w, peaks.bus_start_w) / charger_eff


def carrying_kw(given: Generator, peak_w: float, start_w: float) -> float:
    return max(PEAK_MARGIN * peak_w, start_w / given.surge_multiple) / 1000


def require_rated(given: Generator) -> None:
    if given.power_kw is None and (given.is_owned or given.price is not None):
        raise ShamsError(
            "A generator that is already there, or has a price of its own, needs its rating. Give it in kW.",
            setting="generator-kw",
        )
