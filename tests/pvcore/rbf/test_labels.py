import pytest

from pvcore.rbf.labels import atlas_balance, shipped_labels, simulate_labels
from pvcore.rbf.network import scores, shipped_network
from pvcore.site import Site
from pvcore.system import Prices


def test_the_shipped_labels_and_weights_still_match_the_simulation():
    labels = shipped_labels()
    fresh = simulate_labels(labels.points[::50])
    assert fresh.c_s.clip(max=100) == pytest.approx(labels.c_s[::50].clip(max=100), rel=1e-3, abs=1e-4)
    assert fresh.sunlight == pytest.approx(labels.sunlight[::50], rel=1e-4)
    assert (scores(shipped_network()(labels.points), labels.optima(0.01, Prices())).mean_error < 0.015).all()
    assert (len(labels.points), len(shipped_network().validation_sites), len(shipped_network().widths)) == (
        200,
        16,
        12,
    )


@pytest.mark.parametrize(
    ("target", "prices"),
    [(0.01, Prices()), (0.004, Prices(500, 600)), (0.00012, Prices(2000, 100)), (0.08, Prices())],
)
def test_a_tangent_on_the_shipped_curves_is_the_exact_optimum(target, prices):
    for point, optimum in zip(
        shipped_labels().points[::70], shipped_labels().optima(target, prices)[::70], strict=True
    ):
        balance = atlas_balance(Site(*point))
        assert balance.at(*optimum, prices).cost == pytest.approx(
            balance.cheapest(target, prices).cost, rel=0.005
        )
