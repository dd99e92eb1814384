import pytest

from pvcore.weather.sun import daily_extraterrestrial_wh_m2


def test_extraterrestrial_irradiation_is_duffie_and_beckmans():
    assert daily_extraterrestrial_wh_m2(43)[104] * 0.0036 == pytest.approx(33.8, rel=0.005)
