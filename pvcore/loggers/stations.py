"""Which of a file's sites, devices or sensors to read."""

import re
from collections.abc import Sequence

import numpy as np

from pvcore.arrays import Mask
from pvcore.loggers import vocabulary as words
from pvcore.loggers.meaning import SUNLIGHT, Column, Meaning, named_by
from pvcore.loggers.stacking import Stations
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.quality.sun_check import NEAR_KM
from pvcore.site import Site
from pvcore.tables.table import Table
from pvcore.tables.vocabulary import spaced

_CLEARLY_NEARER_KM = 1
_MOST_LISTED = 20
_NO_NAME = re.compile(r"-9+")


def site_in_columns(table: Table, rows: Mask) -> Site | None:
    coordinates = []
    for axis in (words.LATITUDE, words.LONGITUDE):
        index = next(
            (i for i in table.numeric_columns if axis.fullmatch(table.words(i).removesuffix(" deg"))), None
        )
        values = np.empty(0) if index is None else table.numbers(index).values[rows]
        if np.isnan(values).all():
            return None
        coordinates.append(float(np.nanmedian(values)))
    latitude_deg, longitude_deg = coordinates
    return (
        Site(latitude_deg, longitude_deg) if abs(latitude_deg) <= 90 and abs(longitude_deg) <= 180 else None
    )


def choose_stations(
    table: Table,
    stations: Stations,
    column: Column,
    wanted: Sequence[str],
    site: Site | None,
    meanings: tuple[Meaning, ...],
    notes: list[Note],
) -> list[str]:
    """Those asked for, else the one near the site, else the one whose name has a meaning, else a question."""
    if not stations:
        if wanted:
            notes.append(Caution("The file holds one series only, and no “{station}”.", station=wanted[0]))
        return []
    if wanted:
        chosen = list(dict.fromkeys(_called(name, stations) for name in wanted))
    else:
        named = [name for name in stations if not _NO_NAME.fullmatch(name)]
        only = named[0] if len(named) == 1 else None
        chosen = [only or _nearest(table, stations, site) or _only_fitting(stations, column, meanings)]
    names = [name for name in chosen if name is not None]
    if len(names) < len(chosen):
        raise ShamsError(
            "{name} holds several sites or devices: {stations}. Choose one, or several to add them up.",
            setting="station",
            choices=list(stations),
            name=table.name,
            stations=list(stations)[:_MOST_LISTED],
        )
    if len(stations) > 1:
        notes.append(_on_the_choice(names, len(stations)))
    return names


def _on_the_choice(names: list[str], count: int) -> Note:
    if len(names) == 1:
        read = Plural(
            "The file holds {count} site or device, and “{station}” was read.",
            "The file holds {count} sites or devices, and “{station}” was read.",
        )
        return Note(read, count=count, station=names[0])
    added = Plural(
        "The file holds {count} site or device, and these were added up: {stations}.",
        "The file holds {count} sites or devices, and these were added up: {stations}.",
    )
    return Note(added, count=count, stations=names)


def _called(wanted: str, stations: Stations) -> str | None:
    """By its name however spelt, or by the end of it, as “pv power” is of sensor.pv_power."""
    key = spaced(wanted)
    for matches in (
        [name for name in stations if name == wanted],
        [name for name in stations if spaced(name) == key],
        [name for name in stations if spaced(name).endswith(f" {key}")],
    ):
        if len(matches) == 1:
            return matches[0]
    return None


def _nearest(table: Table, stations: Stations, site: Site | None) -> str | None:
    if site is None:
        return None
    places = {name: site_in_columns(table, rows) for name, rows in stations.items()}
    near = sorted((site.distance_km(place), name) for name, place in places.items() if place)
    is_clear = near and (len(near) == 1 or near[1][0] > near[0][0] + _CLEARLY_NEARER_KM)
    return near[0][1] if is_clear and near[0][0] < NEAR_KM else None


def _only_fitting(stations: Stations, column: Column, meanings: tuple[Meaning, ...]) -> str | None:
    """In a long table, the rows' names say what a wide one's header would."""
    if column.meaning is not None:
        return None
    described = {name: named_by(column, name) for name in stations}
    fitting = [name for name, its in described.items() if its.meaning in meanings and not its.is_modelled]
    fitting = [name for name in fitting if described[name].meaning in SUNLIGHT] or fitting
    return fitting[0] if len(fitting) == 1 else None
