"""Algeria's communes and wilayas, found by name in French, English or Arabic."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from pvcore.data import DATA_DIR
from pvcore.site.coordinates import Site
from pvcore.site.spelling import loose_key


@dataclass(frozen=True)
class Place:
    """A commune. A wilaya is found as its seat, which also answers to the wilaya's names.

    It ``is_rough`` when it is vast and stands at the middle of its area, for want of its town's position.
    """

    site: Site
    name_ar: str
    wilaya: str
    is_seat: bool
    is_rough: bool
    names: tuple[str, ...]

    @property
    def label(self) -> str:
        return self.site.name if self.is_seat else f"{self.site.name}, {self.wilaya}"


@cache
def places() -> tuple[Place, ...]:
    """Every commune: the wilayas' seats first, then by population."""
    with (DATA_DIR / "places.csv").open(encoding="utf-8", newline="") as file:
        return tuple(
            Place(
                Site(float(row["latitude"]), float(row["longitude"]), row["name"]),
                row["name_ar"],
                row["wilaya"],
                row["seat"] == "1",
                row["rough"] == "1",
                tuple(filter(None, (row["name"], row["name_ar"], *row["aliases"].split("|")))),
            )
            for row in csv.DictReader(file)
        )


@cache
def communes_by_key() -> Mapping[str, list[Place]]:
    found: dict[str, list[Place]] = {}
    for place in places():
        for key in dict.fromkeys(map(loose_key, place.names)):
            found.setdefault(key, []).append(place)
    return found


def communes_like(name: str) -> list[Place]:
    """Those of that name, however it is spelt."""
    return communes_by_key().get(loose_key(name), [])


def wilayas_like(name: str) -> set[str]:
    return {place.wilaya for place in communes_like(name) if place.is_seat}


def nearest_place(site: Site) -> Place:
    return min(places(), key=lambda place: site.distance_km(place.site))
