"""A user's list of villages: a name or coordinates, and perhaps a load, on each row."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from pvcore.calendar import YEAR_DAYS
from pvcore.loggers import vocabulary as words
from pvcore.loggers.units import unit_in
from pvcore.loggers.village_rows import Cells, Row, has_coordinates, rows_of, telling_names
from pvcore.messages import Caution, Note, ShamsError
from pvcore.site import Site, find_place
from pvcore.site.coordinates import parse_site
from pvcore.site.search import sure_place
from pvcore.system import Load
from pvcore.tables.files import readable_texts
from pvcore.tables.lists import bare_list, find_list
from pvcore.tables.numbers import BLANK, NUMBER, parse_cell
from pvcore.tables.vocabulary import any_of, spaced

TEMPLATE = "name,latitude,longitude,load (Wh a day)\nTahifet,22.88,6.00,2500\nImehrou,26.00,8.83,1200\n"
EXAMPLE = """name,latitude,longitude,load (kWh a day)
Abalessa,22.89,4.85,40
Silet,22.66,4.58,12
In Amguel,23.69,5.16,30
Idles,23.82,5.93,25
Tazrouk,23.42,6.26,18
Tahifet,22.88,6.00,2.5
"""
"""The places are real, and their loads are made up."""
_MOST_EXPLAINED = 20
"""The names nearest to an unknown one are slow to find."""
_LONGEST_NAME = 80
_LEAST_LIKELY_WH_DAY = 100
_PADDED_OR_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d\d0(?![\d.,eE])")
_PERIODS = (
    (words.PER_DAY, 1),
    (any_of("week* semaine hebdo* semana* اسبوع*"), 7),
    (any_of("month* mois mensu* mes شهر*"), YEAR_DAYS / 12),
    (any_of("year* yr an annee annu* ano anual سنه سنوي*"), YEAR_DAYS),
)


@dataclass(frozen=True)
class Village:
    row: int
    """As a spreadsheet numbers it."""
    name: str
    site: Site | None = None
    load_wh_day: float = 0
    problem: Note | None = None
    doubts: tuple[Note, ...] = ()
    """About how the list was read."""


def read_villages(
    name: str, content: bytes, default_load_wh_day: float, require_usable: Callable[[Site], None]
) -> list[Village]:
    """A bad row comes back with its problem, as does a site that ``require_usable`` refuses.

    A village without coordinates is looked up by its name. A list without loads takes the default.
    """
    texts = [text.content for text in readable_texts([(name, content)])]
    headed = [listed for text in texts if (listed := find_list(text, telling_names))]
    for listed in sorted(headed, key=lambda listed: -telling_names(list(listed.layout.names))):
        if villages := _villages(rows_of(name, listed), default_load_wh_day, require_usable):
            return villages if len(headed) == 1 else _beside_other_sheets(name, villages)
    for text in texts if not headed else ():
        villages = _villages(rows_of(name, bare_list(text)), default_load_wh_day, require_usable)
        if any(village.site for village in villages):
            return villages
    raise ShamsError(
        "{name} needs a header that names the village, or its latitude and longitude, and a row under it for "
        "each. The template shows how.",
        setting="file",
        name=name,
    )


def _beside_other_sheets(name: str, villages: list[Village]) -> list[Village]:
    """They are not joined, since one may be an older copy."""
    doubt = Caution(
        "{name} seems to hold more than one list, and only one is read. Put all the villages on one sheet.",
        name=name,
    )
    return [replace(village, doubts=(doubt, *village.doubts)) for village in villages]


def _villages(
    rows: Iterable[Row], default_load_wh_day: float, require_usable: Callable[[Site], None]
) -> list[Village]:
    villages, unknown = [], 0
    for row in rows:
        name = row.cells.get("name", "")
        try:
            if row.is_overfull:
                raise ShamsError("It has more cells than the header. Is a decimal comma splitting a number?")
            site = _site(row.cells, explained=unknown < _MOST_EXPLAINED)
            require_usable(site)
            load = Load(_load_wh(row) if "load" in row.cells else default_load_wh_day)
        except ShamsError as error:
            unknown += not has_coordinates(row.cells)
            villages.append(Village(row.number, name, problem=error.note))
        else:
            named = replace(site, name=site.name or name[:_LONGEST_NAME])
            villages.append(Village(row.number, name, named, load.wh_day, doubts=_doubts(row, load.wh_day)))
    return villages


def _doubts(row: Row, wh_day: float) -> tuple[Note, ...]:
    if "load" not in row.cells:
        doubt = Caution(
            "No column of loads was found, so each village takes your {wh:,.0f} Wh a day. To give them, head "
            "a column “load (kWh a day)”.",
            wh=wh_day,
        )
    elif wh_day < _LEAST_LIKELY_WH_DAY:
        doubt = Caution(
            "A load under {wh} Wh a day is less than a single home's. Check the column's unit and its "
            "decimal mark.",
            wh=_LEAST_LIKELY_WH_DAY,
        )
    else:
        return ()
    return (doubt,)


def _site(cells: Cells, *, explained: bool) -> Site:
    if has_coordinates(cells):
        return parse_site(*(_without_exponent(cells.get(axis, "")) for axis in ("lat", "lon")))
    name = ", ".join(filter(None, (cells.get("name"), cells.get("area")))).strip(", ")
    if site := sure_place(name):
        return site
    if explained:
        return find_place(name)
    raise ShamsError("“{name}” is not the name of one known place. Give its coordinates.", name=name)


def _without_exponent(text: str) -> str:
    number = NUMBER.fullmatch(text)
    value = parse_cell(text) if number and number["exponent"] else None
    return text if value is None else f"{value:.6f}"


def _load_wh(row: Row) -> float:
    text, header = row.cells["load"], row.load_header
    if BLANK.fullmatch(text):
        raise ShamsError("It has no load, though the list has a column for them. Give it one.")
    unit, value = unit_in(text) or unit_in(header), parse_cell(text, row.decimal_mark)
    if value is None or (not row.decimal_mark and _PADDED_OR_THOUSANDS.search(text)):
        raise ShamsError(
            "“{text}” is not a plain daily load. Write it as 2500 or {example:g}, with no thousands "
            "separator.",
            text=text,
            example=2.5,
        )
    if unit and not unit.is_energy:
        return 24 * value * unit.si
    days = next((days for period, days in _PERIODS if period.search(spaced(f"{text} {header}"))), 1)
    return value * (unit.si / 3600 if unit else 1) / days
