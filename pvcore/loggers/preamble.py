"""What the lines above a table say of its site, its clock and its missing values."""

import re
from dataclasses import dataclass
from itertools import pairwise

from pvcore.loggers import vocabulary as words
from pvcore.messages import ShamsError
from pvcore.site import Site
from pvcore.site.coordinates import parse_angle
from pvcore.tables import time_words
from pvcore.tables.layout import Layout
from pvcore.tables.lines import split
from pvcore.tables.vocabulary import spaced
from pvcore.text import fold, parse_number

MIDDLE, END = 0.5, 1.0
DECIMAL = r"[-+]?\d+(?:[.,]\d+)?"
_ZONES_H = {"est": -5, "cst": -6, "mst": -7, "pst": -8}
_ANGLE = rf"""{DECIMAL}
    (?: °[ ]?\d+['′] (?:[ ]?[\d.]+["″])? | [ ]?° )?  # minutes and seconds, or a bare degree sign
    (?: [ ]?[nsewo]\b )?
"""
_WEST_OR_SOUTH = re.compile(
    r"\( (?:deg\w*|°)? [ ]? [ws](?:est|outh)? \) ([ \t:;,=]+) (?=\d)  # long (deg w): 105", re.VERBOSE
)
_BOTH_COORDINATES = re.compile(
    rf"lat\w* [ ]?[,/][ ]? lon\w* [ \t:;,=]+ ({DECIMAL}) [ ,;/]+ ({DECIMAL})  # lat/lon: 27.9, -0.3",
    re.VERBOSE,
)
_MISSING_VALUE = re.compile(
    r"""(?: missing | no[ ]?data | no_?value | fill | manquant ) [^\n]*?
    ( -\d{2,}(?:\.\d+)? | \b9{3,}(?:\.9+)? )  # -55 or 999.9
    """,
    re.VERBOSE,
)
_UTC = re.compile(
    r"""(?<![a-z]) (?: utc | gmt | ut | tu ) (?![a-z])
    (?: [ ]? (?P<sign>[-+]) (?P<hours>\d{1,2}) (?: :? (?P<minutes>\d\d) )? )?
    """,
    re.VERBOSE,
)


@dataclass(frozen=True)
class Context:
    site: Site | None = None
    utc_offset_h: float | None = None
    stamp_position: float | None = None
    """Where in its interval a stamp falls, from 0 at its start to 1 at its end."""
    tilt_deg: float | None = None
    azimuth_deg: float | None = None
    array_kwp: float | None = None
    missing_values: tuple[float, ...] = ()


def read_preamble(layout: Layout) -> Context:
    text = _statements(layout)
    bare = re.sub(r"\([^()\n]*\)", "", _WEST_OR_SOUTH.sub(r"\1-", text))

    def stated(keys: str, value: str = DECIMAL) -> str | None:
        match = re.search(rf'\b(?:{keys})[ \t:;,="|]+((?x:{value}))', bare)
        return match[1] if match else None

    def number(key: str) -> float | None:
        value = stated(key)
        return None if value is None else parse_number(value)

    if both := _BOTH_COORDINATES.search(bare):
        site = stated_site(both[1], both[2])
    else:
        site = stated_site(
            stated("lat|latitude?|خط العرض", _ANGLE), stated("lon|long|longitude?|خط الطول", _ANGLE)
        )
    missing = tuple(map(float, _MISSING_VALUE.findall(text)))
    if not {"G(h)", "G(i)", "Gb(i)"} & set(layout.names):
        return Context(
            site, _clock(layout, text, site), _stamp_position(layout, text), missing_values=missing
        )
    # PVGIS gives the instant of a satellite image, in UTC, and measures azimuth from the south.
    azimuth_deg, late_h = number("azimuth"), number("irradiance time offset") or 0
    return Context(
        site,
        utc_offset_h=0,
        stamp_position=MIDDLE - late_h,
        tilt_deg=number("slope"),
        azimuth_deg=None if azimuth_deg is None else (azimuth_deg + 180) % 360,
        array_kwp=number("nominal power of the pv system"),
        missing_values=missing,
    )


def _statements(layout: Layout) -> str:
    """The preamble, folded, with a row of keys over a row of values rewritten as ``key: value`` lines."""
    for keys, values in pairwise(split(line, layout.delimiter) for line in layout.preamble):
        axes = (words.LATITUDE, words.LONGITUDE)
        names_both_axes = all(any(axis.search(spaced(key)) for key in keys) for axis in axes)
        if names_both_axes and not re.search(r"\d\.\d", "".join(keys)):
            return fold("\n".join(f"{key}: {value}" for key, value in zip(keys, values, strict=False)))
    return fold("\n".join(layout.preamble))


def _clock(layout: Layout, text: str, site: Site | None) -> float | None:
    time_names = fold(" ".join(name for name in layout.names if time_words.TIME.search(spaced(name))))
    if seconds := re.search(r"utc_offset_seconds: (-?\d+)", text):
        return stated_offset_h(f"{int(seconds[1]) / 3600:.4f}")
    if zone := re.search(rf"^time zone: ({DECIMAL})$", text, re.MULTILINE):
        return stated_offset_h(zone[1])
    if site and re.search(r"\bin lst\b|true solar time", text):
        return site.longitude_deg / 15
    about_time = [line for line in text.split("\n") if re.search(r"time|dates|heure|hora|fuseau|توقيت", line)]
    for place in (time_names, *about_time):
        if utc := _UTC.search(place):
            hours = int(utc["hours"] or 0) + int(utc["minutes"] or 0) / 60
            return stated_offset_h(f"{utc['sign'] or ''}{hours:.4f}")
    if "pangaea" in text:
        return 0
    return next((_ZONES_H[name.lower()] for name in layout.names if name.lower() in _ZONES_H), None)


def _stamp_position(layout: Layout, text: str) -> float | None:
    said = re.search(
        r"end of the (?:summari|interval|period|hour)|hour.ending|fin de (?:l.intervalle|la periode)", text
    )
    # Campbell's loggers stamp a mean when it is complete, and Open-Meteo's hours are the preceding ones.
    is_open_meteo_hourly = any(
        re.match(r"(?:shortwave_radiation|global_tilted_irradiance) \(W", name) for name in layout.names
    )
    return END if said or is_open_meteo_hourly or re.match(r'"?toa5', text) else None


def stated_site(latitude: str | None, longitude: str | None) -> Site | None:
    try:
        return Site(parse_angle(latitude or "", "lat"), parse_angle(longitude or "", "lon"))
    except ShamsError:
        return None


def stated_offset_h(text: str | None) -> float | None:
    is_number = text and re.fullmatch(DECIMAL, text)
    return parse_number(text) if text and is_number and abs(parse_number(text)) <= 14 else None
