import math

import fluids
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore.pumping import Pipe
from pvcore.pumping.friction import Head, friction_m


@given(st.floats(-3, 3), st.floats(8, 600), st.floats(0, 3), st.floats(1, 5000))
def test_friction_equals_that_of_fluids(decades_m3_h, diameter_mm, roughness_mm, length_m):
    flow_m3_h, diameter_m = 10**decades_m3_h, diameter_mm / 1000
    speed_m_s = flow_m3_h / 3600 / (math.pi * diameter_m**2 / 4)
    factor = fluids.friction_factor(
        fluids.Reynolds(V=speed_m_s, D=diameter_m, nu=1.004e-6), eD=roughness_mm / diameter_mm
    )
    expected_m = fluids.head_from_K(fluids.K_from_f(factor, length_m, diameter_m), speed_m_s)
    assert friction_m(flow_m3_h, length_m, diameter_mm, roughness_mm) == pytest.approx(expected_m, rel=1e-6)


def test_without_a_bore_friction_is_5_percent_and_with_one_it_starts_from_nothing():
    assert Head(25, Pipe(length_m=900)).at(7.0) == 26.25
    assert Head(25, Pipe(diameter_mm=40)).at(0.0) == 25


def test_the_suited_bore_is_the_narrowest_within_5_percent():
    head = Head(25, Pipe(length_m=200))
    assert head.suited_bore_mm(7.3) == 74
    assert head.with_bore(74).at(7.3) <= 26.25 < head.with_bore(61).at(7.3)
