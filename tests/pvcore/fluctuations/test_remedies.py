import numpy as np
import pytest

from pvcore.fluctuations.analysis import analyse
from pvcore.fluctuations.remedies import smooth_day
from tests.pvcore.fluctuations.waves import START, record_with, square_wave
from tests.sunny import ADRAR
from tools.build_fluctuations import melpitz


def test_the_buffer_for_a_square_wave():
    smooth = smooth_day(analyse(record_with(square_wave(4)), ADRAR).clearness, START, 1, 10, 3)
    peak_kw = 0.3 * smooth.day.reference_w_m2.max() / 1000 * 0.8
    assert (smooth.buffer_kw, smooth.buffer_kwh) == pytest.approx((peak_kw, peak_kw * 4 / 60), rel=0.05)


def test_the_area_model_against_the_melpitz_sensors(shared):
    _, (one, modelled, real) = melpitz(shared / "reference")
    assert modelled == pytest.approx(real, rel=0.15)
    assert (np.abs(modelled - real) < np.abs(one - real))[:7].all()
