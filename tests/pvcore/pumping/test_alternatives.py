import numpy as np
import pytest

from pvcore.pumping import Pumping, Water, Well
from pvcore.pumping.alternatives import lolp_by_tilt, tank_plane
from pvcore.pumping.designing import pump_design
from tests.pvcore.pumping.wells import duty_of, stepped_lolp

FARM = Pumping(Water(47), Well(25))


def test_each_curve_has_its_lolp_when_the_tank_is_stepped_and_the_design_lies_within_its_own():
    duty = duty_of(FARM)
    design = pump_design(duty)
    plane, kwp_per_c_a, m3_per_c_s = tank_plane(duty, design.pump_w, design.tilt_deg)
    sun = duty.sun(design.tilt_deg)
    assert m3_per_c_s == pytest.approx(1.1 * 47)
    assert kwp_per_c_a * 24 * sun.mean() == pytest.approx(1.1 * 47 * 2.725 * 26.25 / 0.4 / 1000)
    for curve in plane.curves:
        c_a, c_s = curve.c_a[len(curve.c_a) // 3], curve.c_s[len(curve.c_a) // 3]
        flows_m3 = design.curve.pumped_m3(sun, c_a * kwp_per_c_a).ravel()
        assert stepped_lolp(flows_m3, duty.need_m3.ravel(), c_s * m3_per_c_s) == pytest.approx(curve.lolp)
    (own,) = (curve for curve in plane.curves if curve.lolp == 0.01)
    assert m3_per_c_s * np.interp(design.pv_kwp / kwp_per_c_a, own.c_a, own.c_s) <= design.tank_m3


def test_the_designs_tilt_is_the_best_for_its_parts():
    duty = duty_of(FARM)
    design = pump_design(duty)
    lolps = lolp_by_tilt(duty, design.sizes)
    assert min(lolps, key=lolps.get) == design.tilt_deg and len(lolps) == 10


def test_the_grid_between_the_curves_is_that_of_the_stepped_tank():
    duty = duty_of(FARM)
    plane, kwp_per_c_a, m3_per_c_s = tank_plane(duty, 1300, 30)
    for row, column in np.random.RandomState(0).randint(plane.lolp.shape, size=(12, 2)):
        flows_m3 = duty.curve(1300).pumped_m3(duty.sun(30), plane.c_a[row] * kwp_per_c_a).ravel()
        stepped = stepped_lolp(flows_m3, duty.need_m3.ravel(), plane.c_s[column] * m3_per_c_s)
        assert plane.lolp[row, column] == pytest.approx(stepped, abs=1e-9)
