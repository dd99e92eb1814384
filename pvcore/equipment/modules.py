"""A module with every figure filled in, and its voltages in the heat and the cold."""

from dataclasses import dataclass

import numpy as np

from pvcore.equipment.catalogue import ModuleClass, catalogue
from pvcore.equipment.parts import Module
from pvcore.messages import ShamsError

USUAL_WP = 200.0
FEWEST_LARGE_MODULES = 20
"""With fewer, one module more or less is too large a step."""
_RATED_C, _HOT_CELL_C = 25, 70
_VOC_RISE_PER_C, _VMP_FALL_PER_C = 0.003, 0.004
_LEAST_COLD_FACTOR = 1.10
_COLD_MARGIN_C = 10
"""The atlas's extremes are those of a few years, over some 25 km."""
_ISC_OVER_IMP = 1.07


@dataclass(frozen=True, kw_only=True)
class ModuleSheet:
    power_wp: float
    mpp_voltage_v: float
    open_circuit_voltage_v: float
    short_circuit_a: float
    largest_fuse_a: float

    @property
    def hot_mpp_voltage_v(self) -> float:
        return self.mpp_voltage_v * (1 - _VMP_FALL_PER_C * (_HOT_CELL_C - _RATED_C))

    def cold_open_circuit_v(self, coldest_air_c: float) -> float:
        factor = 1 + _VOC_RISE_PER_C * (_RATED_C - coldest_air_c + _COLD_MARGIN_C)
        return self.open_circuit_voltage_v * max(factor, _LEAST_COLD_FACTOR)

    def require_possible(self) -> None:
        if self.open_circuit_voltage_v <= self.mpp_voltage_v:
            raise ShamsError(
                "A module's open-circuit voltage, {voc:g} V, must be above its working voltage, {vmp:g} V. "
                "Check both against its data sheet.",
                setting="module-voc",
                voc=self.open_circuit_voltage_v,
                vmp=self.mpp_voltage_v,
            )
        if self.short_circuit_a * self.mpp_voltage_v < self.power_wp:
            raise ShamsError(
                "A module of {wp:g} Wp at {vmp:g} V works at {imp:.3g} A, so its short-circuit current "
                "cannot be {isc:g} A. Check them against its data sheet.",
                setting="module-isc",
                wp=self.power_wp,
                vmp=self.mpp_voltage_v,
                imp=self.power_wp / self.mpp_voltage_v,
                isc=self.short_circuit_a,
            )


def module_sheet(module: Module) -> ModuleSheet:
    """What is not given follows from what is, in the proportions of the nearest class."""
    power_wp = module.power_wp or USUAL_WP
    kind = _nearest_class(power_wp)
    ends_wp = (kind.powers_wp[0], kind.powers_wp[-1])
    vmp_v = float(np.interp(power_wp, ends_wp, kind.mpp_voltages_v))
    voc_over_vmp = float(np.interp(power_wp, ends_wp, kind.open_circuit_voltages_v)) / vmp_v
    if module.open_circuit_voltage_v:
        vmp_v = module.open_circuit_voltage_v / voc_over_vmp
    vmp_v = module.mpp_voltage_v or vmp_v
    return ModuleSheet(
        power_wp=power_wp,
        mpp_voltage_v=module.mpp_voltage_v or round(vmp_v, 1),
        open_circuit_voltage_v=module.open_circuit_voltage_v or round(vmp_v * voc_over_vmp, 1),
        short_circuit_a=module.short_circuit_a or round(_ISC_OVER_IMP * power_wp / vmp_v, 3),
        largest_fuse_a=module.largest_fuse_a or kind.largest_fuse_a,
    )


def aged_share(module: Module, project_years: float) -> float:
    """Of its power, at the end of the project, or of its life if that is sooner."""
    return 1 - module.yearly_loss * min(project_years, module.life_years)


def larger_power_wp(pv_kwp: float) -> float:
    """For an array that would take too many of the usual module."""
    smallest, *others = (power_wp for power_wp in catalogue().module_powers_wp if power_wp > USUAL_WP)
    fitting = [power_wp for power_wp in others if FEWEST_LARGE_MODULES * power_wp <= 1000 * pv_kwp]
    return max(fitting, default=smallest)


def _nearest_class(power_wp: float) -> ModuleClass:
    """Between two, the larger, whose higher voltage is the safer guess."""
    return min(
        reversed(catalogue().modules),
        key=lambda kind: max(kind.powers_wp[0] - power_wp, power_wp - kind.powers_wp[-1], 0),
    )
