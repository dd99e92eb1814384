import pytest

from pvcore import ShamsError
from tests.pvcore.tables.samples import SUN
from tests.sunny import csv_text


def test_no_header(read, reads_as):
    text = csv_text(SUN, None, "%Y %j %H%M", " ", "3.5 {}".format)
    with pytest.raises(ShamsError, match="Which column"):
        read(text)
    reads_as(SUN, text, column=5, unit="W/m2")


def test_decimal_commas_between_commas_are_refused(read):
    with pytest.raises(ShamsError, match="more cells than its header"):
        read(csv_text(SUN, number=lambda value: f"{value:.1f}".replace(".", ",")))


def test_whole_numbers_with_cells_to_spare_are_asked_about(read, reads_as):
    text = csv_text(SUN.round(), number="{:.0f},0,1".format)
    with pytest.raises(ShamsError, match="answer point"):
        read(text)
    reads_as(SUN.round(), text, decimal="point")
