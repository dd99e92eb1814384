"""A battery with every figure filled in, and what cold, heat and cycling do to it."""

from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from pvcore.arrays import Floats
from pvcore.equipment.catalogue import BatteryUnit, Chemistry, catalogue
from pvcore.equipment.parts import Battery

_RATED_C, _HALVING_C = 25, 10
_END_OF_LIFE_SHARE = 0.8
_LEAST_SHARE_IN_COLD = 0.3
_BUS_TOLERANCE = 0.1
_LITHIUM_OVER_BUS = 12.8 / 12
"""So that a 48 V bus takes 16 of its cells, and not 15."""
_MOST_STRINGS, _MOST_RACKS = 4, 16
_LEAST_RACK_V = 40


@dataclass(frozen=True, kw_only=True)
class BatterySheet:
    """The fields are those of ``parts.Battery``."""

    chemistry: str
    voltage_v: float
    capacity_ah: float
    depth_of_discharge: float
    end_of_life_share: float
    cycle_life: float
    calendar_life_years: float
    round_trip_eff: float
    share_at_freezing: float
    charge_rate_per_h: float
    discharge_rate_per_h: float
    start_rate_per_h: float
    self_discharge_per_month: float

    @property
    def kind(self) -> Chemistry:
        return catalogue().batteries[self.chemistry]

    @property
    def is_lithium(self) -> bool:
        return self.chemistry == "lifepo4"

    @property
    def rated_kwh(self) -> float:
        return self.voltage_v * self.capacity_ah / 1000

    @property
    def useful_kwh(self) -> float:
        return self.rated_kwh * self.depth_of_discharge

    @property
    def most_strings(self) -> int:
        """In one bank. More share their current badly, unless each is a rack that manages itself."""
        return _MOST_RACKS if self.is_lithium and self.voltage_v >= _LEAST_RACK_V else _MOST_STRINGS

    def in_series(self, bus_v: int) -> int:
        """How many make up the bus, or 0 if no number does."""
        count = round(bus_v * (_LITHIUM_OVER_BUS if self.is_lithium else 1) / self.voltage_v)
        return count if abs(count * self.voltage_v / bus_v - 1) <= _BUS_TOLERANCE else 0

    def share_in_cold(self, daily_c: Floats) -> Floats:
        """Of its capacity: all of it at 25 °C, and less along a straight line through its share at 0 °C."""
        lost = (1 - self.share_at_freezing) * (1 - daily_c / _RATED_C)
        return (1 - lost).clip(_LEAST_SHARE_IN_COLD, 1)

    def calendar_life_in(self, daily_c: Floats) -> float:
        """In years. It ages twice as fast for each 10 °C, and no more slowly below its data sheet's own."""
        ageing_rate = 2 ** ((daily_c.clip(self.kind.calendar_life_at_c) - _RATED_C) / _HALVING_C)
        return self.calendar_life_years / float(ageing_rate.mean())

    def wear(self, depths: Floats) -> Floats:
        """The share of its life that one cycle takes, for depths as shares of the rated capacity."""
        at_full_depth = _typical_wear(self.kind, np.array(self.depth_of_discharge))
        typical = _typical_wear(self.kind, depths.clip(max=self.depth_of_discharge))
        return typical / at_full_depth / self.cycle_life

    @cached_property
    def wear_knees(self) -> tuple[Floats, Floats]:
        """``wear`` as Σ slope × max(depth − knee, 0): its knees and slopes, by share of the useful energy."""
        knees = [depth / self.depth_of_discharge for depth, _ in self.kind.cycles]
        shares = np.array([0, *(knee for knee in knees if knee < 1), 1])
        slopes = np.diff(self.wear(shares * self.depth_of_discharge)) / np.diff(shares)
        return shares[:-1], np.diff(slopes, prepend=0)


def _typical_wear(kind: Chemistry, depths: Floats) -> Floats:
    """Straight between the data sheet's points, and in proportion to the depth outside them."""
    at, cycles = zip(*kind.cycles, strict=True)
    wear = [1 / count for count in cycles]
    return np.interp(depths, [0, *at, 1], [0, *wear, wear[-1] / at[-1]])


def battery_sheet(battery: Battery) -> BatterySheet:
    kind = catalogue().batteries[battery.chemistry]
    figures = {field.name: getattr(battery, field.name) for field in fields(BatterySheet)}
    given = {name: value for name, value in figures.items() if value is not None}
    depth = battery.depth_of_discharge or kind.depth_of_discharge
    unit = next(unit for unit in battery_units(battery) if unit.capacity_ah >= kind.usual_unit.capacity_ah)
    typical = BatterySheet(
        chemistry=battery.chemistry,
        voltage_v=unit.voltage_v,
        capacity_ah=unit.capacity_ah,
        depth_of_discharge=depth,
        end_of_life_share=_END_OF_LIFE_SHARE,
        cycle_life=round(1 / float(_typical_wear(kind, np.array(depth)))),
        calendar_life_years=kind.calendar_life_years
        / 2 ** ((_RATED_C - kind.calendar_life_at_c) / _HALVING_C),
        round_trip_eff=kind.round_trip_eff,
        share_at_freezing=kind.share_at_freezing,
        charge_rate_per_h=kind.charge_rate_per_h,
        discharge_rate_per_h=kind.discharge_rate_per_h,
        start_rate_per_h=max(kind.start_rate_per_h, battery.discharge_rate_per_h or 0),
        self_discharge_per_month=kind.self_discharge_per_month,
    )
    return replace(typical, **given)


def battery_units(battery: Battery) -> list[BatteryUnit]:
    """The catalogue's sizes. A voltage that is given takes those of the nearest voltage."""
    units, voltage_v = catalogue().batteries[battery.chemistry].units, battery.voltage_v
    if voltage_v is None:
        return list(units)
    nearest_v = min((unit.voltage_v for unit in units), key=lambda volts: abs(volts - voltage_v))
    return [unit._replace(voltage_v=voltage_v) for unit in units if unit.voltage_v == nearest_v]
