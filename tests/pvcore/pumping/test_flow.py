import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from pvcore.pumping import Pipe
from pvcore.pumping.engine import TankEngine
from pvcore.pumping.flow import GenericPump, flow_curve
from pvcore.pumping.friction import Head
from pvcore.pumping.pump_table import TablePump
from pvcore.reliability.stepping import Bank, Demand, simulate
from tests.pvcore.pumping.sunpumps import TABLE
from tests.pvcore.pumping.wells import stepped_lolp

WHOLE_HEAD_25_M = Head(25 / 1.05, Pipe())


def flow_at(curve, power_w):
    return float(curve.pumped_m3(np.array([power_w / 1000]), 1)[0])


def test_sebseb_takes_8_kwh_for_3_2_kwh_of_lift():
    curve = flow_curve(GenericPump(1500, 0.4, 0.2), WHOLE_HEAD_25_M, None)
    into_the_pump_kwh = 47 / flow_at(curve, 1000)
    assert (round(into_the_pump_kwh, 1), round(0.4 * into_the_pump_kwh, 2)) == (8.0, 3.20)


def test_a_whole_day_by_hand():
    """A pump of 1,090 W lifts 1 m³ by 25 m on 170.3 Wh, so it gives 6.4 m³/h, and the well gives 6.

    From 6 o'clock the array gives 100, 218, 545, 872, 1,090, 1,400, 1,400, 1,090, 872, 545, 217 and 0 W.
    It starts at 218 W, so it could lift 0, 1.28, 3.2, 5.12, 6, 6, 6, 6, 5.12, 3.2, 0 and 0 m³: 41.92 in all.
    The need is 2 m³/h. A full tank of 12 m³ is empty at 6 o'clock, and 2 + 0.72 m³ are lacking until 8. It
    then gains 1.2, 3.12 and 4, and is full in the next hour, so that 0.32 + 4 + 4 + 3.12 + 1.2 overflow. From
    16 o'clock it lasts for six hours, and the last two lack 4 m³.
    """
    power_w = np.r_[[0] * 6, 100, 218.001, 545, 872, 1090, 1400, 1400, 1090, 872, 545, 217, [0] * 7]
    curve = flow_curve(GenericPump(1090, 0.4, 0.2), WHOLE_HEAD_25_M, 6)
    pumped_m3, need_m3 = curve.pumped_m3(power_w / 2000, 2), np.full(24, 2.0)
    assert pumped_m3[6:18] == pytest.approx([0, 1.28, 3.2, 5.12, 6, 6, 6, 6, 5.12, 3.2, 0, 0], abs=1e-4)
    day = simulate(np.array(["2020-03-21"], "M8[D]"), pumped_m3[None], Demand(need_m3[None]), Bank(12, 1, 1))
    assert (day.unserved_kwh.sum(), day.spilled_kwh.sum()) == pytest.approx((6.72, 12.64), abs=1e-4)
    engine = TankEngine(power_w / 2000, need_m3, 1, 1, 48, curve)
    assert engine.lolp(2, np.array([12.0])) == pytest.approx(6.72 / 48, abs=1e-6)


@pytest.mark.parametrize("pipe", [Pipe(length_m=200, diameter_mm=33), Pipe(length_m=3000, diameter_mm=26)])
@pytest.mark.parametrize("power_w", [300, 450, 700])
def test_with_a_pipe_the_flow_is_where_the_pump_meets_the_head(pipe, power_w):
    head, table = Head(20, pipe), TablePump(TABLE)
    generic_m3_h = brentq(lambda flow: 2.725 * flow * head.at(flow) - 0.4 * power_w, 0, 20)
    table_m3_h = brentq(lambda flow: table.flow_m3_h(float(head.at(flow)), power_w) - flow, 0, 20)
    assert flow_at(flow_curve(GenericPump(750, 0.4, 0.2), head, None), power_w) == pytest.approx(
        generic_m3_h, rel=2e-3
    )
    assert flow_at(flow_curve(table, head, None), power_w) == pytest.approx(table_m3_h, rel=2e-3)


@pytest.mark.parametrize(("head_m", "power_w", "flow_m3_h"), TABLE)
def test_the_hourly_flow_keeps_to_the_tables_points(head_m, power_w, flow_m3_h):
    curve = flow_curve(TablePump(TABLE), Head(head_m / 1.05, Pipe()), None)
    assert flow_at(curve, power_w + 1e-6) == pytest.approx(flow_m3_h, abs=0.01)


@given(st.integers(0, 2**31), st.floats(0.1, 5), st.floats(0, 30), st.booleans())
def test_the_engine_equals_plain_stepping_of_the_tank(seed, pv_kwp, tank_m3, has_table):
    random = np.random.RandomState(seed)
    sun = random.rand(240) * (random.rand(240) > 0.5)
    need_m3 = random.rand(240) * (random.rand(240) > 0.2)
    pump = TablePump(TABLE) if has_table else GenericPump(750, 0.4, 0.2)
    curve = flow_curve(pump, Head(20, Pipe(diameter_mm=33)), 3)
    engine = TankEngine(sun, need_m3, 1, 1, need_m3.sum(), curve)
    flows_m3 = np.interp(1000 * pv_kwp * sun, curve.powers_w, curve.flows_m3_h, left=0)
    assert engine.lolp(pv_kwp, np.array([tank_m3])) == pytest.approx(
        stepped_lolp(flows_m3, need_m3, tank_m3), abs=1e-9
    )
