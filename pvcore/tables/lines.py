"""One line of text: its cells, and what kind of thing each holds."""

import csv
import re
from enum import Enum, auto
from functools import lru_cache

from pvcore.tables.numbers import BLANK, NUMBER
from pvcore.tables.stamps import parse_stamp

SPACES = " "
"""As a delimiter, any run of them."""
_TELLING_CELLS, _TELLING_CHARACTERS = 60, 100
_MOST_MARKS = 4
"""With more points and commas than this, it is several numbers run together."""


class Kind(Enum):
    BLANK = auto()
    NUMBER = auto()
    STAMP = auto()
    TEXT = auto()


DATA = (Kind.STAMP, Kind.NUMBER)


def split(line: str, delimiter: str) -> list[str]:
    if delimiter == SPACES:
        return [cell.strip('"') for cell in re.findall(r'"[^"]*"|\S+', line)]
    cells = next(csv.reader([line[:100_000]], delimiter=delimiter, skipinitialspace=True), [])
    return [cell.strip(" \t\"'") for cell in cells]


def kind(cell: str) -> Kind:
    return _kind(cell[:_TELLING_CHARACTERS])


def kinds(cells: list[str]) -> list[Kind]:
    """Of the first cells alone, in a very wide row."""
    return [kind(cell) for cell in cells[:_TELLING_CELLS]]


@lru_cache(maxsize=4096)
def _kind(cell: str) -> Kind:
    if BLANK.fullmatch(cell):
        return Kind.BLANK
    stamp = parse_stamp(cell)
    if stamp.kind or stamp.hour >= 0:
        return Kind.STAMP
    number = NUMBER.fullmatch(cell)
    is_number = number and number["digits"].count(",") + number["digits"].count(".") <= _MOST_MARKS
    return Kind.NUMBER if is_number else Kind.TEXT
