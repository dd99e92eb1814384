"""The text of one time stamp, taken apart. Which number is the day is for the whole column to settle."""

import re
from functools import lru_cache
from typing import NamedTuple, TypeVar

from pvcore.arrays import Floats
from pvcore.tables.time_words import month_named

Year = TypeVar("Year", float, Floats)
NAN = float("nan")
OPEN, YEAR_FIRST = 1, 2
_LONGEST_STAMP = 80
_LONGEST_BARE_DATE = 12
_SHORT_YEAR_PIVOT = 70
_CLOCK = re.compile(
    r"""(?<![\d:+]) (?P<hour>\d{1,2})
    (?: [ ]?[:h][ ]? (?P<minute>\d{1,2}) (?: : (?P<second>\d{1,2}(?:[.,]\d+)?) )?  # 14:30:05.5 or 14h30
      | h                                                                         # 14h
      | (?=[ ]?[ap]\.?[ ]?m\b)                                                    # 2 pm
    ) (?![\d:])
    [ ]? (?P<half> [ap](?:\.?[ ]?m)?\b\.? | [صم](?!\w) | صباحا | مساء )?
    [ ]? (?P<utc> z\b | utc | gmt )?
    [ ]? (?: (?P<sign>[-+]) (?P<offset_h>\d{1,2}) :? (?P<offset_min>\d\d)? (?![-/.\d]) )?  # +01:00
    """,
    re.IGNORECASE | re.VERBOSE,
)
_PACKED = re.compile(
    r"""(?P<year>(?:19|20)\d\d) (?P<month>\d\d) (?P<day>\d\d)  # 20240321
    (?: [ :T_-]? (?P<hour>\d\d) :? (?P<minute>\d\d)? (?P<second>\d\d)? (?P<utc>Z)? )?
    """,
    re.VERBOSE,
)
_DOTTED_CLOCK = re.compile(r"(?<=\d[ T])(\d\d)[.-](\d\d)(?:[.-](\d\d))?$")
_CLOCK_WITHOUT_A_COLON = re.compile(
    r"""(?: ^ (?=\d+[ ]?[a-z])  # alone, it needs its zone to be told from a number
      | (?<=\d[ T]) )
    (?P<hour>\d\d??) (?P<minute>[0-5]\d)?
    [ ]? (?: (?P<zone> (?:utc|gmt|z) (?:[-+][\d:]+)? | ces?t ) | (?P<ut> ut | tu )
           | ls?t | [ecmp][sd]t )?
    $""",
    re.IGNORECASE | re.VERBOSE,
)
_SPAN_OF_HOURS = re.compile(
    r"(?P<hour>\d\d?) (?: [:h](?P<minute>\d\d) | h )? [ ]?[-–àa][ ]? (?P<to>\d\d?) (?: [:h]\d\d | h )?",
    re.VERBOSE,
)
_BRACKETS = re.compile(r"^[\[(<{] \s* | \s* [\]>}]$ | (?<=[\dZ])\)$", re.VERBOSE)
_AFTERWORD = re.compile(
    r"""[ ]\(.*\)$                          # (Central European Time)
    | [ ](?!GMT|UT)[A-Z]{1,3}[DS]?T$        # MST
    | (?<=:\d\d)[ ]-[ ]\d\d?:\d\d$          # the end of 12:00 - 13:00
    """,
    re.VERBOSE,
)
_THREE_NUMBERS = re.compile(
    r"""(?: [^\W\d]+\.?,?[ ] )?  # a weekday
    (?P<first>\d{1,4}) [ ]?(?P<mark>[-/.])[ ]? (?P<second>\d{1,2}) [ ]?(?P=mark)[ ]? (?P<third>\d{1,4}) \.?
    (?: [ T_] (?P<hour>\d{1,2}) )?
    """,
    re.VERBOSE,
)


class Stamp(NamedTuple):
    """NaN marks what the text does not say."""

    kind: float = 0
    """0 with no date, YEAR_FIRST when the three numbers are year, month and day, and else OPEN."""
    first: float = NAN
    second: float = NAN
    third: float = NAN
    hour: float = NAN
    seconds: float = NAN
    """Past the hour."""
    afternoon: float = NAN
    """On a 12-hour clock, 0 for a.m. and 1 for p.m."""
    utc_offset_h: float = NAN


def full_year(year: Year) -> Year:
    return year + (year < 100) * (1900 + 100 * (year < _SHORT_YEAR_PIVOT))


def parse_stamp(text: str) -> Stamp:
    """A date, a time of day, or both. Any other text gives an empty stamp."""
    if len(text) > _LONGEST_STAMP:
        return Stamp()
    if (span := _SPAN_OF_HOURS.fullmatch(text)) and (int(span["to"]) - int(span["hour"])) % 24 <= 1:
        text = f"{span['hour']}:{span['minute'] or '00'}"
    stamp = _parse_plain(text)
    if stamp.kind or stamp.hour >= 0:
        return stamp
    plain = _CLOCK_WITHOUT_A_COLON.sub(_with_a_colon, _BRACKETS.sub("", text))
    return stamp if plain == text else _parse_plain(plain)


def _with_a_colon(clock: re.Match[str]) -> str:
    zone = "UTC" if clock["ut"] else clock["zone"] or ""
    return f"{clock['hour']}:{clock['minute'] or '00'} {zone.upper()}".rstrip()


def _parse_plain(text: str) -> Stamp:
    if packed := _PACKED.fullmatch(text):
        return _from_packed(packed)
    text = _without_afterword(text)
    clock = _CLOCK.search(text)
    if not clock and len(text) > _LONGEST_BARE_DATE:
        text = _DOTTED_CLOCK.sub(lambda match: ":".join(filter(None, match.groups())), text)
        clock = _CLOCK.search(text)
    if not clock:
        return _parse_date(text)
    rest = (text[: clock.start()].rstrip("T") + " " + text[clock.end() :]).strip(" ,_-")
    date = _parse_date(rest) if rest else Stamp()
    minutes, seconds = int(clock["minute"] or 0), float((clock["second"] or "0").replace(",", "."))
    if (rest and not date.kind) or minutes > 59 or seconds > 60.5:
        return Stamp()
    afternoon = float(clock["half"][0] in "pPم") if clock["half"] else NAN
    return Stamp(*date[:4], int(clock["hour"]), 60 * minutes + seconds, afternoon, _utc_offset_h(clock))


def _from_packed(packed: re.Match[str]) -> Stamp:
    year, month, day, hour = (float(packed[part] or "nan") for part in ("year", "month", "day", "hour"))
    if not (1 <= month <= 12 and 1 <= day <= 31):
        return Stamp()
    seconds = 60 * float(packed["minute"] or 0) + float(packed["second"] or 0)
    return Stamp(YEAR_FIRST, year, month, day, hour, seconds, utc_offset_h=0 if packed["utc"] else NAN)


def _without_afterword(text: str) -> str:
    """Without a zone's name, or the end of an interval."""
    if text.count("T") == 2:
        text = text.partition("/")[0]
    if text[-1:] in ("T", ")") or " - " in text:
        text = _AFTERWORD.sub("", text.replace(" CEST", "+02").replace(" CET", "+01"))
    return text


def _utc_offset_h(clock: re.Match[str]) -> float:
    if not clock["sign"]:
        return 0 if clock["utc"] else NAN
    hours = int(clock["offset_h"]) + int(clock["offset_min"] or 0) / 60
    return hours if clock["sign"] == "+" else -hours


@lru_cache(maxsize=64)
def _parse_date(text: str) -> Stamp:
    if numeric := _THREE_NUMBERS.fullmatch(text):
        first, second, third = numeric.group("first", "second", "third")
        if 3 in (len(first), len(third)):
            return Stamp()
        kind = YEAR_FIRST if len(first) == 4 else OPEN
        hour, seconds = (float(numeric["hour"]), 0) if numeric["hour"] else (NAN, NAN)
        return Stamp(kind, int(first), int(second), int(third), hour, seconds)
    if packed := _PACKED.fullmatch(text):
        return _from_packed(packed)
    numbers = re.findall(r"\d+", text)
    if len(numbers) == 2 and (month := month_named(text)):
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        if len(year) in (2, 4) and len(day) <= 2:
            return Stamp(YEAR_FIRST, full_year(int(year)), month, int(day))
    return Stamp()
