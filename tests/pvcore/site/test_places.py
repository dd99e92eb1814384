import pytest

from pvcore import ShamsError
from pvcore.site import Site, find_place
from pvcore.site.borders import in_algeria
from pvcore.site.places import places
from pvcore.site.search import search_places


@pytest.mark.parametrize(
    ("names", "point"),
    [
        (["Béchar", "BECHAR", "بشار", "wilaya de béchar"], (31.62, -2.22)),
        (["Alger", "algiers", "الجزائر"], (36.77, 3.06)),
        (["In Salah", "Aïn Salah", "in-salah", "عين صالح"], (27.2, 2.48)),
        (["أدرار", "ادرار", "أَدْرَار"], (27.87, -0.29)),
        (["Ghardaia", "غرداية", "غردايه"], (32.49, 3.67)),
        (["Tamanrasset", "Tamanghasset", "tamanraset"], (22.79, 5.52)),
    ],
)
def test_spelling_does_not_matter(names, point):
    assert all(find_place(name).distance_km(Site(*point)) < 5 for name in names)


def test_every_commune_is_found_by_its_label_and_lies_in_algeria():
    for place in places()[::7]:
        assert find_place(place.label) == place.site
    assert in_algeria([p.site.latitude_deg for p in places()], [p.site.longitude_deg for p in places()]).all()
    assert not in_algeria([34, 38, 22, 33], [-5, 3, -5, 10.5]).any()


@pytest.mark.parametrize(
    ("name", "town"),
    [
        ("Tolga", (34.72, 5.38)),
        ("Guemar", (33.49, 6.8)),
        ("Metlili", (32.27, 3.63)),
        ("Brezina", (33.1, 1.26)),
        ("El Abiodh Sidi Cheikh", (32.89, 0.55)),
        ("Aoulef", (26.97, 1.08)),
        ("In Amenas", (28.04, 9.56)),
    ],
)
def test_a_vast_commune_stands_at_its_town(name, town):
    assert find_place(name).distance_km(Site(*town)) < 4


def test_no_commune_takes_its_neighbours_town():
    assert len({place.site for place in places()}) == len(places())


def test_a_shared_or_unknown_name_is_a_question():
    with pytest.raises(ShamsError, match="Several communes"):
        find_place("Sidi Lakhdar")
    with pytest.raises(ShamsError, match="Tlemcen"):
        find_place("Tlemcem")
    assert search_places("timim")[0].label == "Timimoun"
