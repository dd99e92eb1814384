"""What a file's preamble says of its site and clock, and the few formats that leave things unsaid."""

import io
import re
from dataclasses import dataclass, replace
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
_DECIMAL = r"[-+]?\d+(?:[.,]\d+)?"
_ZONES_H = {"est": -5, "cst": -6, "mst": -7, "pst": -8}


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


def as_delimited(name: str, text: bytes) -> bytes:
    """BSRN's station-to-archive format spreads a minute over two lines, so pvlib rewrites it."""
    if not re.match(rb"\*[UC]0001", text):
        return text
    from pvlib.iotools import read_bsrn

    try:
        data, station = read_bsrn(io.StringIO(text.decode()))
        heading = f"Latitude: {station['latitude']:.4f}\nLongitude: {station['longitude']:.4f}\n"
        return (
            heading + data["ghi"].to_csv(header=["GHI (W/m2)"], index_label="time", lineterminator="\n")
        ).encode()
    except Exception as error:  # pvlib fails on a damaged file in many ways.
        raise ShamsError(
            "{name} is a damaged BSRN file. Download it again.", setting="file", name=name
        ) from error


def understand(layout: Layout) -> tuple[Layout, Context]:
    first, second = layout.first_lines
    cells = split(first, layout.delimiter)
    if cells[:1] == ["LOCATION"] and len(cells) >= 9:
        names = {
            0: "Year",
            1: "Month",
            2: "Day",
            3: "Hour",
            13: "GHI (Wh/m2)",
            14: "DNI (Wh/m2)",
            15: "DHI (Wh/m2)",
        }
        site = _site(cells[6], cells[7])
        return _named(layout, names), Context(site, _offset_h(cells[8]), END, missing_values=(9999,))
    if len(cells) >= 7 and layout.names[0].startswith("Date (MM/DD") and _site(cells[4], cells[5]):
        return layout, Context(_site(cells[4], cells[5]), _offset_h(cells[3]), END)
    if surfrad := re.match(rf"\s*({_DECIMAL})\s+({_DECIMAL})\s+\d+ m version", second):
        names = dict(enumerate(["Year", "DOY", "Month", "Day", "Hour", "Minute"])) | {8: "dw_solar (W/m2)"}
        # The network is all in the western hemisphere, and older files leave out the sign.
        return _named(layout, names), Context(_site(surfrad[1], "-" + surfrad[2].lstrip("-")), 0, END)
    return layout, _from_words(layout)


def _named(layout: Layout, names: dict[int, str]) -> Layout:
    all_names = tuple(names.get(index, "") for index in range(len(layout.names)))
    return replace(layout, names=all_names, details=("",) * len(all_names), header_width=0)


def _site(latitude: str | None, longitude: str | None) -> Site | None:
    try:
        return Site(parse_angle(latitude or "", "lat"), parse_angle(longitude or "", "lon"))
    except ShamsError:
        return None


def _offset_h(text: str | None) -> float | None:
    is_number = text and re.fullmatch(_DECIMAL, text)
    return parse_number(text) if text and is_number and abs(parse_number(text)) <= 14 else None


def _statements(layout: Layout) -> str:
    """The preamble, folded, with a row of keys over a row of values rewritten as ``key: value`` lines."""
    rows = [split(line, layout.delimiter) for line in layout.preamble]
    for keys, values in pairwise(rows):
        if all(
            any(axis.search(spaced(key)) for key in keys) for axis in (words.LATITUDE, words.LONGITUDE)
        ) and not re.search(r"\d\.\d", "".join(keys)):
            return fold("\n".join(f"{key}: {value}" for key, value in zip(keys, values, strict=False)))
    return fold("\n".join(layout.preamble))


def _from_words(layout: Layout) -> Context:
    text = _statements(layout)
    signed = re.sub(
        r"\((?:deg\w*|°)? ?[ws](?:est|outh)?\)([ \t:;,=]+)(?=\d)", r"\1-", text
    )  # Long (deg W): 105
    bare = re.sub(r"\([^()\n]*\)", "", signed)

    def stated(key: str, value: str = _DECIMAL) -> str | None:
        match = re.search(rf"\b(?:{key})[ \t:;,=\"|]+({value})", bare)
        return match[1] if match else None

    def number(key: str) -> float | None:
        value = stated(key)
        return None if value is None else parse_number(value)

    angle = rf"{_DECIMAL}(?:° ?\d+['′](?: ?[\d.]+[\"″])?| ?°)?(?: ?[nsewo]\b)?"
    site = _site(stated(r"lat|latitude?|خط العرض", angle), stated(r"lon|long|longitude?|خط الطول", angle))
    if pair := re.search(rf"lat\w* ?[,/] ?lon\w*[ \t:;,=]+({_DECIMAL})[ ,;/]+({_DECIMAL})", bare):
        site = _site(pair[1], pair[2])
    missing = re.findall(
        r"(?:missing|no ?data|no_?value|fill|manquant)[^\n]*?(-\d{2,}(?:\.\d+)?|\b9{3,}(?:\.9+)?)", text
    )
    context = Context(
        site,
        _clock(layout, text, site),
        _stamp_position(layout, text),
        missing_values=tuple(map(float, missing)),
    )
    if {"G(h)", "G(i)", "Gb(i)"} & set(layout.names):
        # PVGIS gives the instant of a satellite image, in UTC, and measures azimuth from the south.
        azimuth_deg, late_h = number("azimuth"), number("irradiance time offset") or 0
        return replace(
            context,
            utc_offset_h=0,
            stamp_position=MIDDLE - late_h,
            tilt_deg=number("slope"),
            azimuth_deg=None if azimuth_deg is None else (azimuth_deg + 180) % 360,
            array_kwp=number("nominal power of the pv system"),
        )
    return context


def _clock(layout: Layout, text: str, site: Site | None) -> float | None:
    time_names = fold(" ".join(name for name in layout.names if time_words.TIME.search(spaced(name))))
    if seconds := re.search(r"utc_offset_seconds: (-?\d+)", text):
        return _offset_h(f"{int(seconds[1]) / 3600:.4f}")
    if zone := re.search(rf"^time zone: ({_DECIMAL})$", text, re.MULTILINE):
        return _offset_h(zone[1])
    if site and re.search(r"\bin lst\b|true solar time", text):
        return site.longitude_deg / 15
    about_time = [line for line in text.split("\n") if re.search(r"time|dates|heure|hora|fuseau|توقيت", line)]
    for place in (time_names, *about_time):
        if match := re.search(
            r"(?<![a-z])(?:utc|gmt|ut|tu)(?![a-z])(?: ?([-+])(\d{1,2})(?::?(\d\d))?)?", place
        ):
            return _offset_h(f"{match[1] or ''}{int(match[2] or 0) + int(match[3] or 0) / 60:.4f}")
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
