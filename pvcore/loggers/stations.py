"""A file that holds several sites or devices, one row for each."""

import re
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats, Mask, is_rising
from pvcore.loggers import vocabulary as words
from pvcore.messages import ShamsError
from pvcore.quality.sun_check import NEAR_KM
from pvcore.site import Site
from pvcore.tables.cells import distinct
from pvcore.tables.table import Table
from pvcore.tables.vocabulary import spaced

_MOST_STATIONS = 200
_MOST_TRIED_COLUMNS = 8
_CLEARLY_NEARER_KM = 1


class Station(NamedTuple):
    rows: Mask
    name: str | None
    among: list[str]
    """The names of all the file's stations. A file of one has none."""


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


def _stations(table: Table, seconds: Floats, ignored: set[int]) -> dict[str, Mask]:
    """By the first column within each of whose values the times no longer repeat.

    Names come before numbers.
    """
    timed = ~np.isnan(seconds)
    _, moments = np.unique(seconds[timed], return_inverse=True)
    times_seldom_repeat = moments.max() + 1 > 0.9 * timed.sum()
    if times_seldom_repeat:
        return {}
    tried = [i for i, sample in enumerate(table.samples) if i not in ignored and _may_name_stations(sample)]
    for index in sorted(tried, key=lambda i: i in table.numeric_columns)[:_MOST_TRIED_COLUMNS]:
        names, codes = distinct(table.column(index))
        used = np.unique(codes[timed])
        tells_rows_apart = len(np.unique(moments * len(names) + codes[timed])) > 0.97 * timed.sum()
        if len(used) <= _MOST_STATIONS and tells_rows_apart:
            return {names[code]: codes == code for code in used}
    return {}


def _may_name_stations(sample: list[str]) -> bool:
    """A few values that come again and again, other than times of day."""
    return 1 < len(set(sample)) <= min(_MOST_STATIONS, 0.6 * len(sample)) and not re.match(
        r"\d\d?:\d\d", sample[0]
    )


def choose_station(
    table: Table, seconds: Floats, ignored: set[int], wanted: str | None, site: Site | None
) -> Station:
    """The one asked for, else the one near the site, else a question."""
    is_one_series = is_rising(seconds) or is_rising(seconds[~np.isnan(seconds)])
    stations = {} if is_one_series else _stations(table, seconds, ignored)
    if not stations:
        return Station(np.ones(len(table), bool), None, [])
    chosen = next((name for name in stations if wanted is not None and spaced(name) == spaced(wanted)), None)
    if wanted is None and site:
        places = {name: site_in_columns(table, rows) for name, rows in stations.items()}
        near = sorted((site.distance_km(place), name) for name, place in places.items() if place)
        if near and near[0][0] < NEAR_KM and (len(near) == 1 or near[1][0] > near[0][0] + _CLEARLY_NEARER_KM):
            chosen = near[0][1]
    if chosen is None:
        raise ShamsError(
            "{name} holds several sites or devices: {stations}. Which one is wanted?",
            setting="station",
            choices=list(stations),
            name=table.name,
            stations=list(stations)[:20],
        )
    return Station(stations[chosen], chosen, list(stations))
