import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore import ShamsError
from pvcore.harvest.hourly import hourly_yield
from pvcore.reliability import lolp_grid
from pvcore.reliability.engine import Engine
from pvcore.reliability.stepping import Bank, Demand, simulate
from tests.peers import microgrids_lolp, stepped_lolp
from tools.real_records import ALGIERS, real_records

amounts = st.sampled_from([0.0, 0.5, 1.0, 2.0]) | st.floats(0, 5)
steps = st.lists(st.tuples(amounts, amounts), min_size=1, max_size=60).filter(
    lambda s: sum(x[1] for x in s) > 0.01
)
sizes = st.lists(amounts, min_size=1, max_size=4)
efficiencies = st.just(1.0) | st.floats(0.5, 1)


@given(steps, sizes, sizes, efficiencies, efficiencies)
def test_grid_equals_stepping(steps, arrays, batteries, charge_eff, discharge_eff):
    pv, load = np.array(steps).T
    expected = [[stepped_lolp(pv, load, a, b, charge_eff, discharge_eff) for b in batteries] for a in arrays]
    assert lolp_grid(pv, load, arrays, batteries, charge_eff, discharge_eff) == pytest.approx(
        np.array(expected), abs=1e-10
    )
    history = simulate(
        None, arrays[0] * pv[None], Demand(load[None]), Bank(batteries[0], charge_eff, discharge_eff)
    )
    assert history.lolp == pytest.approx(expected[0][0], abs=1e-10)


@given(steps, amounts, st.floats(0.001, 0.9))
def test_the_battery_for_a_target_is_the_smallest_that_meets_it(steps, array, target):
    pv, load = np.array(steps).T
    [battery] = Engine.of(pv, load, 0.9, 0.8).batteries(array, (target,))
    reached = stepped_lolp(pv, load, array, battery, 0.9, 0.8)
    assert reached <= target + 1e-12
    assert battery == 0 or reached == pytest.approx(target)


@given(steps, amounts, st.floats(0.1, 3), st.floats(0, 0.5))
def test_energy_balances_under_limits(steps, battery, limit_kw, self_discharge):
    pv, load = np.array(steps).T
    history = simulate(None, pv[None], Demand(load[None]), Bank(battery, 0.9, 0.8, limit_kw, self_discharge))
    used = load - history.unserved_kwh + history.spilled_kwh + history.battery_loss_kwh
    assert pv.sum() + battery - history.charge_kwh[0, -1] == pytest.approx(used.sum(), abs=1e-9)
    assert (load - pv - history.unserved_kwh <= limit_kw + 1e-12).all()


def test_a_case_worked_by_hand():
    assert lolp_grid([0, 2, 0, 0], [1, 1, 1, 1], [1], [1.05], 0.95, 1 / 1.05)[0, 0] == pytest.approx(
        0.2738095
    )


def test_grid_equals_microgrids_on_a_real_year(shared):
    pv = hourly_yield(real_records(shared / "weather")[ALGIERS], ALGIERS).kwh_per_kwp[:365].ravel()
    load, arrays, batteries = np.full(8760, 1 / 24), [0.25, 0.5], [0.3, 1.0, 3.0]
    expected = [[microgrids_lolp(pv, load, kwp, kwh) for kwh in batteries] for kwp in arrays]
    assert lolp_grid(pv, load, arrays, batteries, 0.95, 1 / 1.05) == pytest.approx(
        np.array(expected), abs=1e-10
    )


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"pv_per_kwp": [1, np.nan]}, "pv_per_kwp"),
        ({"load": [1]}, "2 steps"),
        ({"load": [0, 0]}, "zero"),
        ({"battery_kwh": [-1]}, "battery_kwh"),
        ({"charge_eff": 95}, "charge efficiency"),
    ],
)
def test_bad_input_is_named(change, message):
    good = {
        "pv_per_kwp": [1, 0],
        "load": [1, 1],
        "array_kwp": [1],
        "battery_kwh": [1],
        "charge_eff": 1,
        "discharge_eff": 1,
    }
    with pytest.raises(ShamsError, match=message):
        lolp_grid(**good | change)
