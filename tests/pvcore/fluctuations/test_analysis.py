import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pvcore.fluctuations import fluctuation_levels
from tests.pvcore.fluctuations.waves import record_with, square_wave
from tests.sunny import ADRAR


@pytest.mark.parametrize(("half_period", "powers"), [(1, [0.09, 0, 0]), (4, [0.0225, 0.03375, 0.03375])])
def test_square_waves(half_period, powers):
    levels = fluctuation_levels(record_with(square_wave(half_period)), ADRAR)[:3]
    assert [level.power for level in levels] == pytest.approx(powers, abs=2e-4)
    assert [level.persistence_s for level in levels] == [60, 120, 240]
    assert (levels[0].rms_step, levels[0].p95_step) == pytest.approx((2 * powers[0] ** 0.5, 0.6), abs=2e-3)


@settings(max_examples=40)
@given(st.integers(500, 4300), st.integers(420, 1000), st.integers(3, 200))
def test_nights_gaps_and_ends_add_nothing(length, gap_start, gap_length):
    k = 0.3 + 0.2 * (np.arange(length) // 1440)
    k[gap_start:] += 0.15
    k[gap_start : gap_start + gap_length] = np.nan
    assert max(level.power for level in fluctuation_levels(record_with(k), ADRAR)) < 1e-12


def test_isolated_missing_samples_bias_no_level():
    random = np.random.RandomState(2)
    k = 0.5 + np.convolve(random.normal(0, 0.02, 1440 * 20), 0.9 ** np.arange(60), "same")
    whole = fluctuation_levels(record_with(k), ADRAR)
    holed = fluctuation_levels(
        record_with(np.where((random.rand(len(k)) < 0.3) & (np.arange(len(k)) % 2), np.nan, k)), ADRAR
    )
    assert [level.rms_step for level in holed] == pytest.approx([level.rms_step for level in whole], rel=0.03)
