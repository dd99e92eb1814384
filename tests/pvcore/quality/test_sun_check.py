import pytest

from pvcore.site import Site
from tests.pvcore.series import DAILY, MONTH, says
from tests.sunny import ADRAR, csv_text, sunlight


@pytest.mark.parametrize("offset_h", [0, 1, 2, -5])
def test_solar_noon_gives_the_clock(read, offset_h):
    text = csv_text(sunlight(10, "10min", utc_offset_h=offset_h))
    assert read(text, site=ADRAR).utc_offset_h == offset_h
    assert read(text, site=ADRAR, utc_offset_h=offset_h + 1).utc_offset_h == offset_h + 1


def test_a_wrong_site(read):
    assert says(read(csv_text(MONTH), site=Site(27, 75), utc_offset_h=None), "Solar noon")
    assert says(
        read("Latitude: 27.87\nLongitude: -0.29\n" + csv_text(MONTH), site=Site(31, 3)),
        "km from the chosen site",
    )
    assert says(read(csv_text(DAILY, stamp="%F"), site=Site(-34, 18)), "top of the atmosphere")
