"""The generic parts of data/parts.toml."""

from functools import cache
from typing import NamedTuple

import msgspec

from pvcore.data import DATA_DIR
from pvcore.messages import Note

_STEP_PAST_THE_CATALOGUE = 1.25
CHEMISTRIES = {
    "lifepo4": Note("LiFePO₄"),
    "lead-acid": Note("Lead-acid"),
    "agm": Note("AGM"),
    "opzv": Note("OPzV"),
}


class ControllerModel(NamedTuple):
    max_v: float
    rated_a: float


class BatteryUnit(NamedTuple):
    voltage_v: float
    capacity_ah: float


class ModuleClass(msgspec.Struct, frozen=True):
    powers_wp: tuple[float, ...]
    mpp_voltages_v: tuple[float, float]
    open_circuit_voltages_v: tuple[float, float]
    largest_fuse_a: float


class Chemistry(msgspec.Struct, frozen=True):
    units: tuple[BatteryUnit, ...]
    usual_unit: BatteryUnit
    round_trip_eff: float
    depth_of_discharge: float
    cycles: tuple[tuple[float, float], ...]
    calendar_life_years: float
    calendar_life_at_c: float
    share_at_freezing: float
    charge_rate_per_h: float
    discharge_rate_per_h: float
    start_rate_per_h: float
    self_discharge_per_month: float
    example_eur_per_kwh: float
    steps_up_to: str | None = None


class Catalogue(msgspec.Struct, frozen=True):
    """Each list runs from small to large."""

    modules: tuple[ModuleClass, ...]
    batteries: dict[str, Chemistry]
    controllers: tuple[ControllerModel, ...]
    inverters_w: tuple[float, ...]
    generators_kw: tuple[float, ...]
    pumps_w: tuple[float, ...]

    @property
    def module_powers_wp(self) -> list[float]:
        return [power_wp for kind in self.modules for power_wp in kind.powers_wp]


@cache
def catalogue() -> Catalogue:
    return msgspec.toml.decode((DATA_DIR / "parts.toml").read_bytes(), type=Catalogue)


def extended(listed: tuple[float, ...], least: float) -> list[float]:
    """The catalogue's ratings, and then round figures as far as this one."""
    ratings = list(listed)
    while ratings[-1] < least:
        ratings.append(float(f"{_STEP_PAST_THE_CATALOGUE * ratings[-1]:.2g}"))
    return ratings
