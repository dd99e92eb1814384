"""Which of the lines above the data name its columns."""

import re
from bisect import bisect
from dataclasses import dataclass

from pvcore.tables.lines import DATA, SPACES, Kind, kind, split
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

    @property
    def used_width(self) -> int:
        """Without the empty cells that pad it."""
        return max((index for index, usual in enumerate(self.kinds) if usual != Kind.BLANK), default=0) + 1


def find_header(lines: list[str], shape: Shape, vocabulary: Vocabulary) -> tuple[list[list[str]], int]:
    """The row of names, then the rows that add to it; and the line at which the names stand."""
    block = _without_metadata(_last_block(lines, shape, vocabulary), shape, vocabulary)
    if not block:
        return [], len(lines)
    named = max(block, key=lambda index: (_likeness_to_names(block[index], vocabulary), index))
    further = [block[index] for index in sorted(block) if index > named]
    above = block.get(named - 1)
    # It titles groups of columns if it has nothing over the time, or names that alone and repeats itself.
    if above and (not above[0] or (TIME.fullmatch(spaced(above[0])) and len(set(above)) < len(above))):
        further.append(above)
    return [_over_the_data(row, block[named], shape) for row in (block[named], *further)], named


def _over_the_data(row: list[str], names: list[str], shape: Shape) -> list[str]:
    """R writes no name over its column of row labels, so each name stands one cell early."""
    if len(names) != shape.width - 1 or shape.kinds[-1] == Kind.BLANK:
        return row
    timed = next((index for index, name in enumerate(names) if TIME.search(spaced(name))), None)
    if timed is None:
        is_early = shape.kinds[0] == Kind.STAMP and bool(names[0])
    else:
        is_early = shape.kinds[timed : timed + 2] == [Kind.NUMBER, Kind.STAMP]
    return ["", *row] if is_early else row


def _last_block(lines: list[str], shape: Shape, vocabulary: Vocabulary) -> dict[int, list[str]]:
    """The last run of rows that are about as wide as the data, by line."""
    block: dict[int, list[str]] = {}
    for index in reversed(range(max(len(lines) - 2 * _MOST_HEADER_ROWS, 0), len(lines))):
        if not block and not re.search(r"[^\W_]", lines[index]):  # A rule, such as -----.
            continue
        cells = _header_cells(lines[index], shape)
        if shape.delimiter == SPACES and index + 1 in block and _skips_a_name(lines[index], lines[index + 1]):
            cells = _standing_over(lines[index], lines[index + 1], shape.width)
        is_title = not any(cells[1:]) or cells[0] in vocabulary.titles
        if (is_title and block) or len(block) == _MOST_HEADER_ROWS:
            break
        names_the_first_columns = not block and _known_names(cells, vocabulary) >= _ENOUGH_KNOWN_NAMES
        if not is_title and (len(cells) >= shape.used_width / 2 or names_the_first_columns):
            block[index] = cells
    return block


def _without_metadata(
    block: dict[int, list[str]], shape: Shape, vocabulary: Vocabulary
) -> dict[int, list[str]]:
    """A row of values under its keys, or a row wider than the data, describes the file if names follow it."""
    for index in sorted(block, reverse=True):
        cells, below = block[index], {line: row for line, row in block.items() if line > index}
        holds_values = bool(cells[0]) and any(kind(cell) in DATA for cell in cells)
        widths = [len(_filled(row)) for row in below.values()]
        is_wider = len(_filled(cells)) > max(shape.used_width, *widths, 0) and shape.used_width in widths
        if (holds_values or is_wider) and any(_names_the_time(row, vocabulary) for row in below.values()):
            return below
    return block


def _filled(cells: list[str]) -> list[str]:
    """Up to the last that holds anything."""
    return cells[: max((index + 1 for index, cell in enumerate(cells) if cell), default=0)]


def _names_the_time(cells: list[str], vocabulary: Vocabulary) -> bool:
    """As a row of names does. A row of units may have “hh:mm” or “UTC”, but it has units too."""
    names = [spaced(cell) for cell in cells if kind(cell) == Kind.TEXT]
    has_units = any(len(cell) <= _LONGEST_UNIT and _is_a_unit(cell, vocabulary) for cell in cells)
    return not has_units and any(
        TIME.search(name) or any(part.fullmatch(name) for part in TIME_PARTS.values()) for name in names
    )


def _is_a_unit(cell: str, vocabulary: Vocabulary) -> bool:
    """And no more than that, as “P (W)” is."""
    return bool(vocabulary.unit_in(cell)) and not re.match(r"\w+[ _]?[(\[]", cell)


def _header_cells(line: str, shape: Shape) -> list[str]:
    """Between spaces, a name may hold spaces itself, so only a split as wide as the data is believed."""
    line = line.lstrip("#% ") if line.startswith(("#", "%")) else line
    if shape.delimiter != SPACES:
        return split(line, shape.delimiter)
    glued = re.sub(r"(?<!\s)\s++(?=[(\[])", _GLUE, line)  # A unit in brackets stays with its name.
    cells = split(glued, SPACES)
    if len(cells) > shape.width:
        cells = re.split(r"\s{2,}", line.strip())
    if len(cells) == shape.width - 1 and shape.kinds[:2] == [Kind.STAMP, Kind.STAMP]:
        cells.insert(1, "")  # One name stands over the date and the time.
    return [cell.replace(_GLUE, " ") for cell in cells] if len(cells) == shape.width else []


def _skips_a_name(line: str, below: str) -> bool:
    first_name = re.match(r" *\S+", below)
    return bool(first_name and line.startswith(" " * first_name.end()))


def _standing_over(line: str, below: str, width: int) -> list[str]:
    """In columns of fixed width, a name's first words stand over its last, and some names have none."""
    ends = [name.end() for name in re.finditer(r"\S+", below)]
    if len(ends) != width:
        return []
    cells = [""] * width
    for word in re.finditer(r"\S+", line):
        column = min(bisect(ends, word.start()), width - 1)
        cells[column] = f"{cells[column]} {word[0]}".strip()
    return cells if 2 * sum(map(bool, cells)) >= width else []


def _likeness_to_names(cells: list[str], vocabulary: Vocabulary) -> float:
    """How much a row reads like names rather than units, serial numbers or a site's description."""
    share = len(_names(cells, vocabulary)) / len(cells)
    return min(_known_names(cells, vocabulary), _ENOUGH_KNOWN_NAMES) + share


def _names(cells: list[str], vocabulary: Vocabulary) -> set[str]:
    texts = (cell for cell in cells if kind(cell) == Kind.TEXT)
    return {cell for cell in texts if not (len(cell) <= _LONGEST_UNIT and vocabulary.unit_in(cell))}


def _known_names(cells: list[str], vocabulary: Vocabulary) -> int:
    telling = (*vocabulary.subjects, TIME, *TIME_PARTS.values())
    return sum(any(pattern.search(spaced(name)) for pattern in telling) for name in _names(cells, vocabulary))
