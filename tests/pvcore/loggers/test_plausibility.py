import pytest

from pvcore import ShamsError
from pvcore.site import Site
from tests.pvcore.series import DAILY, says
from tests.sunny import ADRAR, csv_text, sunlight


@pytest.mark.parametrize(
    ("factor", "unit"), [(0.024, "kWh/m2"), (0.0864, "MJ/m2"), (1, "W/m2"), (24, "Wh/m2"), (8.64, "J/cm2")]
)
def test_a_missing_unit_is_found_and_said(reads_as, factor, unit):
    assert says(reads_as(DAILY, csv_text(DAILY * factor, "date,GHI", "%F"), site=ADRAR), unit)


@pytest.mark.parametrize("site", [None, ADRAR])
@pytest.mark.parametrize(
    ("factor", "unit"), [(0.0864, "kWh/m2"), (0.024, "MJ/m2"), (24, "kWh/m2"), (0.024, "Wh/m2")]
)
def test_a_wrong_unit_is_never_read(read, factor, unit, site):
    with pytest.raises(ShamsError) as refusal:
        read(csv_text(DAILY * factor, f"date,GHI ({unit})", "%F"), site=site)
    assert refusal.value.setting == "unit"


def test_a_dull_northern_winter_is_read_only_with_its_unit(read):
    berlin = Site(52.4, 13.1)
    dull = 0.3 * sunlight(30, "10min", "2023-12-01", berlin)
    assert read(csv_text(dull), site=berlin).total_kwh == pytest.approx(dull.sum() / 6000, rel=0.01)
    with pytest.raises(ShamsError, match="What is the unit"):
        read(csv_text(dull * 2.5, "time,GHI"))


def test_kilowatts_are_not_taken_for_megajoules(read, reads_as):
    quarters, minutes = sunlight(step="15min"), sunlight(step="2min")
    with pytest.raises(ShamsError) as question:
        read(csv_text(quarters / 1000, "time,Radiation"), site=ADRAR)
    assert set(question.value.choices) == {"kW/m2", "MJ/m2"}
    reads_as(quarters, csv_text(quarters / 1000, "time,Radiation"), unit="kW/m2")
    reads_as(quarters, csv_text(quarters / 1000, "time,SlrkW_Avg"))
    reads_as(minutes, csv_text(minutes / 1000, "time,Radiation"), site=ADRAR)
