import numpy as np
import pytest
from babel import Locale

from pvcore.messages import Plural
from pvcore.site import find_place
from pvui.kit.i18n import (
    _catalogue,
    date,
    escape_markdown,
    md,
    number,
    place,
    speaking,
    tr,
    without_direction_marks,
)
from tools.update_translations import CODES, problems


@pytest.mark.parametrize("code", CODES)
def test_no_translation_is_missing_and_no_field_differs(code):
    assert problems(code) == []


def test_numbers_dates_and_places_follow_the_language():
    def shown():
        return (
            number(1234.5, ",.1f"),
            number(0.015, "p"),
            date(np.datetime64("2024-07-05")),
            place(find_place("Alger")),
        )

    assert shown() == ("1,234.5", "1.5%", "5 July 2024", "Algiers")
    with speaking("fr"):
        assert shown() == ("1\u202f234,5", "1,5\u202f%", "5 juillet 2024", "Alger")
    with speaking("ar"):
        assert shown() == ("\u20661\u202f234,5\u2069", "\u20661,5%\u2069", "5 جويلية 2024", "الجزائر")


def test_a_french_number_is_never_broken_across_lines():
    assert escape_markdown(" 2\u202f140\n\u2028 DZD") == "2\u202f140 DZD"


def test_a_users_text_stays_text():
    assert md("**{name}**", name="<b>*x*</b>") == r"**\<b\>\*x\*\<\/b\>**"


@pytest.mark.parametrize("code", CODES)
def test_the_plural_rule_is_the_unicode_consortiums(code):
    order = {"fr": ("one", "other"), "ar": ("zero", "one", "two", "few", "many", "other")}[code]
    for count in range(1200):
        assert order[_catalogue(code).plural(count)] == Locale(code).plural_form(count)


@pytest.mark.parametrize(
    ("code", "count", "words"),
    [
        ("en", 1, "1 day of"),
        ("en", 1.5, "1.5 days of"),
        ("fr", 1.5, "1,5 jour d"),
        ("fr", 2, "2 jours d"),
        ("ar", 1, "يوم واحد"),
        ("ar", 2, "يومين"),
        ("ar", 3, "3 أيام"),
        ("ar", 11, "11 يومًا"),
        ("ar", 2.5, "2,5 يوم "),
    ],
)
def test_a_count_takes_its_form(code, count, words):
    autonomy = Plural(
        "It also has the {count:g} day of autonomy that is asked for.",
        "It also has the {count:g} days of autonomy that are asked for.",
    )
    with speaking(code):
        assert words in without_direction_marks(tr(autonomy, count=count))
