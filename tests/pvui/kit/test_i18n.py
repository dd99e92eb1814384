import numpy as np
import pytest

from pvcore.site import find_place
from pvui.kit.i18n import date, escape_markdown, md, number, place, speaking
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
