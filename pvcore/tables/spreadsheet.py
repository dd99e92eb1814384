"""Tables as an Excel workbook to hand out. Text is written as text, so it never runs as a formula."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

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
