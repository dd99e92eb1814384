"""The words of the whole catalogue: counts, and one name for each thing."""

import re

import pytest

from pvcore.messages import Note, Plural, fields_of
from pvui.kit.i18n import speaking, tr, without_direction_marks
from tools.update_translations import source_messages, translations

NOUNS = (
    "years|months|weeks|days|hours|minutes|seconds|modules|batteries|strings|clusters|controllers|inverters|"
    "cables|cycles|rows|columns|readings|samples|steps|gaps|values|levels|files|sheets|tables|records|"
    "characters|people|palms|villages|sites|devices|units|designs|appliances"
)
NO_ADJECTIVE = "of|in|on|to|for|and|or|the|from|has|holds|with|million"
COUNTED = re.compile(
    rf"\{{(?!chemistry)(\w+)[^}}]*\}}\**(?: (?!(?:{NO_ADJECTIVE}) )[a-z]+){{0,2}} (?:{NOUNS})\b"
)
DODGED = re.compile(
    r"\}-(day|year|hour|month)\b|: \**\{(count|rows|days|steps|gaps|resets)(:[^}]*)?\}\**[.,)]"
)


def evades_the_plural(message):
    """A plural follows one count, so any other in its sentence is a phrase of its own."""
    is_plural = not isinstance(message, str)
    text = message[1] if is_plural else message
    return len(set(COUNTED.findall(text))) > is_plural or bool(DODGED.search(text))


@pytest.mark.parametrize(
    ("message", "evades"),
    [
        ("It lasts **{life:.1f} years**.", True),
        ("On {records} real records", True),
        ("Rows left out: {rows:,}.", True),
        ("The {days:g}-day autonomy", True),
        (("{a} row and {b} columns", "{a} rows and {b} columns"), True),
        (("{a} row", "{a} rows"), False),
        ("{count} × {wp:g} Wp of modules", False),
    ],
)
def test_what_counts_as_evading(message, evades):
    assert evades_the_plural(message) == evades


def test_every_counted_noun_takes_its_plural():
    assert {message: path for message, path in source_messages().items() if evades_the_plural(message)} == {}


@pytest.mark.parametrize(
    ("code", "days", "words"),
    [
        ("fr", 1.4, "environ un jour par an"),
        ("fr", 1.6, "environ 2 jours par an"),
        ("ar", 1.6, "نحو يومين في"),
        ("ar", 2.6, "نحو 3 أيام في"),
        ("ar", 10.6, "نحو 11 يومًا في"),
        ("ar", 99.7, "نحو 100 يوم في"),
    ],
)
def test_a_rounded_count_takes_the_form_of_what_is_shown(code, days, words):
    short = Plural(
        "At its oldest it is short on **about one day a year**, {season}.",
        "At its oldest it is short on **about {days:.0f} days a year**, {season}.",
        by="days",
    )
    with speaking(code):
        assert words in without_direction_marks(tr(short, days=days, season=Note("in any season")))


def test_arabic_shows_the_number_from_three_up():
    for message, forms in translations("ar").items():
        if not isinstance(message, str):
            assert all(fields_of(form) == fields_of(message[1]) for form in forms[3:]), message


@pytest.mark.parametrize(("code", "generator"), [("ar", "مولّد"), ("fr", "générateur")])
def test_the_array_is_never_called_a_generator(code, generator):
    said = [message for message, words in translations(code).items() if generator in "".join(words)]
    assert [message for message in said if not re.search("(?i)generator|diesel", "".join(message))] == []
