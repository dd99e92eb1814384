import numpy as np
import pytest
import pywt

from pvcore.fluctuations.wavelets import WAVELETS, components, haar_steps

RANDOM_K = np.random.RandomState(0).uniform(0.2, 0.8, 1024)


def test_steps_are_differences_of_means_and_the_energy_balances():
    twice, power = np.tile(RANDOM_K, 2), 0
    for level, (steps, _) in enumerate(haar_steps(twice, np.zeros(2048, int), 6)):
        means = np.convolve(twice, np.ones(2**level) / 2**level, "valid")
        assert steps == pytest.approx(means[: -(2**level)] - means[2**level :])
        power += np.mean((steps[:1024] / 2) ** 2)
    trend = np.convolve(twice, np.ones(64) / 64, "valid")[:1024]
    assert power + np.mean(trend**2) == pytest.approx(np.mean(RANDOM_K**2))


@pytest.mark.parametrize("wavelet", WAVELETS)
def test_components_are_pywavelets_own_and_add_up(wavelet):
    parts = components(RANDOM_K, 4, wavelet)
    theirs = np.array(pywt.mra(np.r_[RANDOM_K, RANDOM_K[::-1]], wavelet, 4, transform="swt"))[::-1, :1024]
    assert parts == pytest.approx(theirs, abs=1e-9)
    assert parts.sum(axis=0) == pytest.approx(RANDOM_K)
