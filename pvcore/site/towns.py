"""The world's towns, from GeoNames. The file is searched as it is: parsing all of it would take a second."""

import lzma
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice

from pvcore.data import DATA_DIR
from pvcore.site.coordinates import Site
from pvcore.site.countries import country_names
from pvcore.site.spelling import exact_key

TOWNS_FILE = DATA_DIR / "towns.tsv.xz"
_LARGEST_COUNT = 3000


@dataclass(frozen=True)
class Town:
    """Its ``region`` tells it from namesakes in its country. Its own name's key comes before any other."""

    name: str
    region: str
    country: str
    population: int
    latitude_deg: float
    longitude_deg: float
    keys: tuple[str, ...]

    @property
    def label(self) -> str:
        return ", ".join(filter(None, (self.name, self.region, country_names()[self.country])))

    @property
    def site(self) -> Site:
        return Site(self.latitude_deg, self.longitude_deg, self.label)


@cache
def _lines() -> bytes:
    """A town a line, the largest first. Each of its keys stands between bars, which nothing else holds."""
    return lzma.decompress(TOWNS_FILE.read_bytes())


def _parse(line: bytes) -> Town:
    name, keys, region, country, population, latitude, longitude = line.decode().split("\t")
    return Town(
        name,
        region,
        country,
        int(population),
        float(latitude),
        float(longitude),
        tuple(keys.split("|")[1:-1]),
    )


def _holding(text: str) -> Iterator[Town]:
    lines, wanted, end = _lines(), text.encode(), 0
    while (at := lines.find(wanted, end)) >= 0:
        end = lines.index(b"\n", at)
        yield _parse(lines[lines.rfind(b"\n", 0, at) + 1 : end])


def towns_called(name: str) -> list[Town]:
    return list(_holding(f"|{exact_key(name)}|"))


def towns_starting(name: str) -> Iterator[Town]:
    return _holding(f"|{exact_key(name)}")


def towns_in(country: str) -> Iterator[Town]:
    return (town for town in _holding(f"\t{country}\t") if town.country == country)


@cache
def largest_towns() -> tuple[Town, ...]:
    return tuple(islice(_holding("|\t"), _LARGEST_COUNT))
