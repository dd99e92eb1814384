import pytest

from pvcore import ShamsError
from tests.pvcore.tables.samples import SUN
from tests.sunny import csv_text


def test_a_comma_that_may_mark_thousands_is_a_question(read):
    text = csv_text(SUN.resample("D").sum(), "Date\tYield (Wh)", "%F", "\t", "{:,.0f}".format)
    with pytest.raises(ShamsError, match="is the comma a decimal mark"):
        read(text)
    assert read(text, decimal="point").total_kwh == pytest.approx(SUN.sum() / 1000, rel=1e-3)
