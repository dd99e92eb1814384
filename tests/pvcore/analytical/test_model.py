import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from pvcore.analytical import AnalyticalCurve
from pvcore.analytical.case_study import PAPER_SITES, PRICES
from pvcore.analytical.comparison import analytical_design
from pvcore.analytical.model import climate_constant
from pvcore.harvest.climate import climate
from pvcore.harvest.hourly import hourly_yield
from pvcore.reliability.sizing import Balance
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.weather import atlas_record


def test_all_32_rows_of_table_2():
    rows = [
        (p.optimum(*prices), row) for p in PAPER_SITES for prices, row in zip(PRICES, p.printed, strict=True)
    ]
    assert len(rows) == 32
    for ours, printed in rows:
        assert ours == pytest.approx(printed, rel=1e-3)


def test_the_tangent_is_the_numerical_minimum():
    curve = AnalyticalCurve(0.7, 0.05)
    numerical = minimize_scalar(lambda c_s: 3 * curve.c_a(c_s) + 0.8 * c_s, bounds=(0.1, 50))
    assert curve.tangent(3, 0.8)[1] == pytest.approx(numerical.x, rel=1e-4)


def test_a_is_the_fit_to_the_eight_sites():
    ratios = []
    for paper in PAPER_SITES:
        sun = climate(hourly_yield(atlas_record(paper.site), paper.site))
        ratios.append(
            climate_constant(sun.clearness[sun.worst_month], sun.daylight_share[sun.worst_month]) / paper.k
        )
    assert np.mean(np.log(ratios)) == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize(
    ("site", "basis"), [(Site(36.754, 3.059), "Table 2 for Algiers"), (Site(30, 3), "worst month")]
)
def test_the_papers_design_is_its_own_curves_tangent_and_oversized(site, basis):
    balance = Balance(hourly_yield(atlas_record(site), site), Load(), System())
    paper = analytical_design(balance, 0.01, Prices())
    costs = Prices().cost(paper.curve.c_a * balance.kwp_per_c_a, paper.curve.c_s * balance.kwh_per_c_s)
    assert paper.sizing.cost == pytest.approx(costs.min(), rel=1e-3)
    assert paper.sizing.cost > 2 * balance.cheapest(0.01, Prices()).cost
    assert paper.worst_month_lolp < 0.01
    assert basis in str(paper.basis)
