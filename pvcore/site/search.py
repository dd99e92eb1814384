"""From what someone typed to a site: an Algerian commune first, and otherwise a town anywhere."""

import difflib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import TypeVar

from pvcore.messages import ShamsError
from pvcore.site.coordinates import Site
from pvcore.site.countries import countries_called
from pvcore.site.pasted import is_meant_as_coordinates, pasted_site
from pvcore.site.places import Place, communes_by_key, communes_like, places, wilayas_like
from pvcore.site.spelling import exact_key, loose_key
from pvcore.site.towns import Town, largest_towns, towns_called, towns_in, towns_starting
from pvcore.text import ASCII_DIGITS

Match = Place | Town
_Kind = TypeVar("_Kind", Place, Town)

_MOST_OFFERED = 8
_MOST_SCANNED = 1500
_LONGEST_QUERY = 120
_LEAST_RESEMBLANCE = 0.72
# How many times larger than each namesake a town must be to be taken without a question.
_FAR_LARGER, LARGER_IN_A_NAMED_COUNTRY = 10, 2
# Bogotá was once Santa Fe: under a name that is not its own, a town counts for less.
_OTHER_NAME_WEIGHT = 0.1
# For the towns whose population GeoNames does not know.
_LEAST_POPULATION = 500
# A foreign town of this size, spelt as typed, casts doubt on a commune that is spelt otherwise.
_RIVAL_POPULATION = 5000


@dataclass(frozen=True)
class _Query:
    """A name, and after its commas what narrows it down: a wilaya, a region or a country."""

    name: str
    within: tuple[str, ...]

    def admits(self, match: Match) -> bool:
        if isinstance(match, Place):
            return all(
                match.wilaya in wilayas_like(area) or "DZ" in countries_called(area) for area in self.within
            )
        return all(
            match.country in countries_called(area) or exact_key(area) == exact_key(match.region)
            for area in self.within
        )

    def communes(self) -> list[Place]:
        return list(filter(self.admits, communes_like(self.name)))

    def towns(self) -> list[Town]:
        return sorted(filter(self.admits, towns_called(self.name)), key=self.weight, reverse=True)

    def is_own_name(self, town: Town) -> bool:
        return town.keys[0] == exact_key(self.name)

    def weight(self, town: Town) -> float:
        return claim(town.population, is_own_name=self.is_own_name(town))


def claim(population: int, *, is_own_name: bool) -> float:
    """How strong a town's claim to a name is."""
    return max(population, _LEAST_POPULATION) * (1 if is_own_name else _OTHER_NAME_WEIGHT)


def _read(text: str) -> _Query:
    """Without a comma, the last words may still be a country, as in "Tripoli Liban"."""
    name, *within = text[:_LONGEST_QUERY].translate(ASCII_DIGITS).split(",")
    query = _Query(name, tuple(filter(exact_key, within)))
    if not query.within and not query.communes() and not query.towns():
        parts = name.split()
        for count in range(1, len(parts)):
            split = _Query(" ".join(parts[:count]), (" ".join(parts[count:]),))
            if len(split.within[0]) > 2 and (split.communes() or split.towns()):
                return split
    return query


def _sure_commune(query: _Query, communes: list[Place]) -> Place | None:
    if len(communes) > 1 and not communes[0].is_seat:
        return None
    if any(exact_key(query.name) in map(exact_key, commune.names) for commune in communes):
        return communes[0]
    rivals = (town for town in query.towns() if town.country != "DZ")
    return None if any(town.population >= _RIVAL_POPULATION for town in rivals) else communes[0]


def _sure_town(query: _Query) -> Match | None:
    towns = query.towns()
    if not towns:
        return None
    first, *others = towns
    countries = countries_called(query.name) if len(exact_key(query.name)) > 2 else set()
    if countries and not query.within and first.country not in countries:
        return None  # "Mali" is hardly meant as the town in Guinea.
    lead = LARGER_IN_A_NAMED_COUNTRY if query.within and query.is_own_name(first) else _FAR_LARGER
    is_clear = all(query.weight(first) >= lead * query.weight(other) for other in others)
    has_algerian_rival = not query.within and any(other.country == "DZ" for other in others)
    return as_commune(first) if is_clear and not has_algerian_rival else None


def as_commune(town: Town) -> Match:
    """GeoNames knows a commune's town by more names, such as Bône for Annaba."""
    if town.country != "DZ":
        return town
    site = town.site
    return next((place for place in places() if place.site == site), town)


def _is_algerian(match: Match) -> bool:
    return isinstance(match, Place) or match.country == "DZ"


def _namesakes(query: _Query) -> list[Match]:
    found = dict.fromkeys([*query.communes(), *map(as_commune, query.towns())])
    return sorted(found, key=_is_algerian, reverse=True)


def _resembling(key: str, by_key: Mapping[str, Sequence[_Kind]]) -> Iterator[_Kind]:
    for close in difflib.get_close_matches(key, by_key, _MOST_OFFERED, _LEAST_RESEMBLANCE):
        yield from by_key[close]


def _near_communes(query: _Query) -> list[Match]:
    """Names that start with it or hold it, or else resemble it."""
    key, by_key = loose_key(query.name), communes_by_key()
    holding = sorted((known for known in by_key if key in known), key=lambda known: not known.startswith(key))
    found = [place for known in holding for place in by_key[known]] or _resembling(key, by_key)
    return list(islice(filter(query.admits, dict.fromkeys(found)), _MOST_OFFERED)) if key else []


def _near_towns(query: _Query) -> list[Match]:
    """A country's largest towns, and names that start with it, or else resemble it."""
    countries = sorted(countries_called(query.name)) if len(query.name.strip()) > 2 else []
    starting = islice(chain(*map(towns_in, countries), towns_starting(query.name)), _MOST_SCANNED)
    found = list(islice(filter(query.admits, starting), _MOST_OFFERED))
    if not found:
        by_key = {town.keys[0]: [town] for town in reversed(largest_towns())}
        found = list(filter(query.admits, _resembling(exact_key(query.name), by_key)))
    return list(map(as_commune, found))


def _half_right(query: _Query) -> list[Match]:
    """The name in other areas, and the largest towns of the country that was named."""
    countries = sorted(code for area in query.within for code in countries_called(area))
    largest = islice(chain(*map(towns_in, countries)), _MOST_OFFERED)
    return [*_namesakes(_Query(query.name, ()))[: _MOST_OFFERED // 2], *map(as_commune, largest)]


def search_places(text: str) -> list[Match]:
    """What to offer: the places of that name, then the nearest names. Algeria's come first in each."""
    query = _read(text)
    if not exact_key(query.name) or is_meant_as_coordinates(text):
        return []
    namesakes = _namesakes(query)
    communes = _near_communes(query) if not namesakes or _is_algerian(namesakes[0]) else []
    towns = [] if namesakes and not countries_called(query.name) else _near_towns(query)
    share = max(_MOST_OFFERED - len(namesakes) - len(towns), _MOST_OFFERED // 2)
    found = [*namesakes, *communes[:share], *towns] or _half_right(query)
    return list(dict.fromkeys(found))[:_MOST_OFFERED]


def sure_place(name: str) -> Site | None:
    """As ``find_place``, but None at once where that would look for names to offer."""
    if is_meant_as_coordinates(name):
        return pasted_site(name)
    query = _read(name)
    communes = query.communes()
    sure = _sure_commune(query, communes) if communes else _sure_town(query)
    return sure.site if sure else None


def find_place(name: str) -> Site:
    """An Algerian commune or wilaya, a town anywhere, whose name then shows its country, or coordinates.

    Write ``"Commune, Wilaya"`` or ``"Town, Country"`` where several share a name.
    """
    if site := sure_place(name):
        return site
    labels = [f"“{match.label}”" for match in search_places(name)]
    namesakes = _namesakes(_read(name))[:_MOST_OFFERED]
    if len(namesakes) > 1 and all(isinstance(match, Place) for match in namesakes):
        raise ShamsError(
            "Several communes are called “{name}”. Choose one of: {labels}.",
            setting="place",
            name=name,
            labels=labels[: len(namesakes)],
        )
    if namesakes:
        raise ShamsError(
            "“{name}” could mean several places. Choose one of: {labels}.",
            setting="place",
            name=name,
            labels=labels,
        )
    if labels:
        raise ShamsError(
            "No place is called “{name}”. The nearest names are: {labels}.",
            setting="place",
            name=name,
            labels=labels,
        )
    raise ShamsError(
        "No commune, wilaya or town is called “{name}”. Check the spelling, or give coordinates.",
        setting="place",
        name=name,
    )
