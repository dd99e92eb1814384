"""Tables as an Excel workbook to hand out. Text is written as text, so it never runs as a formula."""

import io
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import pandas as pd

MOST_ROWS = 600_000
"""A year of minutes. More would hold the server for minutes, and Excel ends near a million."""
_WIDEST_COLUMN, _NARROWEST_COLUMN = 60, 11
_LINE_POINTS = 15
_LONGEST_SHEET_NAME = 31


class Formula(NamedTuple):
    """``value`` is shown by programs that do not calculate."""

    text: str
    value: float


Cell = str | float | Formula | None


@dataclass(frozen=True, kw_only=True)
class Sheet:
    """From the top: the ``heading``'s rows, the ``titles``, the ``rows``, and the ``footing``'s rows."""

    name: str
    heading: Sequence[Sequence[Cell]] = ()
    titles: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    footing: Sequence[Sequence[Cell]] = ()
    money_columns: Sequence[int] = ()


def spreadsheet_bytes(sheets: Sequence[Sheet], *, right_to_left: bool = False) -> bytes:
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        for sheet in sheets:
            page = book.add_worksheet(re.sub(r"[][:*?/\\']", " ", sheet.name)[:_LONGEST_SHEET_NAME])
            if right_to_left:
                page.right_to_left()
            _fill(book, page, sheet)
    return file.getvalue()


def table_bytes(table: pd.DataFrame, *, right_to_left: bool = False) -> bytes:
    """A plain table of up to ``MOST_ROWS``, written a row at a time to spare memory."""
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"constant_memory": True}) as book:
        page, bold = book.add_worksheet(), book.add_format({"bold": True})
        day, time = (book.add_format({"num_format": f"yyyy-mm-dd{end}"}) for end in ("", " hh:mm"))
        if right_to_left:
            page.right_to_left()
        page.freeze_panes(1, 0)
        stamps = table.select_dtypes("datetime")
        looks = {
            name: day if (stamps[name] == stamps[name].dt.normalize()).all() else time for name in stamps
        }
        for column, name in enumerate(table):
            longest = max(len(str(cell)) for cell in (name, *table[name][:50]))
            page.set_column(column, column, min(max(longest + 2, _NARROWEST_COLUMN), _WIDEST_COLUMN))
            page.write_string(0, column, str(name), bold)
        for row, cells in enumerate(table.itertuples(index=False, name=None), 1):
            for column, cell in enumerate(cells):
                if isinstance(cell, str):
                    page.write_string(row, column, cell)
                elif isinstance(cell, pd.Timestamp):
                    page.write_datetime(row, column, cell, looks[table.columns[column]])
                elif not pd.isna(cell) and math.isfinite(cell):
                    page.write_number(row, column, float(cell))
    return file.getvalue()


def _fill(book: Any, page: Any, sheet: Sheet) -> None:
    styled: list[tuple[Sequence[Cell], dict[str, Any]]] = [
        *((row, {}) for row in sheet.heading),
        (sheet.titles, {"bold": True, "bg_color": "#F6F0E6", "bottom": 1, "text_wrap": True}),
        *((row, {"text_wrap": True, "valign": "top"}) for row in sheet.rows),
        *((row, {"bold": True}) for row in sheet.footing),
    ]
    for row, (cells, style) in enumerate(styled):
        for column, cell in enumerate(cells):
            look = book.add_format(
                style | ({"num_format": "#,##0.00"} if column in sheet.money_columns else {})
            )
            if isinstance(cell, str):
                page.write_string(row, column, cell, look)
            elif isinstance(cell, Formula):
                page.write_formula(row, column, cell.text, look, cell.value)
            elif cell is not None:
                page.write_number(row, column, cell, look)
    for column, cells in enumerate(zip(sheet.titles, *sheet.rows, strict=True)):
        longest = max(len(cell) for cell in cells if isinstance(cell, str))
        page.set_column(column, column, min(max(longest + 2, _NARROWEST_COLUMN), _WIDEST_COLUMN))
    for row, cells in enumerate(sheet.rows, len(sheet.heading) + 1):  # Not every program fits wrapped rows.
        longest = max((len(cell) for cell in cells if isinstance(cell, str)), default=0)
        page.set_row(row, _LINE_POINTS * (1 + longest // _WIDEST_COLUMN))
    page.set_paper(9)  # A4
    page.set_landscape()
    page.fit_to_pages(1, 0)
