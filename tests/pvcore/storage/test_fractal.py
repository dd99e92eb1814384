import numpy as np
import pytest

from pvcore.storage import fit_rescaled_range, fractal_dimension
from tests.pvcore.storage.years import NOISE


def test_known_curves():
    assert fractal_dimension(np.arange(2521.0)) == pytest.approx(1)
    assert np.mean([fractal_dimension(noise) for noise in NOISE]) == pytest.approx(2, abs=0.03)
    exponents = [fit_rescaled_range(noise).exponent for noise in NOISE]
    assert (np.mean(exponents), np.std(exponents)) == pytest.approx((0.55, 0.07), abs=0.02)
