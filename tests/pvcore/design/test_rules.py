"""Every rule of wiring and protection, worked out again from a design's figures, for any parts and load."""

import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from pvcore import ShamsError
from pvcore.design.checking import check_system
from pvcore.design.designing import cheapest_design
from pvcore.equipment import Battery, Inverter, Module, Parts
from pvcore.equipment.parts import Controller, Lengths
from pvcore.site import Site
from pvcore.system import Appliance, Load, System
from pvcore.weather.temperature import extreme_air_c
from tests.pvcore.design.appraisers import problem

RATINGS_A = (6, 10, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630)
CAPACITY_A = dict(
    zip(
        (1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120),
        (17.5, 24, 32, 41, 57, 76, 101, 125, 151, 192, 232, 269),
        strict=True,
    )
)
HAIR = 1 + 1e-6


def either(*values):
    return st.sampled_from(values)


def seldom(strategy):
    return st.integers(0, 3).flatmap(lambda draw: strategy if draw == 3 else st.none())


def spread(low, high):
    return st.floats(math.log(low), math.log(high)).map(
        lambda log: min(max(round(math.exp(log), 1), low), high)
    )


@st.composite
def modules(draw):
    power_wp, vmp_v = draw(st.none() | spread(5, 1000)), draw(seldom(spread(9, 90)))
    isc_a = vmp_v and draw(st.none() | st.just(min(max(1.1 * (power_wp or 200) / vmp_v, 0.05), 50)))
    return Module(
        power_wp=power_wp,
        mpp_voltage_v=vmp_v,
        short_circuit_a=isc_a,
        largest_fuse_a=draw(seldom(either(10, 15, 30))),
    )


parts = st.builds(
    Parts,
    module=modules(),
    battery=st.builds(
        Battery,
        chemistry=either("lifepo4", "lead-acid", "agm", "opzv"),
        voltage_v=seldom(either(2, 6, 12, 25.6, 51.2)),
        capacity_ah=seldom(spread(7, 3000)),
    ),
    bus_v=seldom(either(12, 24, 48)),
    modules_in_series=st.integers(0, 9).flatmap(lambda draw: st.integers(1, 6) if draw == 9 else st.none()),
    controller=st.builds(
        Controller, max_v=seldom(either(100, 150, 450)), rated_a=seldom(either(10, 60, 200))
    ),
    inverter=st.builds(
        Inverter, power_w=st.integers(0, 9).flatmap(lambda n: spread(100, 1e5) if n == 9 else st.none())
    ),
    lengths=st.builds(Lengths, string_m=spread(1, 30), array_m=spread(1, 200), inverter_m=spread(0.5, 10)),
)
appliances = st.builds(
    Appliance,
    name=st.just(""),
    power_w=spread(3, 5000),
    count=either(1, 1, 3, 40),
    hours=either(1, 4, 6),
    from_h=either(0, 9, 18),
    start_multiple=either(1, 1, 4, 7),
    dc=st.booleans(),
)
loads = st.builds(Load, spread(20, 2e6), dc=st.booleans()) | st.lists(appliances, min_size=1, max_size=4).map(
    Load.of_appliances
)
sites = either(Site(35.56, 6.17), Site(27.2, 2.48))
systems = either(System(), System(conversion_loss=0.2))


def peaks_w(load):
    """AC and DC watts: running, and the most that one start adds. All these appliances may run at 23:00."""
    if not load.appliances:
        return np.array([not load.dc, load.dc]) * load.wh_day / 24, np.zeros(2)
    sides = [[item for item in load.appliances if item.dc == dc] for dc in (False, True)]
    running = [sum(item.power_w * item.count for item in side) for side in sides]
    starting = [max((item.power_w * (item.start_multiple - 1) for item in side), default=0) for side in sides]
    return np.array(running), np.array(starting)


def assert_circuits_are_protected(design, hottest_c):
    in_heat = np.interp(hottest_c, (30, 35, 40, 45, 50, 55, 60), (1, 0.94, 0.87, 0.79, 0.71, 0.61, 0.5))
    for circuit in design.circuits:
        capacity_a = circuit.cables * CAPACITY_A[circuit.cable_mm2] * in_heat
        assert circuit.fuse_a in RATINGS_A or (circuit.name, circuit.fuse_a) == ("string", None)
        assert circuit.current_a <= (circuit.fuse_a or circuit.current_a) <= capacity_a * HAIR
        drop_v = 2 * 0.0225 * circuit.length_m * circuit.current_a / (circuit.cables * circuit.cable_mm2)
        assert circuit.drop == pytest.approx(drop_v / circuit.voltage_v)
        assert circuit.drop <= (0.01 if "battery" in circuit.name else 0.03) * HAIR
    string, onward = design.circuits[:2]
    module, in_parallel = design.wiring.kit.module, math.ceil(string.count / onward.count)
    isc_a = module.short_circuit_a
    assert (string.current_a, onward.current_a) == pytest.approx((1.25 * isc_a, 1.25 * isc_a * in_parallel))
    assert string.drop + onward.drop <= 0.03 * HAIR
    if (in_parallel - 1) * isc_a > module.largest_fuse_a * HAIR:
        assert 1.5 * isc_a <= string.fuse_a <= min(2.4 * isc_a, module.largest_fuse_a)
    else:
        fed_back_a = (in_parallel - 1) * 1.25 * isc_a
        assert (
            string.fuse_a is None
            and fed_back_a <= string.cables * CAPACITY_A[string.cable_mm2] * in_heat * HAIR
        )


def assert_array_suits_its_controllers(design, coldest_c):
    module, in_series = design.wiring.kit.module, design.modules_in_series
    assert design.modules == design.clusters * design.circuits[0].count * in_series
    assert design.controller.count == design.clusters * design.circuits[1].count
    cold_factor = max(1 + 0.003 * (25 - coldest_c), 1.1)
    assert in_series * module.open_circuit_voltage_v * cold_factor <= design.controller.max_v
    assert in_series * module.mpp_voltage_v * (1 - 0.004 * 45) * HAIR >= 1.2 * design.bus_v + 1
    assert design.controller.max_a <= design.circuits[2].current_a * HAIR <= design.controller.rated_a * HAIR


def assert_bank_and_inverter_carry_the_load(design, load, inverter_eff):
    battery, strings = design.wiring.kit.battery, design.batteries / design.batteries_in_series
    is_rack = design.chemistry == "lifepo4" and design.battery_v > 40
    assert strings % design.clusters == 0 and strings / design.clusters <= (16 if is_rack else 4)
    assert design.batteries_in_series * design.battery_v == pytest.approx(design.bus_v, rel=0.1)
    (ac_w, dc_w), (ac_start_w, dc_start_w) = peaks_w(load)
    assert 1.25 * ac_w <= design.inverter_w * HAIR and ac_w + ac_start_w <= 2 * design.inverter_w * HAIR
    assert (design.inverter_w > 0) == (ac_w > 0)
    charge_c, steady_c, start_c = (0.5, 1, 2) if battery.chemistry == "lifepo4" else (0.2, 0.3, 1)
    bank_ah, lowest_v, bus_w = strings * design.battery_ah, 0.875 * design.bus_v, ac_w / inverter_eff + dc_w
    assert design.controller.count * design.controller.max_a <= charge_c * bank_ah * HAIR
    assert bus_w / lowest_v <= steady_c * bank_ah * HAIR
    assert (bus_w + max(ac_start_w / inverter_eff, dc_start_w)) / lowest_v <= start_c * bank_ah * HAIR
    currents_a = {circuit.name: circuit.current_a * design.clusters for circuit in design.circuits}
    assert currents_a.get("battery to inverter", 0) == pytest.approx(
        design.inverter_w / inverter_eff / lowest_v
    )
    assert (
        currents_a.get("AC loads", 0) * HAIR >= ac_w / 230
        and currents_a.get("DC loads", 0) >= dc_w / lowest_v
    )


def assert_every_rule(design, load, site, system):
    coldest_c, hottest_c = extreme_air_c(site)
    assert_circuits_are_protected(design, hottest_c)
    assert_array_suits_its_controllers(design, coldest_c)
    assert_bank_and_inverter_carry_the_load(design, load, system.inverter_eff)


@settings(max_examples=200)
@given(parts, loads, sites, systems, either(0, 0, 3))
def test_every_design_keeps_every_rule(parts, load, site, system, autonomy_days):
    try:
        design = cheapest_design(
            *problem(1, load, site, parts=parts, system=system, autonomy_days=autonomy_days)
        )
    except ShamsError as refusal:
        assert refusal.setting
        assume(False)
    assert design.lolp <= 0.01 and design.autonomy_days * HAIR >= autonomy_days
    assert_every_rule(design, load, site, system)


@given(parts, loads, sites, systems, st.integers(1, 60), either(1, 2, 4, 6, 8, 24, 96), seldom(either(1, 2)))
def test_a_check_finds_a_fault_or_every_rule_is_kept(parts, load, site, system, modules, batteries, count):
    try:
        check = check_system(*problem(1, load, site, parts=parts, system=system), modules, batteries, count)
    except ShamsError as refusal:
        assert refusal.setting
        assume(False)
    assert check.meets_target == (check.lolp <= 0.01)
    if not check.unsafe:
        assert_every_rule(check, load, site, system)
