"""What any equipment must do at one site: the conditions that it is tried under, and the peaks."""

from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from pvcore.arrays import Floats
from pvcore.design.brief import Brief
from pvcore.design.condition import Condition, ninth_in_ten
from pvcore.design.wear import Cycling
from pvcore.equipment.batteries import BatterySheet
from pvcore.equipment.generators import needed_alone_kw
from pvcore.equipment.inverters import InverterRules
from pvcore.equipment.kit import Kit
from pvcore.equipment.modules import ModuleSheet, aged_share
from pvcore.equipment.peaks import peaks_of
from pvcore.reliability.curves import require_sunlight
from pvcore.reliability.kernels import smallest_battery
from pvcore.reliability.sizing import Balance
from pvcore.reliability.stepping import Demand, record_years

_ROUNDING = 1e-9


def at_a_generator_kwh(demand: Demand, charger_eff: float) -> Floats:
    """With no inverter in the way. DC loads take a charger, and its loss."""
    return demand.load_kwh * (demand.ac_share + (1 - demand.ac_share) / charger_eff)


class Duty:
    def __init__(self, brief: Brief, balance: Balance) -> None:
        self.brief, self.balance = brief, balance
        harvest, load, inverter_eff = balance.harvest, balance.load, balance.system.inverter_eff
        require_sunlight(harvest.kwh_per_kwp)
        self.daily_c = harvest.air.daily_c
        """The bank stands indoors, at the day's mean."""
        self.bus_kwh_per_kwp = harvest.kwh_per_kwp / inverter_eff
        given_w = brief.parts.inverter.power_w
        self.as_entered = Demand(
            replace(load, variation=brief.load_variation).hourly_kwh(harvest.dates),
            load.ac_share(harvest.dates),
            inverter_eff,
            np.inf if given_w is None else given_w / 1000,
        )
        self.demand = replace(self.as_entered, load_kwh=(1 + brief.load_margin) * self.as_entered.load_kwh)
        busiest_hour_w = 1000 * float((self.demand.ac_share * self.demand.load_kwh).max())
        self.inverter = InverterRules(
            brief.parts.inverter, inverter_eff, peaks_of(load, inverter_eff), busiest_hour_w
        )
        self._draw_kw = float(self.demand.draw_kwh.mean())
        self._mean_load_kw = float(self.demand.load_kwh.mean())
        self._year_index = record_years(harvest.dates)[1]
        self._cycling: dict[tuple[float, float], Cycling] = {}

    def asking(self, **changes: Any) -> "Duty":
        """For another target, autonomy or size of parts, which change none of what is worked out here."""
        other = copy(self)
        other.brief = replace(self.brief, **changes)
        return other

    @property
    def aged_array_share(self) -> float:
        return aged_share(self.brief.parts.module, self.brief.economics.years)

    def daily_draw_kwh(self, clusters: int = 1) -> float:
        """From the bus, with the margin, the inverter's loss and its idle power."""
        return 24 * (self._draw_kw + self.inverter.idle_w(clusters) / 1000)

    @property
    def aged_kwh_per_kwp_day(self) -> float:
        share = self.aged_array_share * self.brief.parts.controller.efficiency / self.inverter.efficiency
        return share * self.balance.harvest.mean_kwh_per_kwp_day

    @property
    def least_kwp(self) -> float:
        """A smaller array makes less than it must serve, and would live off the bank's first charge."""
        return (1 - self.brief.target_lolp) * 24 * self._mean_load_kw / self.aged_kwh_per_kwp_day

    @cached_property
    def generator_alone_kw(self) -> float:
        """The least rating that, with no battery behind it, carries the peak and meets the target."""
        brief, eff = self.brief, self.inverter.efficiency
        load_kwh = at_a_generator_kwh(self.demand, eff)

        def for_the_target_kw(kwh: Floats) -> float:
            """It sheds what passes its rating, just as a battery lacks what passes its size."""
            return smallest_battery(kwh.ravel(), brief.target_lolp * kwh.sum() * (1 - _ROUNDING))

        needs_kw = [
            needed_alone_kw(brief.parts.generator, self.balance.load, eff),
            for_the_target_kw(load_kwh),
        ]
        if brief.nine_years_in_ten:
            by_year = [
                for_the_target_kw(load_kwh[self._year_index == year]) for year in np.unique(self._year_index)
            ]
            needs_kw.append(sorted(by_year)[ninth_in_ten(len(by_year))])
        return max(needs_kw)

    def kit(self, module: ModuleSheet, battery: BatterySheet, bus_v: int) -> Kit:
        air = self.balance.harvest.air
        return Kit(
            parts=self.brief.parts,
            module=module,
            battery=battery,
            bus_v=bus_v,
            inverter=self.inverter,
            coldest_air_c=air.coldest_c,
            hottest_air_c=air.hottest_c,
        )

    def when_new(self, battery: BatterySheet) -> Condition:
        """With the load as it was entered."""
        dates, (charge_eff, discharge_eff) = self.balance.harvest.dates, self.brief.efficiencies(battery)
        return Condition(
            dates=dates,
            year_index=self._year_index,
            sun_kwh_per_kwp=self.brief.parts.controller.efficiency * self.bus_kwh_per_kwp,
            demand=self.as_entered,
            capacity_share=battery.share_in_cold(self.daily_c),
            charge_eff=charge_eff,
            discharge_eff=discharge_eff,
            self_discharge_per_month=battery.self_discharge_per_month,
        )

    def when_oldest(self, battery: BatterySheet) -> Condition:
        """The design condition: all at the end of its life at once, and the load with its margin."""
        aged = self.when_new(battery).with_sun(self.aged_array_share)
        return replace(
            aged, demand=self.demand, capacity_share=battery.end_of_life_share * aged.capacity_share
        )

    def in_midlife(self, battery: BatterySheet) -> Condition:
        """For fuel and hours, which are costs and not a promise: mean ages, and the load as entered."""
        aged = self.when_new(battery).with_sun((1 + self.aged_array_share) / 2)
        return replace(aged, capacity_share=(1 + battery.end_of_life_share) / 2 * aged.capacity_share)

    def cycling(self, battery: BatterySheet) -> Cycling:
        """Wear is a cost and not a promise, so it takes the array's mean age and the load as entered."""
        efficiencies = self.brief.efficiencies(battery)
        if efficiencies not in self._cycling:
            idle_kw = self.inverter.idle_w(1) / 1000
            key = (efficiencies, self.brief.load_variation, self.as_entered.inverter_kw, idle_kw)
            counted = self.balance.engine.kept(key, lambda: Cycling(self.when_new(battery), idle_kw))
            share = self.brief.parts.controller.efficiency * (1 + self.aged_array_share) / 2
            self._cycling[efficiencies] = counted.under(share * float(self.bus_kwh_per_kwp.mean()))
        return self._cycling[efficiencies]
