import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import cholesky, toeplitz

from pvcore.storage import fit_rescaled_range, fractal_dimension
from pvcore.storage.rescaled_range import exponents
from tests.peers import nolds_exponent


@settings(max_examples=30)
@given(
    st.integers(0, 10**6),
    st.integers(60, 500),
    st.sampled_from(["noise", "walk", "dark spell"]),
    st.floats(1e-3, 1e6),
)
def test_e_equals_nolds_and_neither_e_nor_d_depends_on_scale(seed, days, kind, scale):
    series = np.random.RandomState(seed).standard_normal(days)
    series = series.cumsum() if kind == "walk" else series + 4
    if kind == "dark spell":
        series[15:45] = 0
    assert fit_rescaled_range(series).exponent == pytest.approx(nolds_exponent(series), abs=1e-9)
    assert fit_rescaled_range(scale * series).exponent == pytest.approx(nolds_exponent(series), abs=1e-9)
    assert fractal_dimension(scale * series) == pytest.approx(fractal_dimension(series), abs=1e-9)


@pytest.mark.parametrize("hurst", [0.3, 0.5, 0.7, 0.85])
def test_fractional_noise_gives_back_its_exponent(hurst):
    lags = np.arange(1500.0)
    covariance = 0.5 * ((lags + 1) ** (2 * hurst) - 2 * lags ** (2 * hurst) + np.abs(lags - 1) ** (2 * hurst))
    draws = np.random.RandomState(1).standard_normal((30, 1500)) @ cholesky(toeplitz(covariance))
    assert np.mean([fit_rescaled_range(draw).exponent for draw in draws]) == pytest.approx(hurst, abs=0.08)
    assert np.mean([2 - fractal_dimension(draw.cumsum()) for draw in draws]) == pytest.approx(hurst, abs=0.03)


def test_many_exponents_at_once_are_each_series_own():
    rows = np.random.default_rng(3).normal(size=(3, 200))
    rows[2] = np.repeat(rows[2, :20], 10)  # No window of ten days varies.
    assert exponents(rows, 1) == pytest.approx([fit_rescaled_range(row).exponent for row in rows], abs=1e-9)
