import pytest

from pvcore import ShamsError
from pvcore.site import Site, find_place
from pvcore.site.coordinates import parse_angle


@pytest.mark.parametrize(
    ("text", "axis", "degrees"),
    [
        ("36.75", "lat", 36.75),
        (" 36,75° ", "lat", 36.75),
        ("36°45'N", "lat", 36.75),
        ("S 21 19 12", "lat", -21.32),
        ("36° 45′ 36″", "lat", 36.76),
        ("٣٦٫٧٥", "lat", 36.75),
        ("-0°30'", "lon", -0.5),
        ("0°30,6' O", "lon", -0.51),
        ("−8,15", "lon", -8.15),
        ("2.5w", "lon", -2.5),
    ],
)
def test_angles(text, axis, degrees):
    assert parse_angle(text, axis) == pytest.approx(degrees)


@pytest.mark.parametrize("text", ["", "nan", "36°75'", "3°E", "-36N", "36.7 3.1", "1e5"])
def test_what_is_no_latitude(text):
    with pytest.raises(ShamsError, match="not a latitude"):
        parse_angle(text, "lat")


@pytest.mark.parametrize("point", [(200, 0), (0, 181), (float("nan"), 0)])
def test_points_off_the_earth(point):
    with pytest.raises(ShamsError, match="must be a number from"):
        Site(*point)


def test_the_clock_is_algerias_even_in_the_far_west():
    assert (find_place("Tindouf").utc_offset_h, Site(35, -106.6).utc_offset_h) == (1, -7)
