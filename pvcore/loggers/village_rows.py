"""Which rows and columns of a list hold its villages: not its titles, its units or its totals."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from pvcore.loggers import vocabulary as words
from pvcore.loggers.units import unit_in
from pvcore.messages import Plural, ShamsError
from pvcore.tables.lists import Listed
from pvcore.tables.numbers import BLANK, usual_mark
from pvcore.tables.table import Table
from pvcore.tables.vocabulary import Vocabulary, any_of, spaced

MOST_VILLAGES = 200
"""Each takes a design, so this many keep their visitor waiting for half a minute."""
_MOST_ROWS = 10_000
_NAMES = "names? noms? nombres? اسم villages? localit* قريه"
_PLACES = "sites? places? localidad* communes? towns? villes? pueblos? قري موقع بلديه"
_PATTERNS = {
    "lat": (words.LATITUDE,),
    "lon": (words.LONGITUDE,),
    "load": (words.LOAD, any_of("[km]?wh charge besoins? needs? conso energ*")),
    "area": (any_of("wilaya* province* country pays ولايه"),),
    "name": (any_of(_NAMES), any_of(_PLACES)),
}
_SUMMARY = any_of(
    "total* totaux sous_total sub_total sum somme suma mean average moyenne promedio مجموع اجمالي متوسط معدل"
)
_LONGEST_TITLE_OF_NAMES = 4
Cells = dict[str, str]
"""By the keys of _PATTERNS."""


class Row(NamedTuple):
    number: int
    cells: Cells
    is_overfull: bool
    load_header: str
    decimal_mark: str | None


def telling_names(header: list[str]) -> int:
    """None unless it names both coordinates, or the villages."""
    found = _columns(header)
    axes = len({"lat", "lon"} & set(found))
    has_names = "name" in found and len(header[found["name"]].split()) <= _LONGEST_TITLE_OF_NAMES
    return len(found) if axes == 2 or (has_names and not axes) else 0


def _columns(header: list[str]) -> dict[str, int]:
    found: dict[str, int] = {}
    for key, patterns in _PATTERNS.items():
        free = {index: spaced(cell) for index, cell in enumerate(header) if index not in found.values()}
        matches = (index for pattern in patterns for index, cell in free.items() if pattern.search(cell))
        if (index := next(matches, None)) is not None:
            found[key] = index
    return found


def rows_of(name: str, listed: Listed) -> list[Row]:
    rows = list(islice(_rows(name, listed), MOST_VILLAGES + 1))
    if len(rows) > MOST_VILLAGES:
        raise _too_long(name)
    return rows


def _too_long(name: str) -> ShamsError:
    return ShamsError(
        Plural(
            "A plan takes up to {count:,} village, and {name} has more. Split the list, by wilaya for "
            "instance.",
            "A plan takes up to {count:,} villages, and {name} has more. Split the list, by wilaya for "
            "instance.",
        ),
        setting="file",
        count=MOST_VILLAGES,
        name=name,
    )


def _rows(name: str, listed: Listed) -> Iterator[Row]:
    table = Table(name, [listed.layout], Vocabulary())
    if len(table) > _MOST_ROWS:  # Not worth turning into cells.
        raise _too_long(name)
    indexes = _columns(list(table.names))
    if "name" not in indexes and 0 not in indexes.values():
        indexes["name"] = 0
    header = {key: table.names[index] for key, index in indexes.items()}
    columns = {key: list(map(_plain, table.column(index).to_pylist())) for key, index in indexes.items()}
    overfull, mark = table.filled_beyond(len(table.names)), _decimal_mark(columns)
    load_header, has_started = header.get("load", ""), False
    for place in range(len(table)):
        cells = {key: column[place] for key, column in columns.items()}
        if not has_started and _holds_units(cells):
            load_header += f" ({cells.get('load', '')})"
        elif cells != header and not _is_no_village(cells):
            has_started = True
            yield Row(listed.first_row + place, cells, bool(overfull[place]), load_header, mark)


def _plain(cell: str) -> str:
    return " ".join(cell.replace('""', '"').split())


def _decimal_mark(columns: dict[str, list[str]]) -> str | None:
    """The loads' own, or a comma in the coordinates. Their points prove nothing: they may come from a map."""
    return usual_mark(columns.get("load", [])) or ("," if usual_mark(columns.get("lat", [])) == "," else None)


def has_coordinates(cells: Cells) -> bool:
    return not all(BLANK.fullmatch(cells.get(axis, "")) for axis in ("lat", "lon"))


def _is_no_village(cells: Cells) -> bool:
    """An empty row, or a total, whose label may stand in any cell or in none."""
    name = cells.get("name", "")
    if _SUMMARY.fullmatch(spaced(name)) or not (re.search(r"\w", name) or has_coordinates(cells)):
        return True
    is_located = all(re.search(r"\d", cells.get(axis, "")) for axis in ("lat", "lon"))
    return not is_located and any(_SUMMARY.match(spaced(cell)) for cell in cells.values())


def _holds_units(cells: Cells) -> bool:
    figures = " ".join(cells.get(key, "") for key in ("lat", "lon", "load"))
    names_a_unit = unit_in(cells.get("load", "")) or re.search(r"°|deg|درج", figures, re.IGNORECASE)
    return bool(names_a_unit) and not re.search(r"\d", figures)
