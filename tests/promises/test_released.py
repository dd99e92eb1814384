"""Whatever a release offered is still offered. released.json is the record: take nothing out of it."""

import inspect
import json
import pkgutil
from urllib.parse import parse_qsl

import pytest

from pvcore import ShamsError
from pvcore.data import DATA_DIR
from pvcore.fluctuations import fluctuation_levels
from pvcore.loggers import Reading, read_record
from pvcore.loggers.units import named_unit
from pvcore.storage import fit_rescaled_range
from pvcore.weather.services import SERVICES
from pvui.frame.address import from_query
from pvui.kit.i18n import LANGUAGES
from tests.sunny import sunlight
from tools.record_release import RECORD, ROOT, flags, json_keys, signature

RELEASED = json.loads(RECORD.read_text(encoding="utf-8"))


def lost_flags(released, offered):
    """A flag may become optional or repeatable, but none may go, lose either, or be newly required."""
    now = {flag.rstrip("!…"): flag for flag in offered}
    gone = [flag for flag in released if flag.rstrip("!…") not in now]
    single = [flag for flag in released if "…" in flag and "…" not in now.get(flag.rstrip("!…"), "…")]
    required = {flag.rstrip("!…") for flag in released if "!" in flag}
    return gone + single + [flag for name, flag in now.items() if "!" in flag and name not in required]


def keeps_signature(released, function):
    """Whether the fullest and the barest released calls still bind, by position and by name."""
    named = [entry for entry in released if entry[0] not in "*/"]
    by_position = [
        entry for entry in named if "*" not in released or released.index(entry) < released.index("*")
    ]
    position_only = released[: released.index("/")] if "/" in released else []
    by_name = [entry for entry in named if entry not in position_only]
    now = inspect.signature(function)
    try:
        for given in (by_name, [entry for entry in by_name if "=" not in entry]):
            now.bind(*position_only, **{entry.rstrip("="): None for entry in given})
        places = now.bind_partial(*by_position).arguments
    except TypeError:
        return False
    return all(places.get(entry.rstrip("=")) == entry for entry in by_position if entry not in position_only)


@pytest.mark.parametrize("command", RELEASED["flags"])
def test_commands_and_flags(command):
    assert lost_flags(RELEASED["flags"][command], flags()[command]) == []


@pytest.mark.parametrize("command", RELEASED["json keys"])
def test_json_keys(command):
    assert set(RELEASED["json keys"][command]) - set(json_keys(command)) == set()


@pytest.mark.parametrize("name", RELEASED["signatures"])
def test_names_and_signatures(name):
    function = pkgutil.resolve_name(name)
    assert keeps_signature(RELEASED["signatures"][name], function), signature(function)


@pytest.mark.parametrize("name", RELEASED["attributes"])
def test_attributes(name):
    kind = pkgutil.resolve_name(name)
    offered = {*dir(kind), *getattr(kind, "__dataclass_fields__", ())}
    assert set(RELEASED["attributes"][name]) - offered == set()


def test_the_attributes_of_results():
    day = read_record(DATA_DIR / "samples" / "boulder-cloudy-day.csv.gz")
    results = {
        "fit_rescaled_range": fit_rescaled_range(sunlight(10)),
        "fluctuation_levels": fluctuation_levels(day, day.measured_at)[0],
        "ShamsError": ShamsError("A message."),
    }
    for name, attributes in RELEASED["results"].items():
        assert set(attributes) - set(dir(results[name])) == set(), name
    assert issubclass(ShamsError, ValueError)


@pytest.mark.parametrize(("key", "example"), RELEASED["link keys"].items())
def test_each_link_key_changes_the_study(key, example):
    query = dict(parse_qsl(example))
    study, notes = from_query(query)
    without, _ = from_query({other: text for other, text in query.items() if other != key})
    assert notes == [] and repr(study) != repr(without)


def test_the_choices_of_flags_and_link_keys(shams):
    choices = RELEASED["choices"]
    for key in ("preset", "currency", "lang"):
        assert [from_query({key: choice})[1] for choice in choices[key]] == [[]] * len(choices[key])
    for flag in ("battery", "bus"):
        for choice in choices[flag]:
            assert shams.json("design", "--place", "Adrar", f"--{flag}", choice)["modules"] > 0
    assert set(choices["lang"]) <= set(LANGUAGES) and set(choices["download"]) <= set(SERVICES)
    assert [named_unit(name).name for name in choices["unit"]] == choices["unit"]
    assert [Reading(date_order=order).date_order for order in choices["date-order"]] == choices["date-order"]
    assert [Reading(decimal=mark).decimal for mark in choices["decimal"]] == choices["decimal"]


@pytest.mark.parametrize("page", RELEASED["pages"].values())
def test_page_addresses(page):
    """tests/browser/test_frame.py opens each."""
    assert (ROOT / "pages" / f"{page}.py").is_file()


@pytest.mark.parametrize(
    ("function", "is_kept"),
    [
        (lambda site, load=1, *, lolp=1: 0, True),
        (lambda site=0, load=1, more=1, lolp=1, *, newer=1: 0, True),
        (lambda place, load=1, *, lolp=1: 0, False),
        (lambda site, load=1: 0, False),
        (lambda site, load, *, lolp=1: 0, False),
        (lambda site, *, load=1, lolp=1: 0, False),
        (lambda site, more=1, load=1, *, lolp=1: 0, False),
        (lambda site, load=1, *, lolp=1, newer: 0, False),
        (lambda site, /, load=1, *, lolp=1: 0, False),
    ],
)
def test_the_check_tells_a_broken_signature_from_a_wider_one(function, is_kept):
    assert keeps_signature(["site", "load=", "*", "lolp="], function) == is_kept


def test_the_check_tells_a_lost_flag_from_a_new_one():
    released = ["--lat", "--kwp!", "--file…"]
    assert lost_flags(released, ["--lat…", "--kwp", "--file…", "--new"]) == []
    assert lost_flags(released, ["--kwp!", "--file", "--new!"]) == ["--lat", "--file…", "--new!"]
