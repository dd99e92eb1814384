import pytest

from pvcore.analytical.comparison import analytical_design
from pvcore.harvest.hourly import hourly_yield
from pvcore.reliability.sizing import Balance
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.weather import atlas_record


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
