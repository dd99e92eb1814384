import pytest
import typer

from pvcli.main import cli
from pvcore.data import DATA_DIR

ADRAR = ("--place", "Adrar")
NEEDS = {"check": ("--pv-kwp", 1, "--battery-useful-kwh", 1), "inspect": ("log.csv",)}
COMMANDS = typer.main.get_command(cli).commands


def test_commas_percents_and_arabic_digits_give_the_same_design(shams):
    plain = "--load-wh 2500 --lolp 0.005 --dust-loss 0.07 --tilt 32.5 --modules 12 --batteries 8"
    typed = "--load-wh ٢٬٥٠٠ --lolp 0,5 % --dust-loss=٧٪ --tilt 32,5 --modules ١٢ --batteries ۸"
    design = shams.json("design", *ADRAR, *typed.split())
    assert design == shams.json("design", *ADRAR, *plain.split()) and design["modules"] == 12


@pytest.mark.parametrize("command", COMMANDS)
def test_no_number_is_guessed_or_left_to_the_parser(shams, command):
    numeric = [one for one in COMMANDS[command].params if one.metavar in ("NUMBER", "WHOLE", "SHARE")]
    assert numeric
    for flag in (one.opts[0] for one in numeric):
        given = (command, *NEEDS.get(command, ()), flag)
        assert (
            shams.refusal(*given, "2,500") == f"shams: “2,500” reads two ways. Write 2500 or 2.5. ({flag})\n"
        )
        assert shams.refusal(*given, "many").startswith("shams: “many” is not a ")


def test_every_loss_efficiency_and_rate_is_a_share():
    endings = ("lolp", "_loss", "_eff", "_margin", "_variation", "_rate")
    for parameter in (one for command in COMMANDS.values() for one in command.params):
        assert (parameter.metavar == "SHARE") == parameter.name.endswith(endings), parameter.name


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("--lolp 1", "write 1% or 0.01. (--lolp)"),
        ("--lolp 5", "write 5% or 0.05. (--lolp)"),
        ("--charge-eff 92,5", "write 92.5% or 0.925. (--charge-eff)"),
        ("--lolp 500%", "not 5. (--lolp)"),
    ],
)
def test_a_percentage_without_its_sign(shams, arguments, advice):
    assert shams.refusal("size", *ADRAR, *arguments.split()).endswith(advice + "\n")


@pytest.mark.parametrize(
    ("arguments", "flag"),
    [
        (("pump", "--head-m", 20, "--water-for", "sheep=1,200"), "--water-for"),
        (("pump", "--head-m", 20, "--water-monthly", "1,200 " * 12), "--water-monthly"),
        (("design", "--cable-length", "loads=1,200"), "--cable-length"),
    ],
)
def test_numbers_inside_a_value_are_not_guessed(shams, arguments, flag):
    assert shams.refusal(*arguments, *ADRAR).endswith(f"Write 1200 or 1.2. ({flag})\n")


def test_a_date_and_a_column_in_arabic_digits(shams, tmp_path):
    assert "2003-10-01 to" in shams.text("storage", *ADRAR, "--year", "٢٠٠٣", "--start", "١٠-٠١")
    log = tmp_path / "log.csv"
    log.write_text("date,east,west\n" + "".join(f"2020-06-{day},5.{day},6.{day}\n" for day in range(10, 30)))
    assert shams.json("inspect", "--file", log, "--column", "٣", "--unit", "kWh/m2")["column"] == "west"


def test_one_day_is_singular(shams):
    assert "1 day at" in shams.text(
        "fluctuations", "--file", DATA_DIR / "samples" / "boulder-cloudy-day.csv.gz"
    )
