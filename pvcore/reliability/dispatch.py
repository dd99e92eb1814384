"""Systems with a generator, stepped through every hour."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, ratio
from pvcore.calendar import YEAR_DAYS, monthly_mean
from pvcore.reliability import dispatch_kernels as kernels
from pvcore.reliability.stepping import Demand, History
from pvcore.system.load import MONTH_DAYS


class Plant(NamedTuple):
    """A system's sizes when new. The controller's limit keeps the sun's charge within what the bank accepts.

    The rest matter only with a generator, which passes up to ``charger_kw`` to the bus. Once started, it
    charges the bank to ``stop_share`` of its capacity. With 0 it follows the load.
    """

    pv_kwp: float
    controller_kw: float
    battery_useful_kwh: float
    discharge_kw: float
    idle_kw: float
    accepted_kw: float = np.inf
    generator_kw: float = 0.0
    least_kw: float = 0.0
    charger_kw: float = np.inf
    stop_share: float = 0.0


class Hours(NamedTuple):
    """Day × hour. Of what the generator ``made``, all that is not ``used`` is wasted."""

    charge_kwh: Floats
    made_kwh: Floats
    used_kwh: Floats
    into_battery_kwh: Floats
    unserved_share: Floats


class Running(NamedTuple):
    """A year's, for each plant. ``beyond`` is depth × plant: by how many full cycles its own pass each."""

    hours: Floats
    made_kwh: Floats
    beyond: Floats


@dataclass(frozen=True, eq=False)
class HybridHistory(History):
    """``generator_kwh`` includes ``wasted_kwh``, which its least output makes and nothing can take."""

    generator_kwh: Floats
    wasted_kwh: Floats

    @property
    def inverter_loss_kwh(self) -> Floats:
        """On its way to the AC loads, or from the generator to the bus."""
        eff, used_kwh = self.demand.inverter_eff, self.generator_kwh - self.wasted_kwh
        from_the_bus_kwh = self._served_share * self.demand.ac_kwh - used_kwh
        return np.maximum(from_the_bus_kwh * (1 / eff - 1), -from_the_bus_kwh * (1 - eff))

    @property
    def solar_share(self) -> float:
        """Of all the energy that is put to use."""
        sun, diesel = (self.pv_kwh - self.spilled_kwh).sum(), (self.generator_kwh - self.wasted_kwh).sum()
        return float(ratio(sun, sun + diesel))

    def generator_hours_by_month(self) -> Floats:
        """In a mean year. NaN for a month that the record lacks."""
        return MONTH_DAYS * monthly_mean(self.dates, (self.generator_kwh > 0).sum(axis=1))

    def busiest_week(self) -> slice:
        """The seven days in which the generator makes the most."""
        made = np.convolve(self.generator_kwh.sum(axis=1), np.ones(min(7, len(self.dates))), mode="valid")
        return slice(first := int(made.argmax()), first + 7) if made.any() else self.worst_week()


@dataclass(frozen=True, eq=False)
class Dispatcher:
    """One record, load and kind of battery, for any plant. Its banks start full."""

    dates: Dates
    sun_kwh_per_kwp: Floats
    demand: Demand
    capacity_share: Floats
    effs: kernels.Efficiencies

    @cached_property
    def _series(self) -> tuple[Floats, Floats, Floats, Floats]:
        """The sun, the AC and DC loads, and the bank's capacity."""
        ac_kwh, as_table = self.demand.ac_kwh, partial(np.ascontiguousarray, dtype=float)
        dc_kwh = self.demand.carried_kwh - ac_kwh
        return (
            as_table(self.sun_kwh_per_kwp),
            as_table(ac_kwh),
            as_table(dc_kwh),
            as_table(self.capacity_share),
        )

    def hours(self, plant: Plant) -> Hours:
        return Hours(*kernels.step_hours(*self._series, np.array(plant, dtype=float), self.effs))

    def unserved_kwh(self, plants: Sequence[Plant], year_index: Ints) -> Floats:
        """Year × plant, of the load that the inverter's rating lets through."""
        return np.hstack(
            [kernels.unserved_by_year(*self._series, year_index, one, self.effs) for one in _in_lanes(plants)]
        )

    def running(self, plants: Sequence[Plant], depths: Floats) -> Running:
        """``depths`` are shares of a new bank's useful energy."""
        found = [kernels.running_totals(*self._series, one, self.effs, depths) for one in _in_lanes(plants)]
        hours, made_kwh, beyond_kwh = (
            np.concatenate(column, axis=-1) * YEAR_DAYS / len(self.dates)
            for column in zip(*found, strict=True)
        )
        return Running(
            hours, made_kwh, ratio(beyond_kwh, np.array([one.battery_useful_kwh for one in plants]))
        )

    def history(self, plant: Plant) -> HybridHistory:
        hours, eff, (_, ac_kwh, *_) = self.hours(plant), self.effs.inverter, self._series
        demand = replace(self.demand, idle_kw=plant.idle_kw)
        pv_kwh = np.minimum(plant.pv_kwp * self.sun_kwh_per_kwp, plant.controller_kw)
        relief_kwh = np.minimum(hours.used_kwh / eff, ac_kwh / eff + (hours.used_kwh - ac_kwh) * eff)
        first_kwh = plant.battery_useful_kwh * self.capacity_share[0]
        rise_kwh = np.diff(hours.charge_kwh.ravel(), prepend=first_kwh).reshape(pv_kwh.shape)
        return HybridHistory(
            dates=self.dates,
            pv_kwh=pv_kwh,
            demand=demand,
            charge_kwh=hours.charge_kwh,
            lacking_kwh=hours.unserved_share * demand.draw_kwh,
            spilled_kwh=(pv_kwh + relief_kwh - demand.draw_kwh - hours.into_battery_kwh).clip(0),
            battery_loss_kwh=hours.into_battery_kwh - rise_kwh,
            generator_kwh=hours.made_kwh,
            wasted_kwh=hours.made_kwh - hours.used_kwh,
        )


def _in_lanes(plants: Sequence[Plant]) -> list[Floats]:
    table = np.array(plants, dtype=float).T
    starts = range(0, len(plants), kernels.WIDE_LANES)
    return [np.ascontiguousarray(table[:, first : first + kernels.WIDE_LANES]) for first in starts]
