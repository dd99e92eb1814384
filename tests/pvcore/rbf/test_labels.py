import subprocess
import sys

import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.loggers.villages import TEMPLATE, read_villages
from pvcore.rbf.labels import atlas_balance, shipped_labels, simulate_labels
from pvcore.rbf.network import scores, shipped_network
from pvcore.rbf.sizer import fit_sizer, require_covered
from pvcore.rbf.training import held_out, train
from pvcore.site import Site
from pvcore.site.places import places
from pvcore.system import Prices
from tests.driver import ROOT
from tools.check_network import cross_validate

LABELS = shipped_labels()


def test_the_shipped_labels_and_weights_still_match_the_simulation():
    fresh = simulate_labels(LABELS.points[::50])
    assert fresh.c_s.clip(max=100) == pytest.approx(LABELS.c_s[::50].clip(max=100), rel=1e-3, abs=1e-4)
    assert fresh.sunlight == pytest.approx(LABELS.sunlight[::50], rel=1e-4)
    assert (scores(shipped_network()(LABELS.points), LABELS.optima(0.01, Prices())).mean_error < 0.015).all()
    assert (len(LABELS.points), len(shipped_network().validation_sites), len(shipped_network().widths)) == (
        200,
        16,
        12,
    )


@pytest.mark.parametrize(
    ("target", "prices"),
    [(0.01, Prices()), (0.004, Prices(500, 600)), (0.00012, Prices(2000, 100)), (0.08, Prices())],
)
def test_a_tangent_on_the_shipped_curves_is_the_exact_optimum(target, prices):
    for point, optimum in zip(LABELS.points[::70], LABELS.optima(target, prices)[::70], strict=True):
        balance = atlas_balance(Site(*point))
        assert balance.at(*optimum, prices).cost == pytest.approx(
            balance.cheapest(target, prices).cost, rel=0.005
        )


def test_on_sites_that_it_never_saw():
    found, cost_error = cross_validate(train)
    assert (found.correlation > [0.979, 0.989]).all()
    assert (found.mean_error < 0.02).all()
    assert cost_error < 0.03


def test_the_shipped_network_at_the_wilayas_seats():
    sizer, seats = fit_sizer(LABELS, 0.01, Prices()), [place.site for place in places() if place.is_seat][::2]
    errors = [
        sizer.at(site, 1000, Prices())["cost"] / atlas_balance(site).cheapest(0.01, Prices()).cost - 1
        for site in seats
    ]
    assert np.quantile(np.abs(errors), 0.95) < 0.03


def test_training_is_seeded_and_two_units_underfit():
    optima = LABELS.optima(0.01, Prices())
    first, second = (train(LABELS.points, optima, held_out(200, 16), 2) for _ in range(2))
    assert np.array_equal(first.weights, second.weights)
    assert first.losses[-1, 1] > 3 * shipped_network().losses[-1, 1]


def test_only_training_imports_torch():
    views = [f"pvui.views.{path.stem}" for path in (ROOT / "pvui" / "views").glob("[a-z]*.py")]
    probe = f"import sys, pvui.frame, {', '.join(views)}; print('torch' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", probe], text=True, cwd=ROOT).strip() == "False"


def test_bad_villages_are_reported_by_row_and_the_rest_come_back():
    text = (
        "Liste\nVillage;Longitude;Latitude;Consommation "
        "(kWh/j)\nAïn;2,48;27°12'N;2,5\n\nB;27,2;2,5;1\nC;x;27;1\nD;2;27;-1\nE;2;27\n=1+1;3;30;800 Wh\n"
    )
    villages = read_villages("list.csv", text.encode("cp1252"), 1000, require_covered)
    assert [(v.row, v.name, v.load_wh_day) for v in villages if v.site] == [
        (3, "Aïn", 2500),
        (9, "=1+1", 800),
    ]
    problems = {v.row: str(v.problem) for v in villages if v.problem}
    assert list(problems) == [5, 6, 7, 8] and "swapped" in problems[5]
    assert [v.load_wh_day for v in read_villages("t.csv", TEMPLATE.encode(), 1, require_covered)] == [
        2500,
        1200,
    ]
    with pytest.raises(ShamsError, match="needs a header"):
        read_villages("t.csv", b"a,b\n1,2\n", 1, require_covered)
