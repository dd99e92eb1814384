"""What the core tells a user: templates with named values, so that a front end can translate them."""

import math
import re
import string
from collections.abc import Collection, Sequence
from decimal import Decimal
from typing import Any

_WRITTEN_OUT = 1e15
"""Past this, an exponent is easier to read than the zeros."""


class Plural(str):
    """A template whose wording follows a count. ``by`` names the value that is counted."""

    singular: str
    by: str

    def __new__(cls, singular: str, plural: str, /, by: str = "count") -> "Plural":
        template = super().__new__(cls, plural)
        template.singular, template.by = singular, by
        return template

    def __reduce__(self) -> tuple:
        return Plural, (self.singular, str(self), self.by)


class Note:
    """A sentence for the user. A value may be another note, or a list of values."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return Renderer().render(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and str(other) == str(self)

    def __hash__(self) -> int:
        return hash(str(self))

    def as_caution(self) -> "Caution":
        return Caution(self.template, **self.values)


class Caution(Note):
    """A note that bears on whether to trust the result."""


def rounded(value: float, digits: int = 3) -> str:
    """Significant digits without an exponent or trailing zeros: 0.512, 12.3, 1,234."""
    if value == 0 or not math.isfinite(value):
        return f"{value:g}"
    text = f"{value:,.{min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), 9)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def fields_of(template: str) -> dict[str, str]:
    """Each field's format, by its name."""
    return {name: spec or "" for _, name, spec, _ in string.Formatter().parse(template) if name is not None}


def _digits(value: float, format_spec: str) -> str:
    if format_spec == "n":
        return rounded(value)
    if format_spec == "p":
        return rounded(100 * value, 2 if value < 0.1 else 3) + "%"
    digits = format(value, format_spec)
    if format_spec.endswith("g") and "e" in digits and 1 / _WRITTEN_OUT < abs(value) < _WRITTEN_OUT:
        return format(Decimal(digits), re.sub(r"(\.\d+)?g", "f", format_spec))
    return digits


def _as_shown(count: float, format_spec: str) -> float:
    """1.04 that is shown as 1 takes the singular."""
    return float(_digits(count, format_spec).replace(",", ""))


class Renderer(string.Formatter):
    """Fills templates, in English.

    Beside Python's formats, ``n`` is a rounded number and ``p`` a percentage, and ``g`` has no exponent.
    """

    list_separator = ", "

    def render(self, note: Note) -> str:
        template = note.template
        if isinstance(template, Plural):
            count = _as_shown(note.values[template.by], fields_of(template).get(template.by, ""))
            return self.vformat(self.translate_plural(template, count), (), note.values)
        return self.vformat(self.translate(template), (), note.values)

    def translate(self, template: str) -> str:
        return template

    def translate_plural(self, template: Plural, count: float) -> str:
        return template.singular if count == 1 else template

    def text(self, value: str) -> str:
        return value

    def number(self, digits: str) -> str:
        return digits

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Note):
            return self.render(value)
        if isinstance(value, list | tuple):
            return self.list_separator.join(self.format_field(item, format_spec) for item in value)
        if isinstance(value, str):
            return self.text(value)
        return self.number(_digits(value, format_spec))


class ShamsError(ValueError):
    """Input that needs mending, or a question that needs an answer.

    ``setting`` names the input that settles it, as its command-line flag does, and ``choices`` lists the
    answers where they are few.
    """

    def __init__(
        self, template: str, /, *, setting: str | None = None, choices: Sequence[str] = (), **values: Any
    ) -> None:
        self.note = Note(template, **values)
        self.setting = setting
        self.choices = tuple(choices)
        super().__init__(str(self.note))

    def afresh(self) -> "ShamsError":
        """To keep or to raise again, since one that was raised holds on to all the frames that it passed."""
        return ShamsError(self.note.template, setting=self.setting, choices=self.choices, **self.note.values)


def require_between(value: float, low: float, high: float, what: Note, setting: str | None = None) -> None:
    """Refuse a value outside ``low`` to ``high``, and NaN."""
    if not low <= value <= high:
        raise ShamsError(
            "{what} must be a number from {low:,.10g} to {high:,.10g}, not {value:.10g}.",
            setting=setting,
            what=what,
            low=low,
            high=high,
            value=value,
        )


def require_one_of(value: object, known: Collection[str], setting: str) -> None:
    if value not in known:
        raise ShamsError(
            "“{value}” is not one of: {known}.", setting=setting, value=str(value), known=list(known)
        )


def require_positive(value: float, what: Note, setting: str | None = None) -> None:
    """Refuse zero, negatives and NaN, and sizes so extreme that arithmetic on them would overflow."""
    if not value > 0:
        raise ShamsError(
            "{what} must be a number above zero, not {value:.10g}.", setting=setting, what=what, value=value
        )
    require_between(value, 1e-6, 1e12, what, setting)


MONTHS = (
    Note("January"),
    Note("February"),
    Note("March"),
    Note("April"),
    Note("May"),
    Note("June"),
    Note("July"),
    Note("August"),
    Note("September"),
    Note("October"),
    Note("November"),
    Note("December"),
)
