"""A user's list of villages: a name or coordinates, and perhaps a load, on each row."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from pvcore.calendar import YEAR_DAYS
from pvcore.loggers import vocabulary as words
from pvcore.loggers.units import unit_in
from pvcore.messages import Note, ShamsError
from pvcore.site import Site, find_place
from pvcore.site.coordinates import parse_site
from pvcore.site.search import sure_place
from pvcore.system import Load
from pvcore.tables.files import readable_texts
from pvcore.tables.lists import Listed, bare_list, find_list
from pvcore.tables.numbers import BLANK, NUMBER, parse_cell, usual_mark
from pvcore.tables.table import Table
from pvcore.tables.vocabulary import Vocabulary, any_of, spaced

MOST_VILLAGES = 10_000
TEMPLATE = "name,latitude,longitude,load (Wh a day)\nTahifet,22.88,6.00,2500\nImehrou,26.00,8.83,1200\n"
_ROOM_FOR_OTHER_ROWS = 40
_MOST_EXPLAINED = 20
"""Finding the nearest names is slow, so only the first unknown ones get them."""
_ENERGY = any_of("k?wh charge besoins? energ*")
_PLACE = "villages? sites? places? localit* localidad* communes? towns? villes? pueblos? قريه قري موقع بلديه"
_NAME, _AREA = any_of(f"names? noms? nombres? اسم {_PLACE}"), any_of("wilaya* province* country pays ولايه")
_SUMMARY = any_of(
    "total* totaux sous_total sub_total sum somme suma mean average moyenne promedio مجموع اجمالي متوسط معدل"
)
_PATTERNS = {
    "lat": (words.LATITUDE,),
    "lon": (words.LONGITUDE,),
    "load": (words.LOAD, _ENERGY),
    "area": (_AREA,),
    "name": (any_of("names? noms? nombres? اسم villages? localit* قريه"), _NAME),
}
_PERIODS = (
    (any_of("day daily j jour* dia diari* يوم*"), 1),
    (any_of("week* semaine hebdo* semana* اسبوع*"), 7),
    (any_of("month* mois mensu* mes شهر*"), YEAR_DAYS / 12),
    (any_of("year* yr an annee annu* ano anual سنه سنوي*"), YEAR_DAYS),
)
_LONGEST_TITLE_OF_NAMES = 4
Row = dict[str, str]
"""Cells by the keys of _PATTERNS."""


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

    A village without coordinates is looked up by its name. A list without loads takes the default.
    """
    texts = [text.content for text in readable_texts([(name, content)])]
    headed = [listed for text in texts if (listed := find_list(text, _telling_names))]
    for listed in sorted(headed, key=lambda listed: -_telling_names(list(listed.layout.names))):
        if villages := list(_villages(name, listed, default_load_wh_day, require_usable)):
            return villages
    for text in texts if not headed else ():
        villages = list(_villages(name, bare_list(text), default_load_wh_day, require_usable))
        if any(village.site for village in villages):
            return villages
    raise ShamsError(
        "{name} needs a header that names the village, or its latitude and longitude, and a row under it for "
        "each. The template shows how.",
        setting="file",
        name=name,
    )


def _columns(header: list[str]) -> dict[str, int]:
    found: dict[str, int] = {}
    for key, patterns in _PATTERNS.items():
        free = {index: spaced(cell) for index, cell in enumerate(header) if index not in found.values()}
        matches = (index for pattern in patterns for index, cell in free.items() if pattern.search(cell))
        if (index := next(matches, None)) is not None:
            found[key] = index
    return found


def _telling_names(header: list[str]) -> int:
    """None unless it names both coordinates, or the villages."""
    found = _columns(header)
    has_names = "name" in found and len(header[found["name"]].split()) <= _LONGEST_TITLE_OF_NAMES
    return (
        len(found) if {"lat", "lon"} <= set(found) or (has_names and not {"lat", "lon"} & set(found)) else 0
    )


def _villages(
    name: str, listed: Listed, default_load_wh_day: float, require_usable: Callable[[Site], None]
) -> Iterator[Village]:
    table = Table(name, [listed.layout], Vocabulary())
    if len(table) > MOST_VILLAGES + _ROOM_FOR_OTHER_ROWS:
        raise ShamsError(
            "A list may hold up to {most:,} villages. Split it.", setting="file", most=MOST_VILLAGES
        )
    columns = _columns(list(table.names))
    if "name" not in columns and 0 not in columns.values():
        columns["name"] = 0
    cells = {
        key: [" ".join(cell.replace('""', '"').split()) for cell in table.column(index).to_pylist()]
        for key, index in columns.items()
    }
    load_header = table.names[columns["load"]] if "load" in columns else ""
    overfull, mark, problems = table.filled_beyond(len(table.names)), usual_mark(cells.get("load", [])), 0
    is_first = True
    for place, row in enumerate(
        dict(zip(cells, row, strict=True)) for row in zip(*cells.values(), strict=True)
    ):
        if is_first and _holds_units(row):
            load_header += f" ({row.get('load', '')})"
            continue
        if (
            not any(row.values())
            or _is_a_summary(row)
            or all(row[key] == table.names[columns[key]] for key in row)
        ):
            continue
        is_first = False
        try:
            if overfull[place]:
                raise ShamsError("It has more cells than the header. Is a decimal comma splitting a number?")
            site = _site(row, explained=problems < _MOST_EXPLAINED)
            require_usable(site)
            load = Load(_load_wh(row["load"], load_header, mark) if "load" in row else default_load_wh_day)
        except ShamsError as error:
            problems += 1
            yield Village(listed.first_row + place, row.get("name", ""), problem=error.note)
        else:
            yield Village(listed.first_row + place, row.get("name", ""), site, load.wh_day)


def _has_coordinates(row: Row) -> bool:
    return not all(BLANK.fullmatch(row.get(axis, "")) for axis in ("lat", "lon"))


def _is_a_summary(row: Row) -> bool:
    """Such as a total, whose label may stand in any cell, or in none."""
    is_labelled = any(_SUMMARY.match(spaced(cell)) for cell in row.values())
    is_located = all(re.search(r"\d", row.get(axis, "")) for axis in ("lat", "lon"))
    is_only_its_label = bool(_SUMMARY.fullmatch(spaced(row.get("name", ""))))
    return (
        is_only_its_label
        or (is_labelled and not is_located)
        or not (row.get("name") or _has_coordinates(row))
    )


def _holds_units(row: Row) -> bool:
    figures = [row[key] for key in ("lat", "lon", "load") if row.get(key)]
    return (
        bool(figures)
        and not re.search(r"\d", "".join(figures))
        and bool(unit_in(row.get("load", "")) or re.search(r"°|deg|درج", "".join(figures), re.IGNORECASE))
    )


def _site(row: Row, *, explained: bool) -> Site:
    if _has_coordinates(row):
        return parse_site(_without_exponent(row["lat"]), _without_exponent(row["lon"]))
    name = ", ".join(filter(None, (row.get("name"), row.get("area")))).strip(", ")
    if site := sure_place(name):
        return site
    if explained:
        return find_place(name)
    raise ShamsError("“{name}” is not the name of one known place. Give its coordinates.", name=name)


def _without_exponent(text: str) -> str:
    number = NUMBER.fullmatch(text)
    value = parse_cell(text) if number and number["exponent"] else None
    return text if value is None else f"{value:.6f}"


def _load_wh(text: str, header: str, mark: str | None) -> float:
    unit, value = unit_in(text) or unit_in(header), parse_cell(text, mark)
    if value is None:
        raise ShamsError(
            "“{text}” is not a plain daily load. Write it as 2500 or 2.5, with no thousands separator.",
            text=text,
        )
    if unit and not unit.is_energy:
        return 24 * value * unit.si
    days = next((days for period, days in _PERIODS if period.search(spaced(f"{text} {header}"))), 1)
    return value * (unit.si / 3600 if unit else 1) / days
