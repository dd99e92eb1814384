"""The same need met otherwise: at other tilts, and by each of the other methods."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from pvcore.analytical.comparison import analytical_design
from pvcore.arrays import Floats
from pvcore.calendar import monthly_mean
from pvcore.harvest.climate import climate
from pvcore.harvest.hourly import hourly_yield
from pvcore.messages import Note, ShamsError
from pvcore.project.study import Study
from pvcore.rbf.labels import shipped_labels
from pvcore.rbf.sizer import SHIPPED_TARGET_LOLP, fit_sizer
from pvcore.reliability.sizing import Balance, Sizing
from pvcore.storage.daily import DailyEnergy
from pvcore.storage.prediction import Period, analyse, horizon_days
from pvcore.system import Prices
from pvcore.weather import SolarRecord

AUTONOMY_DAYS = 3
_ARRAY_MARGIN = 1.2
_TILTS_DEG = np.arange(0.0, 91, 5)


@dataclass(frozen=True, eq=False)
class TiltSweep:
    tilts_deg: Floats
    costs: Floats
    yields_kwh_kwp_day: Floats

    @property
    def for_reliability_deg(self) -> float:
        return float(self.tilts_deg[self.costs.argmin()])

    @property
    def for_yield_deg(self) -> float:
        return float(self.tilts_deg[self.yields_kwh_kwp_day.argmax()])


def sweep_tilts(study: Study, record: SolarRecord) -> TiltSweep:
    """The cost of the cheapest sizing that meets the target, at each tilt near the latitude."""
    if record.quantity != "ghi":
        raise ShamsError("The record was measured on its own plane, so other tilts cannot be tried on it.")
    tilts_deg, found = _TILTS_DEG[np.abs(_TILTS_DEG - abs(study.site.latitude_deg)) <= 35], []
    for tilt_deg in tilts_deg.tolist():
        system = replace(study.system, tilt_deg=tilt_deg)
        balance = Balance(hourly_yield(record, study.site, system=system), study.load, system)
        found.append(
            (balance.cheapest(study.target_lolp, study.prices).cost, balance.harvest.mean_kwh_per_kwp_day)
        )
    return TiltSweep(tilts_deg, *np.array(found).T)


def all_methods(study: Study, balance: Balance) -> dict[Note, Sizing]:
    """Each method's sizes, with their purchase cost and the LOLP that they reach.

    One that cannot apply is left out.
    """
    prices, harvest, daily_kwh = study.prices, balance.harvest, balance.load_kwh.sum(axis=1)
    with np.errstate(divide="ignore", invalid="ignore"):
        worst_kwp = np.nanmax(monthly_mean(harvest.dates, daily_kwh) / climate(harvest).yield_kwh_kwp_day)
    methods = {}
    with suppress(ShamsError):
        rule = Note("Rule of thumb: {days} days of autonomy", days=AUTONOMY_DAYS)
        methods[rule] = balance.of_sizes(
            _ARRAY_MARGIN * worst_kwp, AUTONOMY_DAYS * balance.kwh_per_c_s, prices
        )
    with suppress(ShamsError):
        year = slice(horizon_days(1))
        kwh = harvest.kwh_per_kwp[year].sum(axis=1)
        energy = DailyEnergy(
            harvest.dates[year], kwh, np.zeros(len(kwh), bool), harvest.origin, daily_kwh[year]
        )
        methods[Note("Rescaled range, one year")] = balance.at(
            1, analyse(energy, Period()).predictions[0].days, prices
        )
    with suppress(ShamsError):
        methods[Note("Analytical curve")] = analytical_design(balance, study.target_lolp, prices).sizing
    with suppress(ShamsError):
        sizes = fit_sizer(shipped_labels(), SHIPPED_TARGET_LOLP, Prices()).at(
            study.site, study.load.wh_day, prices
        )
        network = Note("Network, as trained for {target:p} and a flat load", target=SHIPPED_TARGET_LOLP)
        methods[network] = balance.of_sizes(sizes["pv_kwp"], sizes["battery_useful_kwh"], prices)
    return methods | {Note("Simulation"): balance.cheapest(study.target_lolp, prices)}
