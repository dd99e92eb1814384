"""What any number of modules and batteries would give, how long they would last, and what they would cost."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.calendar import YEAR_DAYS
from pvcore.design.brief import Brief
from pvcore.equipment.economics import Cost
from pvcore.equipment.wiring import Wiring
from pvcore.messages import Caution, Note
from pvcore.reliability.sizing import Balance
from pvcore.reliability.stepping import History
from pvcore.weather.atlas import air_temperature_c

_MOST_PARALLEL_STRINGS = 4
_NINE_IN_TEN = 0.9
_ROUNDING = 1e-9


class Counts(NamedTuple):
    modules: int
    strings: int
    """Of batteries, each of as many as make up the bus."""


@dataclass(frozen=True, eq=False)
class Design:
    """``lolp`` is from stepping, with power limits, self-discharge and the battery at the end of its life."""

    wiring: Wiring
    modules: int
    batteries: int
    pv_kwp: float
    battery_useful_kwh: float
    lolp: float
    years: Ints
    yearly_lolp: Floats
    battery_life_years: float
    cycles_a_year: float
    costs: dict[str, Cost]
    cost_per_kwh: float
    notes: tuple[Note, ...]

    @property
    def counts(self) -> Counts:
        return Counts(self.modules, self.batteries // self.wiring.batteries_in_series)

    @property
    def net_present_cost(self) -> float:
        return sum(cost.total for cost in self.costs.values())

    @property
    def capital(self) -> float:
        return sum(cost.capital for cost in self.costs.values())


class Appraiser:
    """The brief's parts, under one weather and one load."""

    def __init__(self, brief: Brief, balance: Balance) -> None:
        self.brief, self.balance = brief, balance
        self.wiring = Wiring.of(brief.parts, balance.load)
        self.battery = brief.parts.battery
        self.module_kwp = brief.parts.module.power_wp / 1000
        self.string_kwh = self.battery.useful_kwh * self.wiring.batteries_in_series
        self.aged_string_kwh = self.string_kwh * self.battery.end_of_life_share

    def c_a(self, modules: int) -> float:
        return modules * self.module_kwp / self.balance.kwp_per_c_a

    def history(self, counts: Counts) -> History:
        """Every hour, with the bank at the end of its life and within its rates."""
        rated_kwh = counts.strings * self.string_kwh / self.battery.depth_of_discharge
        return self.balance.history(
            counts.modules * self.module_kwp,
            counts.strings * self.aged_string_kwh,
            charge_limit_kw=rated_kwh * self.battery.charge_rate_per_h,
            discharge_limit_kw=rated_kwh * self.battery.discharge_rate_per_h,
            self_discharge_per_month=self.battery.self_discharge_per_month,
        )

    def meets_target(self, counts: Counts) -> bool:
        history, target = self.history(counts), self.brief.target_lolp
        if self.brief.nine_years_in_ten:
            _, yearly_lolp = history.yearly_lolp()
            if np.mean(yearly_lolp <= target) < _NINE_IN_TEN - _ROUNDING:
                return False
        return history.lolp <= target

    @cached_property
    def fewest_strings(self) -> int:
        """The bank alone must carry the peak, which an hour's mean hides."""
        string_kw = self.string_kwh / self.battery.depth_of_discharge * self.battery.discharge_rate_per_h
        return max(math.ceil(self.balance.load.peak_w / 1000 / string_kw - _ROUNDING), 1)

    @cached_property
    def calendar_life_years(self) -> float:
        """The battery stands indoors, at the day's mean temperature."""
        return self.battery.calendar_life_in(air_temperature_c(self.balance.harvest.site).mean(axis=1))

    def cycles_a_year(self, counts: Counts) -> float:
        """Equivalent full cycles: each rainflow cycle counts for the share of the bank that it empties."""
        depths_kwh = self.balance.engine.depths(self.c_a(counts.modules)) * self.balance.kwh_per_c_s
        cycles = float((depths_kwh / (counts.strings * self.string_kwh)).clip(max=1).sum())
        return cycles * YEAR_DAYS / len(self.balance.harvest.dates)

    def battery_life_years(self, counts: Counts) -> float:
        cycle_life_years = self.battery.cycle_life / max(self.cycles_a_year(counts), _ROUNDING)
        return min(self.calendar_life_years, cycle_life_years)

    def costs(self, counts: Counts, battery_life_years: float) -> dict[str, Cost]:
        prices, economics, pv_kwp = self.brief.prices, self.brief.economics, counts.modules * self.module_kwp
        electronics_years = economics.electronics_life_years
        price_and_life = {
            "modules": (pv_kwp * prices.pv_per_kwp, self.brief.parts.module.life_years),
            "batteries": (counts.strings * self.string_kwh * prices.battery_per_kwh, battery_life_years),
            "controller": (pv_kwp * economics.controller_per_kwp, electronics_years),
            "inverter": (self.wiring.inverter_w / 1000 * economics.inverter_per_kw, electronics_years),
        }
        costs = {part: economics.over_life(*bought) for part, bought in price_and_life.items()}
        return costs | {"installation": Cost(economics.installation, 0, 0, 0)}

    def net_present_cost(self, counts: Counts) -> float:
        return sum(cost.total for cost in self.costs(counts, self.battery_life_years(counts)).values())

    def cost_floor(self, counts: Counts) -> float:
        """The cost if cycling wore the bank not at all. It needs no simulation, and rises with each count."""
        return sum(cost.total for cost in self.costs(counts, self.calendar_life_years).values())

    def design(self, counts: Counts) -> Design:
        history, life_years = self.history(counts), self.battery_life_years(counts)
        years, yearly_lolp = history.yearly_lolp()
        costs = self.costs(counts, life_years)
        yearly_cost = sum(cost.total for cost in costs.values()) / self.brief.economics.annuity
        yearly_served_kwh = self.balance.kwh_per_c_s * YEAR_DAYS * (1 - history.lolp)
        return Design(
            wiring=self.wiring,
            modules=counts.modules,
            batteries=counts.strings * self.wiring.batteries_in_series,
            pv_kwp=counts.modules * self.module_kwp,
            battery_useful_kwh=counts.strings * self.string_kwh,
            lolp=history.lolp,
            years=years,
            yearly_lolp=yearly_lolp,
            battery_life_years=life_years,
            cycles_a_year=self.cycles_a_year(counts),
            costs=costs,
            cost_per_kwh=yearly_cost / yearly_served_kwh,
            notes=self._notes(counts.strings, len(years)),
        )

    def _notes(self, strings: int, record_years: int) -> tuple[Note, ...]:
        c_s = strings * self.string_kwh / self.balance.kwh_per_c_s
        notes = list(self.balance.notes(c_s, self.brief.target_lolp))
        if strings > _MOST_PARALLEL_STRINGS:
            notes.append(
                Caution(
                    "Battery strings in parallel: {strings:,}. More than four share their current badly, so "
                    "choose batteries of {ah:,.0f} Ah or more.",
                    ah=strings * self.battery.capacity_ah / _MOST_PARALLEL_STRINGS,
                    strings=strings,
                )
            )
        if self.brief.nine_years_in_ten and record_years < 10:
            notes.append(
                Caution("The record has under ten years, so nine in ten means every year that it has.")
            )
        return tuple(notes)


def history_of(design: Design, brief: Brief, balance: Balance) -> History:
    """Stepped again when it is wanted, since twenty years of hours are too large to keep with each design."""
    return Appraiser(brief, balance).history(design.counts)
