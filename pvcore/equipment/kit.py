"""One choice of module, battery and bus, and the numbers of them that can be built."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from pvcore.equipment.batteries import BatterySheet
from pvcore.equipment.catalogue import catalogue
from pvcore.equipment.circuits import FUSES_A
from pvcore.equipment.generators import GeneratorSheet
from pvcore.equipment.inverters import PEAK_MARGIN, InverterRules
from pvcore.equipment.modules import ModuleSheet
from pvcore.equipment.parts import BUS_VOLTAGES_V, Parts
from pvcore.equipment.strings import StringRules
from pvcore.messages import ShamsError
from pvcore.system import Load

_LOWEST_OVER_BUS = 0.875
_MOST_ON_A_BUS = {12: (1500, 1000), 24: (5000, 2500), 48: (math.inf, math.inf)}
"""Wh a day and peak W, beyond which the currents call for the next voltage."""
_INVERTER_OVER_PEAK = 2
"""An inverter that was given calls for the bus of a peak this many times smaller."""
_CHARGER_OVER_PEAK = 5
"""At most, which makes a day of a steady load in five hours."""
_ROUNDING = 1e-9


class Counts(NamedTuple):
    """In all the clusters together."""

    modules: int
    strings: int
    """Of batteries, each of as many as make up the bus."""
    clusters: int = 1


@dataclass(frozen=True, kw_only=True)
class Kit:
    parts: Parts
    module: ModuleSheet
    battery: BatterySheet
    bus_v: int
    inverter: InverterRules
    coldest_air_c: float
    hottest_air_c: float
    given_controllers: int | None = None
    """In all, in a system that is being checked."""
    generator: GeneratorSheet | None = None

    @cached_property
    def array(self) -> StringRules:
        parts = self.parts
        return StringRules(
            self.module, parts.controller, self.bus_v, self.coldest_air_c, parts.modules_in_series
        )

    @cached_property
    def batteries_in_series(self) -> int:
        return self.battery.in_series(self.bus_v)

    @property
    def string_kwh(self) -> float:
        """Useful, when new."""
        return self.batteries_in_series * self.battery.useful_kwh

    @property
    def lowest_bus_v(self) -> float:
        return _LOWEST_OVER_BUS * self.bus_v

    @property
    def conflict(self) -> ShamsError | None:
        """Why no number of these parts can be safe."""
        return self.array.conflict(self.array.lengths[0]) or self.inverter.conflict

    @cached_property
    def fewest_clusters(self) -> int:
        """For which no current passes the largest fuse."""
        most_w = FUSES_A[-1] * self.lowest_bus_v * (1 - _ROUNDING)
        for_dc = math.ceil(PEAK_MARGIN * self.inverter.peaks.dc_w / most_w)
        return max(self.inverter.fewest_clusters(most_w), for_dc, 1)

    def clusters_for(self, strings: int) -> int:
        return max(math.ceil(strings / self.battery.most_strings), self.fewest_clusters)

    def peak_and_start_a(self, clusters: int) -> tuple[float, float]:
        """What the banks must give together, alone and at their lowest voltage."""
        peaks, idle_w = self.inverter.peaks, self.inverter.idle_w(clusters)
        return (peaks.bus_w + idle_w) / self.lowest_bus_v, (peaks.bus_start_w + idle_w) / self.lowest_bus_v

    def strings_for_currents(self, clusters: int) -> float:
        (peak_a, start_a), battery = self.peak_and_start_a(clusters), self.battery
        needed_ah = max(peak_a / battery.discharge_rate_per_h, start_a / battery.start_rate_per_h)
        return needed_ah / battery.capacity_ah

    @property
    def needs_charger(self) -> bool:
        """A generator charges through the inverter, unless that is too small to pass the DC loads."""
        return bool(self.generator) and self.inverter.least_w < PEAK_MARGIN * self.inverter.peaks.dc_w

    def charger_w(self, strings: int, clusters: int) -> float:
        """What the generator may pass to the bus: the inverters' rating, or that of chargers of its own."""
        if not self.generator or not self.needs_charger:
            return self.inverter.power_w(clusters)
        useful_w = self.accepted_a(strings) * self.bus_v + PEAK_MARGIN * self.inverter.peaks.dc_w
        wanted_w = min(
            1000 * self.generator.power_kw, useful_w, _CHARGER_OVER_PEAK * self.inverter.peaks.bus_w
        )
        each_w = wanted_w / clusters * (1 - _ROUNDING)
        sizes_w = [size_w for size_w in catalogue().inverters_w if size_w <= FUSES_A[-1] * self.lowest_bus_v]
        return clusters * next((size_w for size_w in sizes_w if size_w >= each_w), sizes_w[-1])

    def accepted_a(self, strings: float) -> float:
        return strings * self.battery.capacity_ah * self.battery.charge_rate_per_h

    def discharge_kw(self, strings: float) -> float:
        """What a bank may give for hours."""
        return strings * self.batteries_in_series * self.battery.rated_kwh * self.battery.discharge_rate_per_h


def buses_for(parts: Parts, battery: BatterySheet, load: Load) -> list[int]:
    """The one given, or else all that these batteries make up, from the lowest that suits the load."""
    buses = [parts.bus_v] if parts.bus_v else BUS_VOLTAGES_V
    if not (possible := [bus_v for bus_v in buses if battery.in_series(bus_v)]):
        if parts.bus_v:
            raise ShamsError(
                "Batteries of {volts:g} V cannot make up a {bus} V bus. Change one or the other.",
                setting="bus",
                volts=battery.voltage_v,
                bus=parts.bus_v,
            )
        raise ShamsError(
            "Batteries of {volts:g} V make up no bus of 12, 24 or 48 V. Check their voltage.",
            setting="battery-v",
            volts=battery.voltage_v,
        )
    peak_w = max(load.peak_w, 0 if load.dc else (parts.inverter.power_w or 0) / _INVERTER_OVER_PEAK)

    def carries_load(bus_v: int) -> bool:
        most_wh_day, most_w = _MOST_ON_A_BUS[bus_v]
        return load.wh_day <= most_wh_day and peak_w <= most_w

    return list(filter(carries_load, possible)) or possible[-1:]
