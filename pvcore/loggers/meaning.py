"""What one column's header says: what it measures, in which unit, and how surely."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from pvcore.loggers import vocabulary as words
from pvcore.loggers.log import Log
from pvcore.loggers.units import UNITS, Unit, unit_in
from pvcore.tables.vocabulary import spaced

Meaning = Literal["ghi", "poa", "pv", "load", "other"]
"""Horizontal sunlight, tilted sunlight, PV output, a load, or a known decoy."""
SUNLIGHT: tuple[Meaning, ...] = ("ghi", "poa")
SOLAR: tuple[Meaning, ...] = (*SUNLIGHT, "pv")
LOAD: tuple[Meaning, ...] = ("load",)


class Rank:
    """Of two columns, that of the higher rank is read. Its meaning gives the rank, and details adjust it."""

    NAMED_LEVEL = 33
    NAMED_GLOBAL = 32
    NAMED_SUNLIGHT = 30
    IN_A_UNIT_OF_SUNLIGHT = 22
    TILTED = 20
    PV = 10
    LOAD = 3

    MEASURED = +1.1
    AS_IF_MODELLED = 0.2
    """Times its rank, which puts it under all that was measured."""
    NAMED_PV = +1
    POWER_NOT_ENERGY = +0.7
    HAS_A_UNIT = +0.5
    TOTAL = +0.4
    OVER_SEVERAL_DAYS = -0.3
    SO_FAR_TODAY = -0.35
    RUNNING_TOTAL = -1.2
    ONE_PART = -2


_TIME_IN_A_UNIT = re.compile(
    r"""(?<!\d) \d++[ ]?-?min\w*     # 10-minute
    | /[ ]?min                      # counts/min
    | [(\[] [^)\]]* / [^)\]]* [)\]]  # any quotient in brackets, such as (W/m2/day)
    """,
    re.VERBOSE,
)
_ANGLE = re.compile(r"(?<![\d.]) [1-9]\d? [ ]? (?:°|deg) (?![ ]?[CF])  # 30°, but not 25 °C", re.VERBOSE)
_DURATION_OR_SHARE = re.compile(r"[(\[] (?: h | hrs? | hours? | min | mn | % ) [)\]]", re.VERBOSE)
_TILTED_SUNLIGHT = re.compile(r"\b(?:poa|gti|g i)\b")
_ONE_PART = re.compile(r"\binput\b | (?: pv | dc | mppt | string | phase | l ) [ ]? \d", re.VERBOSE)
_SEVERAL_DAYS = re.compile(r"\d+ ?(?:day|d) ")
_PVGIS_PARTS = ("Gb(i)", "Gd(i)", "Gr(i)")
_PVGIS_PLANE = re.compile(r"\b[GH]d?\(h\)")
_CAMPBELL_SUNLIGHT = re.compile(r"\bslr")


@dataclass(frozen=True)
class Term:
    """One part of a sum: a column times a factor, and perhaps times another column."""

    index: int
    factor: float = 1
    times: int | None = None


@dataclass(frozen=True)
class Column:
    index: int
    label: str
    meaning: Meaning | None
    """None where the header does not say."""
    unit: Unit | None
    rank: float = 0
    terms: tuple[Term, ...] = ()
    """What is added up, if it is not one column as it stands."""
    is_modelled: bool = False


def describe(log: Log, index: int) -> Column:
    """From the column's name, the rows under that, and what the preamble says of it."""
    name, details = log.names[index], log.details[index]
    if name == _PVGIS_PARTS[0] and set(_PVGIS_PARTS) <= set(log.names):
        terms = tuple(Term(log.names.index(part)) for part in _PVGIS_PARTS)
        return Column(index, " + ".join(_PVGIS_PARTS), "poa", UNITS["W/m2"], Rank.TILTED, terms)
    definition = _definition(log, name)
    symbol = "" if definition and len(name) == 1 else name  # A letter that is defined, such as W, is no unit.
    unit = log.context.units.get(name) or unit_in(details) or unit_in(symbol) or unit_in(definition)
    meaning, rank = _meaning(f"{name} {details}", unit)
    if meaning == "other" and (own_unit := unit_in(name)) and own_unit.is_sunlight:
        meaning, rank = _meaning(name, unit)  # The row above may title a whole group, as in "Solar and UV".
    if definition and (meaning is None or rank == Rank.IN_A_UNIT_OF_SUNLIGHT):
        meaning, rank = _meaning(definition, unit)
    header = log.words(index)
    is_modelled = is_doubtful = bool(words.MODELLED.search(header))
    if meaning in SUNLIGHT:
        # In W or kWh, it is mostly what a portal expects of the array under a clear sky.
        is_surely_sunlight = words.GLOBAL_HORIZONTAL.search(header) or _CAMPBELL_SUNLIGHT.search(header)
        is_doubtful |= bool(unit and not unit.is_sunlight and not is_surely_sunlight)
        unit = _per_area(unit) or _only_sunlight_unit(log)
    rank += (
        Rank.HAS_A_UNIT * bool(unit)
        + Rank.MEASURED * bool(words.MEASURED.search(header))
        + Rank.RUNNING_TOTAL * bool(words.RUNNING_TOTAL.search(header))
        + Rank.SO_FAR_TODAY * bool(words.SO_FAR_TODAY.search(header))
        + Rank.OVER_SEVERAL_DAYS * bool(_SEVERAL_DAYS.search(header))
    )
    rank *= Rank.AS_IF_MODELLED if is_doubtful else 1
    return Column(index, log.label(index), meaning, unit, rank, is_modelled=is_modelled)


def named_by(column: Column, station: str) -> Column:
    """A column of bare values holds whatever its rows' name says."""
    if column.meaning is not None:
        return column
    unit = column.unit or unit_in(station)
    meaning, rank = _meaning(station, unit)
    return replace(
        column,
        label=f"{column.label} ({station})" if meaning else column.label,
        meaning=meaning,
        unit=_per_area(unit) if meaning in SUNLIGHT else unit,
        rank=rank,
        is_modelled=bool(words.MODELLED.search(spaced(station))),
    )


def _meaning(text: str, unit: Unit | None) -> tuple[Meaning | None, float]:
    header = spaced(_TIME_IN_A_UNIT.sub("", text))  # Or a unit's "min" would be read as a minimum.
    if words.STATISTIC.search(header) or _DURATION_OR_SHARE.search(_PVGIS_PLANE.sub("", text)):
        return "other", 0
    return _as_sunlight(text, header, unit) or _as_load(header) or _as_output(header, unit) or (None, 0)


def _as_sunlight(text: str, header: str, unit: Unit | None) -> tuple[Meaning, float] | None:
    is_tilted = _ANGLE.search(text) or words.TILTED.search(header)
    if words.GLOBAL_HORIZONTAL.search(header):
        rank = Rank.NAMED_LEVEL if words.LEVEL.search(header) else Rank.NAMED_GLOBAL
    elif words.SUNLIGHT.search(header):
        rank = Rank.NAMED_SUNLIGHT
    elif (unit and unit.is_sunlight) or (is_tilted and _TILTED_SUNLIGHT.search(header)):
        rank = Rank.IN_A_UNIT_OF_SUNLIGHT
    else:
        return None
    if words.NOT_GLOBAL.search(header) or words.RAW_SIGNAL.search(header):
        return "other", 0
    return ("poa", Rank.TILTED) if is_tilted else ("ghi", rank)


def _as_load(header: str) -> tuple[Meaning, float] | None:
    if not words.LOAD.search(header):
        return None
    if words.SELF_CONSUMED.search(header) or words.NO_POWER.search(header):
        return "other", 0
    return "load", Rank.LOAD + _wholeness(header)


def _as_output(header: str, unit: Unit | None) -> tuple[Meaning, float] | None:
    # A solar charger's columns are PV output, though other words for charging mean the battery.
    if words.NOT_PV.search(re.sub(r"\bcharger\b", "", header)) or words.NOT_GLOBAL.search(header):
        return "other", 0
    is_named, is_power = (
        bool(words.PV_NAMED.search(header)),
        not unit.is_energy if unit else bool(words.POWER.search(header)),
    )
    if not (is_named or unit or words.ELECTRIC.search(header)):
        return None
    return "pv", Rank.PV + Rank.NAMED_PV * is_named + Rank.POWER_NOT_ENERGY * is_power + _wholeness(header)


def _wholeness(header: str) -> float:
    """A total comes before one string or phase, and an inverter's output before its input."""
    return Rank.ONE_PART if _ONE_PART.search(header) else Rank.TOTAL * bool(words.TOTAL.search(header))


def _definition(log: Log, name: str) -> str:
    """What the preamble says of a column."""
    if not name:
        return ""
    defines = re.compile(
        rf"""^[#\s\d.]* {re.escape(name)} (?:\s*[=:.]|\s\s) (.*)  # 3. Q = Global radiation (J/cm2)
        | \b{re.escape(name)} [ ]in[ ] (\S+)                      # electricity in kW
        """,
        re.VERBOSE,
    )
    found = next(filter(None, map(defines.search, log.preamble)), None)
    return (found[1] or found[2] or "") if found else ""


def _per_area(unit: Unit | None) -> Unit | None:
    """A name such as Campbell's SlrW or SlrMJ leaves out the square metre."""
    return unit_in(f"{unit.name}/m2") if unit and not unit.is_sunlight else unit


def _only_sunlight_unit(log: Log) -> Unit | None:
    units = {unit for line in log.preamble if (unit := unit_in(line)) and unit.is_sunlight}
    return units.pop() if len(units) == 1 else None
