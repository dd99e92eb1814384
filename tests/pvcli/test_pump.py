import pytest

from pvcore.data import DATA_DIR
from pvcore.pumping import Pumping, Water, Well, design_pump
from pvcore.site import find_place
from tests.pvcore.pumping.sunpumps import ROWS

FARM = ("pump", "--place", "Ghardaia", "--water-m3", 47, "--head-m", 25)


@pytest.fixture
def table(tmp_path):
    (tmp_path / "pump.csv").write_text("\n".join(",".join(map(str, row)) for row in ROWS))
    return tmp_path / "pump.csv"


def test_the_keys_are_the_functions_own(shams):
    found, design = shams.json(*FARM), design_pump(find_place("Ghardaia"), Pumping(Water(47), Well(25)))
    keys = (
        "modules",
        "pv_kwp",
        "pump_w",
        "tank_m3",
        "head_m",
        "lolp",
        "net_present_cost",
        "cost_per_m3",
        "currency",
    )
    assert {key: found[key] for key in keys} == {key: getattr(design, key) for key in keys}
    assert found["diesel"]["cost_per_m3"] > found["cost_per_m3"] and len(found["delivered_m3_day"]) == 12
    assert f"{design.modules} × 200 Wp, tilted {design.tilt_deg:.0f}°" in shams.text(*FARM)


def test_the_three_heights_add_up_and_so_do_the_three_needs(shams):
    needs = ("--water-m3", 2, "--water-monthly", " ".join(["40"] * 12), *("--water-for", "people=100") * 2)
    heights = ("--depth-m", 18, "--drawdown-m", 4, "--tank-height-m", 3)
    assert shams.json("pump", "--place", "Ghardaia", *needs, *heights) == shams.json(*FARM)


def test_a_currency_restates_the_example_prices_and_changes_no_size(shams):
    euros, dinars = shams.json(*FARM), shams.json(*FARM, "--currency", "dzd")
    assert (
        dinars["cost_per_m3"] == pytest.approx(150 * euros["cost_per_m3"]) and dinars["lolp"] == euros["lolp"]
    )
    assert dinars["diesel"]["cost_per_m3"] == pytest.approx(150 * euros["diesel"]["cost_per_m3"])


def test_a_data_sheet_is_designed_for_and_then_checked_from_its_project(shams, table, tmp_path):
    project = tmp_path / "well.json"
    found = shams.json(
        *FARM[:4], 15, *FARM[5:], "--pump-table", table, "--pump-price", 1300, "--save", project
    )
    assert (
        found["pump_w"] == 749 and found["capital"] == 160 * found["modules"] + 1300 + 150 * found["tank_m3"]
    )
    assert "flows in L/min" in " ".join(found["notes"])
    assert shams.json("pump", "--project", project)["lolp"] == found["lolp"]
    checked = shams.json("pump", "--project", project, "--modules", 2, "--tank-m3", 15)
    assert not checked["meets_target"] and checked["addition"]["modules"] > 0


def test_a_battery_project_gains_a_well_and_keeps_its_design(shams, tmp_path):
    project = tmp_path / "farm.json"
    before = shams.json("design", "--place", "Ghardaia", "--preset", "home", "--save", project)
    assert "--water-m3" in shams.refusal("pump", "--project", project)
    assert shams.json("pump", "--project", project, *FARM[3:], "--save", project) == shams.json(*FARM)
    assert shams.json("design", "--project", project) == before


def test_a_log_of_pv_output_is_pumped_with_on_its_own_plane(shams):
    log = ("--file", DATA_DIR / "samples" / "golden-pv-log.csv.gz", "--data-kwp", 3.4, "--data-tilt", 45)
    found = shams.json("pump", *log, "--water-m3", 5, "--head-m", 30)
    assert found["tilt_deg"] == 45 and found["lolp"] <= 0.01


@pytest.mark.parametrize(
    ("flags", "named"),
    [
        (FARM[:5], "--head-m"),
        ((*FARM[:3], *FARM[5:]), "--water-m3"),
        ((*FARM[:6], -3), "--head-m"),
        ((*FARM[:6], 2000), "--head-m"),
        ((*FARM[:4], "nan", *FARM[5:]), "--water-m3"),
        ((*FARM, "--depth-m", 20), "--head-m"),
        ((*FARM, "--well-yield", 2), "--well-yield"),
        ((*FARM, "--water-for", "sheep"), "--water-for"),
        ((*FARM, "--water-for", "horses=4"), "--water-for"),
        ((*FARM, "--pump-table", "nowhere.csv"), "--pump-table"),
        ((*FARM, "--tank-price", 0), "--tank-price"),
        ((*FARM, "--lolp", 0), "--lolp"),
        ((*FARM, "--project", "any.json"), "--place"),
    ],
)
def test_a_refusal_names_its_flag(shams, flags, named):
    assert f"({named})" in shams.refusal(*flags)


def test_a_table_leaves_no_room_for_a_rating_and_is_not_written_over(shams, table):
    assert "(--pump-w)" in shams.refusal(*FARM, "--pump-table", table, "--pump-w", 900)
    assert "(--save)" in shams.refusal(*FARM, "--pump-table", table, "--save", table)


@pytest.mark.parametrize("command", ["size", "design"])
def test_the_pump_preset_still_sizes_batteries_and_points_here(shams, command):
    found = shams.json(command, "--place", "Adrar", "--preset", "pump")
    assert found["battery_useful_kwh"] > 0 and "shams pump" in " ".join(found["notes"])
