"""The shape of one text file: its separator, its header, and where its data starts."""

import csv
import re
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

from pvcore.tables import time_words
from pvcore.tables.limits import MOST_COLUMNS, too_large
from pvcore.tables.numbers import BLANK, NUMBER
from pvcore.tables.stamps import parse_stamp
from pvcore.tables.vocabulary import Vocabulary, spaced

SPACES = " "
_DELIMITERS = ("\t", ";", ",", "|", SPACES)
_HEAD_BYTES, _MIDDLE_BYTES = 400_000, 60_000
_HEAD_LINES, _TELLING_LINES, _TELLING_CELLS = 2_000, 40, 60
_MOST_HEADER_ROWS = 7
_BLANK, _NUMBER, _STAMP, _TEXT = range(4)


@dataclass(frozen=True)
class Layout:
    delimiter: str
    names: tuple[str, ...]
    """Empty for a column without one."""
    details: tuple[str, ...]
    """What the header's other rows say of each column, such as its unit."""
    header_width: int
    preamble: tuple[str, ...]
    first_lines: tuple[str, str]
    body: bytes
    """From the first row of data. Runs of spaces that separate cells have become tabs."""


def split(line: str, delimiter: str) -> list[str]:
    if delimiter == SPACES:
        return [cell.strip('"') for cell in re.findall(r'"[^"]*"|\S+', line)]
    cells = next(csv.reader([line[:100_000]], delimiter=delimiter, skipinitialspace=True), [])
    return [cell.strip(" \t\"'") for cell in cells]


@lru_cache(maxsize=4096)
def _kind(cell: str) -> int:
    if BLANK.fullmatch(cell):
        return _BLANK
    stamp = parse_stamp(cell)
    if stamp.kind or stamp.hour >= 0:
        return _STAMP
    number = NUMBER.fullmatch(cell)
    return _NUMBER if number and number["digits"].count(",") + number["digits"].count(".") < 5 else _TEXT


def _kinds(cells: list[str]) -> list[int]:
    return [_kind(cell[:100]) for cell in cells[:_TELLING_CELLS]]


def _choose_delimiter(lines: list[str]) -> str:
    """The one that leaves the fewest cells in which digits are still run together with something else."""

    def cleanliness(delimiter: str) -> float:
        clean = dirty = 0
        for cells in (split(line, delimiter) for line in lines):
            kinds = _kinds(cells)
            clean += (kinds.count(_NUMBER) + kinds.count(_STAMP)) * (len(cells) > 1)
            dirty += sum(k == _TEXT and bool(re.search(r"\d", c)) for k, c in zip(kinds, cells, strict=False))
        return clean / (clean + dirty + 1) - 0.2 * (delimiter == SPACES)

    return max(_DELIMITERS, key=cleanliness)


def find_layout(name: str, text: bytes, vocabulary: Vocabulary) -> Layout | None:
    """None when the text holds no table of numbers."""
    head = text[:_HEAD_BYTES].split(b"\n", _HEAD_LINES)[:_HEAD_LINES]
    lines = [line.decode(errors="replace") for line in head]
    middle = text[len(text) // 2 : len(text) // 2 + _MIDDLE_BYTES].decode(errors="replace").split("\n")[1:-1]
    numeric = [line for line in (middle if len(middle) > 400 else lines) if re.search(r"\d", line)]
    numeric = [line for line in numeric if not line.startswith("#")]
    telling = numeric[:: max(len(numeric) // _TELLING_LINES, 1)]
    if any(line.count(mark) >= MOST_COLUMNS for line in telling[:3] for mark in ";\t|"):
        raise too_large(name)
    declared = re.match(r'"?sep=(.)', lines[0])
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _choose_delimiter(telling)
    rows = [
        cells
        for cells in (split(line, delimiter) for line in telling)
        if {_NUMBER, _STAMP} & set(_kinds(cells))
    ]
    width = Counter(map(len, rows)).most_common(1)[0][0] if rows else 0
    if width > MOST_COLUMNS:
        raise too_large(name)
    rows = [cells for cells in rows if len(cells) == width]
    usual = [Counter(kinds).most_common(1)[0][0] for kinds in zip(*map(_kinds, rows), strict=True)]
    first = next((i for i, line in enumerate(lines) if _is_data(split(line, delimiter), usual)), None)
    if first is None or width < 2:
        return None
    header, preamble_end = _header_rows(lines[:first], delimiter, usual, width, vocabulary)
    width = max(width, *map(len, header[:1]), 0)
    padded = [[*row, *[""] * width][:width] for row in header or [[]]]
    body = text[sum(len(line) + 1 for line in head[:first]) :]
    return Layout(
        "\t" if delimiter == SPACES else delimiter,
        tuple(padded[0]),
        tuple(" ".join(row[column] for row in padded[1:]).strip() for column in range(width)),
        len(header[0]) if header else 0,
        tuple(line for line in lines[:preamble_end] if line.strip()),
        (lines[0], "".join(lines[1:2])),
        _spaces_to_tabs(body) if delimiter == SPACES else body,
    )


def _spaces_to_tabs(body: bytes) -> bytes:
    if b'"' in body:
        body = re.sub(rb'"[^"\n]*"', lambda quoted: quoted[0].replace(b" ", b"\0"), body)
    return b"\n".join(b"\t".join(line.split()) for line in body.split(b"\n")).replace(b"\0", b" ")


def _is_data(cells: list[str], usual: list[int]) -> bool:
    kinds = _kinds(cells)
    key = next((usual.index(kind) for kind in (_STAMP, _NUMBER) if kind in usual), None)
    if key is None or len(kinds) <= key or kinds[key] != usual[key]:
        return False
    expected = [
        (ours, theirs) for ours, theirs in zip(kinds, usual, strict=False) if theirs in (_NUMBER, _STAMP)
    ]
    wide_enough = usual[key] == _STAMP or len(expected) >= 0.7 * (usual.count(_NUMBER) + usual.count(_STAMP))
    return wide_enough and len(cells) > 1 and sum(ours == _TEXT for ours, _ in expected) <= len(expected) / 2


def _header_cells(line: str, delimiter: str, usual: list[int], width: int) -> list[str]:
    line = line.lstrip("#% ") if line.startswith(("#", "%")) else line
    if delimiter != SPACES:
        return split(line, delimiter)
    cells = split(re.sub(r"\s+(?=[(\[])", "\u00b7", line), SPACES)
    if len(cells) > width:
        cells = re.split(r"\s{2,}", line.strip())
    if len(cells) == width - 1 and usual[:2] == [_STAMP, _STAMP]:
        cells.insert(1, "")  # One name stands over the date and the time.
    return [cell.replace("\u00b7", " ") for cell in cells] if len(cells) == width else []


def _header_rows(
    lines: list[str], delimiter: str, usual: list[int], width: int, vocabulary: Vocabulary
) -> tuple[list[list[str]], int]:
    """The row of names, then the rows that add to it; and the line at which the names stand."""
    used = max((index for index, kind in enumerate(usual) if kind != _BLANK), default=0) + 1
    block: dict[int, list[str]] = {}
    for index in reversed(range(max(len(lines) - 2 * _MOST_HEADER_ROWS, 0), len(lines))):
        cells = _header_cells(lines[index], delimiter, usual, width)
        if not re.search(r"[^\W_]", lines[index]) and not block:
            continue
        if (
            len(cells) < 2
            or not any(cells[1:])
            or cells[0] in vocabulary.titles
            or len(block) == _MOST_HEADER_ROWS
        ):
            if block:
                break
            continue
        if len(cells) >= used / 2:
            block[index] = cells
    if not block:
        return [], len(lines)
    named = max(block, key=lambda index: (_meaning(block[index], vocabulary), index))
    above = block.get(named - 1, ["."])
    further = [block[index] for index in sorted(block) if index > named] + ([] if above[0] else [above])
    return [block[named], *further], named


def _meaning(cells: list[str], vocabulary: Vocabulary) -> float:
    """How much a row reads like names rather than units, serial numbers or a site's description."""
    telling = (
        *vocabulary.subjects,
        time_words.TIME,
        *time_words.TIME_PARTS.values(),
    )
    names = {
        cell
        for cell in cells
        if _kind(cell[:100]) == _TEXT and not (len(cell) < 8 and vocabulary.unit_in(cell))
    }
    known = sum(any(pattern.search(spaced(name)) for pattern in telling) for name in names)
    return min(known, 2) + len(names) / len(cells)
