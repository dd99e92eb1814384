"""Which of the lines above the data name its columns."""

import re
from dataclasses import dataclass

from pvcore.tables.lines import SPACES, Kind, kind, split
from pvcore.tables.time_words import TIME, TIME_PARTS
from pvcore.tables.vocabulary import Vocabulary, spaced

_MOST_HEADER_ROWS = 7
_LONGEST_UNIT = 7
_ENOUGH_KNOWN_NAMES = 2
_GLUE = "\u00b7"


@dataclass(frozen=True)
class Shape:
    """What a row of data is like."""

    delimiter: str
    width: int
    kinds: list[Kind]


def find_header(lines: list[str], shape: Shape, vocabulary: Vocabulary) -> tuple[list[list[str]], int]:
    """The row of names, then the rows that add to it; and the line at which the names stand."""
    block = _last_block(lines, shape, vocabulary)
    if not block:
        return [], len(lines)
    named = max(block, key=lambda index: (_likeness_to_names(block[index], vocabulary), index))
    further = [block[index] for index in sorted(block) if index > named]
    above = block.get(named - 1)
    if above and not above[0]:  # It titles groups of columns, and has nothing over the time.
        further.append(above)
    return [block[named], *further], named


def _last_block(lines: list[str], shape: Shape, vocabulary: Vocabulary) -> dict[int, list[str]]:
    """The last run of rows that are about as wide as the data, by line."""
    used = max((index for index, usual in enumerate(shape.kinds) if usual != Kind.BLANK), default=0) + 1
    block: dict[int, list[str]] = {}
    for index in reversed(range(max(len(lines) - 2 * _MOST_HEADER_ROWS, 0), len(lines))):
        if not block and not re.search(r"[^\W_]", lines[index]):  # A rule, such as -----.
            continue
        cells = _header_cells(lines[index], shape)
        is_title = not any(cells[1:]) or cells[0] in vocabulary.titles
        if (is_title and block) or len(block) == _MOST_HEADER_ROWS:
            break
        if not is_title and len(cells) >= used / 2:
            block[index] = cells
    return block


def _header_cells(line: str, shape: Shape) -> list[str]:
    """Between spaces, a name may hold spaces itself, so only a split as wide as the data is believed."""
    line = line.lstrip("#% ") if line.startswith(("#", "%")) else line
    if shape.delimiter != SPACES:
        return split(line, shape.delimiter)
    cells = split(re.sub(r"\s+(?=[(\[])", _GLUE, line), SPACES)  # A unit in brackets stays with its name.
    if len(cells) > shape.width:
        cells = re.split(r"\s{2,}", line.strip())
    if len(cells) == shape.width - 1 and shape.kinds[:2] == [Kind.STAMP, Kind.STAMP]:
        cells.insert(1, "")  # One name stands over the date and the time.
    return [cell.replace(_GLUE, " ") for cell in cells] if len(cells) == shape.width else []


def _likeness_to_names(cells: list[str], vocabulary: Vocabulary) -> float:
    """How much a row reads like names rather than units, serial numbers or a site's description."""

    def is_name(cell: str) -> bool:
        return kind(cell) == Kind.TEXT and not (len(cell) <= _LONGEST_UNIT and vocabulary.unit_in(cell))

    telling = (*vocabulary.subjects, TIME, *TIME_PARTS.values())
    names = set(filter(is_name, cells))
    known = sum(any(pattern.search(spaced(name)) for pattern in telling) for name in names)
    return min(known, _ENOUGH_KNOWN_NAMES) + len(names) / len(cells)
