"""The text of one time stamp, taken apart. Which number is the day is for the whole column to settle."""

import re
from functools import lru_cache
from typing import NamedTuple, TypeVar

from pvcore.arrays import Floats
from pvcore.tables.time_words import month_named

Year = TypeVar("Year", float, Floats)
NAN = float("nan")
OPEN, YEAR_FIRST = 1, 2
_CLOCK = re.compile(
    r"(?<![\d:+])(?P<hour>\d{1,2})"
    r"(?: ?[:h] ?(?P<minute>\d{1,2})(?::(?P<second>\d{1,2}(?:[.,]\d+)?))?|h|(?= ?[ap]\.? ?m\b))(?![\d:])"
    r" ?(?P<half>[ap](?:\.? ?m)?\b\.?|[صم](?!\w)|صباحا|مساء)?"
    r" ?(?P<utc>z\b|utc|gmt)? ?(?:(?P<sign>[-+])(?P<offset_h>\d{1,2}):?(?P<offset_min>\d\d)?(?![-/.\d]))?",
    re.IGNORECASE,
)
_PACKED = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)(?:[ :T_-]?(\d\d):?(\d\d)?(\d\d)?(Z)?)?")
_DOTTED_CLOCK = re.compile(r"(?<=\d[ T])(\d\d)[.-](\d\d)(?:[.-](\d\d))?$")
_AFTERWORD = re.compile(r" \(.*\)$| (?!GMT|UT)[A-Z]{1,3}[DS]?T$|(?<=:\d\d) - \d\d?:\d\d$")
"""A zone's name, or the end of an interval."""
_THREE_NUMBERS = re.compile(
    r"(?:[^\W\d]+\.?,? )?(\d{1,4}) ?([-/.]) ?(\d{1,2}) ?\2 ?(\d{1,4})\.?(?:[ T_](\d{1,2}))?"
)
_SHORT_YEAR_PIVOT = 70


class Stamp(NamedTuple):
    """NaN marks what the text does not say."""

    kind: float = 0
    """0 with no date, YEAR_FIRST when the three numbers are year, month and day, and else OPEN."""
    first: float = NAN
    second: float = NAN
    third: float = NAN
    hour: float = NAN
    seconds: float = NAN
    afternoon: float = NAN
    utc_offset_h: float = NAN


def full_year(year: Year) -> Year:
    return year + (year < 100) * (1900 + 100 * (year < _SHORT_YEAR_PIVOT))


def parse_stamp(text: str) -> Stamp:
    if len(text) > 80:
        return Stamp()
    if packed := _PACKED.fullmatch(text):
        year, month, day, hour = (float(part or "nan") for part in packed.groups()[:4])
        seconds = 60 * float(packed[5] or 0) + float(packed[6] or 0)
        is_date = 1 <= month <= 12 and 1 <= day <= 31
        return (
            Stamp(YEAR_FIRST, year, month, day, hour, seconds, NAN, 0 if packed[7] else NAN)
            if is_date
            else Stamp()
        )
    if "/" in text and "T" in text:
        text = text.partition("/")[0] if text.count("T") == 2 else text  # An ISO interval: its start.
    if text[-1:] in ("T", ")") or " - " in text:
        text = _AFTERWORD.sub("", text.replace(" CEST", "+02").replace(" CET", "+01"))
    clock = _CLOCK.search(text)
    if not clock and len(text) > 12:
        text = _DOTTED_CLOCK.sub(lambda match: ":".join(filter(None, match.groups())), text)
        clock = _CLOCK.search(text)
    if not clock:
        return _parse_date(text)
    rest = (text[: clock.start()].rstrip("T") + " " + text[clock.end() :]).strip(" ,_-")
    date = _parse_date(rest) if rest else Stamp()
    minutes, seconds = int(clock["minute"] or 0), float((clock["second"] or "0").replace(",", "."))
    if (rest and not date.kind) or minutes > 59 or seconds > 60.5:
        return Stamp()
    offset_h = 0 if clock["utc"] else NAN
    if clock["sign"]:
        offset_h = (int(clock["offset_h"]) + int(clock["offset_min"] or 0) / 60) * (
            1 if clock["sign"] == "+" else -1
        )
    afternoon = float(clock["half"][0] in "pPم") if clock["half"] else NAN
    return Stamp(*date[:4], int(clock["hour"]), 60 * minutes + seconds, afternoon, offset_h)


@lru_cache(maxsize=64)
def _parse_date(text: str) -> Stamp:
    if numeric := _THREE_NUMBERS.fullmatch(text):
        kind = YEAR_FIRST if len(numeric[1]) == 4 else OPEN
        hour = float(numeric[5] or "nan")
        if len(numeric[1]) == 3 or len(numeric[4]) == 3:
            return Stamp()
        return Stamp(kind, int(numeric[1]), int(numeric[3]), int(numeric[4]), hour, 0 * hour)
    if _PACKED.fullmatch(text):
        return parse_stamp(text)
    numbers = re.findall(r"\d+", text)
    if len(numbers) == 2 and (month := month_named(text)):
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        if len(year) in (2, 4) and len(day) <= 2:
            return Stamp(YEAR_FIRST, full_year(int(year)), month, int(day))
    return Stamp()
