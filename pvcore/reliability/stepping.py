"""One design stepped through every hour: its charge, its shortages and what it spills."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, ratio
from pvcore.calendar import month_index, monthly_mean, year_of
from pvcore.reliability import kernels


@dataclass(frozen=True, eq=False)
class History:
    """Day × hour, in kWh. ``charge_kwh`` is what the battery holds as each hour ends."""

    dates: Dates
    pv_kwh: Floats
    load_kwh: Floats
    charge_kwh: Floats
    unserved_kwh: Floats
    spilled_kwh: Floats
    battery_loss_kwh: Floats

    @property
    def lolp(self) -> float:
        return float(self.unserved_kwh.sum() / self.load_kwh.sum())

    @property
    def spilled_share(self) -> float:
        return float(ratio(self.spilled_kwh.sum(), self.pv_kwh.sum()))

    @property
    def short_days_a_year(self) -> float:
        return float((self.unserved_kwh.sum(axis=1) > 1e-9 * self.load_kwh.mean()).mean()) * 365.25

    def monthly_lolp(self) -> Floats:
        unserved, load = (
            monthly_mean(self.dates, kwh.sum(axis=1)) for kwh in (self.unserved_kwh, self.load_kwh)
        )
        return ratio(unserved, load, otherwise=np.nan)

    def yearly_lolp(self) -> tuple[Ints, Floats]:
        """Each twelve months from the first day, under the year in which they start."""
        day_of_month = (self.dates - self.dates.astype("datetime64[M]")).astype(int)
        position = month_index(self.dates) * 31 + day_of_month
        years, index = np.unique(year_of(self.dates) - (position < position[0]), return_inverse=True)
        unserved, load = (np.bincount(index, kwh.sum(axis=1)) for kwh in (self.unserved_kwh, self.load_kwh))
        return years, ratio(unserved, load)

    def worst_week(self) -> slice:
        """The seven days with the most unserved energy, or else those around the lowest charge."""
        unserved = self.unserved_kwh.sum(axis=1)
        if unserved.any():
            # The slight peak in the weights centres a shortage that several weeks would hold whole.
            middle = np.convolve(unserved, 1 + 1e-3 * np.bartlett(7), mode="same").argmax()
        else:
            middle = self.charge_kwh.min(axis=1).argmin()
        first = int(np.clip(middle - 3, 0, max(len(self.dates) - 7, 0)))
        return slice(first, first + 7)


def simulate(
    dates: Dates,
    pv_kwh: Floats,
    load_kwh: Floats,
    battery_kwh: float,
    charge_eff: float,
    discharge_eff: float,
    *,
    charge_limit_kw: float = np.inf,
    discharge_limit_kw: float = np.inf,
    self_discharge_per_month: float = 0.0,
) -> History:
    """Step a battery that starts full through day × hour tables of supply and demand."""
    kept_share = (1 - self_discharge_per_month) ** (1 / 730.5)
    limits = (battery_kwh, charge_eff, discharge_eff, charge_limit_kw, discharge_limit_kw, kept_share)
    battery, charge, discharge, most_in, most_out, kept = map(float, limits)
    rows = kernels.step_battery(
        (pv_kwh - load_kwh).ravel(), battery, charge, discharge, most_in, most_out, kept
    )
    return History(dates, pv_kwh, load_kwh, *rows.reshape(4, *pv_kwh.shape))
