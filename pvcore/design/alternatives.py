"""The same need met otherwise: at other targets, at other tilts, and by each of the other methods."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from pvcore.analytical.comparison import analytical_design
from pvcore.arrays import Floats
from pvcore.calendar import monthly_mean
from pvcore.design.brief import Brief
from pvcore.design.designing import cheapest_design
from pvcore.design.result import Design
from pvcore.harvest.climate import climate
from pvcore.harvest.hourly import Exposure
from pvcore.messages import Note, Plural, ShamsError
from pvcore.rbf.sizer import SHIPPED_TARGET_LOLP, shipped_sizer
from pvcore.reliability.sizing import Balance, Sizing
from pvcore.site import Site
from pvcore.storage.daily import DailyEnergy
from pvcore.storage.prediction import Period, analyse, horizon_days
from pvcore.system import Load, Prices, System
from pvcore.weather import SolarRecord

AUTONOMY_DAYS = 3
_ARRAY_MARGIN = 1.2
_TILTS_DEG = np.arange(0.0, 91, 5)
_FROM_THE_LATITUDE_DEG = 35
_NINES = (0.1, 0.01, 0.001, 0.0001)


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


def price_of_nines(brief: Brief, balance: Balance) -> dict[float, Design]:
    """The design for each of four targets that can be met."""
    designs = {}
    with suppress(ShamsError):
        for target in _NINES:
            designs[target] = cheapest_design(replace(brief, target_lolp=target), balance)
    return designs


def sweep_tilts(brief: Brief, record: SolarRecord, site: Site, load: Load, system: System) -> TiltSweep:
    """The cost of the cheapest ideal sizes that meet the target, at each tilt near the latitude."""
    if record.quantity != "ghi":
        raise ShamsError("The record was measured on its own plane, so other tilts cannot be tried on it.")
    tilts_deg, found = _TILTS_DEG[np.abs(_TILTS_DEG - abs(site.latitude_deg)) <= _FROM_THE_LATITUDE_DEG], []
    exposure = Exposure(record, site, system)
    for tilt_deg in tilts_deg.tolist():
        harvest = exposure.harvest(tilt_deg)
        cost = Balance(harvest, load, system).cheapest(brief.target_lolp, brief.prices).cost
        found.append((cost, harvest.mean_kwh_per_kwp_day))
    return TiltSweep(tilts_deg, *np.array(found).T)


def all_methods(brief: Brief, balance: Balance) -> dict[Note, Sizing]:
    """Each method's sizes, their price and the LOLP that they reach. One that cannot apply is left out."""
    target, prices = brief.target_lolp, brief.prices
    others: dict[Note, Callable[[], Sizing]] = {
        Note(
            Plural(
                "Rule of thumb: {days} day of autonomy", "Rule of thumb: {days} days of autonomy", by="days"
            ),
            days=AUTONOMY_DAYS,
        ): lambda: _by_rule_of_thumb(balance, prices),
        Note("Rescaled range, one year"): lambda: _by_rescaled_range(balance, prices),
        Note("Analytical curve"): lambda: analytical_design(balance, target, prices).sizing,
        Note("Network, as trained for {target:p} and a constant load", target=SHIPPED_TARGET_LOLP): lambda: (
            _by_network(balance, prices)
        ),
    }
    found = {}
    for name, size in others.items():
        with suppress(ShamsError):
            found[name] = size()
    return found | {Note("Simulation"): balance.cheapest(target, prices)}


def _by_rule_of_thumb(balance: Balance, prices: Prices) -> Sizing:
    """An array with a margin over the hardest month's load, and some days of battery."""
    monthly_load_kwh = monthly_mean(balance.harvest.dates, balance.load_kwh.sum(axis=1))
    with np.errstate(divide="ignore", invalid="ignore"):
        hardest_month_kwp = np.nanmax(monthly_load_kwh / climate(balance.harvest).yield_kwh_kwp_day)
    return balance.of_sizes(_ARRAY_MARGIN * hardest_month_kwp, AUTONOMY_DAYS * balance.kwh_per_c_s, prices)


def _by_rescaled_range(balance: Balance, prices: Prices) -> Sizing:
    """An array that makes just the load, and the storage that its first year predicts."""
    harvest, year = balance.harvest, slice(horizon_days(1))
    yield_kwh, load_kwh = harvest.kwh_per_kwp[year].sum(axis=1), balance.load_kwh[year].sum(axis=1)
    energy = DailyEnergy(
        harvest.dates[year], yield_kwh, np.zeros(len(yield_kwh), bool), harvest.origin, load_kwh
    )
    return balance.at(1, analyse(energy, Period()).predictions[0].days, prices)


def _by_network(balance: Balance, prices: Prices) -> Sizing:
    sizes = shipped_sizer().at(balance.harvest.site, balance.load.wh_day, prices)
    return balance.of_sizes(sizes["pv_kwp"], sizes["battery_useful_kwh"], prices)
