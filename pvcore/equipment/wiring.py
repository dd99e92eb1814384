"""Series and parallel counts, and the ratings of the controller and the inverter."""

import math
from dataclasses import dataclass

from pvcore.equipment.parts import BUS_VOLTAGES_V, Parts
from pvcore.messages import ShamsError
from pvcore.system import Load

_INVERTER_MARGIN = 1.25
_COLD_VOLTAGE_RISE = 1.15
_CHARGING_HEADROOM = 1.4
"""A string's rated voltage over the bus's, for it still to charge when hot."""
_BUS_TOLERANCE = 0.1
_USUAL_CONTROLLER_V = 150
_CONTROLLER_VOLTAGES_V = (100, 150, 250)
_CONTROLLER_CURRENTS_A = (10, 15, 20, 30, 45, 60, 80, 100)
_INVERTERS_W = (150, 300, 500, 800, 1200, 1600, 2000, 3000, 5000)
_MOST_ON_A_BUS = {12: (1500, 1000), 24: (5000, 2500)}
"""Wh a day and peak W, beyond which the currents call for the next voltage."""


@dataclass(frozen=True)
class Wiring:
    parts: Parts
    bus_v: int
    batteries_in_series: int
    inverter_w: float

    @classmethod
    def of(cls, parts: Parts, load: Load) -> "Wiring":
        """On the bus chosen, or else the lowest that suits the batteries and the load."""

        def batteries_make(bus_v: int) -> bool:
            string_v = round(bus_v / parts.battery.voltage_v) * parts.battery.voltage_v
            return abs(string_v / bus_v - 1) <= _BUS_TOLERANCE

        def carries_load(bus_v: int) -> bool:
            most_wh_day, most_w = _MOST_ON_A_BUS.get(bus_v, (math.inf, math.inf))
            return load.wh_day <= most_wh_day and load.peak_w <= most_w

        bus_v = parts.bus_v or next(
            (v for v in BUS_VOLTAGES_V if batteries_make(v) and carries_load(v)), BUS_VOLTAGES_V[-1]
        )
        if not batteries_make(bus_v):
            raise ShamsError(
                "Batteries of {volts:g} V cannot make up a {bus} V bus. Change one or the other.",
                setting="bus",
                volts=parts.battery.voltage_v,
                bus=bus_v,
            )
        needed_w = _INVERTER_MARGIN * load.peak_w
        inverter_w = next((w for w in _INVERTERS_W if w >= needed_w), 1000 * math.ceil(needed_w / 1000))
        wiring = cls(parts, bus_v, round(bus_v / parts.battery.voltage_v), inverter_w)
        if not wiring._string_lengths:
            raise ShamsError(
                "No string of these modules suits a {bus} V bus. Check their voltages.",
                setting="bus",
                bus=bus_v,
            )
        return wiring

    @property
    def _string_lengths(self) -> range:
        """Long enough to charge the bus when hot, and short enough for a controller when cold."""
        module = self.parts.module
        longest = _CONTROLLER_VOLTAGES_V[-1] / (_COLD_VOLTAGE_RISE * module.open_circuit_voltage_v)
        return range(math.ceil(_CHARGING_HEADROOM * self.bus_v / module.mpp_voltage_v), int(longest) + 1)

    def modules_in_series(self, modules: int) -> int | None:
        """None if that many modules make no equal strings.

        Strings under 150 V come first, as controllers go.
        """
        lengths = [length for length in self._string_lengths if modules % length == 0]
        modest = [length for length in lengths if self._cold_v(length) <= _USUAL_CONTROLLER_V]
        return max(modest) if modest else min(lengths, default=None)

    def _cold_v(self, length: int) -> float:
        return length * _COLD_VOLTAGE_RISE * self.parts.module.open_circuit_voltage_v

    def controllers(self, modules: int) -> tuple[int, int, int]:
        """How many, and the charging amps and array volts of each."""
        needed_a = modules * self.parts.module.power_wp / self.bus_v
        count = math.ceil(needed_a / _CONTROLLER_CURRENTS_A[-1])
        amps = next(a for a in _CONTROLLER_CURRENTS_A if a >= needed_a / count)
        cold_v = self._cold_v(self.modules_in_series(modules) or 1)
        return count, amps, next(volts for volts in _CONTROLLER_VOLTAGES_V if volts >= cold_v)
