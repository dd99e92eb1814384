import re
from dataclasses import replace

import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.equipment import Economics, Module
from pvcore.equipment.cash_flow import cash_flow
from pvcore.messages import Caution
from pvcore.pumping import Consumer, Pipe, Pump, Pumping, Tank, Water, Well, design_pump
from pvcore.pumping.designing import pump_design
from pvcore.site import Site
from pvcore.system import System
from pvcore.weather import atlas_record, monthly_record
from tests.pvcore.pumping.sunpumps import TABLE
from tests.pvcore.pumping.wells import GHARDAIA, delivered_share, duty_of
from tests.records import years_of
from tools.check_pumps import brute_force_cost, on_real_records, random_duty

FARM = Pumping(Water(47), Well(25))
PALMS = Pumping(Water(consumers=[Consumer("palms", 150)]), Well(25))


def design(pumping, **choices):
    return pump_design(duty_of(pumping, **choices))


def refusal(pumping, **choices):
    with pytest.raises(ShamsError) as refused:
        design(pumping, **choices)
    return refused.value


def figure(error, words):
    return float(re.search(words.replace("#", r"([\d,.]*\d)"), str(error))[1].replace(",", ""))


def test_the_farm_has_the_lolp_of_a_plain_simulation_and_a_days_tank():
    found, record = design_pump(GHARDAIA, FARM), atlas_record(GHARDAIA)
    assert (found.head_m, found.tank_m3, found.meets_target) == (26.25, 47, True)
    assert found.lolp == pytest.approx(
        1 - delivered_share(found, GHARDAIA, record, [1.1 * 47] * 12), abs=1e-9
    )
    assert found.lolp_new == pytest.approx(
        1 - delivered_share(found, GHARDAIA, record, [47] * 12, aged=1), abs=1e-9
    )
    more, *_, lower = found.stress
    assert more.lolp == pytest.approx(1 - delivered_share(found, GHARDAIA, record, [1.25 * 1.1 * 47] * 12))
    assert lower.lolp == pytest.approx(
        1 - delivered_share(replace(found, head_m=31.5), GHARDAIA, record, [51.7] * 12)
    )
    days = [31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
    assert 1 - np.dot(found.delivered_m3_day, days) / np.dot(found.needed_m3_day, days) == pytest.approx(
        found.lolp
    )


def test_its_costs_and_the_diesel_pumps_by_hand():
    economics = Economics(discount_rate=0, maintenance_share=0, pump_installation=500)
    found = design(
        replace(FARM, modules=14, pump=Pump(power_w=1500), tank=Tank(volume_m3=50)), economics=economics
    )
    assert found.capital == 2240 + 1600 + 7500 + 500
    assert found.net_present_cost == pytest.approx(0.8 * (2240 + 7500) + 2 * 1600 + 500)
    assert found.cost_per_m3 == pytest.approx(found.net_present_cost / (20 * 365.25 * 47 * (1 - found.lolp)))
    assert cash_flow(found, economics).present_value.sum() == pytest.approx(found.net_present_cost)
    diesel = found.diesel
    hours = 365.25 * 47 * 2.725 * 26.25 / (0.4 * diesel.pump_w)
    assert (diesel.pump_w, diesel.generator_kw, diesel.hours_a_year) == pytest.approx((1500, 3, hours))
    assert diesel.fuel_l_a_year == pytest.approx(hours * (0.08 * 3 + 0.25 * 1.5))
    running = 20 * (0.6 * diesel.fuel_l_a_year + hours * (0.03 * 3 + 1800 / 8000))
    assert diesel.cost_per_m3 == pytest.approx((running + 0.8 * 7500 + 2 * 1600 + 500) / (20 * 365.25 * 47))


@pytest.mark.parametrize("seed", range(12))
def test_the_search_finds_what_brute_force_does_at_a_given_tilt(seed):
    duty = random_duty(seed, years=1, tilt_deg=30)
    assert pump_design(duty).net_present_cost == pytest.approx(brute_force_cost(duty, [30]))


@pytest.mark.parametrize("seed", [0, 1, 2, 197])
def test_and_at_any_tilt(seed):
    """In the last, one module fewer is enough at a tilt that does not suit the larger array."""
    duty = random_duty(seed, years=1)
    assert pump_design(duty).net_present_cost == pytest.approx(
        brute_force_cost(duty, range(15, 91, 5)), rel=0.01
    )


def test_summer_thirst_wants_a_flatter_array_and_a_given_tilt_is_kept():
    assert design(PALMS).tilt_deg == 15 < design(FARM).tilt_deg
    assert design(PALMS, tilt_deg=42).tilt_deg == 42


def test_a_measured_plane_is_kept():
    record = replace(years_of(GHARDAIA), quantity="poa", tilt_deg=8)
    assert design_pump(GHARDAIA, FARM, record=record, system=System(tilt_deg=50)).tilt_deg == 8


def test_the_tank_may_be_smaller_or_larger_than_a_day():
    free, usual, large = (design(replace(FARM, tank=Tank(least_days=days))) for days in (0, 1, 3))
    assert free.tank_m3 < 47 <= usual.tank_m3 < 141 <= large.tank_m3
    assert free.net_present_cost < usual.net_present_cost < large.net_present_cost


def test_a_large_array_takes_larger_modules_unless_one_was_named():
    large = Pumping(Water(500), Well(60))
    assert design(large).module_wp == 600
    assert design(replace(large, module=Module(price=90))).module_wp == 200


def test_a_well_that_is_too_weak_is_told_the_yield_and_the_need_that_work():
    weak = replace(FARM, well=Well(25, yield_m3_h=2))
    error = refusal(weak)
    assert error.setting == "well-yield"
    enough_m3_h, less_m3_day = figure(error, "a yield of #"), figure(error, "a need of #")
    capped = design(replace(FARM, well=Well(25, yield_m3_h=enough_m3_h)))
    assert capped.meets_target and capped.flow_m3_h == enough_m3_h
    assert capped.net_present_cost < 1.25 * design(FARM).net_present_cost
    assert design(replace(weak, water=Water(less_m3_day))).meets_target
    assert refusal(replace(FARM, well=Well(25, yield_m3_h=0.98 * enough_m3_h))).setting == "well-yield"


@pytest.mark.parametrize("pipe", [Pipe(), Pipe(length_m=100, diameter_mm=33)])
@pytest.mark.parametrize(("depth_m", "reason"), [(70, "gives no flow past 56.2 m"), (48, "gives at most")])
def test_a_head_beyond_the_pump_is_told_the_lift_that_works(pipe, depth_m, reason):
    deep = Pumping(Water(15), Well(depth_m), pump=Pump(table=TABLE), pipe=pipe)
    error = refusal(deep)
    assert reason in str(error) and error.setting == "pump-table"
    assert design(replace(deep, well=Well(figure(error, "up to a lift of #")))).meets_target


def test_other_limits_give_figures_that_work():
    small = replace(FARM, pump=Pump(power_w=300))
    assert design(replace(small, pump=Pump(power_w=figure(refusal(small), "a pump of #")))).meets_target
    assert design(replace(small, water=Water(figure(refusal(small), "would do for #")))).meets_target
    assert design(
        Pumping(Water(5), Well(figure(refusal(Pumping(Water(5), Well(900))), "reaches #")))
    ).meets_target
    narrow = replace(FARM, pipe=Pipe(length_m=2000, diameter_mm=16))
    assert (
        design(
            replace(FARM, pipe=Pipe(length_m=2000, diameter_mm=figure(refusal(narrow), "Take a pipe of #")))
        ).head_m
        < 28
    )
    few = refusal(replace(FARM, modules=3))
    assert few.setting == "modules" and design(replace(FARM, modules=figure(few, "would: #"))).meets_target
    assert refusal(replace(FARM, tank=Tank(volume_m3=5))).setting == "tank-m3"


@pytest.mark.parametrize(
    ("pumping", "setting"),
    [
        (Pumping(Water(5), Well(0)), "head-m"),
        (replace(FARM, pipe=Pipe(length_m=10)), "pipe-m"),
        (replace(FARM, pump=Pump(price=900)), "pump-w"),
    ],
)
def test_figures_that_conflict_are_refused(pumping, setting):
    assert refusal(pumping).setting == setting


def test_the_polar_night_is_named_and_a_summer_well_there_is_sized():
    site = Site(78, 15)
    record = monthly_record(site, [0, 0, 0.7, 2.8, 4.8, 5.2, 4.2, 2.5, 1, 0.1, 0, 0])
    with pytest.raises(ShamsError, match="next to no sun"):
        design_pump(site, FARM, record=record)
    summer = replace(FARM, water=Water(monthly_m3_day=[0] * 4 + [10] * 4 + [0] * 4))
    assert design_pump(site, summer, record=record).meets_target


def test_checking_the_design_gives_the_design():
    found = design(FARM)
    sizes = {"pump": Pump(power_w=found.pump_w), "tank": Tank(volume_m3=found.tank_m3)}
    checked = design(replace(FARM, modules=found.modules, **sizes))
    assert (checked.sizes, checked.lolp, checked.addition) == (found.sizes, found.lolp, None)


@pytest.mark.parametrize(
    ("modules", "pump_w", "tank_m3"), [(8, 1300, 47), (20, 1300, 10), (14, 370, 60), (1, 5500, 0)]
)
def test_a_system_that_misses_is_told_what_to_add(modules, pump_w, tank_m3):
    def checked(modules, pump_w, tank_m3):
        system = replace(FARM, modules=modules, pump=Pump(power_w=pump_w), tank=Tank(volume_m3=tank_m3))
        return design(system, tilt_deg=30)

    before = checked(modules, pump_w, tank_m3)
    more = before.addition
    after = checked(modules + more.modules, more.pump_w or pump_w, tank_m3 + more.tank_m3)
    assert not before.meets_target and after.meets_target and after.lolp == pytest.approx(more.lolp)
    new_pump = more.pump_w and 400 + 0.8 * more.pump_w
    assert more.price == pytest.approx(160 * more.modules + new_pump + 150 * more.tank_m3)


def test_a_check_on_a_weak_well_is_answered_and_says_why_it_misses():
    weak = Pumping(
        Water(47), Well(25, yield_m3_h=1), modules=14, pump=Pump(power_w=1300), tank=Tank(volume_m3=47)
    )
    found = design(weak)
    assert (found.meets_target, found.addition, found.diesel) == (False, None, None)
    assert any(isinstance(note, Caution) and "It takes a yield of" in str(note) for note in found.notes)


def test_atlas_designs_deliver_98_percent_on_each_saharan_record(shared):
    shares = {
        (site.name, case): share for site, case, share, _ in on_real_records(shared / "weather", 0.01, 33)
    }
    assert len({name for name, _ in shares}) >= 4 and min(shares.values()) >= 0.98, shares


def test_a_pump_that_is_far_too_large_gets_an_array_that_starts_it():
    design = pump_design(duty_of(Pumping(Water(0.5), Well(10), pump=Pump(power_w=7500))))
    assert design.meets_target and 0.2 * 7500 < 1000 * design.pv_kwp < 7500


def test_a_tank_under_the_least_gets_a_caution_and_the_least_itself_none():
    def said(volume_m3):
        well = Pumping(Water(47), Well(25), tank=Tank(volume_m3=volume_m3))
        return " ".join(map(str, pump_design(duty_of(well)).notes))

    assert "holds 0.8 days of the highest need" in said(40) and "in reserve" not in said(47)
