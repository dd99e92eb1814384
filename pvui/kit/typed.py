"""Numbers as a visitor types them, in their language."""

import math
import re

from pvcore.messages import ShamsError
from pvcore.text import ASCII_DIGITS, parse_number
from pvui.kit.i18n import separators

_GROUPED = re.compile(
    r"""[1-9]\d{0,2} (?P<mark>[.,]) \d{3} (?P<more>(?:(?P=mark)\d{3})*)  # groups of three
    (?P<decimals> (?!(?P=mark)) [.,] \d* )?  # after the other mark
    """,
    re.VERBOSE,
)


def read_number(text: str) -> float | None:
    """None for nothing. “2,500” is thousands in English and “2,505” a decimal in French. No one ends a
    decimal with a needless zero, so “2,500” in French and “68.000” in English are refused."""
    digits = re.sub(r"\s", "", text.translate(ASCII_DIGITS))
    if not digits:
        return None
    if grouped := _GROUPED.fullmatch(digits):
        mark = grouped["mark"]
        if grouped["more"] or grouped["decimals"] or mark == separators()[1]:
            digits = digits.replace(mark, "")
        elif mark != separators()[0] or digits.endswith("0"):
            raise ShamsError(
                "“{text}” reads two ways. Write {whole} or {decimal}.",
                text=text,
                whole=digits.replace(mark, ""),
                decimal=as_typed(parse_number(digits)),
            )
    try:
        value = parse_number(digits)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ShamsError("“{text}” is not a number. Type digits alone, without the unit.", text=text)
    return value


def as_typed(value: float | None) -> str:
    return "" if value is None else f"{value:.10g}".replace(".", separators()[0])


def whole(value: float) -> int:
    if value != round(value):
        raise ShamsError("This field needs a whole number.")
    return round(value)
