"""A pump's data sheet, pasted or in a file: a head, a power and a flow on each row."""

import re
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats
from pvcore.loggers.pump_layouts import a_point_a_line, bad_row
from pvcore.loggers.pump_words import (
    NAMES,
    VOCABULARY,
    Unit,
    is_at_the_shaft,
    is_for_a_day,
    kind_in,
    unit_in,
    unit_named,
)
from pvcore.messages import Note, Plural, ShamsError
from pvcore.system.water import LIFT_WH_PER_M3_M
from pvcore.tables.files import readable_texts
from pvcore.tables.layout import Layout, find_layout
from pvcore.tables.table import Table

_USUAL_EFFICIENCY = 0.4
_UNNAMED_FLOW_UNITS = ("m³/h", "L/min", "L/h")
"""Each is over sixteen times the next, so only one of them makes a likely efficiency."""


class PumpTable(NamedTuple):
    """``rows`` are in m, W and m³/h, and ``note`` says how they were read."""

    rows: tuple[tuple[float, float, float], ...]
    note: Note


def read_pump_table(name: str, content: bytes) -> PumpTable:
    """Columns are found by their names or units, and without a header are head, power and flow in turn."""
    try:
        return _read(name, content)
    except ShamsError as error:
        raise ShamsError(error.note.template, setting="pump-table", **error.note.values) from None


def _read(name: str, content: bytes) -> PumpTable:
    texts = readable_texts([(name, content)])
    layouts = (find_layout(name, a_point_a_line(text.content), VOCABULARY) for text in texts)
    layout = next(filter(None, layouts), None)
    if layout is None:
        raise _not_a_table()
    _require_no_row_above(layout)
    table = Table(name, [layout], VOCABULARY)
    columns = _columns(table)
    figures, named = zip(*(_figures(table, index, kind) for kind, index in columns.items()), strict=True)
    rows = _whole_rows(table, list(columns.values()), np.column_stack(figures))
    head, power = named[0] or unit_named("m"), named[1] or unit_named("W")
    flow = named[2] or _likeliest_flow_unit(rows * (head.si, power.si, 1))
    note = Note(
        Plural(
            "{rows} row was read, with heads in {head}, powers in {power} and flows in {flow}.",
            "{rows} rows were read, with heads in {head}, powers in {power} and flows in {flow}.",
            by="rows",
        ),
        rows=len(rows),
        head=head.name,
        power=power.name,
        flow=flow.name,
    )
    return PumpTable(tuple(map(tuple, (rows * (head.si, power.si, flow.si)).round(6).tolist())), note)


def _not_a_table() -> ShamsError:
    return ShamsError(
        "A pump's table takes a row for each point, with its head, its power and its flow. If it has other "
        "columns, or another order, put their names above them, such as: head (m), power (W), flow (L/min).",
    )


def _require_no_row_above(layout: Layout) -> None:
    """A first row with a slip in it would pass for a title or a header."""
    for line in (*layout.preamble, " ".join(layout.names), " ".join(layout.details)):
        are_numbers = [bool(re.fullmatch(r"[-\d.]+", cell)) for cell in re.findall(r"[^\s,;|]+", line)]
        if are_numbers.count(False) < min(are_numbers.count(True), 2):
            raise bad_row([line])


def _header(table: Table, index: int) -> str:
    return f"{table.names[index]} {table.details[index]}".strip()


def _columns(table: Table) -> dict[str, int]:
    kinds = {
        index: kind_in(table.numbers(index, "point").unit_name or "") or kind_in(_header(table, index))
        for index in table.numeric_columns
    }
    named = {kind: [index for index in kinds if kinds[index] == kind] for kind in NAMES}
    if all(named.values()):
        return {kind: _one_of(table, columns, kind) for kind, columns in named.items()}
    in_turn = dict(zip(NAMES, table.numeric_columns, strict=False))
    if len(table.numeric_columns) == len(NAMES) and all(
        kinds[index] == kind or not (kinds[index] or table.names[index]) for kind, index in in_turn.items()
    ):
        return in_turn
    if named["head"] and named["flow"]:
        raise ShamsError(
            "The table has heads and flows, but no power. Add a column of the power that the pump draws, "
            "even if it is the same in every row."
        )
    raise _not_a_table()


def _one_of(table: Table, columns: list[int], kind: str) -> int:
    """Of two in different units, as in feet and in metres, the first."""
    usable = [index for index in columns if kind != "power" or not is_at_the_shaft(_header(table, index))]
    if not usable:
        raise ShamsError(
            "“{column}” is the power at the shaft, and the array must give more. Give the power drawn, P1: "
            "divide by the efficiency of the motor and its drive, which is about 0.7 in a small pump.",
            column=_header(table, columns[0]),
        )
    first, *others = (_header(table, index) for index in usable)
    if rival := next((other for other in others if unit_in(other) == unit_in(first)), None):
        raise ShamsError(
            "The table has both “{one}” and “{other}”. Keep this pump's alone.", one=first, other=rival
        )
    return usable[0]


def _figures(table: Table, index: int, kind: str) -> tuple[Floats, Unit | None]:
    header = _header(table, index)
    if is_for_a_day(header):
        raise ShamsError(
            "“{column}” is a day's water, which depends on the sun. Give the pump's flow at each power, in "
            "m³/h.",
            column=header,
        )
    try:
        numbers = table.numbers(index)
    except ShamsError as error:
        raise ShamsError(
            "“{example}” reads two ways. Write the table with no thousands separator, and a point for "
            "decimals.",
            example=error.note.values["example"],
        ) from None
    return numbers.values, unit_named(numbers.unit_name) if numbers.unit_name else unit_in(header, kind)


def _whole_rows(table: Table, columns: list[int], figures: Floats) -> Floats:
    """Empty lines and remarks are passed over. A row that has some of its figures is refused."""
    lacking = np.isnan(figures)
    if table.outgrows_its_header:
        raise ShamsError(
            "Some rows have more figures than the table has columns. Write thousands with no space, and part "
            "the columns with tabs or semicolons."
        )
    for row in np.flatnonzero(lacking.any(axis=1) | table.misaligned_rows(columns[0])).tolist():
        cells = [table.column(index)[row].as_py() for index in range(len(table.names) + 2)]
        if not lacking[row].all() or re.match(r"\W*\d", "".join(cells)):
            raise bad_row(cells)
    return figures[~lacking.any(axis=1)]


def _likeliest_flow_unit(rows: Floats) -> Unit:
    head_m, power_w, flow = rows.T
    best = max(float((LIFT_WH_PER_M3_M * head_m * flow / power_w.clip(1e-9)).max(initial=0)), 1e-9)
    return min(
        map(unit_named, _UNNAMED_FLOW_UNITS), key=lambda unit: abs(np.log(best * unit.si / _USUAL_EFFICIENCY))
    )
