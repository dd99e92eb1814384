from dataclasses import replace

import pytest

from pvcore.design.existing import Existing
from pvcore.equipment.parts import Generator, Inverter, Parts
from pvcore.loggers.villages import EXAMPLE, read_villages
from pvcore.project import Study, Weather
from pvcore.project.plan import plan_rows, regional_plan, require_in_algeria, village_study
from pvcore.site import find_place
from pvcore.system import System
from pvcore.system.presets import preset_load

STUDY = Study(Weather(find_place("Ghardaïa")))
LIST = "name,lat,lon,load\nNorth,36.2,5.4,4000\nRabat,34,-6.8,1000\nSouth,22.88,6,90000\nSwapped,3,30,1000\n"
PURCHASE = ("modules", "module_wp", "batteries", "battery_v", "battery_ah", "inverter_w")


def plan_of(study, text=LIST):
    return regional_plan(
        study, read_villages("list.csv", text.encode(), study.load.wh_day, require_in_algeria)
    )


@pytest.mark.parametrize(
    ("study", "flags"),
    [
        (STUDY, ()),
        (
            replace(STUDY, load=preset_load("village"), target_lolp=0.03).in_currency("DZD"),
            ("--preset", "village", "--lolp", 0.03, "--currency", "DZD"),
        ),
        (replace(STUDY, build="hybrid"), ("--generator",)),
    ],
    ids=["flat", "shaped", "hybrid"],
)
def test_each_village_gets_what_the_design_command_names_and_the_total_is_their_sum(shams, study, flags):
    expected = [
        shams.json("design", "--lat", latitude, "--lon", longitude, "--load-wh", load_wh_day, *flags)
        for latitude, longitude, load_wh_day in ((36.2, 5.4, 4000), (22.88, 6, 90000))
    ]
    north, south, total, *_ = plan_rows(plan_of(study))
    for row, design in zip((north, south), expected, strict=True):
        assert [row[key] for key in PURCHASE] == [design[key] for key in PURCHASE]
        assert row["generator_kw"] == design.get("generator_kw", 0)
    for key in ("capital", "net_present_cost", "modules", "batteries"):
        assert total[key] == sum(round(design[key]) for design in expected)
    assert (total["load_wh_day"], total["currency"]) == (94_000, expected[0]["currency"])


def test_a_row_that_cannot_be_read_or_designed_keeps_its_reason_and_is_out_of_the_totals():
    plan = plan_of(replace(STUDY, parts=Parts(inverter=Inverter(power_w=300))))
    problems = {village.name: str(village.problem) for village in plan.left_out}
    assert [(one.number, one.study.site.name) for one in plan.planned] == [(1, "North")]
    assert "outside Algeria" in problems["Rabat"] and "swapped" in problems["Swapped"]
    assert "inverter" in problems["South"]
    assert plan.totals["load_wh_day"] == 4000


def test_a_plan_with_no_village_has_no_total():
    assert [row["name"] for row in plan_rows(plan_of(STUDY, "name,lat,lon\nRabat,34,-6.8\n"))] == ["Rabat"]


def test_a_village_inherits_nothing_that_belongs_to_the_studys_own_site():
    own = replace(
        STUDY,
        weather=replace(STUDY.weather, monthly_kwh_m2_day=(3.0,) * 12),
        system=System(horizon_deg=(20,), tilt_deg=15),
        parts=Parts(generator=Generator(power_kw=3, is_owned=True)),
        existing=Existing(1, 1),
        build="grid",
        grid_km=3,
    )
    site = find_place("Djanet")
    assert village_study(own, site, 1000) == Study(Weather(site), system=System(tilt_deg=15))


def test_the_example_is_planned_whole():
    plan = plan_of(STUDY, EXAMPLE)
    assert (len(plan.planned), plan.left_out) == (EXAMPLE.count("\n") - 1, ())


def test_a_name_that_stands_for_a_vast_commune_is_told_from_a_known_position():
    plan = plan_of(STUDY, "name,lat,lon\nTabelbala,,\nTabelbala,29.41,-3.25\nAdrar,,\n")
    assert [one.is_rough for one in plan.planned] == [True, False, False]
