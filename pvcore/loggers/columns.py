"""Which column holds the measurement, what it measures, and in which unit."""

import re
from dataclasses import dataclass, replace

from pvcore.loggers import vocabulary as words
from pvcore.loggers.log import Log
from pvcore.loggers.units import Unit, unit_in
from pvcore.messages import ShamsError
from pvcore.tables.numbers import BLANK
from pvcore.tables.vocabulary import spaced

_MOST_LISTED = 12
_PVGIS_PARTS = ("Gb(i)", "Gd(i)", "Gr(i)")


@dataclass(frozen=True)
class Column:
    index: int
    label: str
    meaning: str | None
    """One of ghi, poa, pv and load; other for a known decoy; None where the header does not say."""
    unit: Unit | None
    rank: float = 0
    """The higher, the surer that this is the column wanted."""
    added: tuple[int, ...] = ()
    """Further columns that make up the whole."""


def describe(table: Log, index: int) -> Column:
    name = table.names[index]
    unit = unit_in(table.details[index]) or unit_in(name) or unit_in(_definition(table, name))
    said = f"{name} {table.details[index]}"
    meaning, rank = _meaning(said, unit)
    if meaning == "other" and (own_unit := unit_in(name)) and own_unit.is_sunlight:
        meaning, rank = _meaning(name, unit)  # The row above may title a whole group, as in "Solar and UV".
    if meaning is None and (definition := _definition(table, name)):
        meaning, rank = _meaning(definition, unit)
    header = spaced(said)
    if meaning in ("ghi", "poa") and unit and not unit.is_sunlight:
        unit = unit_in(f"{unit.name}/m2")  # Such as Campbell's SlrW and SlrMJ.
    if meaning in ("ghi", "poa") and not unit:
        unit = _only_sunlight_unit(table)
    rank += (
        0.5 * bool(unit)
        - 1.2 * bool(words.RUNNING_TOTAL.search(header))
        - 0.3 * bool(re.search(r"\d+ ?(?:day|d) ", header))
    )
    if name == _PVGIS_PARTS[0] and set(_PVGIS_PARTS) <= set(table.names):
        return Column(
            index,
            " + ".join(_PVGIS_PARTS),
            "poa",
            unit_in("W/m2"),
            20,
            tuple(map(table.names.index, _PVGIS_PARTS[1:])),
        )
    if name in ("G(h)", "G(i)", "P") and table.context.stamp_position is not None:
        unit = unit_in("W" if name == "P" else "W/m2")
    return Column(index, table.label(index), meaning, unit, rank)


def _meaning(said: str, unit: Unit | None) -> tuple[str | None, float]:
    # A unit's own words, such as "/min", say nothing of what is measured.
    header = spaced(re.sub(r"\d+ ?-?min\w*|/ ?min|[(\[][^)\]]*/[^)\]]*[)\]]", "", said))
    at_an_angle = re.search(r"(?<![\d.])[1-9]\d? ?(?:°|deg)(?! ?[CF])", said)
    is_global = words.GLOBAL_HORIZONTAL.search(header)
    is_sunlight = words.SUNLIGHT.search(header) or (unit and unit.is_sunlight)
    is_tilted = (at_an_angle or words.TILTED.search(header)) and (
        is_global or is_sunlight or re.search(r"\b(?:poa|gti|g i)\b", header)
    )
    if words.STATISTIC.search(header) or re.search(
        r"[(\[](?:h|hrs?|hours?|min|mn|%)[)\]]", said.replace("G(h)", "")
    ):
        return "other", 0
    if is_global or is_sunlight or is_tilted:
        if words.NOT_GLOBAL.search(header) or words.RAW_SIGNAL.search(header):
            return "other", 0
        return (
            ("poa", 20)
            if is_tilted
            else ("ghi", 32 if is_global else 30 if words.SUNLIGHT.search(header) else 22)
        )
    if words.LOAD.search(header):
        return ("other", 0) if words.SELF_CONSUMED.search(header) else ("load", 3 + _wholeness(header))
    is_pv = words.PV_NAMED.search(header)
    not_pv = words.NOT_PV.search(re.sub(r"\bcharger\b", "", header))
    if not_pv or words.NOT_GLOBAL.search(header):
        return "other", 0
    if is_pv or words.ELECTRIC.search(header) or unit:
        is_power = not unit.is_energy if unit else False
        return "pv", 10 + bool(is_pv) + 0.7 * is_power + _wholeness(header)
    return None, 0


def _wholeness(header: str) -> float:
    """A total comes before one string or phase, and an inverter's output before its input."""
    if re.search(r"\binput\b|(?:pv|dc|mppt|string|phase|l) ?\d", header):
        return -2
    return 0.4 * bool(words.TOTAL.search(header))


def _with_its_siblings(best: Column, others: list[Column]) -> Column:
    """Strings or phases whose names differ by one number or letter, with no total beside them,
    are added up.
    """

    def family(column: Column) -> tuple:
        return re.sub(r"(?<!\d)\d{1,2}(?!\d)|(?<=phase )[abc]\b", "#", spaced(column.label)), column.unit

    siblings = [other for other in others if family(other) == family(best) and other.label != best.label]
    if best.meaning not in ("pv", "load") or not siblings:
        return best
    return replace(
        best, label=" + ".join(c.label for c in (best, *siblings)), added=tuple(c.index for c in siblings)
    )


def _definition(table: Log, name: str) -> str:
    """What the preamble says of a column, as in "Q = Global radiation (J/cm2)" or "electricity in kW"."""
    defines = re.compile(rf"^[#\s\d.]*{re.escape(name)}(?:\s*[=:.]|\s{{2}})(.*)|\b{re.escape(name)} in (\S+)")
    found = (match for line in table.preamble if name and (match := defines.search(line)))
    return next((match[1] or match[2] for match in found), "") or ""


def _only_sunlight_unit(table: Log) -> Unit | None:
    units = {unit for line in table.preamble if (unit := unit_in(line)) and unit.is_sunlight}
    return units.pop() if len(units) == 1 else None


def find_column(table: Log, wanted: str | int) -> Column:
    text = str(wanted).strip()
    names = [spaced(name) for name in table.names]
    for matches in (
        [i for i, name in enumerate(table.names) if name == text and not isinstance(wanted, int)],
        [int(text) - 1] if re.fullmatch(r"[0-9]{1,6}", text) and 1 <= int(text) <= len(names) else [],
        [i for i, name in enumerate(names) if name and name == spaced(text)],
        [
            i
            for i, name in enumerate(table.names)
            if name and spaced(re.sub(r"[(\[].*", "", name)) == spaced(text)
        ],
    ):
        if matches:
            return describe(table, matches[0])
    raise ShamsError(
        "{name} has no column “{column}”. Its columns of numbers are: {columns}.",
        setting="column",
        name=table.name,
        column=text,
        columns=_listed(table, table.numeric_columns),
    )


def _listed(table: Log, indexes: list[int]) -> list[str]:
    labels = [f"{i + 1} “{table.names[i]}”" if table.names[i] else str(i + 1) for i in indexes[:_MOST_LISTED]]
    return labels + ["…"] * (len(indexes) > _MOST_LISTED)


def ranked_columns(table: Log, time_columns: tuple[int, ...], meanings: tuple[str, ...]) -> list[Column]:
    """The columns that the header says are wanted, best first; else the only unexplained one;
    else a question.
    """
    numeric = [index for index in table.numeric_columns if index not in time_columns]
    columns = [describe(table, index) for index in numeric]

    def filled(column: Column) -> float:
        sample = table.samples[column.index]
        if not any(re.search("[1-9]", cell) for cell in sample):
            return 0
        return round(
            sum(not BLANK.fullmatch(cell) and not cell.startswith("-99") for cell in sample) / len(sample), 1
        )

    if named := [column for column in columns if column.meaning in meanings]:
        best, *others = sorted(named, key=lambda c: (not filled(c), -c.rank - filled(c)))
        totals = [
            c
            for c in others
            if (c.meaning, c.unit) == (best.meaning, best.unit) and words.TOTAL.search(table.words(c.index))
        ]
        whole = _with_its_siblings(best, others)
        whole = totals[0] if whole.added and totals else whole
        return [whole, *(other for other in others if other.index not in (whole.index, *whole.added))]
    unexplained = [column for column in columns if column.meaning is None]
    if "load" in meanings and len(columns) == 1:
        return columns
    if "load" not in meanings and len(unexplained) == 1:
        return unexplained
    if not columns:
        raise ShamsError(
            "{name} has dates but no column of numbers beside them.", setting="file", name=table.name
        )
    if "load" in meanings:
        raise ShamsError(
            "Which column holds the load? The columns of numbers are: {columns}.",
            setting="column",
            columns=_listed(table, numeric),
        )
    if not unexplained and (load := next((c for c in columns if c.meaning == "load"), None)):
        raise ShamsError(
            "“{column}” is a load, and {name} has no column of sunlight or PV output. Give the file of a "
            "sunlight sensor or an inverter.",
            setting="file",
            column=load.label,
            name=table.name,
        )
    raise ShamsError(
        "Which column holds the global sunlight or the PV output? No header says so. The columns of numbers "
        "are: {columns}.",
        setting="column",
        columns=_listed(table, numeric),
    )
