"""Every word and number that a user sees passes through here."""

import base64
import gettext
import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from pvcore.messages import MONTHS, Note, Plural, Renderer
from pvcore.site import Site
from pvcore.site.local_names import local_name
from pvui import APP_DIR

LANGUAGES = {"en": "English", "fr": "Français", "ar": "العربية"}
LOCALE_DIR = Path(__file__).parents[1] / "locale"
_REGIONS = {"en": "en_GB", "fr": "fr_DZ", "ar": "ar_DZ"}
# Algeria writes Latin digits and a decimal comma in Arabic too.
_COMMA_DECIMALS = str.maketrans({",": "\u202f", ".": ","})
_LEFT_TO_RIGHT, _OWN_DIRECTION, _END = "\u2066", "\u2068", "\u2069"
_WRITTEN_PERCENT = re.compile(r"\d+(?:,\d+)?%(?![^{]*\})")

_forced: ContextVar[str | None] = ContextVar("language", default=None)
_sources: list[Callable[[], str]] = [lambda: "en"]


def follow(source: Callable[[], str]) -> None:
    """Say where the language comes from. Each visitor has their own, and this module knows no Streamlit."""
    _sources[0] = source


def language() -> str:
    return _forced.get() or _sources[0]()


@contextmanager
def speaking(code: str) -> Iterator[None]:
    token = _forced.set(code)
    try:
        yield
    finally:
        _forced.reset(token)


def is_right_to_left() -> bool:
    return language() == "ar"


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    """Compiled in memory, so that no binary copy can fall behind its source."""
    if code == "en":
        return gettext.NullTranslations()
    from babel.messages import mofile, pofile

    compiled = io.BytesIO()
    with (LOCALE_DIR / f"{code}.po").open("rb") as source:
        mofile.write_mo(compiled, pofile.read_po(source))
    return gettext.GNUTranslations(io.BytesIO(compiled.getvalue()))


class Translator(Renderer):
    def __init__(self) -> None:
        self.code = language()
        self.list_separator = "، " if self.code == "ar" else ", "

    def translate(self, template: str) -> str:
        return self._finished(_catalogue(self.code).gettext(template))

    def translate_plural(self, template: Plural, count: float) -> str:
        # Gettext counts whole things. French words 1.5 as it does 1, and the others as they do 100.
        whole = int(abs(count)) if count % 1 == 0 or (self.code == "fr" and abs(count) < 2) else 100
        return self._finished(_catalogue(self.code).ngettext(template.singular, template, whole))

    def _finished(self, translation: str) -> str:
        if self.code == "ar":  # Or its sign would stand on the other side from that of a value beside it.
            translation = _WRITTEN_PERCENT.sub(f"{_LEFT_TO_RIGHT}\\g<0>{_END}", translation)
        return self.marked_up(translation)

    def marked_up(self, translation: str) -> str:
        return translation

    def escape(self, value: str) -> str:
        return value

    def text(self, value: str) -> str:
        """In Arabic a value is isolated, or its signs and brackets would be reordered with the sentence."""
        return f"{_OWN_DIRECTION}{self.escape(value)}{_END}" if self.code == "ar" else self.escape(value)

    def number(self, digits: str) -> str:
        if self.code == "en":
            return digits
        local = digits.translate(_COMMA_DECIMALS)
        return f"{_LEFT_TO_RIGHT}{local}{_END}" if self.code == "ar" else local.replace("%", "\u202f%")


class _Markdown(Translator):
    def marked_up(self, translation: str) -> str:
        return with_subscripts(translation)

    def escape(self, value: str) -> str:
        return escape_markdown(value)


def escape_markdown(text: str) -> str:
    """A user's text as text. A word joiner breaks up what Streamlit would make an emoji or a link."""
    inert = re.sub(r"(:|@|www)(?=\S)", "\\1\u2060", re.sub(r"[^\S\u00a0\u202f]+", " ", text).strip())
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", inert)


def with_subscripts(text: str, markup: str = ":small[{}]") -> str:
    """The papers' C_A, C_S and C_U. Markdown has no subscript, so style.css lowers its small print."""
    return re.sub(r"\bC\\?_([ASU])\b", lambda found: "C" + markup.format(found[1]), text)


def tr(template: str | Note, /, **values: Any) -> str:
    """Plain text in the user's language."""
    return Translator().render(template if isinstance(template, Note) else Note(template, **values))


def md(template: str | Note, /, **values: Any) -> str:
    """Markdown in the user's language, in which the values stay text."""
    return _Markdown().render(template if isinstance(template, Note) else Note(template, **values))


def without_direction_marks(text: str) -> str:
    """For a spreadsheet, which may draw them as boxes."""
    return re.sub(f"[{_LEFT_TO_RIGHT}{_OWN_DIRECTION}{_END}]", "", text)


def template(text: str) -> str:
    """A translated template whose fields the browser fills."""
    return Translator().translate(text)


def number(value: float, spec: str = "n") -> str:
    return Translator().format_field(value, spec)


def separators() -> str:
    """The decimal mark, then the thousands separator."""
    return ".," if language() == "en" else ".,".translate(_COMMA_DECIMALS)


def place(site: Site) -> str:
    return local_name(site.name, language()) or site.coordinates


def date(day: np.datetime64) -> str:
    from babel.dates import format_date

    return format_date(day.astype("datetime64[D]").item(), "long", locale=_REGIONS[language()])


@cache
def short_months(code: str) -> list[str]:
    from babel.dates import get_month_names

    return [
        name.rstrip(".")
        for _, name in sorted(
            get_month_names("abbreviated", locale=code if code == "en" else _REGIONS[code]).items()
        )
    ]


def month_in_a_sentence(index: int) -> str:
    """From 0. French writes it there without a capital."""
    name = tr(MONTHS[index])
    return name.lower() if language() == "fr" else name


@cache
def arabic_font_css() -> str:
    """The font is inside the style sheet, so that a page and a saved report show it with no internet."""
    faces = []
    for weight, weights in ((400, "100 500"), (700, "600 900")):
        font = base64.b64encode(
            (APP_DIR / "assets" / "fonts" / f"noto-sans-arabic-{weight}.woff2").read_bytes()
        ).decode()
        faces.append(
            f'@font-face {{ font-family: "Shams Arabic"; font-weight: {weights}; '
            f"unicode-range: U+600-6FF; "
            f"src: url(data:font/woff2;base64,{font}); }}"
        )
    return "\n".join(faces)
