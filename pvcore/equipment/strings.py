"""Modules into strings, and strings onto controllers, after IEC 62548."""

import math
from dataclasses import dataclass
from functools import cached_property

from pvcore.equipment.catalogue import ControllerModel, catalogue
from pvcore.equipment.circuits import FUSES_A
from pvcore.equipment.modules import ModuleSheet
from pvcore.equipment.parts import Controller
from pvcore.messages import ShamsError

ISC_MARGIN = 1.25
_CHARGING_OVER_BUS, _HEADROOM_V = 1.2, 1.0
_LEAST_FUSE_ISC, _MOST_FUSE_ISC = 1.5, 2.4
_USUAL_CONTROLLER_V = 150
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Layout:
    """One cluster's array. Its strings are shared as evenly as they go among equal controllers."""

    in_series: int
    strings: int
    controllers: int
    model: ControllerModel

    @property
    def most_on_a_controller(self) -> int:
        return math.ceil(self.strings / self.controllers)


@dataclass(frozen=True)
class StringRules:
    """How these modules may be wired to this bus at this site."""

    module: ModuleSheet
    controller: Controller
    bus_v: int
    coldest_air_c: float
    given_in_series: int | None = None

    @cached_property
    def _models(self) -> list[ControllerModel]:
        given = self.controller
        return [
            ControllerModel(given.max_v or max_v, given.rated_a or rated_a)
            for max_v, rated_a in catalogue().controllers
        ]

    @property
    def largest(self) -> ControllerModel:
        return self._models[-1]

    @property
    def _most_wp(self) -> float:
        """On one controller. A model that was named is filled as makers allow, at the charging voltage."""
        return self.largest.rated_a * self.bus_v * (_CHARGING_OVER_BUS if self.controller.rated_a else 1)

    @property
    def needed_v(self) -> float:
        return _CHARGING_OVER_BUS * self.bus_v + _HEADROOM_V

    @cached_property
    def _cold_v(self) -> float:
        return self.module.cold_open_circuit_v(self.coldest_air_c)

    @cached_property
    def shortest(self) -> int:
        """That still charges the bus when hot."""
        return math.ceil(self.needed_v / self.module.hot_mpp_voltage_v - _ROUNDING)

    @cached_property
    def lengths(self) -> range:
        """Of a string, within one controller's voltage and power. If none is, ``conflict`` says why."""
        if self.given_in_series:
            return range(self.given_in_series, self.given_in_series + 1)
        by_power = self._most_wp / self.module.power_wp
        longest = int(min(self.largest.max_v / self._cold_v, by_power))
        return range(self.shortest, max(longest, self.shortest) + 1)

    def conflict(self, in_series: int) -> ShamsError | None:
        if in_series < self.shortest:
            return ShamsError(
                "A string of {count} × {wp:g} Wp gives {hot:.1f} V when hot, and it takes {needed:.1f} V to "
                "charge a {bus} V bus. Put {shortest} in series, or lower the bus.",
                setting="modules-in-series",
                count=in_series,
                wp=self.module.power_wp,
                hot=in_series * self.module.hot_mpp_voltage_v,
                needed=self.needed_v,
                bus=self.bus_v,
                shortest=self.shortest,
            )
        if in_series * self._cold_v <= self.largest.max_v:
            return None
        if in_series > self.shortest:
            return ShamsError(
                "A string of {count} × {wp:g} Wp reaches {cold:.0f} V in the cold, which would destroy a "
                "controller of {limit:g} V. Put fewer in series, or take another controller.",
                setting="modules-in-series",
                count=in_series,
                wp=self.module.power_wp,
                cold=math.ceil(in_series * self._cold_v),
                limit=self.largest.max_v,
            )
        return ShamsError(
            "The shortest string that charges a {bus} V bus reaches {cold:.0f} V in the cold, which would "
            "destroy a controller of {limit:g} V. Lower the bus, or take another module or controller.",
            setting="controller-v" if self.controller.max_v else "module-voc",
            bus=self.bus_v,
            cold=math.ceil(in_series * self._cold_v),
            limit=self.largest.max_v,
        )

    @cached_property
    def _most_unfused(self) -> int:
        """Strings in parallel, of which the others cannot feed one more than its module bears."""
        return int(self.module.largest_fuse_a / self.module.short_circuit_a + _ROUNDING) + 1

    @cached_property
    def _fitting_fuse_a(self) -> float | None:
        isc_a = self.module.short_circuit_a
        most_a = min(_MOST_FUSE_ISC * isc_a, self.module.largest_fuse_a)
        return next((fuse_a for fuse_a in FUSES_A if _LEAST_FUSE_ISC * isc_a <= fuse_a <= most_a), None)

    def string_fuse_a(self, in_parallel: int) -> float | None:
        return self._fitting_fuse_a if in_parallel > self._most_unfused else None

    def is_unfusable(self, in_parallel: int) -> bool:
        return in_parallel > self._most_unfused and not self._fitting_fuse_a

    def layout(self, modules: int, controllers: int | None = None) -> Layout:
        """The fewest controllers, then the longest strings. A lone controller keeps to 150 V if it can.

        A system that is being checked may have its own number of controllers, and modules that make only
        nearly equal strings.
        """

        def rank(layout: Layout) -> tuple[bool, int, bool, int]:
            is_dear = layout.controllers == 1 and layout.model.max_v > _USUAL_CONTROLLER_V
            return layout.controllers > layout.strings, layout.controllers, is_dear, -layout.in_series

        lengths = [length for length in self.lengths if modules % length == 0]
        lengths = lengths or [math.ceil(modules / math.ceil(modules / self.lengths[-1]))]
        return min((self._laid_out(one, math.ceil(modules / one), controllers) for one in lengths), key=rank)

    def _laid_out(self, in_series: int, strings: int, controllers: int | None) -> Layout:
        string_wp, string_a = in_series * self.module.power_wp, ISC_MARGIN * self.module.short_circuit_a
        most = max(int(min(self._most_wp / string_wp, FUSES_A[-1] / string_a) + _ROUNDING), 1)
        controllers = controllers or math.ceil(
            strings / (self._most_unfused if self.is_unfusable(most) else most)
        )
        needed_a, needed_v = (
            math.ceil(strings / controllers) * string_wp / self.bus_v,
            in_series * self._cold_v,
        )
        fitting = (m for m in self._models if m.max_v >= needed_v and m.rated_a >= needed_a - _ROUNDING)
        return Layout(in_series, strings, controllers, next(fitting, self.largest))
