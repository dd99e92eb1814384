import pytest

from pvcore import ShamsError
from pvcore.design.checking import check_system
from pvcore.design.designing import cheapest_design
from pvcore.equipment import Battery, Inverter, Module, Parts
from pvcore.equipment.parts import Controller
from pvcore.system import Load
from pvcore.system.presets import preset_load
from tests.pvcore.design.appraisers import problem


def checked(modules, batteries, **choices):
    return check_system(*problem(**choices), modules, batteries)


@pytest.mark.parametrize("load_wh", [300, 1500, 9000, 2e6])
@pytest.mark.parametrize("chemistry", ["lifepo4", "lead-acid"])
def test_a_design_passes_its_own_check(load_wh, chemistry):
    design = cheapest_design(*problem(load=Load(load_wh), parts=Parts(battery=Battery(chemistry=chemistry))))
    battery = Battery(chemistry=design.chemistry, voltage_v=design.battery_v, capacity_ah=design.battery_ah)
    parts = Parts(module=Module(power_wp=design.module_wp), battery=battery)
    check = checked(design.modules, design.batteries, load=Load(load_wh), parts=parts)
    assert (check.meets_target, check.unsafe, check.addition, check.clusters) == (
        True,
        (),
        None,
        design.clusters,
    )
    assert (check.lolp, check.net_present_cost) == pytest.approx((design.lolp, design.net_present_cost))


@pytest.mark.parametrize(
    ("modules", "batteries", "choices", "limit"),
    [
        (1, 4, {}, "array"),
        (6, 1, {}, "battery"),
        (6, 4, {"parts": Parts(battery=Battery(charge_rate_per_h=0.04))}, "current"),
        (6, 4, {"parts": Parts(inverter=Inverter(power_w=30))}, "inverter"),
        (2, 4, {"parts": Parts(bus_v=48)}, "voltage"),
    ],
)
def test_what_limits_a_system_and_that_its_addition_mends_it(modules, batteries, choices, limit):
    check = checked(modules, batteries, **choices)
    assert (check.meets_target, check.limit) == (False, limit) and "misses the target" in str(check.notes)
    given = choices.get("parts", Parts())
    parts = Parts(
        battery=given.battery, bus_v=check.bus_v, inverter=Inverter(power_w=check.addition.inverter_w)
    )
    mended = checked(modules + check.addition.modules, batteries + check.addition.batteries, parts=parts)
    assert (mended.meets_target, mended.unsafe) == (True, ())
    assert (
        check.addition.lolp == pytest.approx(mended.lolp)
        and check.addition.price >= mended.capital - check.capital - 1e-6
    )


@pytest.mark.parametrize(
    ("modules", "batteries", "choices", "words"),
    [
        (
            5,
            8,
            {
                "parts": Parts(
                    module=Module(power_wp=550), modules_in_series=5, controller=Controller(max_v=150)
                )
            },
            "279 V in the cold, which would destroy a controller of 150 V",
        ),
        (11, 4, {"parts": Parts(bus_v=48)}, "11 modules make no equal strings of 4 to 9"),
        (3, 4, {"parts": Parts(bus_v=48)}, "49.2 V when hot, and it takes 58.6 V"),
        (5, 7, {}, "7 battery strings in parallel"),
        (6, 1, {"load": preset_load("clinic")}, "peak draws 101 A, and the bank may give 50 A"),
        (9, 2, {"load": preset_load("pump")}, "start draws 155 A, and the bank may give 100 A"),
        (
            9,
            8,
            {"load": preset_load("pump"), "parts": Parts(inverter=Inverter(power_w=1000))},
            "start takes 3,000 W",
        ),
        (1, 1, {"load": Load(3e5)}, "the largest fuse is 630 A"),
    ],
)
def test_what_is_unsafe(modules, batteries, choices, words):
    check = checked(modules, batteries, **choices)
    assert words in str(check.unsafe) and check.addition
    assert set(check.unsafe) <= set(check.notes)


def test_too_little_autonomy_is_a_miss():
    check = checked(6, 4, autonomy_days=2)
    assert check.lolp < 0.01 and not check.meets_target and check.addition.batteries > 0


@pytest.mark.parametrize(
    ("modules", "batteries", "parts", "message"),
    [
        (4, 3, Parts(bus_v=24), "strings of 2, and 3 make no whole strings"),
        (5, 2, Parts(modules_in_series=2), "5 modules make no whole strings of 2"),
        (0, 2, Parts(), "number of modules"),
        (2, 1.5, Parts(), "must be whole"),
    ],
)
def test_counts_that_cannot_be(modules, batteries, parts, message):
    with pytest.raises(ShamsError, match=message):
        checked(modules, batteries, parts=parts)
