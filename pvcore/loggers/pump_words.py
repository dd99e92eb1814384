"""What a pump's data sheet calls a head, a power and a flow, and their units."""

import re
from typing import NamedTuple

from pvcore.tables.vocabulary import Vocabulary, any_of, spaced
from pvcore.text import fold


class Unit(NamedTuple):
    name: str
    si: float
    """In m, W or m³/h."""
    kind: str
    pattern: str


_PER = r"\s*(?:/|per|par|\.)?\s*"
_LITRES = r"(?:l|lt|lit(?:re|er)s?|لتر|ل)"
_CUBIC_METRES = r"(?:m\^?3|م3)"
_HOUR = r"(?:h|hrs?|hours?|heures?|ساعه|سا|س)"
_UNITS = (
    Unit("m³/h", 1, "flow", f"{_CUBIC_METRES}{_PER}{_HOUR}"),
    Unit("m³/min", 60, "flow", f"{_CUBIC_METRES}{_PER}min"),
    Unit("m³/s", 3600, "flow", f"{_CUBIC_METRES}{_PER}s"),
    Unit("L/min", 0.06, "flow", f"lpm|{_LITRES}{_PER}(?:minutes?|min|mn|m|دقيقه|د)"),
    Unit("L/h", 0.001, "flow", f"lph|{_LITRES}{_PER}{_HOUR}"),
    Unit("L/s", 3.6, "flow", f"lps|{_LITRES}{_PER}(?:s|sec|ثانيه|ثا|ث)"),
    Unit("US gal/min", 0.227125, "flow", f"(?:us)?gpm|gal(?:lons?)?{_PER}min"),
    Unit("US gal/h", 0.00378541, "flow", f"gph|gal(?:lons?)?{_PER}{_HOUR}"),
    Unit("kW", 1000, "power", "kw|كيلوواط"),
    Unit("W", 1, "power", "w|watts?|واط"),
    Unit("hp", 745.7, "power", "hp|cv|ch"),
    Unit("ft", 0.3048, "head", "ft|feet|pieds?"),
    Unit("bar", 10.197, "head", "bars?"),
    Unit("psi", 0.70307, "head", "psi"),
    Unit("m", 1, "head", "m|mce|met(?:re|er)s?|متر|م"),
)
NAMES = {
    "head": any_of("head tdh hmt h lift height hauteur altura pressure pression ارتفاع ضاغط علو"),
    "power": any_of("power p p1 input puissance potencia استطاعه قدره"),
    "flow": any_of("flow* q debit caudal discharge capacity تدفق غزاره صبيب"),
}
_SHAFT, _INPUT = any_of("p2 bhp shaft output arbre utile"), any_of("p1 input absorbee")


def unit_in(text: str, kind: str | None = None) -> Unit | None:
    alone = (
        unit for unit in _UNITS if re.search(rf"(?<![^\W_])(?:{unit.pattern})(?![^\W_]|\s*/)", fold(text))
    )
    return next((unit for unit in alone if kind in (None, unit.kind)), None)


VOCABULARY = Vocabulary(subjects=tuple(NAMES.values()), unit_in=unit_in)


def unit_named(name: str) -> Unit:
    return next(unit for unit in _UNITS if unit.name == name)


def kind_in(header: str) -> str | None:
    """Its unit tells more surely than its name: P is a power, or a pressure."""
    if unit := unit_in(header):
        return unit.kind
    return next((kind for kind, names in NAMES.items() if names.search(spaced(header))), None)


def is_at_the_shaft(header: str) -> bool:
    """Of a power. Horsepower is the shaft's, unless it is said to be the input."""
    in_hp = unit_in(header, "power") == unit_named("hp") and not _INPUT.search(spaced(header))
    return in_hp or bool(_SHAFT.search(spaced(header)))


def is_for_a_day(header: str) -> bool:
    return bool(re.search(r"(?:/|\bper\b|\bpar\b)\s*(?:d|days?|j|jours?|يوم)\b", fold(header)))
