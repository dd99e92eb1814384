"""What any number of one kit's modules and batteries would give, how long they last, and what they cost."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from pvcore.arrays import Floats, Ints, Mask
from pvcore.design.condition import Condition
from pvcore.design.duty import Duty
from pvcore.equipment.batteries import BatterySheet
from pvcore.equipment.economics import Cost
from pvcore.equipment.generators import GeneratorSheet
from pvcore.equipment.kit import Counts, Kit
from pvcore.equipment.wiring import Wiring
from pvcore.reliability.dispatch import Plant

_ROUNDING = 1e-9


class Use(NamedTuple):
    """A year's, for each of some plants with a generator. ``wear`` is a share of the bank's cycle life."""

    generator_hours: Floats
    generator_kwh: Floats
    cycles: Floats
    wear: Floats


def use_of(plants: Sequence[Plant], midlife: Condition, battery: BatterySheet) -> Use:
    knees, slopes = battery.wear_knees
    running = midlife.dispatcher.running(plants, knees)
    return Use(running.hours, running.made_kwh, running.beyond[0], slopes @ running.beyond)


class Appraiser:
    def __init__(self, duty: Duty, kit: Kit) -> None:
        self.duty, self.kit, self.brief = duty, kit, duty.brief
        self.module_kwp = kit.module.power_wp / 1000
        self.prices = self.brief.prices_of(kit.module, kit.battery)
        self.calendar_life_years = kit.battery.calendar_life_in(duty.daily_c)
        self._uses: dict[Counts, Use] = {}

    @cached_property
    def condition(self) -> Condition:
        return self.duty.when_oldest(self.kit.battery)

    def with_generator(self, generator: GeneratorSheet) -> "Appraiser":
        return Appraiser(self.duty, replace(self.kit, generator=generator))

    @cached_property
    def midlife(self) -> Condition:
        return self.duty.in_midlife(self.kit.battery)

    @property
    def least_kwp(self) -> float:
        return 0 if self.kit.generator else self.duty.least_kwp

    def plant(self, counts: Counts) -> Plant:
        return Plant(*self.solar_sizes(Wiring(self.kit, counts)), *self.generator_sizes(*counts[1:]))

    def solar_sizes(self, wiring: Wiring) -> tuple[float, ...]:
        """A Plant's first fields."""
        kit, controllers, (modules, strings, _) = self.kit, wiring.controllers, wiring.counts
        controller_kw = controllers.count * controllers.max_a * kit.bus_v / 1000 if wiring.can_charge else 0
        useful_kwh, idle_kw = strings * kit.string_kwh, wiring.idle_w / 1000
        return modules * self.module_kwp, controller_kw, useful_kwh, kit.discharge_kw(strings), idle_kw

    def generator_sizes(self, strings: int, clusters: int) -> tuple[float, ...]:
        """A Plant's other fields, if it has a generator."""
        if not (generator := self.kit.generator):
            return ()
        accepted_kw = self.kit.accepted_a(strings) * self.kit.bus_v / 1000
        charger_kw = self.kit.charger_w(strings, clusters) / 1000
        return accepted_kw, generator.power_kw, generator.least_kw, charger_kw, generator.stop_share

    def use(self, counts: Counts) -> Use:
        """Of one system with a generator, as plain numbers."""
        if counts not in self._uses:
            found = use_of([self.plant(counts)], self.midlife, self.kit.battery)
            self._uses[counts] = Use(*(one[0] for one in found))
        return self._uses[counts]

    def meet_target(self, candidates: Sequence[Counts]) -> Mask:
        plants, nine = list(map(self.plant, candidates)), self.brief.nine_years_in_ten
        return self.condition.lolps(plants, nine_years_in_ten=nine) <= self.brief.target_lolp

    def autonomy_days(self, strings: int, clusters: int) -> float:
        """The aged bank's useful energy over the whole daily draw."""
        aged_kwh = strings * self.kit.string_kwh * self.kit.battery.end_of_life_share
        return aged_kwh / self.duty.daily_draw_kwh(clusters)

    def has_autonomy(self, strings: int, clusters: int) -> bool:
        return self.autonomy_days(strings, clusters) >= self.brief.autonomy_days - _ROUNDING

    def is_large_enough(self, strings: int, clusters: int) -> bool:
        """For the peak, a motor's start and the autonomy, whatever the weather."""
        return strings >= self.kit.strings_for_currents(clusters) and self.has_autonomy(strings, clusters)

    def battery_life_years(self, modules: Ints | int, strings: int) -> Floats:
        """By the sun alone."""
        battery, useful_kwh = self.kit.battery, strings * self.kit.string_kwh
        wear = self.duty.cycling(battery).wear_a_year(modules * self.module_kwp, useful_kwh, battery)
        return self.life_years(wear)

    def life_years(self, wear_a_year: Floats) -> Floats:
        """The shorter of the bank's cycles and its years."""
        return 1 / np.maximum(wear_a_year, 1 / self.calendar_life_years)

    def batteries_cost(self, strings: Any, life_years: Any) -> Cost:
        price = strings * self.kit.string_kwh * self.prices.battery_per_kwh
        return self.brief.economics.over_life(price, life_years)

    def main_costs(
        self, modules: Any, strings: int, clusters: int, battery_life_years: Any
    ) -> dict[str, Cost]:
        """Of all that needs no wiring to be known, for one number of modules or for an array of them."""
        economics, parts, pv_kwp = self.brief.economics, self.brief.parts, modules * self.module_kwp
        controller_per_kwp = economics.controller_per_kwp if parts.controller.price is None else 0
        electronics_years = economics.electronics_life_years
        return {
            "modules": economics.over_life(pv_kwp * self.prices.pv_per_kwp, parts.module.life_years),
            "batteries": self.batteries_cost(strings, battery_life_years),
            "controller": economics.over_life(pv_kwp * controller_per_kwp, electronics_years),
            "inverter": economics.over_life(self._inverters_price(clusters), electronics_years),
        }

    def _inverters_price(self, clusters: int) -> float:
        power_w, each = self.kit.inverter.power_w(clusters), self.brief.parts.inverter.price
        if each is None or not power_w:
            return power_w / 1000 * self.brief.economics.inverter_per_kw
        return clusters * each

    def counted_controllers_cost(self, count: int) -> dict[str, Cost]:
        """Where they are priced one by one. Their number follows from the wiring."""
        economics, each = self.brief.economics, self.brief.parts.controller.price
        if each is None:
            return {}
        return {"controller": economics.over_life(count * each, economics.electronics_life_years)}

    def wired_costs(self, wiring: Wiring, battery_life_years: float) -> dict[str, Cost]:
        """Of all but the generator itself and its fuel."""
        return (
            self.main_costs(*wiring.counts, battery_life_years)
            | self.counted_controllers_cost(wiring.controllers.count)
            | self.brief.charger_cost(wiring.charger_w)
            | self.brief.circuit_costs(wiring.circuits, wiring.counts.clusters)
            | {"installation": Cost(self.brief.economics.installation, 0, 0, 0)}
        )

    def costs(self, counts: Counts) -> dict[str, Cost]:
        wiring, generator = Wiring(self.kit, counts), self.kit.generator
        if not generator:
            return self.wired_costs(wiring, float(self.battery_life_years(counts.modules, counts.strings)))
        hours, kwh, _, wear = self.use(counts)
        running = generator.costs(self.brief.economics, hours, generator.fuel_l(hours, kwh))
        return self.wired_costs(wiring, float(self.life_years(wear))) | running

    def net_present_cost(self, counts: Counts) -> float:
        return float(sum(cost.total for cost in self.costs(counts).values()))
