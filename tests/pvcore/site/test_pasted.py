import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore import ShamsError
from pvcore.site import Site
from pvcore.site.pasted import is_meant_as_coordinates, pasted_site


def point(text):
    assert is_meant_as_coordinates(text)
    site = pasted_site(text)
    return site.latitude_deg, site.longitude_deg


@pytest.mark.parametrize(
    "text",
    [
        "27.87, -0.29",
        "27.87,-0.29",
        " 27.87\t-0.29\n",
        "27,87; -0,29",
        "27,87, -0,29",
        "27,87 -0,29",
        "27,87,-0,29",
        "(27.87, -0.29)",
        "+27.87°, −0.29°",
        "27.87°N 0.29°W",
        "27.87n0.29w",
        "N 27.87 W 0.29",
        "0.29°W, 27.87°N",
        "27,87° N, 0,29° O",
        "27°52'12.0\"N 0°17'24.0\"W",
        "27° 52′ 12″ N, 0° 17′ 24″ W",
        "N27°52.2' W0°17.4'",
        "27 52 12 -0 17 24",
        "٢٧٫٨٧، -٠٫٢٩",
        "27.87 شمالاً 0.29 غرباً",
        "\u206827.87°N 0.29°W\u2069",
        "geo:27.87,-0.29;u=35",
        "geo:0,0?q=27.87,-0.29(Well)",
        "@27.87,-0.29,12z",
        "https://maps.example/maps/@27.87,-0.29,12z",
        "https://maps.example/?q=27.87%2C-0.29",
        "https://maps.example/maps/place/Adrar/@27.5,-0.9,9z/data=!3m1!8m2!3d27.87!4d-0.29",
        "https://maps.example/#map=12/27.87/-0.29",
    ],
)
def test_every_way_to_write_adrar(text):
    assert point(text) == pytest.approx((27.87, -0.29))


def test_the_other_quarters_of_the_world():
    assert point("36,75 3,06") == (36.75, 3.06)
    assert point("36, 3") == (36, 3)
    assert point(Site(-33.92, 18.42).coordinates) == (-33.92, 18.42)


@pytest.mark.parametrize(
    "text",
    [
        "27,87",
        "27.87",
        "27,5,3",
        "27 52 12",
        "36° 45",
        "27.87 - 0.29",
        "27.87, -0.29, 260",
        "27.87N 0.29N",
        "27.87E 0.29W",
        "-27.87N 0.29W",
        "27°75'N 0°17'W",
        "geo:0,0?q=Adrar",
        "https://maps.example/short",
        "1 " * 5000,
    ],
    ids=lambda text: text[:30],
)
def test_what_is_not_one_clear_point_is_refused(text):
    with pytest.raises(ShamsError, match="one clear latitude and longitude"):
        point(text)


@pytest.mark.parametrize(("text", "fault"), [("127.87, 3", "latitude"), ("27, -190", "longitude")])
def test_a_point_off_the_earth_is_refused(text, fault):
    with pytest.raises(ShamsError, match=f"The {fault} must be") as error:
        point(text)
    assert error.value.setting == "place"


@pytest.mark.parametrize("name", ["Sens", "Ede", "Paris 15", "6th of October", "شرق", ""])
def test_a_name_is_not_coordinates(name):
    assert not is_meant_as_coordinates(name)


@given(
    st.integers(-9000, 9000),
    st.integers(-18000, 18000),
    st.sampled_from([" ", ", ", ",", ";", " ; ", " / "]),
    st.sampled_from(".,"),
)
def test_no_pair_of_decimals_is_misread(north, east, separator, mark):
    pair = north / 100, east / 100
    assert point(separator.join(f"{angle:.2f}".replace(".", mark) for angle in pair)) == pair
