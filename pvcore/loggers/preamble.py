"""What the lines above a table say of its site, its clock and its missing values."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from pvcore.loggers import vocabulary as words
from pvcore.loggers.options import END, MIDDLE, START
from pvcore.loggers.units import UNITS, Unit, unit_in
from pvcore.messages import ShamsError
from pvcore.site import Site
from pvcore.site.coordinates import parse_angle
from pvcore.tables.layout import Layout
from pvcore.tables.lines import Kind, kind, split
from pvcore.tables.vocabulary import spaced
from pvcore.text import fold, parse_number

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
_PVGIS_UNITS = {
    **dict.fromkeys(("G(h)", "G(i)"), UNITS["W/m2"]),
    **dict.fromkeys(("H(h)_m", "H(i)_m", "H(i_opt)_m"), UNITS["kWh/m2"]),
    "P": UNITS["W"],
}
_UNIT_OF = re.compile(
    r"^[# \t]*+(.{0,60}?)[ _]?(?:units?|unites?|unidad(?:es)?|uom)\s*[:;,=\t]\s*(.+)$", re.MULTILINE
)
_SAID_OF_THE_END = re.compile(
    r"""end[ ]of[ ](?:the[ ])?(?:summari|interval|period|hour) | (?:hour|period|interval).ending
    | preceding[ ]hour | fin[ ]de[ ](?:l.intervalle|la[ ]periode)""",
    re.VERBOSE,
)
_SAID_OF_THE_MIDDLE = re.compile(
    r"(?:middle|midpoint|cent(?:er|re)) of (?:the )?(?:interval|period|hour)|\bnsrdb\b"
)
_SAID_OF_THE_START = re.compile(
    r"(?:start|beginning) of (?:the )?(?:summari|interval|period|hour)|hour.beginning"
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
    units: dict[str, Unit] = field(default_factory=dict)
    """By column. Under an empty name, that of whichever column is read."""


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
    if not {"G(h)", "G(i)", "Gb(i)", "H(h)_m", "H(i)_m", "H(i_opt)_m"} & set(layout.names):
        clock_h, position = _clock(text, site), _stamp_position(layout, text)
        return Context(site, clock_h, position, missing_values=missing, units=_units(layout, text))
    # PVGIS gives the instant of a satellite image, in UTC, measures azimuth from the south, and puts its
    # units under the table.
    azimuth_deg = number("azimuth")
    return Context(
        site,
        utc_offset_h=0,
        stamp_position=MIDDLE - (irradiance_offset_h(text) or 0),
        tilt_deg=number("slope"),
        azimuth_deg=None if azimuth_deg is None else (azimuth_deg + 180) % 360,
        array_kwp=number("nominal power of the pv system|peak_power"),
        missing_values=missing,
        units=_PVGIS_UNITS,
    )


def irradiance_offset_h(text: str) -> float | None:
    """How long after its stamp PVGIS says that each value is centred."""
    stated = re.search(rf"irradiance.time.offset[^:\n]*:\s*({DECIMAL})", text, re.IGNORECASE)
    return parse_number(stated[1]) if stated and abs(parse_number(stated[1])) <= 2 else None


def _units(layout: Layout, text: str) -> dict[str, Unit]:
    """From lines such as “GHI units: W/m2” or “Unit: kWh”."""
    stated = [(spaced(whose), unit_in(unit)) for whose, unit in _UNIT_OF.findall(text)]
    units = {name: unit for name in layout.names for whose, unit in stated if unit and whose == spaced(name)}
    general = {unit for whose, unit in stated if not whose}
    units.pop("", None)
    return units | {"": only} if len(general) == 1 and (only := general.pop()) else units


def _statements(layout: Layout) -> str:
    """The preamble, folded, with a row of keys over a row of values rewritten as ``key: value`` lines."""
    lines = list(layout.preamble)
    for place, (keys, values) in enumerate(pairwise(split(line, layout.delimiter) for line in lines[:])):
        axes = (words.LATITUDE, words.LONGITUDE)
        names_both_axes = all(any(axis.search(spaced(key)) for key in keys) for axis in axes)
        are_keys = len(keys) == len(values) and sum(kind(key) == Kind.TEXT for key in keys) > 2
        if (names_both_axes or are_keys) and not re.search(r"\d\.\d", "".join(keys)):
            pairs = "\n".join(f"{key}: {value}" for key, value in zip(keys, values, strict=False))
            if names_both_axes:
                return fold(pairs)
            lines[place] += "\n" + pairs
    return fold("\n".join(lines))


def _clock(text: str, site: Site | None) -> float | None:
    if seconds := re.search(r"utc_offset_seconds: (-?\d+)", text):
        return stated_offset_h(f"{int(seconds[1]) / 3600:.4f}")
    if zone := re.search(rf"^time zone: ({DECIMAL})$", text, re.MULTILINE):
        return stated_offset_h(zone[1])
    if site and re.search(r"\b(?:in|time.standard:) lst\b", text):  # NASA POWER's zones follow the meridians.
        return round(site.longitude_deg / 15)
    if site and "true solar time" in text:
        return site.longitude_deg / 15
    about_time = [line for line in text.split("\n") if re.search(r"time|dates|heure|hora|fuseau|توقيت", line)]
    if line := next(filter(_UTC.search, about_time), None):
        return clock_named_h([line])
    return 0 if "pangaea" in text else None


def clock_named_h(headers: list[str]) -> float | None:
    """From those of the columns that gave the time, since another column may be on another clock."""
    if utc := _UTC.search(fold(" ".join(headers))):
        hours = int(utc["hours"] or 0) + int(utc["minutes"] or 0) / 60
        return stated_offset_h(f"{utc['sign'] or ''}{hours:.4f}")
    return next((_ZONES_H[key] for header in headers if (key := spaced(header)) in _ZONES_H), None)


def _stamp_position(layout: Layout, text: str) -> float | None:
    # Campbell's and Davis's loggers stamp a mean when it is complete, and so does Open-Meteo.
    is_davis = any(spaced(f"{b} {a}") == "arc int" for a, b in zip(layout.names, layout.details, strict=True))
    is_open_meteo = any(
        re.match(r"(?:shortwave_radiation|global_tilted_irradiance)(?: \(W|$)", name) for name in layout.names
    )
    if _SAID_OF_THE_END.search(text) or is_davis or is_open_meteo or re.match(r'"?toa5', text):
        return END
    return MIDDLE if _SAID_OF_THE_MIDDLE.search(text) else START if _SAID_OF_THE_START.search(text) else None


def stated_site(latitude: str | None, longitude: str | None) -> Site | None:
    try:
        return Site(parse_angle(latitude or "", "lat"), parse_angle(longitude or "", "lon"))
    except ShamsError:
        return None


def stated_offset_h(text: str | None) -> float | None:
    is_number = text and re.fullmatch(DECIMAL, text)
    return parse_number(text) if text and is_number and abs(parse_number(text)) <= 14 else None
