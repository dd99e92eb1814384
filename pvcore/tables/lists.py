"""A list whose rows hold words as well as numbers, found by its header since its data may have no shape."""

import csv
import io
from collections.abc import Callable
from typing import NamedTuple

from pvcore.tables.layout import DELIMITERS, Layout
from pvcore.tables.lines import SPACES

_HEAD_BYTES, _LATEST_HEADER_ROW = 100_000, 30


class Listed(NamedTuple):
    layout: Layout
    first_row: int
    """That of the body, as a spreadsheet numbers it."""


def find_list(text: bytes, telling_names: Callable[[list[str]], int]) -> Listed | None:
    """Under the row that has the most names that the caller wants, if any has one."""
    lines = text[:_HEAD_BYTES].replace(b"\0", b"?").decode(errors="replace").split("\n")
    skipped = int(lines[0].startswith("sep="))
    best, found = (0, 0), None
    for delimiter in (mark for mark in DELIMITERS if mark != SPACES):
        rows = csv.reader(io.StringIO("\n".join(lines[skipped:])), delimiter=delimiter, skipinitialspace=True)
        for number, cells in zip(range(1, _LATEST_HEADER_ROW + 1), rows, strict=False):
            names = [" ".join(cell.split()) for cell in cells]
            # A title may name the list too, but the header has more cells.
            if (count := telling_names(names)) and (merit := (count, sum(map(bool, names)))) > best:
                best, found = merit, (delimiter, names, skipped + rows.line_num, number + 1)
    if found is None:
        return None
    delimiter, names, header_lines, first_row = found
    body = b"".join(text.split(b"\n", header_lines)[header_lines:])
    return Listed(_layout(delimiter, names, body), first_row)


def bare_list(text: bytes) -> Listed:
    """With no header, each line is one entry, commas and all."""
    body = text.partition(b"\n")[2] if text.startswith(b"sep=") else text
    return Listed(_layout("\t", [""], body.replace(b"\t", b",").replace(b";", b",")), 1)


def _layout(delimiter: str, names: list[str], body: bytes) -> Layout:
    return Layout(delimiter, tuple(names), ("",) * len(names), len(names), (), (), body)
