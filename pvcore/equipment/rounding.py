"""Ideal sizes as whole parts, without regard to how they are wired."""

import math

from pvcore.equipment.batteries import battery_sheet
from pvcore.equipment.modules import module_sheet
from pvcore.equipment.parts import Parts


class Rounding:
    def __init__(self, parts: Parts) -> None:
        self.module_wp = module_sheet(parts.module).power_wp
        self.battery_useful_kwh = battery_sheet(parts.battery).useful_kwh

    def counts(self, pv_kwp: float, battery_useful_kwh: float) -> tuple[int, int]:
        return math.ceil(1000 * pv_kwp / self.module_wp), math.ceil(
            battery_useful_kwh / self.battery_useful_kwh
        )
