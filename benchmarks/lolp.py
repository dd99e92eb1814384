"""The LOLP engine against compiled stepping and against microgrids: ``python -m benchmarks.lolp``."""

import numpy as np
from numba import njit
from scipy.optimize import minimize

from benchmarks.timing import best_s, report
from pvcore.harvest.hourly import hourly_yield
from pvcore.reliability import lolp_grid
from pvcore.reliability.curves import cheapest_point, normalised_engine
from pvcore.site import find_place
from pvcore.weather import atlas_record
from tests.peers import microgrids_lolp, stepped_lolp

site = find_place("Algiers")
pv = hourly_yield(atlas_record(site), site).kwh_per_kwp.ravel()
load = np.full(len(pv), 1 / 24)
arrays, batteries = np.linspace(0.1, 1.5, 200), np.linspace(0.1, 5, 200)
results = {}


def grid(years=20):
    hours = years * 8766
    results["grid"] = lolp_grid(pv[:hours], load[:hours], arrays, batteries, 0.95, 0.95)


def stepping(step=njit(stepped_lolp)):  # noqa: B008
    results["stepping"] = [[step(pv, load, kwp, kwh, 0.95, 0.95) for kwh in batteries] for kwp in arrays]


def our_optimum():
    kwp_per_c_a = 1 / (24 * pv[:8760].mean())
    engine = normalised_engine(pv[:8760], load[:8760], 0.95, 1 / 1.05)
    c_a, c_s = cheapest_point(engine, 0.01, 800 * kwp_per_c_a / 350)
    results["ours"] = 800 * kwp_per_c_a * c_a + 350 * c_s


def their_optimum():
    meets = {"type": "ineq", "fun": lambda x: 1 - 100 * microgrids_lolp(pv[:8760], load[:8760], *x)}
    found = minimize(
        lambda x: 0.8 * x[0] + 0.35 * x[1], [1, 2], bounds=[(0.05, 5), (0.05, 20)], constraints=meets
    )
    results["theirs"] = 1000 * found.fun


short_s, grid_s = best_s(lambda: grid(2)), best_s(grid)
report("200 × 200 grid on 20 hourly years", grid_s * 1000, "ms")
report("  faster than compiled stepping", best_s(stepping, 1) / grid_s, at_least=80)
np.testing.assert_allclose(results["grid"], results["stepping"], atol=1e-10)
report("  time for 20 years over time for 2 (10 is linear)", grid_s / short_s, at_most=12)
ours_s = best_s(our_optimum, 20)
report("Cheapest design on one year", ours_s * 1000, "ms")
report("  faster than microgrids under SciPy's SLSQP", best_s(their_optimum, 1) / ours_s, at_least=1000)
report("  our cost over theirs", results["ours"] / results["theirs"])
