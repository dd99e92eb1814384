import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore.messages import ShamsError
from pvui.kit.i18n import LANGUAGES, speaking
from pvui.kit.typed import as_typed, read_number


@pytest.mark.parametrize(
    ("code", "text", "value"),
    [
        ("en", "41,9", 41.9),
        ("en", "2,500", 2500),
        ("en", "-2,500", -2500),
        ("en", "2.505", 2.505),
        ("en", "0,500", 0.5),
        ("en", "1,234,567.5", 1234567.5),
        ("en", " ", None),
        ("fr", "2,505", 2.505),
        ("fr", "41.9", 41.9),
        ("fr", "24 000", 24000),
        ("fr", "1.234.567,5", 1234567.5),
        ("ar", "٤١٫٩", 41.9),
    ],
)
def test_a_number_is_read_as_the_language_writes_it(code, text, value):
    with speaking(code):
        assert read_number(text) == value


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("24.000", "Write 24000 or 24[.]"),
        ("2.505", "Write 2505 or 2,505"),
        ("68,500", "Write 68500 or 68,5[.]"),
        ("550 W", "without the unit"),
        ("nan", "not a"),
        ("1e999", "not a"),
    ],
)
def test_what_is_no_number_or_two_is_refused(text, reason):
    with speaking("fr"), pytest.raises(ShamsError, match=reason):
        read_number(text)


@given(st.integers(0, 10**9), st.integers(0, 4), st.sampled_from(list(LANGUAGES)))
def test_what_a_field_shows_reads_back(digits, decimals, code):
    with speaking(code):
        assert read_number(as_typed(digits / 10**decimals)) == digits / 10**decimals


@pytest.mark.parametrize("code", LANGUAGES)
def test_what_every_language_reads_alike(code):
    with speaking(code):
        assert {read_number(text) for text in ("0,5", "0.5", "٠٫٥", "0,500", "0.500", "\u200f۰٫۵")} == {0.5}
        assert [read_number(text) for text in ("٢٫٥٠٠", "٢٬٥٠٠", "2 500", "\u200f")] == [
            2.5,
            2500,
            2500,
            None,
        ]
        assert {read_number(text, unit="%") for text in ("0,5", "0,5 %", "0.5%", "٠٫٥٪")} == {0.5}
        for text, unit in (("5%", ""), ("%", "%"), ("2 5", "")):
            with pytest.raises(ShamsError, match="not a number"):
                read_number(text, unit=unit)
