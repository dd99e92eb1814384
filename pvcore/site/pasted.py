"""A latitude and a longitude in one piece of text, as maps, phones and reports write them."""

import re
from collections.abc import Iterator
from urllib.parse import unquote

from pvcore.messages import ShamsError
from pvcore.site.coordinates import Site, parse_angle, plain_angles

_LONGEST_PAIR = 80
_SIGNS = str.maketrans("–—؛", "--;", "()[]")
_ARABIC_SIDES = {"شمال": "N", "جنوب": "S", "شرق": "E", "غرب": "W"}
_DEGREES = r"([-+]?\d+(?:\.\d+)?)"
# A link may hold both a pin and the middle of the view, so the pin's forms come first.
_IN_LINKS = (
    rf"!3d{_DEGREES}!4d{_DEGREES}",
    rf"mlat={_DEGREES}&mlon={_DEGREES}",
    rf"(?:[?&](?:q|query|ll)=|/place/|/search/){_DEGREES},[ +]*{_DEGREES}(?![\d.])",
    rf"@{_DEGREES},{_DEGREES}",
    rf"#map=[\d.]+/{_DEGREES}/{_DEGREES}",
    rf"^geo:(?!.*[?&]q=){_DEGREES},{_DEGREES}",
)
_LINK = re.compile(r"https?:|geo:|www\.|@|.*/@", re.IGNORECASE)
_ONLY_ANGLES = re.compile(r"""(?=.*\d)[-+\d\s.,;:/°º˚'′’"″”NSEWOD]+""")
_BETWEEN_ANGLES = re.compile(r"\s*[,;/]\s*|\s+|(?<=[NSEWO])|(?=[NSEWO])")


def _plain(text: str) -> str:
    plain = " ".join(plain_angles(text).translate(_SIGNS).split())
    for word, side in _ARABIC_SIDES.items():
        plain = re.sub(f"{word}[\u064bا]*", side, plain)
    return plain.upper()


def is_meant_as_coordinates(text: str) -> bool:
    plain = _plain(text)
    return bool(_LINK.match(plain) or _ONLY_ANGLES.fullmatch(plain))


def pasted_site(text: str) -> Site:
    """It refuses text that can be read in two ways."""
    plain = _plain(text)
    readings = _in_a_link(unquote(plain)) if _LINK.match(plain) else set(_readings(plain))
    if len(readings) != 1:
        raise ShamsError(
            "“{text}” does not give one clear latitude and longitude. Write them as {examples}.",
            setting="place",
            text=text.strip()[:_LONGEST_PAIR],
            examples=["“27.87, -0.29”", "“27,87; -0,29”"],
        )
    try:
        return Site(*readings.pop())
    except ShamsError as error:
        error.setting = "place"
        raise


def _in_a_link(link: str) -> set[tuple[float, float]]:
    for pattern in _IN_LINKS:
        if found := re.findall(pattern, link, re.IGNORECASE):
            return {(float(latitude), float(longitude)) for latitude, longitude in found}
    return set()


def _readings(text: str) -> Iterator[tuple[float, float]]:
    """Each way to cut it into two angles."""
    may_be_one_number, has_loose_dash = re.fullmatch(r"[-+]?\d+,\d+", text), "- " in text
    if may_be_one_number or has_loose_dash or len(text) > _LONGEST_PAIR:
        return
    for gap in _BETWEEN_ANGLES.finditer(text):
        first, second = text[: gap.start()], text[gap.end() :]
        if _form(first) != _form(second):
            continue
        latitude, longitude = (second, first) if re.search("[NS]", second) else (first, second)
        try:
            yield parse_angle(latitude, "lat"), parse_angle(longitude, "lon")
        except ShamsError:
            continue


def _form(angle: str) -> tuple[int, int, bool]:
    """What a pair's halves have in common, so that "36,75 3,06" is not cut into 36° and 75° 3.06'."""
    if sides := len(re.findall("[NSEWO]", angle)):
        return sides, 0, False
    return 0, len(re.findall(r"\d+(?:[.,]\d+)?", angle)), bool(re.search("[°º˚]", angle))
