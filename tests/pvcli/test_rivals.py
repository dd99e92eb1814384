import pandas as pd
import pytest

from pvcore.project import open_project

VILLAGE = ("design", "--place", "Adrar", "--preset", "village", "--load-wh", 30_000)


def test_the_top_level_keys_are_the_hybrids(shams):
    found, solar = shams.json(*VILLAGE, "--generator", "--grid-km", 4), shams.json(*VILLAGE)
    options = {option["kind"]: option for option in found["options"]}
    assert list(options) == ["solar", "hybrid", "generator", "grid"] and set(solar) < set(found)
    assert options["hybrid"].items() <= found.items() and min(found["modules"], found["batteries"]) >= 1
    assert options["solar"]["net_present_cost"] == solar["net_present_cost"] and "options" not in solar
    assert (
        0 < found["solar_share"] < 1
        and found["fuel_l_a_year"] > 0.08 * found["generator_kw"] * found["generator_hours_a_year"]
    )
    assert found["cheapest"] == "hybrid" and 0 < found["break_even_km"] < 4


def test_a_distance_alone_compares_and_keeps_solar(shams):
    found = shams.json("design", "--place", "Adrar", "--grid-km", 0)
    assert (found["kind"], found["cheapest"], found["generator_kw"]) == ("solar", "grid", 0)


def test_prices_that_are_not_given_follow_the_currency(shams):
    euros = shams.json(*VILLAGE, "--build", "generator", "--fuel-price", 0.2)
    dinars = shams.json(*VILLAGE, "--build", "generator", "--fuel-price", 30, "--currency", "DZD")
    assert dinars["net_present_cost"] == pytest.approx(150 * euros["net_present_cost"])
    assert (dinars["modules"], dinars["break_even_km"]) == (0, pytest.approx(euros["break_even_km"]))


def test_a_saved_project_builds_the_same_option_and_its_hours_add_up(shams, tmp_path):
    flags = ("--generator", "--generator-kw", 2, "--generator-owned", "--strategy", "cycle-charging")
    found = shams.json(*VILLAGE, *flags, "--save", tmp_path / "p.json", "--hourly", tmp_path / "h.csv")
    assert shams.json("design", "--project", tmp_path / "p.json") == found
    assert open_project(tmp_path / "p.json").design().net_present_cost == found["net_present_cost"]
    assert (found["generator_kw"], found["strategy"]) == (2, "cycle-charging")
    assert "too small to carry this load alone" in found["warnings"][0]
    hours = pd.read_csv(tmp_path / "h.csv", index_col=0)
    lost = hours[["spilled_kwh", "wasted_kwh", "battery_loss_kwh", "inverter_loss_kwh", "idle_kwh"]].sum(
        axis=1
    )
    used = hours.load_kwh - hours.unserved_kwh + lost + hours.charge_kwh.diff()
    assert (hours.pv_kwh + hours.generator_kwh - used).abs().max() < 1e-5


def test_a_hybrid_is_checked_with_its_counts(shams):
    text = shams.text(*VILLAGE, "--modules", 12, "--batteries", 16, "--battery-ah", 100, "--generator")
    assert "12 × 200 Wp" in text and "suits it best" in text and "The generator out of service" in text


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--fuel-price 1", "add --generator or --build. (--fuel-price)"),
        ("--fuel-cap 0", "add --generator or --build. (--fuel-cap)"),
        ("--generator --fuel-price -1", "(--fuel-price)"),
        ("--generator --fuel-price nan", "(--fuel-price)"),
        ("--generator --generator-kw 0", "(--generator-kw)"),
        ("--generator --generator-owned", "needs its rating"),
        ("--generator --strategy hard", "load-following, cycle-charging"),
        ("--grid-km -1", "(--grid-km)"),
        ("--grid-km 1 --line-price 0", "(--line-price)"),
        ("--build wind", "solar, hybrid, generator, grid"),
        ("--build grid", "Give the distance to the grid"),
        ("--build diesel --fuel-cap 10", "over the cap of 10 L"),
        ("--build generator --hourly h.csv", "(--hourly)"),
        ("--build generator --modules 4 --batteries 4", "(--build)"),
    ],
)
def test_what_cannot_be_done_names_its_flag(shams, flags, words):
    assert words in shams.refusal(*VILLAGE, *flags.split())
