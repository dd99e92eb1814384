"""Numbers as people type them in a field, a flag or a link. What reads two ways is never guessed."""

import math
import re
from decimal import Decimal

from pvcore.messages import Note, ShamsError
from pvcore.text import ASCII_DIGITS

_ARABIC_DECIMAL, _ARABIC_THOUSANDS = "٫", "٬"
# Unlike a point and a comma, Arabic's own two marks say what they are.
_DIGITS = {code: plain for code, plain in ASCII_DIGITS.items() if chr(code) not in "٫٬"}
_TO_A_POINT = str.maketrans(",٫", "..")
_GROUPED = re.compile(
    r"""[-+]? [1-9]\d{0,2} (?P<mark>[.,\ ٬]) \d{3} (?P<more>(?:(?P=mark)\d{3})*)  # groups of three
    (?P<decimals> (?!(?P=mark)) [.,٫] \d+ )?  # after another mark
    """,
    re.VERBOSE,
)
_PERCENT = re.compile(r"^\s*[%٪]|[%٪]\s*$")
_BETWEEN_NUMBERS = re.compile(r",?[;؛\s][,;؛\s]*")


class ReadsTwoWays(ShamsError):
    """As “2,500” does."""

    def __init__(self, text: str, whole: str, decimal: str, setting: str | None) -> None:
        note = Note("“{text}” reads two ways. Write {whole} or {decimal}.")
        super().__init__(note.template, setting=setting, text=text, whole=whole, decimal=decimal)


def read_number(text: str, *, marks: str | None = None, setting: str | None = None) -> float:
    """``marks`` are the writer's decimal mark and thousands separator, where their language is known.

    They settle “2,500” in English and “2,505” in French. No one ends a decimal with a needless zero, so
    “2,500” in French and “68.000” in English are still refused. Without them a point is a decimal point.
    """
    try:
        return _number(text, marks, setting)
    except ReadsTwoWays:
        raise
    except ValueError:
        raise ShamsError(
            "“{text}” is not a number. Type digits alone, without the unit.", setting=setting, text=text
        ) from None


def read_whole(text: str, *, setting: str | None = None) -> int:
    value = read_number(text, setting=setting)
    if not value.is_integer():
        raise ShamsError("“{text}” is not a whole number.", setting=setting, text=text)
    return int(value)


def read_share(text: str, *, setting: str | None = None) -> float:
    """A fraction, from ``0.01`` or ``1%``."""
    digits, is_percent = without_percent(text)
    try:
        value = _number(digits, None, setting, unit="%" * is_percent)
    except ReadsTwoWays:
        raise
    except ValueError:
        raise ShamsError(
            "“{text}” is not a share. Write it as 5% or 0.05.", setting=setting, text=text
        ) from None
    # Dividing a float would make 0.7% a hair less than 0.007.
    return float(Decimal(repr(value)) / 100) if is_percent else value


def without_percent(text: str) -> tuple[str, bool]:
    """And whether it had the sign, which Arabic puts on either side."""
    digits, signs = _PERCENT.subn("", text.translate(_DIGITS), count=1)
    return digits.strip(), signs > 0


def read_numbers(text: str, setting: str, *, are_small: bool = False) -> tuple[float, ...]:
    """A list: ``2.4,3.2``, or with decimal commas ``2,4 3,2`` or ``2,4;3,2``.

    Where all ``are_small``, “2,456” cannot be thousands.
    """
    cells = _BETWEEN_NUMBERS.split(text.translate(_DIGITS).strip(" ,;؛\t\r\n"))
    has_points = "." in text or _ARABIC_DECIMAL in text
    mixes_marks = has_points and any(re.fullmatch(r"\d+,\d+", cell) for cell in cells)
    if len(cells) == 1 or (has_points and not mixes_marks):
        cells = [part for cell in cells for part in re.split(",+", cell)]
    try:
        return tuple(_number(cell.replace(",", ".") if are_small else cell, None, setting) for cell in cells)
    except ReadsTwoWays:
        raise
    except ValueError:
        raise ShamsError(
            "“{text}” is not a list of numbers. Write it as 2.4, 3.2, 4.5 or as 2,4; 3,2; 4,5.",
            setting=setting,
            text=text,
        ) from None


def written(value: float, decimal_mark: str = ".") -> str:
    """So that it reads back as itself."""
    return f"{value:.10g}".replace(".", decimal_mark)


def _number(text: str, marks: str | None, setting: str | None, unit: str = "") -> float:
    digits = " ".join(text.translate(_DIGITS).split())
    if grouped := _GROUPED.fullmatch(digits):
        mark = grouped["mark"]
        if grouped["more"] or grouped["decimals"] or mark in (" ", _ARABIC_THOUSANDS, marks and marks[1]):
            digits = digits.replace(mark, "")
        elif mark != (marks or ".")[0] or (marks and digits.endswith("0")):
            decimal = written(float(digits.replace(mark, ".")), (marks or ".")[0])
            raise ReadsTwoWays(text + unit, digits.replace(mark, "") + unit, decimal + unit, setting)
    value = float(digits.translate(_TO_A_POINT))
    if not math.isfinite(value):
        raise ValueError(text)
    return value
