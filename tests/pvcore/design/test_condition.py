"""The design condition, by hand, under a sun that is the same every day."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore.design.checking import check_system
from pvcore.design.condition import Condition
from pvcore.design.result import history_of
from pvcore.equipment import Battery, Economics, Inverter, Module, Parts
from pvcore.reliability.dispatch import Plant
from pvcore.reliability.stepping import Demand
from pvcore.system import Appliance, Load, System
from pvcore.weather.temperature import daily_air_c
from tests.pvcore.design.appraisers import SITE, under_a_square_sun

STEADY = {"share_at_freezing": 1, "self_discharge_per_month": 0}


def checked(modules=4, batteries=2, battery=STEADY, parts=None, **choices):
    parts = Parts(battery=Battery(**battery), bus_v=12, **parts or {})
    brief, balance = under_a_square_sun(parts=parts, **choices)
    check = check_system(brief, balance, modules, batteries)
    return check, history_of(check, brief, balance)


@pytest.mark.parametrize(
    ("chemistry", "system", "useful_kwh", "discharge_eff"),
    [
        ("lifepo4", System(), 2 * 0.64 * 0.8, 0.92**0.5),
        ("lead-acid", System(), 2 * 1.2 * 0.5, 0.8**0.5),
        ("lead-acid", System(discharge_eff=0.95), 2 * 1.2 * 0.5, 0.95),
    ],
)
def test_a_night_by_hand(chemistry, system, useful_kwh, discharge_eff):
    check, _ = checked(load=Load(1200, variation=0), battery=STEADY | {"chemistry": chemistry}, system=system)
    draw_kw = 1.1 * 0.05 / 0.93 + (5 + 0.005 * 150) / 1000
    lit_h = 0.8 * useful_kwh * discharge_eff / draw_kw
    assert (check.inverter_w, check.short_days_a_year) == pytest.approx((150, 365), abs=1)
    assert check.lolp == pytest.approx((18 - lit_h) / 24, rel=0.005)
    assert check.autonomy_days == pytest.approx(0.8 * useful_kwh / (24 * draw_kw))
    assert check.lolp_new == pytest.approx(
        max(18 - useful_kwh * discharge_eff / (0.05 / 0.93 + 0.00575), 0) / 24, rel=0.005
    )


def test_dc_loads_have_no_inverter_to_feed():
    check, history = checked(load=Load(1200, variation=0, dc=True), parts={"inverter": Inverter(power_w=500)})
    assert (check.inverter_w, history.inverter_loss_kwh.sum(), history.idle_kwh.sum()) == (0, 0, 0)
    assert check.lolp == pytest.approx((18 - 0.8 * 1.024 * 0.92**0.5 / 0.055) / 24, rel=0.005)
    assert [circuit.name for circuit in check.circuits][-2:] == ["controller to battery", "DC loads"]


def test_a_short_hour_serves_ac_and_dc_alike_and_idle_is_no_demand():
    table = [Appliance("ac", 93, 1, 6, 18, 24), Appliance("dc", 50, 1, 6, 18, 24, dc=True)]
    load = Load(**vars(Load.of_appliances(table)) | {"variation": 0})
    check, history = checked(batteries=1, load=load, load_margin=0, parts={"inverter": Inverter(idle_w=10)})
    lit_h = (0.8 * 0.512 * 0.92**0.5 - 3 * 0.010) / (0.100 + 0.050 + 0.010)
    assert check.lolp == pytest.approx(1 - lit_h / 6, rel=0.001)
    assert history.inverter_loss_kwh[9].sum() == pytest.approx(0.007 * lit_h, rel=0.001)


@pytest.mark.parametrize(("years", "life_years", "left"), [(20, 25, 0.9), (10, 25, 0.95), (40, 25, 0.875)])
def test_modules_are_as_old_as_the_project_or_their_life(years, life_years, left):
    _, history = checked(
        2, 4, parts={"module": Module(life_years=life_years)}, economics=Economics(years=years)
    )
    assert history.pv_kwh.max() == pytest.approx(0.4 * left * 0.98)


def test_the_controller_gives_no_more_than_the_bank_accepts():
    check, history = checked(6, 1, battery={"chemistry": "lead-acid"})
    assert (check.controller.max_a, check.controller.rated_a) == (20, 100)
    assert history.pv_kwh.max() == pytest.approx(0.24)


def test_the_bank_holds_less_on_a_cold_day():
    _, history = checked(battery={}, load=Load(100))
    january_c = daily_air_c(SITE)[20]
    assert 5 < january_c < 15
    assert history.charge_kwh[20].max() == pytest.approx(0.8 * 1.024 * (0.8 + 0.2 * january_c / 25))


@pytest.mark.parametrize(
    ("load", "variation"), [(Load(), 0.15), (Load(variation=0), 0), (Load(variation=0.3), 0.3)]
)
def test_the_load_has_its_margin_and_varies_unless_told_not_to(load, variation):
    daily_kwh = checked(load=load)[1].load_kwh.sum(axis=1)
    assert (daily_kwh.mean(), daily_kwh.std()) == pytest.approx((1.1, 1.1 * variation), rel=0.07)


sizes = st.just(0.0) | st.floats(0.01, 3)


@given(
    st.integers(0, 999),
    st.lists(st.tuples(*[sizes] * 5).map(lambda five: Plant(*five)), min_size=1, max_size=11),
    sizes,
)
def test_many_plants_at_once_equal_each_stepped_alone_and_its_energy_adds_up(seed, plants, inverter_kw):
    random = np.random.RandomState(seed)
    sun, load, ac_share = random.rand(3, 6, 24) * (random.rand(3, 6, 24) < 0.7)
    condition = Condition(
        dates=np.arange("2023-01-01", "2023-01-07", dtype="datetime64[D]"),
        year_index=np.zeros(6, int),
        sun_kwh_per_kwp=sun,
        demand=Demand(load, ac_share, 0.9, inverter_kw),
        capacity_share=random.uniform(0.5, 1, 6),
        charge_eff=0.9,
        discharge_eff=0.8,
        self_discharge_per_month=0.4,
    )
    histories = [condition.history(plant) for plant in plants]
    assert condition.lolps(plants) == pytest.approx([history.lolp for history in histories], abs=1e-12)
    for plant, hours in zip(plants, histories, strict=True):
        stored = np.diff(
            hours.charge_kwh.ravel(), prepend=plant.battery_useful_kwh * condition.capacity_share[0]
        )
        lost = hours.spilled_kwh + hours.battery_loss_kwh + hours.inverter_loss_kwh + hours.idle_kwh
        assert hours.pv_kwh.ravel() == pytest.approx(
            (load - hours.unserved_kwh + lost).ravel() + stored, abs=1e-12
        )
