"""What the first release saved opens whole."""

import json
import re
from dataclasses import replace
from pathlib import Path
from urllib.parse import parse_qsl

import numpy as np
import pytest

from pvcore.equipment.economics import Economics
from pvcore.equipment.parts import Battery, Module, Parts
from pvcore.messages import Caution, Note
from pvcore.project.file import parse_project, project_bytes
from pvcore.project.link import from_query, to_query
from pvcore.project.study import Study, Weather
from pvcore.quality.whereabouts import is_unplaced
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.system.assumed import given
from pvcore.system.load import Appliance
from pvcore.system.presets import PRESETS, preset_load
from pvcore.weather import SolarRecord
from pvui.kit.i18n import speaking, tr

SAVED = Path(__file__).parent / "version-1"
FILES = sorted((SAVED / "files").iterdir())
LINKS = json.loads((SAVED / "links.json").read_text(encoding="utf-8"))
FIGURE = re.compile(r"-?\d+")


def opened(path):
    return parse_project(path.name, path.read_bytes())


def leaves(node, path=""):
    if isinstance(node, dict) or (isinstance(node, list) and node and isinstance(node[0], dict)):
        children = node.items() if isinstance(node, dict) else enumerate(node)
        return {
            key: leaf for name, child in children for key, leaf in leaves(child, f"{path}.{name}").items()
        }
    return {path: node}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name.partition(".")[0])
def test_a_file_is_saved_again_with_all_but_the_equipments_old_defaults(path):
    old, new = (
        leaves(json.loads(content)["study"]) for content in (path.read_bytes(), project_bytes(opened(path)))
    )
    is_lead = old[".parts.battery.chemistry"] == "lead-acid"
    defaults = leaves(
        json.loads((SAVED / "files" / f"{'lead-acid-dzd' if is_lead else 'atlas'}.shams.json").read_bytes())[
            "study"
        ]
    )
    reworded = {key for key in old if key.endswith(".text") and new[key] != old[key]}
    assert all(sorted(FIGURE.findall(new[key])) == sorted(FIGURE.findall(old[key])) for key in reworded)
    changed = {key for key in old if new[key] != old[key]} - reworded
    assert all(new[key] is None and old[key] == defaults[key] for key in changed)
    assert all(key.startswith(".parts.") or key.endswith(("charge_eff", ".variation")) for key in changed)
    assert not parse_project("p", project_bytes(opened(path))).notes


def test_old_defaults_give_way_and_a_note_says_so(shams):
    old = shams.json("design", "--project", SAVED / "links" / "atlas.shams.json")
    new = shams.json("design", "--lat", 22.79, "--lon", 5.52)
    assert "its design has changed" in old["notes"].pop(0) and old == new


@pytest.mark.parametrize(
    ("name", "is_doubted"), [("measured-output", True), ("measured-sunlight", False), ("download", False)]
)
def test_an_old_file_that_named_no_site_gains_the_caution(name, is_doubted):
    assert is_unplaced(opened(SAVED / "files" / f"{name}.shams.json").weather.measured.notes) == is_doubted


def test_an_old_preset_gets_what_the_preset_has_gained():
    for name, preset in (("lead-acid-dzd", "telecom"), ("preset-in-french", "clinic")):
        study = opened(SAVED / "links" / f"{name}.shams.json")
        gained = [
            [(item.dc, item.start_multiple) for item in load.appliances]
            for load in (study.load, preset_load(preset))
        ]
        assert (
            gained[0] == gained[1] and study.autonomy_days == 3 and "3 days of autonomy" in str(study.notes)
        )
    assert opened(SAVED / "files" / "appliances.shams.json").autonomy_days == 0


@pytest.mark.parametrize("name", ["home", "school", "clinic", "telecom", "pump", "street-light"])
def test_an_old_rescaled_preset_gets_it_too(name):
    """Its shape and its peak are as the release saved them."""
    project, load = (
        json.loads((SAVED / "files" / "rescaled-preset.shams.json").read_bytes()),
        preset_load(name).rescaled(900),
    )
    if name != "street-light":
        project["study"]["load"] |= {"shape": load.shape, "peak_to_mean": load.peak_to_mean}
    study = parse_project("p", json.dumps(project).encode())
    assert (study.load.dc, study.autonomy_days) == (load.dc, PRESETS[name].autonomy_days)
    assert study.load.start_to_mean == pytest.approx(load.start_to_mean)


def test_an_old_price_counts_as_given_and_a_size_that_was_entered_stays():
    lead = {"chemistry": "lead-acid", "voltage_v": 12, "depth_of_discharge": 0.5, "cycle_life": 1400}
    study, _ = from_query({"currency": "DZD", "design": json.dumps({"parts": {"battery": lead}})})
    assert (study.parts.battery.capacity_ah, study.parts.battery.cycle_life) == (50, None)
    assert given(study.prices.battery_per_kwh) == 52_500 and study.notes


@pytest.mark.parametrize(
    "path",
    [path for path in FILES if "every-key" not in path.name],
    ids=lambda path: path.name.partition(".")[0],
)
def test_a_file_gives_a_design_for_its_target(shams, path):
    assert (
        shams.json("design", "--project", path)["lolp"]
        <= json.loads(path.read_bytes())["study"]["target_lolp"]
    )


def test_every_key_reaches_its_own_attribute():
    record = SolarRecord(
        np.datetime64("2024-03-11T10:00:00.500"), 900.0, np.array([610.5, np.nan, 702.25]),
        quantity="poa", source="download", name="mast.csv", utc_offset_h=-3.5, keep_clock=True,
        measured_at=Site(27.25, 2.5, "Mast"), tilt_deg=31.0, azimuth_deg=171.0, array_kwp=3.4,
        notes=(Note("A remark with 2 braces: {{}}."), Caution("A warning.")),
    )  # fmt: skip
    means = (3.1, 4.1, 5.1, 6.1, 7.1, 7.2, 7.3, 6.2, 5.2, 4.2, 3.2, 3.0)
    pump = Appliance("Pump", power_w=120, count=2, hours=3, from_h=9, to_h=15, first_month=4, last_month=10)
    system = System(
        tilt_deg=33, azimuth_deg=190, dust_loss=0.06, wiring_loss=0.03, conversion_loss=0.08,
        charge_eff=0.91, discharge_eff=0.92, module_eff=0.22,
    )  # fmt: skip
    module = Module(power_wp=330, mpp_voltage_v=34, open_circuit_voltage_v=41, life_years=28)
    battery = Battery(
        chemistry="lead-acid", voltage_v=6, capacity_ah=240, depth_of_discharge=0.55, end_of_life_share=0.75,
        cycle_life=1700, calendar_life_years=9, charge_rate_per_h=0.25, discharge_rate_per_h=0.35,
        self_discharge_per_month=0.05,
    )  # fmt: skip
    economics = Economics(
        currency="USD", years=17, discount_rate=0.045, maintenance_share=0.025, controller_per_kwp=140,
        inverter_per_kw=260, electronics_life_years=12, installation=480,
    )  # fmt: skip
    study = opened(SAVED / "files" / "every-key.shams.json")
    assert study.site.name == "Ferme <nord>"
    assert study == Study(
        Weather(Site(27.2, 2.48), record, means),
        load=replace(Load.of_appliances([pump]), variation=0.12, name="farm.csv"),
        target_lolp=0.004,
        prices=Prices(pv_per_kwp=910, battery_per_kwh=270),
        system=system,
        parts=Parts(module=module, battery=battery, bus_v=24),
        economics=economics,
        nine_years_in_ten=True,
    )


@pytest.mark.parametrize("name", LINKS)
def test_a_link_opens_as_it_did_and_survives_being_copied_again(name):
    query, expected = dict(parse_qsl(LINKS[name])), opened(SAVED / "links" / f"{name}.shams.json")
    with speaking(query.get("lang", "en")):
        study, notes = from_query(query, tr)
    assert study.notes == (() if name == "typed" else expected.notes) and expected.notes
    if name == "typed":  # It names no price, so none counts as given.
        expected = replace(expected, prices=Prices())
    assert (study, study.site.name) == (expected, expected.site.name)
    assert ["used a file" in str(note) for note in notes] == [True] * ("lacks" in query)
    assert from_query(to_query(study)) == (study, [])


@pytest.mark.parametrize(("name", "currency"), [("atlas", "EUR"), ("dzd-defaults", "DZD")])
def test_what_a_file_leaves_out_is_what_the_release_had_by_default(name, currency):
    whole = SAVED / "links" / f"{name}.shams.json"
    project = json.loads(whole.read_bytes())
    project["study"] = {
        "weather": {"site": project["study"]["weather"]["site"]},
        "economics": {"currency": currency},
    }
    assert parse_project("bare", json.dumps(project).encode()) == opened(whole)
