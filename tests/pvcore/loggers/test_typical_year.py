from tests.pvcore.series import says
from tests.sunny import csv_text, sunlight


def test_a_typical_year_is_one_year(reads_as):
    year = sunlight(365, start="2001-01-01")
    text = csv_text(year, stamp=lambda time: f"{2005 + time.month * 7 % 11}{time:%m%d:%H%M}")
    assert says(reads_as(year, text), "typical year")
