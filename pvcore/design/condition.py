"""One steady state of the equipment and the load, under which any plant can be stepped through the record."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, ratio
from pvcore.design.kernels import LANES, unserved_by_year
from pvcore.reliability.dispatch import Dispatcher, Plant
from pvcore.reliability.dispatch_kernels import Efficiencies
from pvcore.reliability.stepping import Bank, Demand, History, hourly_kept_share, simulate

_NINE_IN_TEN = 0.9
_ROUNDING = 1e-9


def ninth_in_ten(years: int) -> int:
    """The place of the worst year that must meet the target, counting from the best."""
    return math.ceil(_NINE_IN_TEN * years - _ROUNDING) - 1


@dataclass(frozen=True, eq=False, kw_only=True)
class Condition:
    dates: Dates
    year_index: Ints
    sun_kwh_per_kwp: Floats
    """Day × hour, as the controller would give it with no limit."""
    demand: Demand
    """Without the idle power, which is the plant's."""
    capacity_share: Floats
    """Of the new bank's, on each day."""
    charge_eff: float
    discharge_eff: float
    self_discharge_per_month: float = 0.0

    def with_sun(self, factor: float) -> "Condition":
        return replace(self, sun_kwh_per_kwp=factor * self.sun_kwh_per_kwp)

    def with_load(self, factor: float) -> "Condition":
        return replace(self, demand=replace(self.demand, load_kwh=factor * self.demand.load_kwh))

    def on_days(self, days: Ints) -> "Condition":
        """These alone, one after another, as if they were a single year."""
        share = self.demand.ac_share
        demand = replace(
            self.demand,
            load_kwh=self.demand.load_kwh[days],
            ac_share=share[days] if isinstance(share, np.ndarray) else share,
        )
        return replace(
            self,
            dates=self.dates[days],
            year_index=np.zeros(len(days), dtype=self.year_index.dtype),
            sun_kwh_per_kwp=self.sun_kwh_per_kwp[days],
            demand=demand,
            capacity_share=self.capacity_share[days],
        )

    @cached_property
    def dispatcher(self) -> Dispatcher:
        kept_share = hourly_kept_share(self.self_discharge_per_month)
        effs = Efficiencies(
            *map(float, (self.charge_eff, self.discharge_eff, self.demand.inverter_eff, kept_share))
        )
        return Dispatcher(self.dates, self.sun_kwh_per_kwp, self.demand, self.capacity_share, effs)

    def history(self, plant: Plant) -> History:
        if plant.generator_kw:
            return self.dispatcher.history(plant)
        bank = Bank(
            plant.battery_useful_kwh * self.capacity_share,
            self.charge_eff,
            self.discharge_eff,
            plant.discharge_kw,
            self.self_discharge_per_month,
        )
        pv_kwh = np.minimum(plant.pv_kwp * self.sun_kwh_per_kwp, plant.controller_kw)
        return simulate(self.dates, pv_kwh, replace(self.demand, idle_kw=plant.idle_kw), bank)

    def lolps(self, plants: Sequence[Plant], *, nine_years_in_ten: bool = False) -> Floats:
        """Each plant's, as ``history`` has it. Nine years in ten takes the ninth's, if that is worse."""
        load_kwh, carried_kwh = (
            np.bincount(self.year_index, kwh)[:, None] for kwh in self.demand.daily_load_and_carried_kwh
        )
        unserved_kwh = self._unserved_kwh(plants) + (load_kwh - carried_kwh)
        lolps = unserved_kwh.sum(axis=0) / load_kwh.sum()
        if nine_years_in_ten:
            lolps = np.maximum(
                lolps, np.sort(ratio(unserved_kwh, load_kwh), axis=0)[ninth_in_ten(len(load_kwh))]
            )
        return lolps.clip(max=1)

    def _unserved_kwh(self, plants: Sequence[Plant]) -> Floats:
        if any(plant.generator_kw for plant in plants):
            return self.dispatcher.unserved_kwh(plants, self.year_index)
        starts = range(0, len(plants), LANES)
        return np.hstack([self._unserved_by_the_sun_alone(plants[first : first + LANES]) for first in starts])

    def _unserved_by_the_sun_alone(self, plants: Sequence[Plant]) -> Floats:
        columns = np.zeros((len(Plant._fields), LANES))
        columns[:, : len(plants)] = np.transpose(plants)
        unserved_kwh = unserved_by_year(
            self.sun_kwh_per_kwp,
            self.demand.draw_kwh,
            self.demand.carried_kwh,
            self.capacity_share,
            self.year_index,
            columns,
            float(self.charge_eff),
            float(self.discharge_eff),
            hourly_kept_share(self.self_discharge_per_month),
        )
        return unserved_kwh[:, : len(plants)]
