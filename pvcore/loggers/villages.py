"""A user's list of villages: a name, coordinates and a load on each row."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from pvcore.loggers import vocabulary as words
from pvcore.loggers.units import unit_in
from pvcore.messages import Note, ShamsError
from pvcore.site import Site
from pvcore.site.coordinates import parse_site
from pvcore.system import Load
from pvcore.tables.containers import Unpacker
from pvcore.tables.decoding import to_utf8
from pvcore.tables.lines import split
from pvcore.tables.numbers import parse_cell
from pvcore.tables.vocabulary import spaced

MOST_VILLAGES = 10_000
TEMPLATE = "name,latitude,longitude,load (Wh a day)\nTahifet,22.88,6.00,2500\nImehrou,26.00,8.83,1200\n"
_LATEST_HEADER_ROW = 30
_MOST_LINES = MOST_VILLAGES + 40
_ENERGY = re.compile(r"\b(?:k?wh|charge|besoins?|energ\w+)\b")
_NAME = re.compile(r"\b(?:name|nom|nombre|village|site|place|localite|commune|اسم|قريه|موقع)\b")


@dataclass(frozen=True)
class Village:
    row: int
    """As a spreadsheet numbers it."""
    name: str
    site: Site | None = None
    load_wh_day: float = 0
    problem: Note | None = None


def read_villages(
    name: str, content: bytes, default_load_wh_day: float, require_usable: Callable[[Site], None]
) -> list[Village]:
    """A bad row comes back with its problem, as does a site that ``require_usable`` refuses.

    A list without a column of loads takes the default.
    """
    for _, text in Unpacker().texts(name, content):
        lines = to_utf8(text).decode(errors="replace").split("\n", _MOST_LINES + 2)
        lines = lines[1:] if lines[0].startswith("sep=") else lines
        for header_row, line in enumerate(lines[:_LATEST_HEADER_ROW], 1):
            delimiter = max("\t;,|", key=line.count)
            header = split(line, delimiter)
            if not (columns := _columns(header)):
                continue
            if len(lines) > _MOST_LINES:
                raise ShamsError(
                    "A list may hold up to {most:,} villages. Split it.", setting="file", most=MOST_VILLAGES
                )
            rows = enumerate((split(line, delimiter) for line in lines[header_row:]), header_row + 1)
            if villages := [
                _village(row, cells, header, columns, default_load_wh_day, require_usable)
                for row, cells in rows
                if any(cells)
            ]:
                return villages
    raise ShamsError(
        "{name} needs a header that names latitude and longitude, and a row under it for each village. The "
        "template shows how.",
        setting="file",
        name=name,
    )


def _columns(header: list[str]) -> dict[str, int]:
    """Where the name, the coordinates and the load are. Empty if this row is no header."""

    def first(*patterns: re.Pattern[str]) -> int | None:
        return next(
            (i for pattern in patterns for i, cell in enumerate(header) if pattern.search(spaced(cell))), None
        )

    found = {
        "lat": first(words.LATITUDE),
        "lon": first(words.LONGITUDE),
        "load": first(words.LOAD, _ENERGY),
        "name": first(_NAME),
    }
    if found["lat"] is None or found["lon"] in (None, found["lat"]):
        return {}
    if found["name"] is None and 0 not in found.values():
        found["name"] = 0
    return {key: index for key, index in found.items() if index is not None}


def _village(
    row: int,
    cells: list[str],
    header: list[str],
    columns: dict[str, int],
    default_load_wh_day: float,
    require_usable: Callable[[Site], None],
) -> Village:
    cell = {key: "".join(cells[index : index + 1]) for key, index in columns.items()}
    try:
        if any(cells[len(header) :]):
            raise ShamsError("It has more cells than the header. Is a decimal comma splitting a number?")
        site = parse_site(cell["lat"], cell["lon"])
        require_usable(site)
        load = Load(
            _load_wh(cell["load"], header[columns["load"]]) if "load" in cell else default_load_wh_day
        )
    except ShamsError as error:
        return Village(row, cell.get("name", ""), problem=error.note)
    return Village(row, cell.get("name", ""), site, load.wh_day)


def _load_wh(text: str, header: str) -> float:
    unit, value = unit_in(text) or unit_in(header), parse_cell(text)
    if value is None:
        raise ShamsError(
            "“{text}” is not a plain daily load. Write it as 2500 or 2.5, with no thousands separator.",
            text=text,
        )
    return value if unit is None else value * unit.si / 3600 * (1 if unit.is_energy else 86_400)
