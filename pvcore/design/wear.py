"""How long a bank lasts: its rainflow cycles, each weighed by its depth (Miner's rule), against its years."""

from copy import copy

import numpy as np

from pvcore.arrays import Floats, ratio
from pvcore.calendar import YEAR_DAYS
from pvcore.design.condition import Condition
from pvcore.equipment.batteries import BatterySheet
from pvcore.reliability.engine import Engine

_ARRAYS_OVER_DRAW = np.array([0, 0.25, 0.5, 0.75, 1, 1.2, 1.45, 1.75, 2.1, 2.6, 3.3, 4.5, 7, 15, 60])
"""Cycles are counted for arrays that make these multiples of the draw, and interpolated between."""
_GROUPS = 200
"""Of cycles of like depth, which stand for the thousands in a record."""


class Cycling:
    """The cycles that a record and a load put a bank through, for any array and any bank."""

    def __init__(self, condition: Condition, idle_kw: float) -> None:
        sun_kwh, draw_kwh = condition.sun_kwh_per_kwp.ravel(), condition.demand.draw_kwh.ravel() + idle_kw
        self._sun_kwh = float(sun_kwh.mean())
        engine = Engine.of(sun_kwh, draw_kwh, condition.charge_eff, condition.discharge_eff)
        self._arrays_kwp = _ARRAYS_OVER_DRAW * draw_kwh.sum() / sun_kwh.sum()
        counts, totals_kwh = np.transpose(
            [_grouped(engine.depths(kwp)) for kwp in self._arrays_kwp], (1, 0, 2)
        )
        self._depths_kwh = ratio(totals_kwh, counts)
        self._cycles_a_year = counts * YEAR_DAYS / len(condition.dates)

    def under(self, mean_sun_kwh_per_kwp: float) -> "Cycling":
        """Under the same sun scaled to that hourly mean, other arrays make the same cycles."""
        other = copy(self)
        other._arrays_kwp = self._arrays_kwp * self._sun_kwh / mean_sun_kwh_per_kwp
        other._sun_kwh = mean_sun_kwh_per_kwp
        return other

    def cycles_a_year(self, pv_kwp: float, useful_kwh: float) -> float:
        """Equivalent full cycles: each counts for the share of the useful energy that it takes."""
        return float(self._yearly(pv_kwp, (self._depths_kwh / useful_kwh).clip(max=1)))

    def wear_a_year(self, pv_kwp: Floats | float, useful_kwh: float, battery: BatterySheet) -> Floats:
        """The share of its cycle life that the bank uses up."""
        return self._yearly(pv_kwp, battery.wear(self._depths_kwh / useful_kwh * battery.depth_of_discharge))

    def _yearly(self, pv_kwp: Floats | float, per_cycle: Floats) -> Floats:
        return np.interp(pv_kwp, self._arrays_kwp, (per_cycle * self._cycles_a_year).sum(axis=1))


def _grouped(depths_kwh: Floats) -> tuple[Floats, Floats]:
    """How many cycles are in each group, and their depths together."""
    edges = np.linspace(0, len(depths_kwh), _GROUPS + 1).astype(int)
    running_kwh = np.concatenate([[0], np.sort(depths_kwh).cumsum()])
    return np.diff(edges).astype(float), np.diff(running_kwh[edges])
