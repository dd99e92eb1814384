"""The paper's method at any site, restated in the simulation's terms and then simulated."""

from dataclasses import dataclass

import numpy as np

from pvcore.analytical.case_study import PAPER_SITES
from pvcore.analytical.model import AnalyticalCurve, climate_constant
from pvcore.harvest.climate import climate
from pvcore.messages import Note, ShamsError
from pvcore.reliability.curves import LARGEST_C_S, Curve
from pvcore.reliability.sizing import Balance, Sizing
from pvcore.system import Prices

_SAME_SITE_KM = 25


@dataclass(frozen=True)
class AnalyticalDesign:
    curve: Curve
    sizing: Sizing
    worst_month_lolp: float
    basis: Note


def analytical_design(balance: Balance, target_lolp: float, prices: Prices) -> AnalyticalDesign:
    harvest, sun = balance.harvest, climate(balance.harvest)
    month, round_trip_eff = sun.worst_month, balance.system.charge_eff * balance.system.discharge_eff
    if not sun.clearness[month] > 0.05:
        raise ShamsError("The analytical method sizes for the worst month, which here has next to no sun.")
    paper = next((p for p in PAPER_SITES if p.site.distance_km(harvest.site) < _SAME_SITE_KM), None)
    if paper and harvest.is_synthetic.all():
        k = paper.k
        basis = Note(
            "K = {k:.3f} is recovered from the paper's Table 2 for {site}.", k=k, site=paper.site.name
        )
    else:
        k = climate_constant(sun.clearness[month], sun.daylight_share[month], round_trip_eff)
        basis = Note(
            "K = {k:.3f} comes from this site's worst month, with a and b recovered from Table 2.", k=k
        )
    # The paper's C_A counts the worst month's energy after the battery's losses; ours, the mean before them.
    ours_per_papers = harvest.mean_kwh_per_kwp_day / (sun.yield_kwh_kwp_day[month] * round_trip_eff)
    model = AnalyticalCurve(float(k), target_lolp)
    c_a, c_s = model.tangent(balance.price_ratio(prices) * ours_per_papers, 1)
    sizing = balance.at(c_a * ours_per_papers, c_s, prices)
    batteries = np.geomspace(max(LARGEST_C_S, 3 * c_s), min(0.5, c_s / 3), 240)
    return AnalyticalDesign(
        Curve(target_lolp, model.c_a(batteries) * ours_per_papers, batteries),
        sizing,
        float(np.nanmax(balance.history(sizing.pv_kwp, sizing.battery_useful_kwh).monthly_lolp())),
        basis,
    )
