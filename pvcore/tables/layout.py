"""The shape of one text file: its separator, its header, and where its data starts."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from pvcore.tables.header import Shape, find_header
from pvcore.tables.limits import MOST_COLUMNS, too_large
from pvcore.tables.lines import DATA, SPACES, Kind, kinds, split
from pvcore.tables.vocabulary import Vocabulary

DELIMITERS = ("\t", ";", ",", "|", SPACES)
_HEAD_BYTES, _HEAD_LINES = 400_000, 2_000
_MIDDLE_BYTES, _FEWEST_MIDDLE_LINES = 60_000, 400
_TELLING_LINES = 40
_LONGEST_NAME, _LONGEST_LINE = 300, 5000
_AGAINST_SPACES = 0.2
"""Spaces also part a date from its time, so they must do clearly better than a real delimiter."""
_LEAST_WIDTH_SHARE = 0.7
_AS_PLAIN_CELLS = bytes.maketrans(b'\t\n\r"\x1f\x1e', b"   '\t\n")


@dataclass(frozen=True)
class Layout:
    delimiter: str
    names: tuple[str, ...]
    """Empty for a column without one."""
    details: tuple[str, ...]
    """What the header's other rows say of each column, such as its unit."""
    header_width: int
    preamble: tuple[str, ...]
    heading: tuple[str, ...]
    """Every line above the data, as it stands."""
    body: bytes | memoryview
    """From the first row of data. Runs of spaces that separate cells have become tabs."""

    def __post_init__(self) -> None:
        """Whatever the file held, these are single lines that are short enough to search."""
        for field, longest in (
            ("names", _LONGEST_NAME),
            ("details", _LONGEST_NAME),
            ("preamble", _LONGEST_LINE),
        ):
            texts = (text[:longest].encode(errors="replace").decode() for text in getattr(self, field))
            object.__setattr__(self, field, tuple(re.sub(r"[\r\n]", " ", text) for text in texts))


def find_layout(name: str, text: bytes, vocabulary: Vocabulary) -> Layout | None:
    """None when the text holds no table of numbers."""
    lines = head_lines(text)
    shape = _shape_of_data(name, lines[0], telling_lines(text, lines))
    first = _first_row_of_data(lines, shape)
    if first is None or shape.width < 2:
        return None
    header, preamble_end = find_header(lines[:first], shape, vocabulary)
    header_width = len(header[0]) if header else 0
    width = max(shape.width, header_width)
    if width > MOST_COLUMNS:
        raise too_large(name)
    names, *further = [[*row, *[""] * width][:width] for row in header or [[]]]
    body = memoryview(text)[sum(len(line) + 1 for line in text[:_HEAD_BYTES].split(b"\n", first)[:first]) :]
    return Layout(
        delimiter="\t" if shape.delimiter == SPACES else shape.delimiter,
        names=tuple(names),
        details=tuple(" ".join(row[column] for row in further).strip() for column in range(width)),
        header_width=header_width,
        preamble=tuple(line for line in lines[:preamble_end] if line.strip()),
        heading=tuple(lines[:first]),
        body=_spaces_to_tabs(bytes(body)) if shape.delimiter == SPACES else body,
    )


def layout_of_columns(
    names: Sequence[str],
    columns: Sequence[Sequence[object]],
    *,
    details: Sequence[str] = (),
    preamble: Sequence[str] = (),
) -> Layout:
    """Of a table that was put together, not found. A cell that is no text is empty."""
    cells = ([cell if isinstance(cell, str) else "" for cell in column] for column in columns)
    body = "\x1e".join(map("\x1f".join, zip(*cells, strict=False))) + "\x1e"
    return Layout(
        delimiter="\t",
        names=tuple(names),
        details=tuple(details) or ("",) * len(names),
        header_width=len(names),
        preamble=tuple(preamble),
        heading=(),
        body=body.encode(errors="replace").translate(_AS_PLAIN_CELLS),
    )


def head_lines(text: bytes) -> list[str]:
    return [
        line.decode(errors="replace") for line in text[:_HEAD_BYTES].split(b"\n", _HEAD_LINES)[:_HEAD_LINES]
    ]


def telling_lines(text: bytes, first_lines: list[str]) -> list[str]:
    """Some lines that are likely to be data: from the middle of a long text, away from any preamble."""
    middle = text[len(text) // 2 : len(text) // 2 + _MIDDLE_BYTES].decode(errors="replace").split("\n")[1:-1]
    lines = middle if len(middle) > _FEWEST_MIDDLE_LINES else first_lines
    numeric = [line for line in lines if re.search(r"\d", line) and not line.startswith("#")]
    return numeric[:: max(len(numeric) // _TELLING_LINES, 1)]


def _shape_of_data(name: str, first_line: str, telling: list[str]) -> Shape:
    if any(line.count(mark) >= MOST_COLUMNS for line in telling[:3] for mark in ";\t|"):
        raise too_large(name)
    declared = re.match(r'"?sep=(.)', first_line)
    delimiter = declared[1] if declared and declared[1] in DELIMITERS else _choose_delimiter(telling)
    rows = [cells for cells in (split(line, delimiter) for line in telling) if set(DATA) & set(kinds(cells))]
    width = Counter(map(len, rows)).most_common(1)[0][0] if rows else 0
    if width > MOST_COLUMNS:
        raise too_large(name)
    columns = zip(*(kinds(cells) for cells in rows if len(cells) == width), strict=True)
    return Shape(delimiter, width, [Counter(column).most_common(1)[0][0] for column in columns])


def _choose_delimiter(lines: list[str]) -> str:
    """The one that leaves the fewest cells in which digits are still run together with something else."""

    def cleanliness(delimiter: str) -> float:
        clean = dirty = 0
        for cells in (split(line, delimiter) for line in lines):
            for kind, cell in zip(kinds(cells), cells, strict=False):
                clean += kind in DATA and len(cells) > 1
                dirty += kind == Kind.TEXT and bool(re.search(r"\d", cell))
        return clean / (clean + dirty + 1) - _AGAINST_SPACES * (delimiter == SPACES)

    return max(DELIMITERS, key=cleanliness)


def _first_row_of_data(lines: list[str], shape: Shape) -> int | None:
    """A lone row of numbers above a row of names describes the file."""
    like_data = (i for i, line in enumerate(lines) if _is_data(split(line, shape.delimiter), shape))
    first, second = next(like_data, None), next(like_data, None)
    if first is None or second is None:
        return first
    between = (kinds(split(line, shape.delimiter)) for line in lines[first + 1 : second])
    has_names = any(
        row.count(Kind.TEXT) >= max(2, len(shape.kinds[: shape.used_width]) / 2) and not set(DATA) & set(row)
        for row in between
    )
    return second if has_names else first


def _is_data(cells: list[str], shape: Shape) -> bool:
    """It has the first stamp, or else the first number, in its place, and few words where numbers belong."""
    own, usual = kinds(cells), shape.kinds
    key = next((usual.index(kind) for kind in DATA if kind in usual), None)
    if key is None or len(own) <= key or own[key] != usual[key]:
        return False
    in_data_columns = [kind for kind, expected in zip(own, usual, strict=False) if expected in DATA]
    is_wide = len(in_data_columns) >= _LEAST_WIDTH_SHARE * sum(kind in DATA for kind in usual)
    is_wordy = in_data_columns.count(Kind.TEXT) > len(in_data_columns) / 2
    return (usual[key] == Kind.STAMP or is_wide) and len(cells) > 1 and not is_wordy


def _spaces_to_tabs(body: bytes) -> bytes:
    if b'"' in body:
        body = re.sub(rb'"[^"\n]*"', lambda quoted: quoted[0].replace(b" ", b"\0"), body)
    return b"\n".join(b"\t".join(line.split()) for line in body.split(b"\n")).replace(b"\0", b" ")
