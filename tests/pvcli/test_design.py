import pandas as pd
import pytest

ADRAR = ("design", "--place", "Adrar")


def test_the_keys_of_a_design(shams):
    design = shams.json(*ADRAR, "--module-wp", 550, "--load-wh", 9000)
    assert design["pv_kwp"] == pytest.approx(design["modules"] * 0.55)
    assert design["modules_in_series"] * 50 * 1.1 <= design["controller"]["max_v"]
    assert design["batteries_in_series"] * design["battery_v"] == pytest.approx(design["bus_v"], rel=0.1)
    assert design["lolp_new"] < design["lolp"] <= 0.01 and design["short_days_a_year"] > 3.65
    assert [circuit["name"] for circuit in design["circuits"]] == [
        *("string", "array to controller", "controller to battery", "battery to inverter", "AC loads")
    ]
    assert [step["cost"] for step in design["steps"][-2:]] == [design["capital"], design["net_present_cost"]]
    assert design["steps"][0]["cost"] == shams.json("size", *ADRAR[1:], "--load-wh", 9000)["cost"]
    assert len(design["stress"]) == 6 and "local rules" in design["notes"][-1]


@pytest.mark.parametrize(
    ("flags", "has_inverter", "least_days"),
    [
        ("--preset clinic", True, 3),
        ("--preset telecom", False, 3),
        ("--preset street-light --load-wh 900", False, 3),
        ("--preset telecom --autonomy-days 0", False, 0),
        ("--dc --autonomy-days 5", False, 5),
        ("--preset home --dc", False, 0),
    ],
)
def test_vital_and_dc_loads(shams, flags, has_inverter, least_days):
    design = shams.json(*ADRAR, *flags.split())
    assert (design["inverter_w"] > 0) == has_inverter and least_days <= design[
        "autonomy_days"
    ] < least_days + 1.5


def test_a_figure_that_is_given_counts_though_it_equals_a_default(shams):
    def result(key, *flags):
        return shams.json(*ADRAR, "--modules", 2, "--batteries", 2, *flags)[key]

    dinars = ("--currency", "DZD")
    assert result("capital", *dinars) - result("capital", *dinars, "--pv-price", 800) == pytest.approx(
        0.4 * 119_200
    )
    agm = ("--battery", "agm")
    assert result("capital", *agm, "--battery-price", 350) - result("capital", *agm) == pytest.approx(
        1.2 * 30
    )
    assert result("lolp", *agm, "--discharge-eff", 0.95) < result("lolp", *agm)
    assert result("lolp_new", "--load-variation", 0) < result("lolp_new")


def test_a_system_that_misses_is_a_result(shams, tmp_path):
    flags = ("--modules", 1, "--batteries", 2, "--save", tmp_path / "p.json", "--report", tmp_path / "r.html")
    check = shams.json(*ADRAR, *flags)
    assert (check["modules"], check["meets_target"], check["limit"]) == (1, False, "array")
    assert "misses the target" in check["warnings"][0] and "cheapest way" in (tmp_path / "r.html").read_text(
        "utf-8"
    )
    assert shams.json("design", "--project", tmp_path / "p.json") == check
    more = ("--modules", 1 + check["addition"]["modules"], "--batteries", 2 + check["addition"]["batteries"])
    assert shams.json("design", "--project", tmp_path / "p.json", *more)["meets_target"]


def test_the_hours_add_up_and_give_the_lolp(shams, tmp_path):
    design = shams.json(*ADRAR, "--preset", "home", "--hourly", tmp_path / "hours.csv")
    hours = pd.read_csv(tmp_path / "hours.csv", index_col="time")
    lost_kwh = hours[["spilled_kwh", "battery_loss_kwh", "inverter_loss_kwh", "idle_kwh"]].sum(axis=1)
    left_kwh = hours.pv_kwh - (hours.load_kwh - hours.unserved_kwh) - lost_kwh - hours.charge_kwh.diff()
    assert len(hours) == 7305 * 24 and left_kwh.abs().max() < 1e-5
    assert hours.unserved_kwh.sum() / hours.load_kwh.sum() == pytest.approx(design["lolp"], rel=1e-3)


def test_a_longer_cable_is_thicker(shams):
    usual, long = (
        shams.json(*ADRAR, *flags)["circuits"][1] for flags in ((), ("--cable-length", "array=60"))
    )
    assert long["length_m"] == 60 and long["cable_mm2"] > usual["cable_mm2"]


@pytest.mark.parametrize(
    ("flags", "named"),
    [
        ("--module-voc 30 --module-vmp 41.9", ("30 V", "41.9 V", "--module-voc")),
        ("--module-wp 550 --module-isc 5", ("550 Wp", "5 A", "--module-isc")),
        ("--module-wp 550 --modules-in-series 5", ("276 V", "250 V", "--modules-in-series")),
        ("--module-wp 550 --bus 48 --controller-v 100", ("48 V", "111 V", "100 V", "--controller-v")),
        ("--module-vmp 10 --module-voc 60 --bus 48", ("48 V", "250 V", "--module-voc")),
        ("--battery-v 51.2 --bus 24", ("51.2 V", "24 V", "--bus")),
        ("--battery-v 36", ("36 V", "--battery-v")),
        ("--preset clinic --inverter-w 500", ("500 W", "971 W", "--inverter-w")),
        ("--preset pump --inverter-w 1000", ("2,000 W", "3,000 W", "--inverter-w")),
        ("--inverter-w 0", ("0 W", "42 W")),
        ("--modules 4", ("--batteries",)),
        ("--modules 4 --batteries 3 --bus 48", ("48 V", "3 batteries make", "--batteries")),
        ("--pv-price 700 --price-per-module 90", ("--pv-price", "--price-per-module")),
        ("--cable-length roof=3", ("roof", "string, array")),
        ("--cable-length 3", ("array=25",)),
        ("--load-margin 10", ("--load-margin",)),
        ("--autonomy-days nan", ("--autonomy-days",)),
        ("--battery nickel", ("opzv",)),
        ("--hourly same.csv --save same.csv", ("same.csv", "--save")),
    ],
)
def test_what_cannot_be_gets_one_message_with_its_figures(shams, flags, named):
    message = shams.refusal(*ADRAR, *flags.split())
    assert message.count("\n") == 1 and [figure for figure in named if figure not in message] == []


def test_defaults_that_once_passed_beside_a_project_still_do(shams, tmp_path):
    saved = shams.json(*ADRAR, "--pv-price", 500, "--save", tmp_path / "p.json")
    again = shams.json("design", "--project", tmp_path / "p.json", "--pv-price", 800, "--module-wp", 200)
    assert again["capital"] == saved["capital"] and "--module-wp, --pv-price" in again["notes"][-1]
