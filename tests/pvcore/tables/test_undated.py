import pytest

from tests.pvcore.series import says
from tests.sunny import ADRAR, csv_text, sunlight

YEAR = sunlight(365, start="2001-01-01")


def test_a_year_of_hours_keeps_a_missing_one_in_its_place(reads_as):
    year = YEAR.mask(YEAR.index == "2001-02-01 12:00")
    text = "GHI (W/m2)\n" + "".join(f"{value}\n".replace("nan", "") for value in year)
    assert says(reads_as(year, text, site=ADRAR), "no dates")


@pytest.mark.parametrize("date", ["2001-01-10", "2001-06-21"])
def test_one_day_is_placed_where_the_sun_can_give_it(read, date):
    day = YEAR[date]
    record = read(csv_text(day, "Hour,GHI (W/m2)", "%H"), site=ADRAR)
    assert record.power_w == pytest.approx(day.to_numpy())


def test_a_days_log_takes_its_date_from_its_title(reads_as):
    day = sunlight(1, "5min")[70:230]
    reads_as(day, csv_text(day, "Report of 2024-03-11\nTime,Power (W)", "%R"), stamps="start")
