"""Numbers as a visitor types them, in their language."""

from pvcore import typed
from pvcore.messages import ShamsError
from pvcore.text import ASCII_DIGITS
from pvui.kit.i18n import separators


def read_number(text: str, unit: str = "") -> float | None:
    """None for nothing. In a field whose ``unit`` is "%", “5%” is 5."""
    if not text.translate(ASCII_DIGITS).strip():
        return None
    digits = typed.without_percent(text)[0] if unit == "%" else text
    return typed.read_number(digits or text, marks=separators())


def as_typed(value: float | None) -> str:
    return "" if value is None else typed.written(value, separators()[0])


def whole(value: float) -> int:
    if value != round(value):
        raise ShamsError("This field needs a whole number.")
    return round(value)
