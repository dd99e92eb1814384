import pytest

from tests.pvcore.series import says
from tests.pvcore.tables.samples import SUN, TEXT
from tests.pvcore.tables.test_files import FRAME, xlsx
from tests.sunny import ADRAR, csv_text

DAYS = SUN.resample("D").sum()
DAILY = csv_text(DAYS / 1000, "date,Irradiation (kWh/m2)", "%F")
WEATHER = csv_text(SUN * 0 + 20, "time,Temperature (C),Rain", number="{},0".format)
SITE = "latitude,longitude\n27.87,-0.29\n\n"


@pytest.mark.parametrize("between", ["\n", ",,\n", "Daily summary\n", ""])
@pytest.mark.parametrize("tables", [(TEXT, DAILY), (DAILY, TEXT), (WEATHER, TEXT), (TEXT, WEATHER, DAILY)])
def test_of_several_tables_the_finest_with_sunlight_is_read(reads_as, tables, between):
    assert reads_as(SUN, SITE + between.join(tables)).measured_at == ADRAR


def test_the_other_table_is_named_and_can_be_asked_for(read, reads_as):
    assert says(read(f"{TEXT}\n{DAILY}"), "The others have: date, Irradiation")
    reads_as(DAYS / 24, f"{TEXT}\n{DAILY}", column="Irradiation")


def test_sheets_of_hours_and_of_days(reads_as):
    reads_as(SUN, xlsx(days=DAYS.rename("Irradiation (Wh/m2)").to_frame(), hours=FRAME))
