import pytest

from pvcore import ShamsError
from tests.pvcore.series import DAILY, MONTH, says
from tests.sunny import csv_text, sunlight


def test_one_open_date_is_a_question(read, reads_as):
    day = sunlight(1, start="2024-04-03")
    text = csv_text(day, stamp="%d/%m/%Y %H:%M")
    with pytest.raises(ShamsError, match="03/04/2024 day first"):
        read(text)
    reads_as(day, text, date_order="dmy")
    reads_as(day, text.replace("time", "dd/mm/yyyy hh:mm"))


@pytest.mark.parametrize("stamp", ["%d/%m/%Y %H:%M", "%Y-%m-%d %H:%M"])
def test_day_and_month_swapped_by_a_spreadsheet(reads_as, stamp):
    def swapped(time):
        return (time.replace(day=time.month, month=time.day) if time.day <= 12 else time).strftime(stamp)

    assert says(reads_as(MONTH, csv_text(MONTH, stamp=swapped)), "swapped")


@pytest.mark.parametrize("stamp", ["%F", "%d/%m/%Y"])
def test_monthly_rows_are_not_taken_for_days(read, stamp):
    with pytest.raises(ShamsError, match=r"monthly means|day first"):
        read(csv_text(DAILY.resample("MS").mean(), stamp=stamp))
