import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.pumping import Pump
from pvcore.pumping.pump_table import TablePump
from tests.pvcore.pumping.sunpumps import ROWS, ROWS_LEFT_OUT, TABLE, in_m3_h

PUMP = TablePump(TABLE)


def test_sunpumps_table_is_reproduced_at_its_points():
    assert [PUMP.flow_m3_h(head_m, power_w) for head_m, power_w, _ in TABLE] == pytest.approx(
        [row[2] for row in TABLE]
    )


def test_between_them_it_is_near_the_rows_that_were_left_out():
    errors_l_min = [PUMP.flow_m3_h(head_m, power_w) / 0.06 - flow for head_m, power_w, flow in ROWS_LEFT_OUT]
    assert np.abs(errors_l_min).max() < 3 and np.mean(errors_l_min) < 0


def test_flow_rises_with_power_falls_with_head_and_never_beats_the_best_row_by_much():
    heads_m, powers_w = np.linspace(1, 60, 60), np.linspace(1, 900, 90)
    flows = np.array([[PUMP.flow_m3_h(head_m, power_w) for power_w in powers_w] for head_m in heads_m])
    assert (np.diff(flows, axis=1) >= -1e-9).all() and (np.diff(flows, axis=0) <= 1e-9).all()
    assert (2.725 * heads_m[:, None] * flows / powers_w).max() < 0.43


def test_nothing_is_taken_from_beyond_the_table():
    assert PUMP.flow_m3_h(14.1, 5000) == PUMP.flow_m3_h(5, 749) == pytest.approx(72 * 0.06)
    assert PUMP.flow_m3_h(14.1, 80) == PUMP.flow_m3_h(57, 700) == 0


def test_the_power_for_a_flow_is_the_inverse():
    heads_m, flows_m3_h = np.array([20, 20, 30, 30, 60.0]), np.array([1, 3.5, 2, 4, 0.1])
    powers_w = PUMP.power_w(heads_m, flows_m3_h)
    assert list(map(PUMP.flow_m3_h, heads_m[:3], powers_w[:3])) == pytest.approx(flows_m3_h[:3])
    assert np.isinf(powers_w[3:]).all()


def test_one_speed_is_carried_to_the_makers_next_by_the_affinity_laws():
    rows = [*ROWS, *ROWS_LEFT_OUT]
    pump = TablePump(in_m3_h(row for row in rows if row[1] > 380))
    assert pump.has_one_speed and not PUMP.has_one_speed
    for head_m, power_w, flow in [(14.1, 366, 50), (21.1, 347, 40), (24.6, 331, 33), (28.2, 286, 25)]:
        assert 0.8 * flow < pump.flow_m3_h(head_m, power_w) / 0.06 < 1.05 * flow


def test_a_head_that_only_the_slow_curve_reaches_gets_the_flow_of_the_fast_one_too():
    fast = [(30, 2000, 10), (50, 1900, 7), (70, 1700, 0)]
    pump = TablePump((*fast, *((head_m / 4, power_w / 8, flow / 2) for head_m, power_w, flow in fast)))
    flows_m3_h = [pump.most_flow_m3_h(head_m) for head_m in (5, 7.5, 20, 30, 50)]
    assert flows_m3_h == pytest.approx([10, 10, 10, 10, 7])


def test_a_displacement_pump_at_half_its_power_gives_about_half_its_flow():
    pump = TablePump(((20, 300, 2.0), (60, 650, 1.9), (100, 1000, 1.8)))
    assert pump.flow_m3_h(60, 325) == pytest.approx(0.95, rel=0.02)


def test_a_curve_at_one_head_serves_that_head_and_those_under_it():
    pump = TablePump(((40, 200, 0), (40, 500, 1.8), (40, 900, 3)))
    assert [pump.flow_m3_h(head_m, 700) for head_m in (30, 40, 41)] == pytest.approx([2.4, 2.4, 0])


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        (ROWS, "No pump lifts 50 m³/h by 35.2 m on 701 W"),
        ([(20, 300, 2)], "one working point"),
        ([(20, 300, 0), (30, 300, 0)], "both a head and a flow"),
        ([(20, 300, 2), (20, 300, 1)], "two flows for 20 m and 300 W"),
        ([(20, 0, 2), (30, 300, 1)], "This one has: 20, 0, 2"),
        ([(20, 300), (30, 300, 1)], "This one has: 20, 300"),
        ([(20, 300, float("nan")), (30, 300, 1)], "none negative"),
    ],
)
def test_an_impossible_table_is_refused(rows, reason):
    with pytest.raises(ShamsError, match=reason):
        Pump(table=rows)
