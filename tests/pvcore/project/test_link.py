from dataclasses import replace

import pytest

from pvcore.project.link import from_query, to_query
from pvcore.project.study import Study, Weather
from pvcore.pumping import Consumer, Pumping, Water, Well
from pvcore.pumping.installation import EXAMPLE
from pvcore.site import Site
from pvcore.system import Load
from pvcore.system.load import Appliance
from pvcore.system.presets import preset_load

WEATHER = Weather(Site(27.2, 2.48))


def test_a_long_table_of_appliances_is_not_cut():
    study = Study(WEATHER, Load.of_appliances([Appliance(f"Lamp in house {n}", 9, 2, 3) for n in range(300)]))
    assert from_query(to_query(study)) == (study, [])


@pytest.mark.parametrize("row", ['["Fan",45,2,8]', '["Fan","45",2.0,8,0,24,1,12]'])
def test_a_typed_row_of_appliances(row):
    study, notes = from_query({"appliances": f"[{row}]"})
    assert (study.load.appliances, study.load.wh_day, notes) == ((Appliance("Fan", 45, 2, 8),), 720, [])


def test_a_shape_that_no_key_holds_is_said_to_be_lacking():
    rescaled = replace(preset_load("street-light"), wh_day=900, appliances=())
    study, [note] = from_query(to_query(Study(WEATHER, rescaled)))
    assert study.load == Load(900) and "open a saved project" in str(note)


def test_a_link_from_a_newer_shams_says_so():
    study, [note] = from_query({"version": "99", "lolp": "0.05"})
    assert study.target_lolp == 0.05 and "newer Shams" in str(note)


def test_a_bad_key_spoils_no_other():
    query = {
        "lolp": "0.05",
        "design": '{"turbine":1}',
        "tilt": "200",
        "preset": "home",
        "load-variation": "0.1",
    }
    study, [note] = from_query(query)
    assert (study.target_lolp, study.load) == (0.05, replace(preset_load("home"), variation=0.1))
    assert 'design={"turbine":1}, tilt=200.' in str(note)


@pytest.mark.parametrize("days", [0, 3, 5])
def test_a_preset_brings_its_autonomy_unless_the_link_says_otherwise(days):
    study = Study(WEATHER, preset_load("clinic"), autonomy_days=days)
    query = to_query(study, preset="clinic")
    assert from_query(query) == (study, []) and ("autonomy-days" in query) == (days != 3)


def test_a_typed_link_names_the_option_and_its_figures_in_its_own_currency():
    typed = {"build": "Hybrid", "currency": "DZD", "fuel-price": "31", "generator-kw": "7,5", "grid-km": "0"}
    study, notes = from_query(typed)
    assert (study.build, study.parts.generator.power_kw, study.grid_km, notes) == ("hybrid", 7.5, 0, [])
    assert (study.economics.fuel_per_l, study.economics.generator_per_kw) == (31, 90_000)
    assert from_query(to_query(study)) == (study, []) and "design" not in to_query(study)
    study, notes = from_query({"build": "wind", "fuel-cap": "-1"})
    assert (study.build, study.fuel_cap_l_a_year) == (None, None) and "build=wind, fuel-cap=-1" in str(
        notes[0]
    )


def test_a_well_goes_into_a_link_and_a_study_without_one_gains_none():
    bare, _ = from_query({"place": "Adrar"})
    assert bare.pumping is None and not {"water-m3", "depth-m", "design"} & set(to_query(bare))
    herds = Pumping(Water(consumers=[Consumer("camels", 40)]), Well(25))
    for pumping in (EXAMPLE, Pumping(Water(47), Well(25)), herds):
        study = replace(bare, pumping=pumping)
        assert from_query(to_query(study)) == (study, [])


def test_a_typed_head_is_the_whole_lift_and_a_bad_figure_is_named():
    study, notes = from_query({"water-m3": "12,5", "drawdown-m": "4", "head-m": "40", "well-yield": "-1"})
    assert study.pumping == Pumping(Water(12.5), Well(40)) and "well-yield=-1" in str(notes[0])


def test_values_are_written_as_on_the_command_line():
    typed = {"lolp": "0,5 %", "dust-loss": "٧٪", "load-wh": "٢٬٥٠٠", "tilt": "22,5", "pv-price": "2.500"}
    plain = {"lolp": "0.005", "dust-loss": "0.07", "load-wh": "2500", "tilt": "22.5", "pv-price": "2.5"}
    study, notes = from_query(typed)
    assert (study, notes) == (from_query(plain)[0], [])
    assert (study.target_lolp, study.load.wh_day, study.prices.pv_per_kwp) == (0.005, 2500, 2.5)


def test_a_value_that_reads_two_ways_is_not_guessed():
    study, [refused, question] = from_query({"load-wh": "2,500"})
    assert study.load == Load() and "load-wh=2,500" in str(refused) and "2500 or 2.5" in str(question)
