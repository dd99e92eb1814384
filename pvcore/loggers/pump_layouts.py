"""The other ways in which a data sheet sets out its points, rewritten with one on each line."""

import csv
import re
from typing import NamedTuple

from pvcore.loggers.pump_words import NAMES, is_for_a_day, kind_in, unit_in
from pvcore.messages import ShamsError
from pvcore.tables.vocabulary import spaced

_BRACKETED_ROW = re.compile(r"[(\[]([-\d.,; \t]+)[)\]]")
_FIRST_FIGURE = re.compile(r"(?:^|(?<=[\s;|,]))\d")
_DELIMITER = re.compile(r"[\t;|]")
_BETWEEN_FIGURES = re.compile(r",?\s+(?=[-–—\d])")
_FIGURE = re.compile(r"\d[\d.,]*")
_NO_FIGURE = re.compile(r"[-–—]*")
_MOST_BYTES = 100_000


class _Line(NamedTuple):
    label: str
    cells: list[str]
    text: str


def a_point_a_line(content: bytes) -> bytes:
    text = content.decode(errors="replace") if len(content) < _MOST_BYTES else ""
    lines = [_split(_unquoted(line)) for line in text.splitlines() if re.search(r"\w", line)]
    rows = _bracketed(text) or _lying(lines) or _grid(lines)
    return ("\n".join(rows).encode() if rows else content) + b"\n"


def bad_row(cells: list[str]) -> ShamsError:
    return ShamsError(
        "The pump's row “{row}” is not a head, a power and a flow. Mend it, or take it out.",
        row=" ".join(cells).strip()[:60],
    )


def _unquoted(line: str) -> str:
    if not (quoted := re.match(r'"[^"]*"([,;\t])', line)):
        return line
    return "\t".join(next(csv.reader([line], delimiter=quoted[1])))


def _split(line: str) -> _Line:
    """Into the words that start it and the cells after them."""
    start = first.start() if (first := _FIRST_FIGURE.search(line)) else len(line)
    figures = line[start:].rstrip(" |;,\t")
    if _DELIMITER.search(line, start):
        cells = _DELIMITER.split(figures)
    else:
        cells = _BETWEEN_FIGURES.split(figures) if _BETWEEN_FIGURES.search(figures) else figures.split(",")
    return _Line(
        " ".join(_DELIMITER.sub(" ", line[:start]).split()).strip(","), [*map(str.strip, cells)], line
    )


def _bracketed(text: str) -> list[str]:
    """As (14.1, 118, 16), (14.1, 366, 50)."""
    rows = [row for row in _BRACKETED_ROW.findall(text) if len(re.findall(r"[\d.]+", row)) >= len(NAMES)]
    return [text[: text.index(rows[0]) - 1], *rows] if rows else []


def _lying(lines: list[_Line]) -> list[str]:
    """A line of flows, one of heads and one of powers, each after its name."""
    named = [line for line in lines if kind_in(line.label) and _FIGURE.fullmatch(line.cells[0])]
    named = [line for line in named if len(line.cells) > 1]
    stands = any(not line.label and len(line.cells) >= len(NAMES) for line in lines)
    if stands or len({kind_in(line.label) for line in named}) < 2:
        return []
    longest = max(named, key=lambda line: len(line.cells))
    if short := next((line for line in named if len(line.cells) < len(longest.cells)), None):
        raise ShamsError(
            "“{short}” has fewer figures than “{long}”. Give each point its head, its power and its flow.",
            short=short.label,
            long=longest.label,
        )
    return ["\t".join(row) for row in zip(*([line.label, *line.cells] for line in named), strict=True)]


def _grid(lines: list[_Line]) -> list[str]:
    """Flows, with a column for each power and a row for each head, or the other way round."""
    for place, top in enumerate(lines):
        units = {unit_in(_FIGURE.sub(" ", cell)) if _FIGURE.match(cell) else None for cell in top.cells}
        across = units.pop() if len(top.cells) > 1 and len(units) == 1 else None
        if across and across.kind != "flow":
            below = lines[place + 1 :]
            is_a_title = any(_names_a_power(line.label) for line in below[:1])
            return [] if is_a_title else _grid_rows(top, across.name, lines[:place], below)
    return []


def _names_a_power(label: str) -> bool:
    return bool(NAMES["power"].search(spaced(label)) or unit_in(label, "power"))


def _is_a_row(line: _Line) -> bool:
    """Of figures, though it may start with a slip. A remark has no two figures in a row."""
    return not line.label or sum(bool(_FIGURE.fullmatch(cell)) for cell in line.cells) > 1


def _grid_rows(top: _Line, across: str, above: list[_Line], below: list[_Line]) -> list[str]:
    kind = "power" if kind_in(across) == "head" else "head"
    down = unit_in(top.label, kind)
    words = " ".join(line.text for line in (*above, top, *below))
    flow = unit.name if (unit := unit_in(words, "flow")) else "m³/day" if is_for_a_day(words) else ""
    rows = [f"{kind} {down.name if down else ''}\t{across}\tflow {flow}"]
    for line in (line for line in below if _is_a_row(line)):
        first, *flows = line.cells
        spare = len(flows) - len(top.cells)
        # Between spaces alone, a gap could be in any column.
        is_spaced = not _DELIMITER.search(line.text) and _BETWEEN_FIGURES.search(line.text.strip())
        if line.label or spare > 0 or (spare < 0 and is_spaced):
            raise bad_row([line.text])
        figures = (re.sub(r"[^\d.,]", "", cell) for cell in top.cells)
        points = zip(figures, flows, strict=False)
        rows += [f"{first}\t{figure}\t{one}" for figure, one in points if not _NO_FIGURE.fullmatch(one)]
    return rows
