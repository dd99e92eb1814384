import pytest

from pvcore.site import Site
from pvcore.site.land import is_at_sea
from pvcore.site.places import places

LAND = {
    "the Tanezrouft": (24, 0),
    "the Amazon": (-4, -65),
    "Lake Victoria": (-1, 33),
    "Lake Superior": (47.7, -87.5),
    "Aktau, on the Caspian": (43.65, 51.16),
    "5 km off Algiers": (36.85, 3.1),
    "Brava, Cape Verde": (14.85, -24.71),
    "Malé": (4.17, 73.51),
    "Gan, Maldives": (-0.69, 73.16),
    "Funafuti": (-8.52, 179.2),
    "Nanumea, Tuvalu": (-5.67, 176.12),
    "La Galite": (37.53, 8.93),
    "Ontong Java": (-5.48, 159.7),
    "Lampedusa": (35.51, 12.6),
    "St Helena": (-15.96, -5.7),
    "Tristan da Cunha": (-37.07, -12.31),
    "Pitcairn": (-25.07, -130.1),
    "Easter Island": (-27.12, -109.35),
    "Taveuni, from the east": (-16.85, -180),
    "Taveuni, from the west": (-16.85, 180),
    "Chukotka": (67, -177),
    "the South Pole": (-90, 0),
}
SEA = {
    "between Algeria and the Balearics": (37.8, 5),
    "40 km off Algiers": (37.2, 3),
    "the Atlantic": (30, -40),
    "the Gulf of Guinea": (0, 0),
    "the Red Sea": (20, 38.7),
    "the Black Sea": (43.2, 34),
    "the Pacific at Fiji's latitude": (-16.6, -120),
    "the 180th meridian": (30, 180),
    "the North Pole": (90, 0),
}


@pytest.mark.parametrize("name", LAND | SEA)
def test_only_open_water_is_sea(name):
    assert is_at_sea(Site(*(LAND | SEA)[name])) is (name in SEA)


def test_no_commune_is_at_sea():
    assert not any(is_at_sea(place.site) for place in places())
