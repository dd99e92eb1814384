"""A point on Earth, and the ways that people write one."""

import math
import re
from dataclasses import dataclass, field
from functools import cached_property

from pvcore.messages import Note, ShamsError, require_between
from pvcore.site.borders import in_algeria
from pvcore.text import ASCII_DIGITS, parse_number

ALGERIA_UTC_OFFSET_H = 1.0
EARTH_RADIUS_KM = 6371.0


@dataclass(frozen=True)
class Site:
    """A place, north and east positive. Two sites at one point are equal whatever their names."""

    latitude_deg: float
    longitude_deg: float
    name: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        require_between(self.latitude_deg, -90, 90, Note("The latitude"), "lat")
        require_between(self.longitude_deg, -180, 180, Note("The longitude"), "lon")

    @cached_property
    def utc_offset_h(self) -> float:
        """The site's clock: Algeria's own, and elsewhere the nearest whole hour to its longitude."""
        if in_algeria(self.latitude_deg, self.longitude_deg):
            return ALGERIA_UTC_OFFSET_H
        return float(round(self.longitude_deg / 15))

    @property
    def coordinates(self) -> str:
        north, east = "S" if self.latitude_deg < 0 else "N", "W" if self.longitude_deg < 0 else "E"
        return f"{abs(self.latitude_deg):.2f}°{north} {abs(self.longitude_deg):.2f}°{east}"

    @property
    def label(self) -> str:
        return self.name or self.coordinates

    def distance_km(self, other: "Site") -> float:
        here, there = math.radians(self.latitude_deg), math.radians(other.latitude_deg)
        across = math.radians(self.longitude_deg - other.longitude_deg)
        cosine = math.sin(here) * math.sin(there) + math.cos(here) * math.cos(there) * math.cos(across)
        return EARTH_RADIUS_KM * math.acos(max(-1.0, min(1.0, cosine)))


def cell_of(site: Site, shape: tuple[int, ...]) -> tuple[int, int]:
    """Its row and column in a grid of cells over the whole Earth, from the south pole and 180°W."""
    rows, columns = shape
    row = min(int((site.latitude_deg + 90) / 180 * rows), rows - 1)
    return row, int((site.longitude_deg + 180) / 360 * columns) % columns


_NUMBER = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"""(?P<before>[NSEWO])?\s*(?P<sign>[-+])?\s*(?P<degrees>{_NUMBER})
    (?:(?:\s*[°º˚D:]\s*|\s+)(?P<minutes>{_NUMBER})
       (?:(?:\s*['′’:]\s*|\s+)(?P<seconds>{_NUMBER})\s*(?:["″”]|'')?|\s*['′’])?
     |\s*[°º˚])?
    \s*(?P<after>[NSEWO])?""",
    re.VERBOSE,
)


def plain_angles(text: str) -> str:
    """An angle has no thousands, so Arabic's mark for them was meant as the comma that it looks like."""
    return text.replace("٬", ",").translate(ASCII_DIGITS)


def parse_angle(text: str, axis: str) -> float:
    """Degrees from ``36.75``, ``36,75``, ``36°45'N`` or ``0 38 W``. ``axis`` is ``lat`` or ``lon``."""
    match = _ANGLE.fullmatch(plain_angles(text).strip().upper())
    if match:
        degrees, minutes, seconds = (parse_number(match[p] or "0") for p in ("degrees", "minutes", "seconds"))
        side = match["before"] or match["after"] or ""
        negative_side = side in ("S", "W", "O")
        fits_axis = side in ("NS" if axis == "lat" else "EWO")
        whole_degrees = degrees.is_integer() or not match["minutes"]
        contradicts = match["sign"] == "-" and side in ("N", "E")
        if fits_axis and whole_degrees and not contradicts and minutes < 60 and seconds < 60:
            size_deg = degrees + minutes / 60 + seconds / 3600
            return -size_deg if negative_side or match["sign"] == "-" else size_deg
    if axis == "lat":
        raise ShamsError(
            "“{text}” is not a latitude. Write it as 36.75, 36,75 or 36°45'N.", setting=axis, text=text
        )
    raise ShamsError(
        "“{text}” is not a longitude. Write it as -0.63, -0,63 or 0°38'W.", setting=axis, text=text
    )


def parse_site(latitude: str, longitude: str) -> Site:
    return Site(parse_angle(latitude, "lat"), parse_angle(longitude, "lon"))
