"""What the first release saved opens whole."""

import json
from dataclasses import replace
from pathlib import Path
from urllib.parse import parse_qsl

import numpy as np
import pytest

from pvcore.equipment.economics import Economics
from pvcore.equipment.parts import Battery, Module, Parts
from pvcore.messages import Caution, Note
from pvcore.project.file import open_project, project_bytes
from pvcore.project.link import from_query, to_query
from pvcore.project.study import Study, Weather
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.system.load import Appliance
from pvcore.weather import SolarRecord
from pvui.kit.i18n import speaking, tr

SAVED = Path(__file__).parent / "version-1"
FILES = sorted((SAVED / "files").iterdir())
LINKS = json.loads((SAVED / "links.json").read_text(encoding="utf-8"))


def opened(path):
    return open_project(path.name, path.read_bytes())


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name.partition(".")[0])
def test_a_file_is_saved_again_with_all_that_it_held(path):
    assert json.loads(project_bytes(opened(path))) == json.loads(path.read_bytes())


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
    assert open_project("bare", json.dumps(project).encode()) == opened(whole)
