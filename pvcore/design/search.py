"""The whole numbers of modules and batteries that meet the target at the least lifetime cost."""

import math
from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.calendar import YEAR_DAYS
from pvcore.equipment.economics import Cost
from pvcore.equipment.wiring import Wiring
from pvcore.messages import Caution, Note, ShamsError
from pvcore.project.study import Study
from pvcore.reliability.curves import LARGEST_C_A, LARGEST_C_S
from pvcore.reliability.sizing import Balance
from pvcore.reliability.stepping import History
from pvcore.weather.atlas import air_temperature_c

_EVERY_COUNT_UP_TO = 400
_RATED_C, _HALVING_C = 25, 10
_MANY_STRINGS = 4


@dataclass(frozen=True, eq=False)
class Design:
    """``lolp`` comes from stepping, with power limits, self-discharge and the battery at the end
    of its life.
    """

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
    def net_present_cost(self) -> float:
        return sum(cost.total for cost in self.costs.values())

    @property
    def capital(self) -> float:
        return sum(cost.capital for cost in self.costs.values())


class Designer:
    """A bank is counted in strings, each of as many batteries as make up the bus."""

    def __init__(self, study: Study, balance: Balance) -> None:
        self.study, self.balance = study, balance
        self.wiring = Wiring.of(study.parts, study.load)
        self.battery = study.parts.battery
        self.module_kwp = study.parts.module.power_wp / 1000
        self.string_kwh = self.battery.useful_kwh * self.wiring.batteries_in_series
        self.aged_string_kwh = self.string_kwh * self.battery.end_of_life_share

    def history(self, modules: int, strings: int) -> History:
        rated_kwh = strings * self.string_kwh / self.battery.depth_of_discharge
        return self.balance.history(
            modules * self.module_kwp,
            strings * self.aged_string_kwh,
            charge_limit_kw=rated_kwh * self.battery.charge_rate_per_h,
            discharge_limit_kw=rated_kwh * self.battery.discharge_rate_per_h,
            self_discharge_per_month=self.battery.self_discharge_per_month,
        )

    def meets_target(self, modules: int, strings: int) -> bool:
        history, target = self.history(modules, strings), self.study.target_lolp
        if self.study.nine_years_in_ten and np.mean(history.yearly_lolp()[1] <= target) < 0.9 - 1e-9:
            return False
        return history.lolp <= target

    @property
    def fewest_strings(self) -> int:
        """The bank alone must carry the peak, which an hour's mean hides."""
        string_kw = self.string_kwh / self.battery.depth_of_discharge * self.battery.discharge_rate_per_h
        return max(math.ceil(self.study.load.peak_w / 1000 / string_kw - 1e-9), 1)

    @cached_property
    def calendar_life_years(self) -> float:
        """The battery stands indoors at the day's mean temperature, and ages twice as fast for
        each 10 °C over 25.
        """
        daily_c = air_temperature_c(self.study.site).mean(axis=1)
        return self.battery.calendar_life_years / float(
            np.mean(2 ** ((daily_c - _RATED_C).clip(0) / _HALVING_C))
        )

    def cycles_a_year(self, modules: int, strings: int) -> float:
        """Equivalent full cycles: each rainflow cycle counts for the share of the bank that it empties."""
        depths_kwh = (
            self.balance.engine.depths(modules * self.module_kwp / self.balance.kwp_per_c_a)
            * self.balance.kwh_per_c_s
        )
        return (
            float((depths_kwh / (strings * self.string_kwh)).clip(max=1).sum())
            * YEAR_DAYS
            / len(self.balance.harvest.dates)
        )

    def battery_life_years(self, modules: int, strings: int) -> float:
        return min(
            self.calendar_life_years,
            self.battery.cycle_life / max(self.cycles_a_year(modules, strings), 1e-9),
        )

    def costs(self, modules: int, strings: int, battery_life_years: float) -> dict[str, Cost]:
        prices, economics, pv_kwp = self.study.prices, self.study.economics, modules * self.module_kwp
        return {
            "modules": economics.over_life(pv_kwp * prices.pv_per_kwp, self.study.parts.module.life_years),
            "batteries": economics.over_life(
                strings * self.string_kwh * prices.battery_per_kwh, battery_life_years
            ),
            "controller": economics.over_life(
                pv_kwp * economics.controller_per_kwp, economics.electronics_life_years
            ),
            "inverter": economics.over_life(
                self.wiring.inverter_w / 1000 * economics.inverter_per_kw, economics.electronics_life_years
            ),
            "installation": Cost(economics.installation, 0, 0, 0),
        }

    def total_cost(self, modules: int, strings: int, battery_life_years: float | None = None) -> float:
        life_years = battery_life_years or self.battery_life_years(modules, strings)
        return sum(cost.total for cost in self.costs(modules, strings, life_years).values())

    def _module_counts(self) -> list[int]:
        """Every count that makes equal strings; beyond some hundreds, counts a quarter of a percent apart."""
        per_c_a = self.balance.kwp_per_c_a / self.module_kwp
        count, counts = max(math.ceil((1 - self.study.target_lolp) * per_c_a), 1), list[int]()
        while count <= LARGEST_C_A * per_c_a or not counts:
            if self.wiring.modules_in_series(count):
                counts.append(count)
                count += count // _EVERY_COUNT_UP_TO
            count += 1
        return counts

    def cheapest(self) -> tuple[int, int]:
        """Branch and bound. The exact engine's battery has no limits, so a real bank is never smaller.

        Calendar life is the longest that a bank can last, so it gives a floor under each cost.
        """
        balance, target = self.balance, self.study.target_lolp
        most_strings = max(int(LARGEST_C_S * balance.kwh_per_c_s / self.aged_string_kwh), self.fewest_strings)

        def floor(modules: int, strings: int) -> float:
            return self.total_cost(modules, strings, self.calendar_life_years)

        @cache
        def least_strings(modules: int) -> int:
            [c_s] = balance.engine.batteries(modules * self.module_kwp / balance.kwp_per_c_a, (target,))
            return max(
                math.ceil(c_s * balance.kwh_per_c_s / self.aged_string_kwh - 1e-6), self.fewest_strings
            )

        best, best_cost = None, math.inf
        start_kwp = balance.cheapest(target, self.study.prices).pv_kwp
        for modules in sorted(
            self._module_counts(), key=lambda count: abs(count * self.module_kwp - start_kwp)
        ):
            if floor(modules, self.fewest_strings) >= best_cost:
                continue
            strings = range(least_strings(modules), most_strings + 1)
            strings = strings[: bisect_left(strings, True, key=lambda n: floor(modules, n) >= best_cost)]
            if not strings or not self.meets_target(modules, strings[-1]):
                continue
            strings = strings[bisect_left(strings, True, key=lambda n: self.meets_target(modules, n)) :]
            for count in strings[
                :: len(strings) // _EVERY_COUNT_UP_TO + 1 if strings[0] > _EVERY_COUNT_UP_TO else 1
            ]:
                if floor(modules, count) >= best_cost:
                    break
                if (cost := self.total_cost(modules, count)) < best_cost:
                    best, best_cost = (modules, count), cost
        if best is None:
            raise ShamsError(
                "No whole number of these parts meets the target. Choose a looser target, or check the "
                "battery's rates.",
                setting="lolp",
            )
        return best

    def design(self) -> Design:
        modules, strings = self.cheapest()
        history, life_years = self.history(modules, strings), self.battery_life_years(modules, strings)
        costs, pv_kwp = self.costs(modules, strings, life_years), modules * self.module_kwp
        served_kwh = self.balance.kwh_per_c_s * YEAR_DAYS * (1 - history.lolp)
        years, yearly_lolp = history.yearly_lolp()
        notes = [
            *self.balance.notes(strings * self.string_kwh / self.balance.kwh_per_c_s, self.study.target_lolp)
        ]
        if strings > _MANY_STRINGS:
            notes.append(
                Caution(
                    "Battery strings in parallel: {strings:,}. More than four share their current badly, so "
                    "choose batteries of {ah:,.0f} Ah or more.",
                    ah=strings * self.battery.capacity_ah / _MANY_STRINGS,
                    strings=strings,
                )
            )
        if self.study.nine_years_in_ten and len(years) < 10:
            notes.append(
                Caution("The record has under ten years, so nine in ten means every year that it has.")
            )
        return Design(
            wiring=self.wiring,
            modules=modules,
            batteries=strings * self.wiring.batteries_in_series,
            pv_kwp=pv_kwp,
            battery_useful_kwh=strings * self.string_kwh,
            lolp=history.lolp,
            years=years,
            yearly_lolp=yearly_lolp,
            battery_life_years=life_years,
            cycles_a_year=self.cycles_a_year(modules, strings),
            costs=costs,
            cost_per_kwh=sum(cost.total for cost in costs.values())
            / self.study.economics.annuity
            / served_kwh,
            notes=tuple(notes),
        )


def history_of(design: Design, study: Study, balance: Balance) -> History:
    return Designer(study, balance).history(
        design.modules, design.batteries // design.wiring.batteries_in_series
    )


def price_of_nines(study: Study, balance: Balance) -> dict[float, Design]:
    """The design for each of four targets that can be met."""
    designs = {}
    for target in (0.1, 0.01, 0.001, 0.0001):
        try:
            designs[target] = Designer(replace(study, target_lolp=target), balance).design()
        except ShamsError:
            break
    return designs
