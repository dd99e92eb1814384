"""What any number of one kit's modules and batteries would give, how long they last, and what they cost."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from pvcore.arrays import Floats, Ints, Mask
from pvcore.design.condition import Condition, Plant
from pvcore.design.duty import Duty
from pvcore.equipment.circuits import Circuit
from pvcore.equipment.economics import Cost
from pvcore.equipment.kit import Counts, Kit
from pvcore.equipment.wiring import Wiring

_ROUNDING = 1e-9


class Appraiser:
    def __init__(self, duty: Duty, kit: Kit) -> None:
        self.duty, self.kit, self.brief = duty, kit, duty.brief
        self.module_kwp = kit.module.power_wp / 1000
        self.prices = self.brief.prices_of(kit.module, kit.battery)
        self.calendar_life_years = kit.battery.calendar_life_in(duty.daily_c)

    @cached_property
    def condition(self) -> Condition:
        return self.duty.when_oldest(self.kit.battery)

    def plant(self, counts: Counts) -> Plant:
        kit, wiring = self.kit, Wiring(self.kit, counts)
        controllers, useful_kwh = wiring.controllers, counts.strings * kit.string_kwh
        return Plant(
            pv_kwp=counts.modules * self.module_kwp,
            controller_kw=controllers.count * controllers.max_a * kit.bus_v / 1000
            if wiring.can_charge
            else 0,
            battery_useful_kwh=useful_kwh,
            discharge_kw=kit.discharge_kw(counts.strings),
            idle_kw=wiring.idle_w / 1000,
        )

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
        """The shorter of its cycles and its years."""
        battery, useful_kwh = self.kit.battery, strings * self.kit.string_kwh
        wear = self.duty.cycling(battery).wear_a_year(modules * self.module_kwp, useful_kwh, battery)
        return 1 / np.maximum(wear, 1 / self.calendar_life_years)

    def main_costs(
        self, modules: Any, strings: int, clusters: int, battery_life_years: Any
    ) -> dict[str, Cost]:
        """Of all that needs no wiring to be known, for one number of modules or for an array of them."""
        economics, parts, pv_kwp = self.brief.economics, self.brief.parts, modules * self.module_kwp
        controller_per_kwp = economics.controller_per_kwp if parts.controller.price is None else 0
        electronics_years = economics.electronics_life_years
        price_and_life = {
            "modules": (pv_kwp * self.prices.pv_per_kwp, parts.module.life_years),
            "batteries": (strings * self.kit.string_kwh * self.prices.battery_per_kwh, battery_life_years),
            "controller": (pv_kwp * controller_per_kwp, electronics_years),
            "inverter": (self._inverters_price(clusters), electronics_years),
        }
        return {part: economics.over_life(*bought) for part, bought in price_and_life.items()}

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

    def circuit_costs(self, circuits: Sequence[Circuit], clusters: int) -> dict[str, Cost]:
        """They last as long as the modules."""
        economics, life_years = self.brief.economics, self.brief.parts.module.life_years
        return {
            "cables": economics.over_life(clusters * economics.cables_price(circuits), life_years),
            "fuses": economics.over_life(clusters * economics.fuses_price(circuits), life_years),
        }

    def costs(self, counts: Counts) -> dict[str, Cost]:
        life_years = float(self.battery_life_years(counts.modules, counts.strings))
        wiring = Wiring(self.kit, counts)
        return (
            self.main_costs(*counts, life_years)
            | self.counted_controllers_cost(wiring.controllers.count)
            | self.circuit_costs(wiring.circuits, counts.clusters)
            | {"installation": Cost(self.brief.economics.installation, 0, 0, 0)}
        )

    def net_present_cost(self, counts: Counts) -> float:
        return float(sum(cost.total for cost in self.costs(counts).values()))
