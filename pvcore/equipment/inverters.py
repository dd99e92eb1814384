"""The inverter that a load needs: its rating, its surge and its idle draw."""

import math
from dataclasses import dataclass
from functools import cached_property

from pvcore.equipment.catalogue import catalogue
from pvcore.equipment.parts import Inverter
from pvcore.equipment.peaks import Peaks
from pvcore.messages import ShamsError

PEAK_MARGIN = 1.25
_IDLE_W, _IDLE_SHARE = 5.0, 0.005
_ROUNDING = 1e-9


@dataclass(frozen=True)
class InverterRules:
    """Watts are those of all the clusters together, which share the load equally."""

    given: Inverter
    efficiency: float
    peaks: Peaks
    busiest_hour_w: float
    """Of the simulated AC load, whose margin and variation can take it past the peak."""

    @property
    def is_needed(self) -> bool:
        return self.peaks.ac_w > 0

    @cached_property
    def least_w(self) -> float:
        if not self.is_needed:
            return 0
        if self.given.power_w is not None:
            return self.given.power_w
        starting_w = self.peaks.ac_start_w / self.given.surge_multiple
        return max(PEAK_MARGIN * self.peaks.ac_w, starting_w, self.busiest_hour_w)

    def power_w(self, clusters: int) -> float:
        if not self.is_needed or self.given.power_w is not None:
            return self.least_w
        each_w = self.least_w / clusters * (1 - _ROUNDING)
        sizes_w = (size_w for size_w in catalogue().inverters_w if size_w >= each_w)
        return clusters * next(sizes_w, 1000 * math.ceil(each_w / 1000))

    def idle_w(self, clusters: int) -> float:
        if not self.least_w:
            return 0
        if self.given.idle_w is not None:
            return self.given.idle_w
        return clusters * _IDLE_W + _IDLE_SHARE * self.power_w(clusters)

    def fewest_clusters(self, most_input_w: float) -> int:
        """For which no inverter takes more than this from its bank."""
        most_w = most_input_w * self.efficiency
        if self.given.power_w is None:
            most_w = max(size_w for size_w in catalogue().inverters_w if size_w <= most_w)
        return math.ceil(self.least_w / most_w)

    @property
    def conflict(self) -> ShamsError | None:
        power_w, peaks = self.least_w, self.peaks
        if power_w < PEAK_MARGIN * peaks.ac_w * (1 - _ROUNDING):
            return ShamsError(
                "An inverter of {power:,.0f} W is too small for a peak of {peak:,.0f} W and a margin "
                "of 25%. Take one of {needed:,} W or more.",
                setting="inverter-w",
                power=power_w,
                peak=peaks.ac_w,
                needed=math.ceil(max(PEAK_MARGIN * peaks.ac_w, peaks.ac_start_w / self.given.surge_multiple)),
            )
        if power_w * self.given.surge_multiple < peaks.ac_start_w * (1 - _ROUNDING):
            return ShamsError(
                "An inverter of {power:,.0f} W gives {surge:,.0f} W for a moment, and a motor's start takes "
                "{start:,.0f} W. Take one of {needed:,} W or more.",
                setting="inverter-w",
                power=power_w,
                surge=power_w * self.given.surge_multiple,
                start=peaks.ac_start_w,
                needed=math.ceil(peaks.ac_start_w / self.given.surge_multiple),
            )
        return None
