import pkgutil
import subprocess
import sys

import numpy as np

import pvui
from pvcore.rbf.labels import shipped_labels
from pvcore.rbf.network import shipped_network
from pvcore.rbf.training import held_out, train
from pvcore.system import Prices
from tests.driver import ROOT
from tools.check_network import cross_validate


def test_on_sites_that_it_never_saw():
    found, cost_error = cross_validate(train)
    assert (found.correlation > [0.979, 0.989]).all()
    assert (found.mean_error < 0.02).all()
    assert cost_error < 0.03


def test_training_is_seeded_and_two_units_underfit():
    optima = shipped_labels().optima(0.01, Prices())
    first, second = (train(shipped_labels().points, optima, held_out(200, 16), 2) for _ in range(2))
    assert np.array_equal(first.weights, second.weights)
    assert first.losses[-1, 1] > 3 * shipped_network().losses[-1, 1]


def test_only_training_imports_torch():
    modules = [module.name for module in pkgutil.walk_packages(pvui.__path__, "pvui.")]
    assert "pvui.map.training" in modules
    probe = f"import sys, {', '.join(modules)}; print('torch' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", probe], text=True, cwd=ROOT).strip() == "False"
