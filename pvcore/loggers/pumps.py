"""A pump's data sheet, pasted or in a file: a head, a power and a flow on each row."""

import re
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats
from pvcore.messages import Note, ShamsError
from pvcore.system.water import LIFT_WH_PER_M3_M
from pvcore.tables.files import find_layouts
from pvcore.tables.layout import Layout
from pvcore.tables.table import Table
from pvcore.tables.vocabulary import Vocabulary, any_of
from pvcore.text import fold

_USUAL_EFFICIENCY = 0.4
_UNNAMED_FLOW_UNITS = ("m³/h", "L/min", "L/h")
"""Each is over sixteen times the next, so only one of them makes a likely efficiency."""


class _Unit(NamedTuple):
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
    _Unit("m³/h", 1, "flow", f"{_CUBIC_METRES}{_PER}{_HOUR}"),
    _Unit("m³/min", 60, "flow", f"{_CUBIC_METRES}{_PER}min"),
    _Unit("m³/s", 3600, "flow", f"{_CUBIC_METRES}{_PER}s"),
    _Unit("L/min", 0.06, "flow", f"lpm|{_LITRES}{_PER}(?:minutes?|min|mn|m|دقيقه|د)"),
    _Unit("L/h", 0.001, "flow", f"lph|{_LITRES}{_PER}{_HOUR}"),
    _Unit("L/s", 3.6, "flow", f"lps|{_LITRES}{_PER}(?:s|sec|ثانيه|ثا|ث)"),
    _Unit("US gal/min", 0.227125, "flow", f"(?:us)?gpm|gal(?:lons?)?{_PER}min"),
    _Unit("US gal/h", 0.00378541, "flow", f"gph|gal(?:lons?)?{_PER}{_HOUR}"),
    _Unit("kW", 1000, "power", "kw|كيلوواط"),
    _Unit("W", 1, "power", "w|watts?|واط"),
    _Unit("hp", 745.7, "power", "hp|cv|ch"),
    _Unit("ft", 0.3048, "head", "ft|feet|pieds?"),
    _Unit("bar", 10.197, "head", "bars?"),
    _Unit("psi", 0.70307, "head", "psi"),
    _Unit("m", 1, "head", "m|mce|met(?:re|er)s?|متر|م"),
)
_NAMES = {
    "head": any_of("head tdh hmt h lift height hauteur altura pressure pression ارتفاع ضاغط علو"),
    "power": any_of("power p p1 input puissance potencia استطاعه قدره"),
    "flow": any_of("flow* q debit caudal discharge capacity تدفق غزاره صبيب"),
}
_A_DAYS = re.compile(r"/\s*(?:d|days?|j|jours?|يوم)\b")
_BRACKETED_ROW = re.compile(rb"[(\[]([-\d.,; \t]+)[)\]]")


class PumpTable(NamedTuple):
    """``rows`` are in m, W and m³/h, and ``note`` says how they were read."""

    rows: tuple[tuple[float, float, float], ...]
    note: Note


def _unit_in(text: str, kind: str | None = None) -> _Unit | None:
    alone = (
        unit for unit in _UNITS if re.search(rf"(?<![^\W_])(?:{unit.pattern})(?![^\W_]|\s*/)", fold(text))
    )
    return next((unit for unit in alone if kind in (None, unit.kind)), None)


_VOCABULARY = Vocabulary(subjects=tuple(_NAMES.values()), unit_in=_unit_in)


def read_pump_table(name: str, content: bytes) -> PumpTable:
    """Columns are found by their names or units, and without a header are head, power and flow in turn."""
    try:
        return _read(name, content)
    except ShamsError as error:
        raise ShamsError(error.note.template, setting="pump-table", **error.note.values) from None


def _read(name: str, content: bytes) -> PumpTable:
    layouts = find_layouts([(name, content)], _VOCABULARY, rewrite=_a_row_a_line)
    layout = next((layout for _, layout in layouts if layout), None)
    if layout is None:
        raise _not_a_table()
    _require_no_row_above(layout)
    table = Table(name, [layout], _VOCABULARY)
    columns = _columns(table)
    figures, named = zip(*(_figures(table, index, kind) for kind, index in columns.items()), strict=True)
    rows = _whole_rows(table, list(columns.values()), np.column_stack(figures))
    head, power = named[0] or _named("m"), named[1] or _named("W")
    flow = named[2] or _likeliest_flow_unit(rows * (head.si, power.si, 1))
    note = Note(
        "Rows read: {rows}, with heads in {head}, powers in {power} and flows in {flow}.",
        rows=len(rows),
        head=head.name,
        power=power.name,
        flow=flow.name,
    )
    return PumpTable(tuple(map(tuple, (rows * (head.si, power.si, flow.si)).round(6).tolist())), note)


def _named(name: str) -> _Unit:
    return next(unit for unit in _UNITS if unit.name == name)


def _a_row_a_line(name: str, text: bytes) -> bytes:
    """Rows may be written as (14.1, 118, 16), (14.1, 366, 50), and the last line may lack its end."""
    rows = [row for row in _BRACKETED_ROW.findall(text) if len(re.findall(rb"[\d.]+", row)) >= len(_NAMES)]
    return b"\n".join([text[: text.index(rows[0]) - 1], *rows, b""]) if rows else text + b"\n"


def _not_a_table() -> ShamsError:
    return ShamsError(
        "A pump's table takes a row for each point, with its head, its power and its flow. If it has other "
        "columns, or another order, put their names above them, such as: head (m), power (W), flow (L/min).",
    )


def _bad_row(cells: list[str]) -> ShamsError:
    return ShamsError(
        "The pump's row “{row}” is not a head, a power and a flow. Mend it, or take it out.",
        row=" ".join(cells).strip()[:60],
    )


def _require_no_row_above(layout: Layout) -> None:
    """A first row with a slip in it would pass for a title or a header."""
    for line in (*layout.preamble, " ".join(layout.names), " ".join(layout.details)):
        are_numbers = [bool(re.fullmatch(r"[-\d.]+", cell)) for cell in re.findall(r"[^\s,;|]+", line)]
        if are_numbers.count(False) < min(are_numbers.count(True), 2):
            raise _bad_row([line])


def _columns(table: Table) -> dict[str, int]:
    """Of two for one figure, as in feet and in metres, the first."""
    kinds = [
        _kind(table, index) if index in table.numeric_columns else None for index in range(len(table.names))
    ]
    if set(_NAMES) <= set(kinds):
        return {kind: kinds.index(kind) for kind in _NAMES}
    in_turn = dict(zip(_NAMES, table.numeric_columns, strict=False))
    if len(table.numeric_columns) == len(_NAMES) and all(
        kinds[index] == kind or not (kinds[index] or table.names[index]) for kind, index in in_turn.items()
    ):
        return in_turn
    raise _not_a_table()


def _kind(table: Table, index: int) -> str | None:
    """Its unit tells more surely than its name: P is a power, or a pressure."""
    header = f"{table.names[index]} {table.details[index]}"
    if unit := _unit_in(header) or _unit_in(table.numbers(index, "point").unit_name or ""):
        return unit.kind
    return next((kind for kind, names in _NAMES.items() if names.search(table.words(index))), None)


def _figures(table: Table, index: int, kind: str) -> tuple[Floats, _Unit | None]:
    header = f"{table.names[index]} {table.details[index]}"
    if _A_DAYS.search(fold(header)):
        raise ShamsError(
            "“{column}” is a day's water, which depends on the sun. Give the pump's flow at each power, in "
            "m³/h.",
            column=header.strip(),
        )
    try:
        numbers = table.numbers(index)
    except ShamsError as error:
        raise ShamsError(
            "“{example}” reads two ways. Write the table with no thousands separator, and a point for "
            "decimals.",
            example=error.note.values["example"],
        ) from None
    return numbers.values, _named(numbers.unit_name) if numbers.unit_name else _unit_in(header, kind)


def _whole_rows(table: Table, columns: list[int], figures: Floats) -> Floats:
    """Empty lines and remarks are passed over. A row that has some of its figures is refused."""
    lacking = np.isnan(figures)
    for row in np.flatnonzero(lacking.any(axis=1) | table.misaligned_rows(columns[0])).tolist():
        cells = [table.column(index)[row].as_py() for index in range(len(table.names) + 2)]
        if not lacking[row].all() or re.match(r"\W*\d", "".join(cells)):
            raise _bad_row(cells)
    return figures[~lacking.any(axis=1)]


def _likeliest_flow_unit(rows: Floats) -> _Unit:
    head_m, power_w, flow = rows.T
    best = max(float((LIFT_WH_PER_M3_M * head_m * flow / power_w.clip(1e-9)).max(initial=0)), 1e-9)
    return min(
        map(_named, _UNNAMED_FLOW_UNITS), key=lambda unit: abs(np.log(best * unit.si / _USUAL_EFFICIENCY))
    )
