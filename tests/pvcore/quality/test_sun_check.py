from dataclasses import replace

import pytest

from pvcore.quality.sun_check import against_sun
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


@pytest.mark.parametrize(
    ("factor", "days", "site", "words"),
    [
        (0.7, 365, ADRAR, "of the atlas's sun"),
        (0.3, 10, ADRAR, "bright days"),
        (1, 365, Site(-34, 18), "top of the"),
    ],
)
def test_a_download_has_no_sensor_to_check(read, factor, days, site, words):
    record = read(csv_text(DAILY, stamp="%F"))
    for source in ("file", "download"):
        checked = against_sun(
            replace(record, power_w=factor * record.power_w[:days], source=source, notes=()), site
        )
        [note] = [str(note) for note in checked.notes if words in str(note)]
        assert ("sensor" in note) == (source == "file")
