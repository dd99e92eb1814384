from dataclasses import replace

import pytest

from pvcore.design.bill import bill_of
from pvcore.equipment import Battery, Module, Parts
from pvcore.project import Study, Weather, quoting
from pvcore.project.link import from_query, to_query
from pvcore.system import Load
from pvcore.system.presets import preset_load
from tests.pvcore.design.appraisers import SITE, first_years

WEATHER = Weather(SITE, first_years(1))


@pytest.mark.parametrize(
    "study",
    [
        Study(WEATHER, preset_load("clinic"), autonomy_days=3),
        Study(WEATHER, Load(60_000), parts=Parts(battery=Battery(chemistry="lead-acid"))),
    ],
)
def test_typing_each_price_of_the_bill_again_keeps_the_parts_that_had_stepped_up(study):
    design = study.design()
    bill = bill_of(design, study.economics)
    for part in ("module", "battery", "controller", "inverter"):
        study = quoting.with_size_fixed(study, design, part)
    for line in bill:
        study = quoting.with_unit_price(study, line.part, line.size, line.unit_price)
    again = study.design()
    assert design.battery_ah > 100
    assert (again.module_wp, again.chemistry, again.battery_ah) == (
        design.module_wp,
        design.chemistry,
        design.battery_ah,
    )
    assert again.capital == pytest.approx(design.capital, rel=0.03)
    assert all(quoting.given_unit_price(study, one.part, one.size) == one.unit_price for one in bill[:-1])


def test_a_cables_price_is_that_sections_alone_and_follows_the_currency():
    study = quoting.with_unit_price(Study(WEATHER), "cable", 4, 2).in_currency("DZD")
    assert [study.economics.metre_price(mm2) for mm2 in (4, 6)] == [300, 6 * 0.25 * 150]
    assert quoting.with_unit_price(study, "cable", 4, None).economics.metre_price(4) == 150


def test_a_check_and_the_design_each_keep_their_parts():
    own = Study(Weather(SITE), parts=Parts(module=Module(power_wp=410, price=100)))
    own = quoting.with_figures(own.with_chemistry("agm"), "battery", price=70).with_chemistry("lifepo4")
    check = quoting.with_figures(quoting.as_check(own, own.design()), "module", power_wp=330, price=80)
    check = quoting.with_figures(check.with_chemistry("agm"), "battery", price=55)
    check = replace(check, existing=check.existing._replace(modules=7))
    back = quoting.as_design(from_query(to_query(check))[0])
    assert replace(back, set_aside=None) == own
    again = quoting.as_check(back.in_currency("DZD"), None)
    assert again.parts == check.in_currency("DZD").parts and again.existing.modules == 7


def test_another_size_in_a_check_keeps_nothing_of_the_designs_part_of_any_type():
    gel = Battery(chemistry="agm", voltage_v=12, capacity_ah=200, cycle_life=1200, price=300, model="A")
    module = Module(power_wp=550, mpp_voltage_v=41.9, price=150, model="B")
    study = Study(WEATHER, parts=Parts(module=module, battery=gel)).with_chemistry("lifepo4")
    check = quoting.as_check(study, None).with_chemistry("agm")
    check = quoting.with_another_size(quoting.with_figures(check, "module", price=90), "module", power_wp=330)
    check = quoting.with_another_size(check, "battery", capacity_ah=150)
    assert check.parts.module == Module(power_wp=330, price=90)
    assert check.parts.battery == Battery(chemistry="agm", voltage_v=12, capacity_ah=150)
    assert quoting.as_design(check).with_chemistry("agm").parts.battery == gel


@pytest.mark.parametrize("build", ["hybrid", "generator", "grid"])
def test_each_line_of_each_options_bill_takes_a_price_and_gives_it_back(build):
    study = Study(WEATHER, preset_load("telecom"), build=build, grid_km=2)
    design = study.design()
    for line in bill_of(design, study.economics):
        if line.part in ("generator", "lone generator", "charger", "line", "lone installation"):
            fixed = quoting.with_size_fixed(study, design, line.part) if line.part == "generator" else study
            priced = quoting.with_unit_price(fixed, line.part, line.size, line.unit_price + 1)
            assert quoting.given_unit_price(priced, line.part, line.size) == pytest.approx(
                line.unit_price + 1
            )
            assert priced.design().capital == pytest.approx(design.capital + line.quantity)
            assert quoting.with_unit_price(priced, line.part, line.size, None) == fixed
