import pytest

from pvcli.options import PriceFlags, SystemFlags
from pvcore.system import Prices, System
from tools.real_records import ALGIERS_COLUMN, ALGIERS_FILE


def test_size_then_check(shams):
    sized = shams.json("size", "--place", "tamanrasset", "--load-wh", 2000)
    assert sized["cost"] == pytest.approx(2 * 417, rel=0.05)
    assert (len(sized["ghi_monthly"]), sized["years"], sized["warnings"]) == (12, 20, [])
    assert "synthetic" in sized["source"]
    sizes = ("--pv-kwp", sized["pv_kwp"], "--battery-useful-kwh", sized["battery_useful_kwh"])
    assert shams.json("check", "--lat", "22,79", "--lon", "5.52", "--load-wh", 2000, *sizes)[
        "lolp"
    ] == pytest.approx(0.01)


def test_the_algiers_record(shams, shared):
    file = ("--file", shared / "weather" / ALGIERS_FILE, "--column", ALGIERS_COLUMN, "--unit", "MJ/m2")
    assert shams.json("size", "--lat", 36.754, "--lon", 3.059, *file)["cost"] == pytest.approx(743, rel=0.05)
    assert "kWh useful" in shams.text("size", "--lat", 36.754, "--lon", 3.059, *file)


@pytest.mark.parametrize("means", ["5.5," * 12, "5,5 " * 12, "5,5;" * 12, "5.5, " * 12])
def test_monthly_means(shams, means):
    assert shams.json("size", "--lat", -5, "--lon", 35, "--monthly", means)["ghi_monthly"] == pytest.approx(
        [5.5] * 12
    )


@pytest.mark.parametrize(
    ("arguments", "flag"),
    [
        ("--lat 200 --lon 3", "--lat"),
        ("--lat nan --lon 3", "--lat"),
        ("--lat 30", "--lon"),
        ("", "--place"),
        ("--lat 65 --lon 15", "--file"),
        ("--place Xqzw", "--place"),
        ("--place Oran --lolp 0", "--lolp"),
        ("--place Oran --lolp 5", "--lolp"),
        ("--place Oran --lolp nan", "--lolp"),
        ("--place Oran --pv-price 0", "--pv-price"),
        ("--place Oran --battery-price -3", "--battery-price"),
        ("--place Oran --load-wh inf", "--load-wh"),
        ("--place Oran --tilt 120", "--tilt"),
        ("--place Oran --monthly 1,2,x", "--monthly"),
    ],
)
def test_bad_input_gets_one_line_with_its_flag(shams, arguments, flag):
    message = shams.refusal("size", *arguments.split())
    assert flag in message and message.count("\n") == 1


def test_flags_default_to_the_cores_values():
    assert (SystemFlags().system(), PriceFlags().prices()) == (System(), Prices())


def test_one_price_alone_is_said_to_stand_beside_one_in_euros(shams):
    def warns(*flags):
        return "example in EUR" in " ".join(shams.json("size", "--place", "Adrar", *flags)["notes"])

    assert warns("--pv-price", 120_000) and not warns("--pv-price", 120_000, "--battery-price", 52_000)
