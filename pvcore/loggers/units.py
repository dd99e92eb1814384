"""Units of sunlight and of electricity, as headers write them."""

import re
from dataclasses import dataclass

from pvcore.messages import ShamsError
from pvcore.text import fold


@dataclass(frozen=True)
class Unit:
    name: str
    si: float
    """Watts, or joules for an energy; per square metre for sunlight."""

    @property
    def is_sunlight(self) -> bool:
        return "/" in self.name

    @property
    def is_energy(self) -> bool:
        return not (self.name.partition("/")[0].endswith("W") or self.name.endswith("/day"))

    @property
    def kind(self) -> tuple[bool, bool]:
        return self.is_energy, self.is_sunlight

    def watts(self, step_s: float) -> float:
        return self.si / step_s if self.is_energy else self.si


_USUAL = {
    "W/m2": 1,
    "Wh/m2": 3600,
    "kWh/m2": 3.6e6,
    "MJ/m2": 1e6,
    "J/cm2": 1e4,
    "kW/m2": 1e3,
    "W": 1,
    "kW": 1e3,
    "Wh": 3600,
    "kWh": 3.6e6,
}
_RARER = {
    "mW/cm2": 10,
    "kJ/m2": 1e3,
    "J/m2": 1,
    "cal/cm2": 41840,
    "Ly/day": 41840 / 86400,
    "MW": 1e6,
    "MWh": 3.6e9,
}
UNITS = {name: Unit(name, si) for name, si in (_USUAL | _RARER).items()}
USUAL_UNITS = tuple(UNITS[name] for name in _USUAL)
_BY_FOLDED_NAME = {name.lower(): unit for name, unit in UNITS.items()}
_SPELLINGS = (
    (r"kilo ?|\bk (?=wh?\b)|كيلو ?|ك\.? ?(?=و)", "k"),
    (r"mega ?|ميغا ?|ميجا ?", "m"),
    (r"watts?|vatios?|واط|وات", "w"),
    (r"joules?|julios?|جول", "j"),
    (r"(?<=w)[ .·*-]?(?:hours?|heures?|horas?|hrs?|h|ساعه|سا|س)(?![^\W\d_m])", "h"),
    (r"سم", "cm"),
    (r"متر مربع|م ?2|sq\.? ?m|square met(?:er|re)|metre carre", "m2"),
    (r"\b(?:langleys?|ly)\b", "cal/cm2"),
    (r"m ?\* ?m\b", "m2"),
    (r"mj/(?:hr|day)", "mj/m2"),
    (r"(?<=m)\s*(?:\^|\*\*|a|\?|\ufffd)?\s*[-−]?\s*2", "2"),
)
_UNIT = re.compile(
    r"""(?<![^\W\d_])                            # not within a word
    ( [km]?wh? | [km]?j | cal )
    (?: (?: [ ./·_*] | per | par )* (c?m2) )?
    (?![^\W_])
    """,
    re.VERBOSE,
)
_GARBLED_SQUARE = re.compile(r"/m(?:ï¿½|Â²|\ufffd+|\?+|ý|(?=\s*[)\]]|\s*$))")
"""What ² becomes in the wrong code page, or nothing if it was dropped."""
_PER_SOMETHING_ELSE = re.compile(r"\s*/\s*(?:k?w|m\b|ft)")


def unit_in(text: str) -> Unit | None:
    """The unit that a header or a cell names. One in brackets, or per area, wins over a stray letter."""
    text = _GARBLED_SQUARE.sub("/m2", text)
    plain = fold(re.sub(r"(?<=[a-z]{2})(?=k[WJ])|(?<=[a-z]{3})(?<!k)(?=[A-Z])", " ", text))
    for spelling, short in _SPELLINGS:
        plain = re.sub(spelling, short, plain)
    if re.search(r"cal/cm2 ?/ ?day", plain):
        return UNITS["Ly/day"]
    plain = re.sub(r"\b10 ?kj/m2", "j/cm2", plain)
    found = []
    for match in _UNIT.finditer(plain):
        unit = _BY_FOLDED_NAME.get("/".join(filter(None, match.groups())))
        if unit is None or (not unit.is_sunlight and _PER_SOMETHING_ELSE.match(plain, match.end())):
            continue
        is_milliwatts = unit.name.startswith("MW") and "mW" in text
        in_brackets = plain[: match.start()].rstrip().endswith(("(", "["))
        if not is_milliwatts:
            found.append((unit.is_sunlight, in_brackets, match.start(), unit.name))
    return UNITS[max(found)[-1]] if found else None


def named_unit(text: str) -> Unit:
    if unit := UNITS.get(text) or unit_in(text):
        return unit
    raise ShamsError(
        "“{text}” is not a unit that Shams knows. Choose one of: {units}.",
        setting="unit",
        text=text,
        units=[unit.name for unit in USUAL_UNITS],
    )
