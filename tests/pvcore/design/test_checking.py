import pytest

from pvcore import ShamsError
from pvcore.design.checking import check_system
from pvcore.design.designing import cheapest_design
from pvcore.equipment import Battery, Inverter, Module, Parts
from pvcore.equipment.parts import Controller
from pvcore.messages import Caution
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
        battery=given.battery,
        bus_v=check.addition.bus_v,
        inverter=Inverter(power_w=check.addition.inverter_w),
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
            "277 V in the cold, which would destroy a controller of 150 V",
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


def test_the_controllers_are_those_given_or_a_note_says_how_many():
    parts = Parts(
        battery=Battery(capacity_ah=100),
        controller=Controller(max_v=100, rated_a=20),
        bus_v=12,
        modules_in_series=3,
    )
    assumed, given = (
        check_system(*problem(parts=parts, load=Load(1900)), 12, 4, count) for count in (None, 1)
    )
    assert "taken to have the 4 controllers" in str(
        [note for note in assumed.notes if isinstance(note, Caution)]
    )
    assert (given.controller.count, given.limit) == (1, "current") and given.lolp > 2 * assumed.lolp
    assert "could give 200 A, and the controllers are rated for 20 A" in str(given.notes)
    with pytest.raises(ShamsError, match="5 controllers are more than the array's 4 strings"):
        check_system(*problem(parts=parts), 12, 4, 5)


def test_a_split_is_said_to_be_assumed():
    check = checked(4, 8, parts=Parts(bus_v=12))
    assert check.clusters == 2 and "taken to be split" in str(check.notes)


def test_an_addition_raises_the_bus_before_it_splits_and_prices_a_new_design_when_it_must():
    home = checked(4, 4, load=Load(1400), parts=Parts(bus_v=12), autonomy_days=2)
    assert (home.addition.bus_v, home.addition.clusters) == (48, 1) and "raise the bus" in str(home.notes)
    clinic = {"load": preset_load("clinic"), "autonomy_days": 3}
    assert f"would cost {cheapest_design(*problem(**clinic)).capital:,.0f} EUR" in str(
        checked(6, 4, **clinic).notes
    )


def test_sixteen_lithium_cells_make_48_volts():
    cells = Parts(battery=Battery(voltage_v=3.2, capacity_ah=280))
    assert checked(24, 16, load=Load(6000), parts=cells).batteries_in_series == 16


def test_too_little_autonomy_is_a_miss():
    check = checked(6, 4, autonomy_days=2)
    assert check.lolp < 0.01 and not check.meets_target and check.addition.batteries > 0
    assert check.limit == "battery"


@pytest.mark.parametrize(
    ("modules", "batteries", "parts", "message"),
    [
        (4, 3, Parts(bus_v=24), "strings of 2, and 3 batteries make no whole strings"),
        (5, 2, Parts(modules_in_series=2), "5 modules make no whole strings of 2"),
        (4, 2, Parts(inverter=Inverter(power_w=0)), "inverter of 0 W is too small"),
        (0, 2, Parts(), "number of modules"),
        (2, 1.5, Parts(), "must be whole"),
    ],
)
def test_counts_that_cannot_be(modules, batteries, parts, message):
    with pytest.raises(ShamsError, match=message):
        checked(modules, batteries, parts=parts)
