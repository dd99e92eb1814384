"""Algeria's communes and wilayas, found by name in French, English or Arabic."""

import csv
import difflib
from dataclasses import dataclass
from functools import cache

from pvcore.data import DATA_DIR
from pvcore.messages import ShamsError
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
    keys: tuple[str, ...]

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
                tuple(
                    loose_key(name)
                    for name in (row["name"], row["name_ar"], *row["aliases"].split("|"))
                    if name
                ),
            )
            for row in csv.DictReader(file)
        )


def _exact(query: str) -> list[Place]:
    name, _, wilaya = query.partition(",")
    key, wilaya_key = loose_key(name), loose_key(wilaya)
    wilayas = {place.wilaya for place in places() if place.is_seat and wilaya_key in place.keys}
    return [place for place in places() if key in place.keys and (not wilaya_key or place.wilaya in wilayas)]


def search_places(query: str, *, limit: int = 6) -> list[Place]:
    """The best matches: the name itself, then names that start with it, hold it, or resemble it."""
    key = loose_key(query.partition(",")[0])
    if not key:
        return []
    found = _exact(query)
    found += [place for place in places() if any(known.startswith(key) for known in place.keys)]
    found += [place for place in places() if any(key in known for known in place.keys)]
    if not found:
        all_keys = {known for place in places() for known in place.keys}
        for close in difflib.get_close_matches(key, all_keys, limit, cutoff=0.72):
            found += [place for place in places() if close in place.keys]
    return list(dict.fromkeys(found))[:limit]


def find_place(name: str) -> Site:
    """The commune or wilaya of that name. Write ``"Commune, Wilaya"`` where several share it."""
    exact = _exact(name)
    if len(exact) == 1 or (exact and exact[0].is_seat):
        return exact[0].site
    labels = [f"“{place.label}”" for place in exact or search_places(name)]
    if exact:
        raise ShamsError(
            "Several communes are called “{name}”. Choose one of: {labels}.",
            setting="place",
            name=name,
            labels=labels,
        )
    elif labels:
        raise ShamsError(
            "No place is called “{name}”. The nearest names are: {labels}.",
            setting="place",
            name=name,
            labels=labels,
        )
    else:
        raise ShamsError(
            "No Algerian commune or wilaya is called “{name}”. Check the spelling, or give coordinates.",
            setting="place",
            name=name,
        )


def nearest_place(site: Site) -> Place:
    return min(places(), key=lambda place: site.distance_km(place.site))


@cache
def _local_names() -> dict[str, dict[str, str]]:
    arabic = {place.site.name: place.name_ar for place in reversed(places())}
    return {"ar": arabic, "fr": {"Algiers": "Alger"}}


def local_name(name: str, language: str) -> str:
    """A commune's name in that language. Any other name comes back as it is."""
    return _local_names().get(language, {}).get(name, name)
