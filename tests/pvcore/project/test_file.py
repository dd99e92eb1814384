import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore import ShamsError
from pvcore.data import DATA_DIR
from pvcore.project.file import parse_project, project_bytes

VERSION_1 = Path(__file__).parent / "version-1" / "files" / "clinic-on-a-record.shams.json"


def test_a_version_1_file_opens_whole(shams):
    study = parse_project("v1", VERSION_1.read_bytes())
    assert (study.site.name, study.load.appliances[0].name, study.economics.currency) == (
        "In Salah",
        "Vaccine fridge",
        "DZD",
    )
    assert (study.weather.measured.total_kwh, study.nine_years_in_ten, study.system.tilt_deg) == (
        pytest.approx(381.59),
        True,
        35,
    )
    assert shams.json("design", "--project", VERSION_1)["lolp"] <= 0.005


@pytest.mark.parametrize(
    "flags",
    [
        (
            "--file",
            DATA_DIR / "samples" / "golden-pv-log.csv.gz",
            "--data-kwp",
            3.4,
            "--preset",
            "home",
            "--load-variation",
            0.2,
        ),
        ("--lat", -20, "--lon", 30, "--monthly", "5," * 12, "--battery", "lead-acid", "--currency", "usd"),
        (
            "--place",
            "Adrar",
            "--preset",
            "pump",
            "--load-wh",
            9000,
            "--price-per-battery",
            210,
            "--charge-eff",
            0.95,
        ),
        (
            "--place",
            "Adrar",
            "--preset",
            "telecom",
            "--battery",
            "agm",
            "--cable-length",
            "loads=4",
            "--load-margin",
            0,
        ),
    ],
)
def test_a_project_reopens_to_the_same_numbers(shams, tmp_path, flags):
    path = tmp_path / "project.json"
    saved = shams.json("design", *flags, "--save", path)
    if "pump" in flags:  # This note is about the flag, and no part of the study.
        assert "try shams pump" in saved["notes"].pop()
    assert shams.json("design", "--project", path) == saved
    assert "--lolp" in shams.refusal("design", "--project", path, "--lolp", 0.05)
    assert "one of the inputs" in shams.refusal("design", "--project", path, "--report", path)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 99', "newer Shams"),
        ("}", "", "damaged"),
        ('"target_lolp"', '"lolp"', "study.lolp"),
        ("0.005", "7", "LOLP target"),
        ('"version": 1', '"version": 0', "not a Shams project"),
        ('"years": 20', '"years": "20"', "“study.economics.years” is missing or of the wrong kind"),
        ('"latitude_deg": 27.2,', "", "“study.weather.site.latitude_deg” is missing"),
        ('"count": 1,', '"count": 1.5,', r"study.load.appliances\[0\].count"),
        ("2024-03-11", "2024-13-11", "study.weather.measured"),
        ('"bus_v"', '"turbine": 1, "bus_v"', "“study.parts.turbine”. Update Shams"),
    ],
)
def test_a_damaged_or_newer_file(old, new, message):
    with pytest.raises(ShamsError, match=message):
        parse_project("p", VERSION_1.read_text(encoding="utf-8").replace(old, new, 1).encode())


@given(st.data(), st.sampled_from([None, "x", -1, 1e400, 10**400, True, [], {}, [[1]], "\ud800"]))
def test_any_wrong_entry_is_a_message_or_a_valid_study(data, wrong):
    stored = node = json.loads(VERSION_1.read_bytes())
    while isinstance(node[key := data.draw(st.sampled_from(list(node)))], dict) and data.draw(
        st.integers(0, 9)
    ):
        node = node[key]
    node[key] = wrong
    try:
        study = parse_project("p", json.dumps(stored).encode())
    except ShamsError as error:
        assert error.setting == "project"
    else:
        assert parse_project("p", project_bytes(study)).load == study.load


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_notepad(encoding):
    resaved = VERSION_1.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding)
    assert parse_project("p", resaved) == parse_project("p", VERSION_1.read_bytes())


def test_a_start_retyped_with_a_space():
    retyped = VERSION_1.read_bytes().replace(b"2024-03-11T00:00:00.000", b"2024-03-11 00:00")
    assert str(parse_project("p", retyped).weather.measured.start).startswith("2024-03-11T00:00:00")
