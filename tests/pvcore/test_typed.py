import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore.messages import ShamsError
from pvcore.site import find_place
from pvcore.site.coordinates import parse_angle
from pvcore.system.parameters import parse_horizon
from pvcore.typed import read_number, read_numbers, read_share, read_whole

ARABIC = str.maketrans("0123456789.,", "٠١٢٣٤٥٦٧٨٩٫٬")
PERSIAN = str.maketrans("0123456789.,", "۰۱۲۳۴۵۶۷۸۹٫٬")
FRENCH = str.maketrans(".,", ",\u202f")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0,5", 0.5),
        ("0,500", 0.5),
        ("-2,5", -2.5),
        ("−2,5", -2.5),
        ("2,50", 2.5),
        ("2500,125", 2500.125),
        ("2 500", 2500),
        ("2\u00a0500,5", 2500.5),
        ("1,234,567", 1234567),
        ("1.234.567", 1234567),
        ("1,234.5", 1234.5),
        ("-1.234,5", -1234.5),
        ("٢٫٥٠٠", 2.5),
        ("٢٬٥٠٠", 2500),
        ("٠،٥", 0.5),
        ("\u2067\u061c-٢٫٥\u2069\u200f", -2.5),
    ],
)
def test_a_number_that_reads_one_way(text, value):
    assert read_number(text) == value


@pytest.mark.parametrize("text", ["2.500", "68.000", "1e3", "1E-3", ".5", "5.", "+5", " 5 ", "1_000", "007"])
def test_what_python_reads_keeps_its_meaning(text):
    assert read_number(text) == float(text)


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_float_as_python_writes_it(value):
    assert read_number(repr(value)) == value


@given(st.integers(-(10**12), 10**12), st.sampled_from([ARABIC, PERSIAN, FRENCH, {}]))
def test_thousands_and_hundredths_in_each_script(hundredths, script):
    assert read_number(f"{hundredths / 100:,.2f}".translate(script)) == hundredths / 100


@pytest.mark.parametrize(
    ("text", "ways"), [("2,500", "2500 or 2.5"), ("-12,345", "-12345 or -12.345"), ("٢،٥٠٠", "2500 or 2.5")]
)
def test_a_number_that_reads_two_ways_is_asked_about(text, ways):
    with pytest.raises(ShamsError) as refusal:
        read_number(text, setting="load-wh")
    assert str(refusal.value).endswith(f"Write {ways}.") and refusal.value.setting == "load-wh"


@pytest.mark.parametrize(
    "text", ["", "2 5", "25 00", "٢٬٥", "1,2,3", "1,23.4", "2.500,", "5%", "5 kW", "nan", "inf", "1e999"]
)
def test_what_is_no_number(text):
    with pytest.raises(ShamsError, match="not a number"):
        read_number(text)


@pytest.mark.parametrize("text", ["0.007", "0,007", "0.7%", "0,7 %", "0,7\u202f%", "٠٫٧٪", "\u200f٪٠٫٧"])
def test_a_share_is_exactly_its_fraction(text):
    assert read_share(text) == 0.007


@pytest.mark.parametrize(
    ("text", "reason"), [("%", "not a share"), ("1%%", "not a share"), ("1,500%", "1500% or 1.5%")]
)
def test_what_is_no_share(text, reason):
    with pytest.raises(ShamsError, match=reason):
        read_share(text)


def test_a_whole_number():
    assert [read_whole(text) for text in ("١٢", "12.0", "1 200")] == [12, 12, 1200]
    with pytest.raises(ShamsError, match="whole"):
        read_whole("2,5")


@pytest.mark.parametrize(
    "text",
    [
        *("2.5,3,4.5", "2.5, 3,4.5,", "2,5 3 4,5", "2,5; 3; 4,5", "2,5, 3, 4,5", "2,5 3 4.5"),
        *("٢٫٥،٣،٤٫٥", "٢٫٥؛ ٣؛ ٤٫٥", "٢،٥ ٣ ٤،٥"),
    ],
)
def test_a_list(text):
    assert read_numbers(text, "monthly") == (2.5, 3, 4.5)


def test_a_list_asks_about_thousands_where_there_may_be_some():
    assert read_numbers("2,456 3,125", "monthly", are_small=True) == (2.456, 3.125)
    assert read_numbers("١٬٢٠٠ ٩٠٠", "water-monthly") == (1200, 900)
    with pytest.raises(ShamsError, match=r"1200 or 1\.2"):
        read_numbers("900 1,200", "water-monthly")


def test_angles_have_no_thousands():
    assert [parse_angle(text, "lon") for text in ("3,060", "٣٬٠٦", "\u202b٣٫٠٦\u202c")] == [3.06] * 3
    assert find_place("٣٦٬٧٥؛ ٠٬٦٣").longitude_deg == 0.63
    assert parse_horizon("١٢،٥") == (12.5,)
