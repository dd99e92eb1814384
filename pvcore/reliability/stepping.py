"""One design stepped through every hour: its charge, its shortages and what it spills."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, Mask, ratio, row_sums
from pvcore.calendar import month_index, monthly_mean, year_of
from pvcore.reliability import kernels

_MONTH_H = 730.5


@dataclass(frozen=True, eq=False)
class Demand:
    """Day × hour, in kWh. The AC share of the load passes through an inverter, which never sleeps."""

    load_kwh: Floats
    ac_share: Floats | float = 1.0
    inverter_eff: float = 1.0
    inverter_kw: float = np.inf
    idle_kw: float = 0.0

    @cached_property
    def carried_kwh(self) -> Floats:
        """The load, less what passes the inverter's rating."""
        if self.inverter_kw == np.inf:
            return self.load_kwh
        return self.load_kwh - (self.ac_share * self.load_kwh - self.inverter_kw).clip(0)

    @property
    def overload_share(self) -> float:
        return float(1 - self.carried_kwh.sum() / self.load_kwh.sum())

    @cached_property
    def daily_load_and_carried_kwh(self) -> tuple[Floats, Floats]:
        return row_sums(self.load_kwh), row_sums(self.carried_kwh)

    @property
    def ac_kwh(self) -> Floats:
        """As far as it is carried."""
        ac_kwh = self.ac_share * self.load_kwh
        return ac_kwh if self.inverter_kw == np.inf else np.minimum(ac_kwh, self.inverter_kw)

    @property
    def inverter_loss_kwh(self) -> Floats:
        return self.ac_kwh * (1 / self.inverter_eff - 1)

    @cached_property
    def draw_kwh(self) -> Floats:
        """From the bus, when all is served."""
        return self.carried_kwh + self.inverter_loss_kwh + self.idle_kw


@dataclass(frozen=True, eq=False)
class Bank:
    capacity_kwh: Floats | float
    """Useful, and for each day if it changes with the cold."""
    charge_eff: float
    discharge_eff: float
    discharge_limit_kw: float = np.inf
    self_discharge_per_month: float = 0.0


def hourly_kept_share(self_discharge_per_month: float) -> float:
    return (1 - self_discharge_per_month) ** (1 / _MONTH_H)


def record_years(dates: Dates) -> tuple[Ints, Ints]:
    """Each twelve months from the first day, under the year in which they start, and each day's index."""
    day_of_month = (dates - dates.astype("datetime64[M]")).astype(int)
    position = month_index(dates) * 31 + day_of_month
    return np.unique(year_of(dates) - (position < position[0]), return_inverse=True)


@dataclass(frozen=True, eq=False)
class History:
    """Day × hour, in kWh at the bus. ``charge_kwh`` is what the battery holds as each hour ends."""

    dates: Dates
    pv_kwh: Floats
    demand: Demand
    charge_kwh: Floats
    lacking_kwh: Floats
    spilled_kwh: Floats
    battery_loss_kwh: Floats

    @property
    def load_kwh(self) -> Floats:
        return self.demand.load_kwh

    @cached_property
    def _served_share(self) -> Floats:
        """An hour that is served in part serves all that draws on the bus in the same part."""
        return 1 - ratio(self.lacking_kwh, self.demand.draw_kwh).clip(max=1)

    @cached_property
    def unserved_kwh(self) -> Floats:
        """Of the user's own load: the inverter's losses are no demand."""
        return self.load_kwh - self._served_share * self.demand.carried_kwh

    @property
    def inverter_loss_kwh(self) -> Floats:
        return self._served_share * self.demand.inverter_loss_kwh

    @property
    def idle_kwh(self) -> Floats:
        return self._served_share * self.demand.idle_kw

    @property
    def lolp(self) -> float:
        return float(self.unserved_kwh.sum() / self.load_kwh.sum())

    @property
    def spilled_share(self) -> float:
        return float(ratio(self.spilled_kwh.sum(), self.pv_kwh.sum()))

    @cached_property
    def is_short_day(self) -> Mask:
        return row_sums(self.unserved_kwh) > 1e-9 * self.load_kwh.mean()

    @property
    def short_days_a_year(self) -> float:
        return float(self.is_short_day.mean()) * 365.25

    def monthly_lolp(self) -> Floats:
        unserved, load = (
            monthly_mean(self.dates, kwh.sum(axis=1)) for kwh in (self.unserved_kwh, self.load_kwh)
        )
        return ratio(unserved, load, otherwise=np.nan)

    def yearly_lolp(self) -> tuple[Ints, Floats]:
        years, index = record_years(self.dates)
        unserved, load = (np.bincount(index, row_sums(kwh)) for kwh in (self.unserved_kwh, self.load_kwh))
        return years, ratio(unserved, load)

    def worst_week(self, weeks: int = 1) -> slice:
        """The days in a row with the most unserved energy, or else those around the lowest charge."""
        unserved, days = self.unserved_kwh.sum(axis=1), 7 * weeks
        if unserved.any():
            # The slight peak in the weights centres a shortage that several weeks would hold whole.
            middle = np.convolve(unserved, 1 + 1e-3 * np.bartlett(days), mode="same").argmax()
        else:
            middle = self.charge_kwh.min(axis=1).argmin()
        first = int(np.clip(middle - days // 2, 0, max(len(self.dates) - days, 0)))
        return slice(first, first + days)


def simulate(dates: Dates, pv_kwh: Floats, demand: Demand, bank: Bank) -> History:
    """Step a battery that starts full through a day × hour table of supply."""
    rows = kernels.step_battery(
        np.ascontiguousarray(pv_kwh - demand.draw_kwh),
        np.full(len(pv_kwh), bank.capacity_kwh, dtype=float),
        float(bank.charge_eff),
        float(bank.discharge_eff),
        float(bank.discharge_limit_kw),
        hourly_kept_share(bank.self_discharge_per_month),
    )
    return History(dates, pv_kwh, demand, *rows)
