import subprocess
import sys
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pvcore import ShamsError
from pvcore.site import Site, find_place
from pvcore.site.land import is_at_sea
from pvcore.site.local_names import local_name
from pvcore.site.places import communes_like, places
from pvcore.site.search import search_places
from pvcore.site.spelling import exact_key
from pvcore.site.towns import towns_starting
from tests.driver import ROOT


@pytest.fixture(scope="module")
def towns():
    return list(towns_starting(""))


@pytest.mark.parametrize(
    ("names", "shown", "point"),
    [
        (["Niamey", "niamey, niger", "نيامي"], "Niamey, Niger", (13.51, 2.11)),
        (["Dakar", "Dakar, Sénégal", "داكار"], "Dakar, Senegal", (14.69, -17.45)),
        (["Paris", "Paris, FR"], "Paris, France", (48.86, 2.35)),
        (["Paris, US", "Paris, Texas", "Paris, USA"], "Paris, Texas, United States", (33.66, -95.56)),
        (["London", "Londres", "لندن"], "London, United Kingdom", (51.51, -0.13)),
        (["Cairo", "Le Caire", "القاهرة"], "Cairo, Egypt", (30.04, 31.24)),
        (["Tripoli, Liban", "Tripoli Lebanon", "طرابلس، لبنان"], "Tripoli, Lebanon", (34.44, 35.84)),
        (["Mahdia, Tunisie"], "Mahdia, Tunisia", (35.5, 11.06)),
        (["St Louis, Senegal"], "Saint-Louis, Senegal", (16.02, -16.49)),
        (["Lodz"], "Łódź, Poland", (51.76, 19.46)),
        (["Adrar", "Adrar, Algérie", "Adrar, DZ"], "Adrar", (27.87, -0.29)),
        (["Bône, Algeria"], "Annaba", (36.9, 7.77)),
        (["27.87, -0.29"], "", (27.87, -0.29)),
    ],
)
def test_a_town_is_found_by_its_names_and_shows_its_country(names, shown, point):
    for site in map(find_place, names):
        assert (site.name, site.distance_km(Site(*point)) < 6) == (shown, True)


@pytest.mark.parametrize(
    ("name", "offered"),
    [
        ("Tripoli", "Tripoli, Libya.*Tripoli, Lebanon"),
        ("Cordoba", "Argentina.*Spain"),
        ("Santa Fe", "Santa Fe, Argentina"),
        ("Hammamet", "Tébessa.*Hammamet, Tunisia"),
        ("Bata", "Bata, Equatorial Guinea"),
        ("Dakkar", "Adekar.*Dakar, Senegal"),
        ("Adrar, Mauritania", "Adrar.*Nouakchott"),
        ("Mali", "Bamako"),
        ("xqzw", "Check the spelling"),
        (" , ", "Check the spelling"),
    ],
)
def test_a_doubtful_name_is_a_question_with_algeria_first(name, offered):
    with pytest.raises(ShamsError, match=offered):
        find_place(name)


def test_every_algerian_name_stays_algerian():
    for name in {name for place in places() for name in place.names}:
        first, *others = communes_like(name)
        if first.is_seat or not others:
            assert find_place(name) == first.site


def test_a_communes_namesakes_abroad_are_offered_after_it():
    assert [match.label for match in search_places("Mahdia")][:2] == ["Mahdia, Tiaret", "Mahdia, Tunisia"]


def test_no_foreign_town_gives_a_commune_that_is_spelt_otherwise(towns):
    for town in towns:
        spellings = {exact_key(name) for place in communes_like(town.name) for name in place.names}
        if spellings and town.keys[0] not in spellings and town.country != "DZ" and town.population >= 5000:
            with pytest.raises(ShamsError, match=r"could mean|Several communes"):
                find_place(town.name)


def test_what_is_offered_can_be_typed_back(towns):
    assert len({town.label for town in towns}) == len(towns)
    for town in towns[::400]:
        assert find_place(town.label) == town.site


def test_the_file_holds_the_keys_that_a_search_makes_and_no_town_at_sea(towns):
    assert all(town.keys[0] == exact_key(town.name) and not is_at_sea(town.site) for town in towns[::5])


@settings(max_examples=40, deadline=None)
@given(st.text("aelS 1,|\t\n.-°ع@%", max_size=12))
def test_any_text_gets_an_answer_or_a_message(text):
    assert len(search_places(text)) <= 8
    with suppress(ShamsError):
        find_place(text)


def test_a_commune_is_found_without_opening_the_world():
    script = (
        "import sys; from pvcore.site import find_place, towns; find_place('Adrar'); find_place('bechar');"
        "assert not towns._lines.cache_info().currsize and 'babel' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


@pytest.mark.parametrize(
    ("name", "language", "shown"),
    [
        ("Cairo, Egypt", "fr", "Le Caire, Égypte"),
        ("Dakar, Senegal", "ar", "داكار، السنغال"),
        ("Agadez, Niger", "ar", "Agadez، النيجر"),
        ("Algiers", "fr", "Alger"),
        ("Farm, north well", "ar", "Farm, north well"),
    ],
)
def test_a_name_is_shown_in_the_readers_language(name, language, shown):
    assert local_name(name, language) == shown
