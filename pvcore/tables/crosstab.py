"""A table with a column for each month or each hour, turned so that time runs down its rows."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from pvcore.tables.layout import DELIMITERS, Layout, layout_of_columns
from pvcore.tables.lines import Kind, kind, split
from pvcore.tables.stamps import parse_stamp
from pvcore.tables.time_words import TIME_PARTS, is_a_time_word, month_named
from pvcore.tables.vocabulary import spaced

_MOST_BYTES, _LATEST_HEADER_LINE, _MOST_SERIES = 5_000_000, 80, 200
_HEAD_BYTES = 100_000
_FEWEST_CLOCKS = 23
_HOURS_OF_A_DAY = [[str(hour) for hour in range(first, first + 24)] for first in (0, 1)]
_YEAR = re.compile(r"(?:19|20)\d\d")
_COUNTED_HOUR = re.compile(r"(?:h|hr|he|hour|heure|hora)[ _]?(\d\d?)", re.IGNORECASE)


class _Across(NamedTuple):
    """The times in a header."""

    name: str
    first: int
    times: list[str]


def turned(text: bytes) -> Layout | None:
    """None for a table of any other shape."""
    if len(text) > _MOST_BYTES:
        return None
    head = text[:_HEAD_BYTES].split(b"\n", _LATEST_HEADER_LINE)[:_LATEST_HEADER_LINE]
    for place, line in enumerate(line.decode(errors="replace") for line in head):
        if re.match(r"\W*\d{2,4}[-/.]\d", line):  # Under the first dated row, no header is left to find.
            break
        for delimiter in DELIMITERS:
            if line.count(delimiter) >= 11 and (across := _across(header := split(line, delimiter))):
                lines = text.decode(errors="replace").split("\n")
                rows = [split(line, delimiter) for line in lines[place + 1 :]]
                return _long([line for line in lines[:place] if line.strip()], header, across, rows)
    return None


def _across(header: list[str]) -> _Across | None:
    if len(header) < 12:
        return None
    months = [month_named(cell) if len(cell) < 20 else None for cell in header]
    if len(header) > 12 and TIME_PARTS["month"].fullmatch(spaced(header[0])) and header[1] == "1":
        months = [int(cell) if cell.isdecimal() and len(cell) < 3 else None for cell in header]
    if 1 in months and months[months.index(1) :][:12] == list(range(1, 13)):
        return _Across("month", months.index(1), [str(month) for month in range(1, 13)])
    counts_hours = not header[0][:1].isdecimal() and header[1:25] in _HOURS_OF_A_DAY
    clocks, first = [_clock(f"h{cell}" if counts_hours and cell.isdecimal() else cell) for cell in header], 0
    for is_clock, run in groupby(clocks, bool):
        times = list(run)
        if is_clock and len(set(times)) >= _FEWEST_CLOCKS:
            return _Across("time", first, [*times[:-1], re.sub(r"^0?0:00", "24:00", times[-1])])
        first += len(times)
    return None


def _clock(cell: str) -> str:
    if counted := _COUNTED_HOUR.fullmatch(cell):
        return f"{counted[1]}:00"
    stamp = parse_stamp(cell)
    return cell if stamp.hour >= 0 and not stamp.kind else ""


def _long(preamble: list[str], header: list[str], across: _Across, rows: list[list[str]]) -> Layout | None:
    """The cells before the times either date their row, or name its series."""
    figures = slice(across.first, across.first + len(across.times))
    rows = [row for row in rows if any(kind(cell) == Kind.NUMBER for cell in row[figures])]
    keys = dict(_keys(header[: across.first], rows))
    title = preamble[-1].strip(" \t,;|#") if preamble else "value"
    series: dict[str, dict[tuple[str, ...], str]] = {}
    for row in rows:
        label = " ".join(cell for index, cell in enumerate(row[: across.first]) if index not in keys).strip()
        cells = zip(across.times, row[figures], strict=False)
        series.setdefault(label or title, {}).update({(*(row[i] for i in keys), t): v for t, v in cells})
    if not 0 < len(series) <= _MOST_SERIES:
        return None
    moments = list(dict.fromkeys(moment for values in series.values() for moment in values))
    columns = [*zip(*moments, strict=True), *([one.get(m, "") for m in moments] for one in series.values())]
    return layout_of_columns([*keys.values(), across.name, *series], columns, preamble=preamble)


def _keys(names: list[str], rows: list[list[str]]) -> Iterator[tuple[int, str]]:
    for index, name in enumerate(names):
        cells = [row[index] for row in rows]
        names_time = is_a_time_word(name)
        if 2 * sum(bool(_YEAR.fullmatch(cell)) for cell in cells) > len(cells):
            yield index, "year"
        elif 2 * sum(kind(c) == Kind.STAMP or (names_time and c.isdecimal()) for c in cells) > len(cells):
            yield index, name
