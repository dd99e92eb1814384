"""Generic modules and batteries. The defaults are typical figures, to overwrite from a data sheet."""

import math
from dataclasses import dataclass

from pvcore.arrays import Floats
from pvcore.messages import Note, ShamsError, require_between, require_one_of

BUS_VOLTAGES_V = (12, 24, 48)
CHEMISTRIES = {"lifepo4": Note("LiFePO₄"), "lead-acid": Note("Lead-acid")}
_RATED_C, _HALVING_C = 25, 10


@dataclass(frozen=True, kw_only=True)
class Module:
    power_wp: float = 200.0
    mpp_voltage_v: float = 20.0
    open_circuit_voltage_v: float = 24.0
    life_years: float = 25.0

    def __post_init__(self) -> None:
        require_between(self.power_wp, 5, 1000, Note("The module's power, in Wp,"), "module-wp")
        require_between(self.mpp_voltage_v, 5, 100, Note("The module's working voltage"))
        require_between(
            self.open_circuit_voltage_v, self.mpp_voltage_v, 120, Note("The module's open-circuit voltage")
        )
        require_between(self.life_years, 1, 50, Note("The module's life, in years,"))


@dataclass(frozen=True, kw_only=True)
class Battery:
    """Lives are to ``end_of_life_share`` of the rated capacity."""

    chemistry: str = "lifepo4"
    voltage_v: float = 12.8
    capacity_ah: float = 50.0
    depth_of_discharge: float = 0.8
    end_of_life_share: float = 0.8
    cycle_life: float = 4000.0
    """Cycles to the full depth of discharge."""
    calendar_life_years: float = 15.0
    """At 25 °C."""
    charge_rate_per_h: float = 0.5
    discharge_rate_per_h: float = 1.0
    self_discharge_per_month: float = 0.02

    def __post_init__(self) -> None:
        require_one_of(self.chemistry, CHEMISTRIES, "battery")
        require_between(self.voltage_v, 1.9, 54, Note("The battery's voltage"))
        require_between(self.capacity_ah, 1, 10_000, Note("The battery's capacity, in Ah,"), "battery-ah")
        require_between(self.depth_of_discharge, 0.1, 1, Note("The depth of discharge, as a fraction,"))
        require_between(
            self.end_of_life_share, 0.5, 1, Note("The capacity at the end of life, as a fraction,")
        )
        require_between(self.cycle_life, 50, 1e6, Note("The cycle life"))
        require_between(self.calendar_life_years, 1, 50, Note("The calendar life, in years,"))
        require_between(self.charge_rate_per_h, 0.01, 100, Note("The charge rate"))
        require_between(self.discharge_rate_per_h, 0.01, 100, Note("The discharge rate"))
        require_between(self.self_discharge_per_month, 0, 0.5, Note("The self-discharge, as a fraction,"))

    @property
    def rated_kwh(self) -> float:
        return self.voltage_v * self.capacity_ah / 1000

    @property
    def useful_kwh(self) -> float:
        return self.rated_kwh * self.depth_of_discharge

    def calendar_life_in(self, daily_c: Floats) -> float:
        """In years, at these temperatures. It ages twice as fast for each 10 °C over 25."""
        ageing_rate = 2 ** ((daily_c - _RATED_C).clip(0) / _HALVING_C)
        return self.calendar_life_years / float(ageing_rate.mean())


BATTERIES = {
    "lifepo4": Battery(),
    "lead-acid": Battery(
        chemistry="lead-acid",
        voltage_v=12.0,
        capacity_ah=100.0,
        depth_of_discharge=0.5,
        cycle_life=1400.0,
        calendar_life_years=8.0,
        charge_rate_per_h=0.2,
        discharge_rate_per_h=0.3,
        self_discharge_per_month=0.04,
    ),
}


@dataclass(frozen=True, kw_only=True)
class Parts:
    """A ``bus_v`` of None is chosen from the load."""

    module: Module = Module()
    battery: Battery = Battery()
    bus_v: int | None = None

    def __post_init__(self) -> None:
        if self.bus_v is not None and self.bus_v not in BUS_VOLTAGES_V:
            raise ShamsError("The bus must be 12, 24 or 48 V.", setting="bus")

    def rounded_up(self, pv_kwp: float, battery_useful_kwh: float) -> tuple[int, int]:
        """Whole modules and batteries, without regard to how they are wired."""
        modules = math.ceil(1000 * pv_kwp / self.module.power_wp)
        return modules, math.ceil(battery_useful_kwh / self.battery.useful_kwh)
