"""Countries' names, from Babel, by their ISO 3166 codes."""

from collections.abc import Mapping
from functools import cache

from pvcore.site.spelling import exact_key

_LANGUAGES = ("en", "fr", "ar")
_EVERYDAY_NAMES = {
    "AE": ("UAE", "EAU", "Emirates", "الإمارات"),
    "CD": ("DRC", "RDC", "DR Congo", "Congo", "الكونغو"),
    "CG": ("Congo", "الكونغو"),
    "CI": ("Ivory Coast",),
    "CV": ("Cabo Verde",),
    "CZ": ("Czech Republic",),
    "GB": ("UK", "Great Britain", "England", "Scotland", "Wales", "Angleterre", "Écosse", "بريطانيا"),
    "HK": ("Hong Kong",),
    "MM": ("Myanmar", "Burma", "Birmanie"),
    "MO": ("Macao",),
    "PS": ("Palestine", "فلسطين"),
    "SA": ("السعودية",),
    "TR": ("Turkey",),
    "US": ("USA", "United States of America", "أمريكا"),
}


@cache
def country_names(language: str = "en") -> Mapping[str, str]:
    from babel import Locale

    return {code: name for code, name in Locale(language).territories.items() if code.isalpha()}


def countries_called(name: str) -> set[str]:
    """By a code, or a name in English, French or Arabic. "Congo" is two."""
    key = exact_key(name)
    return {code for code, keys in _keys().items() if key in keys}


@cache
def _keys() -> dict[str, set[str]]:
    def names(code: str) -> list[str]:
        official = [country_names(language).get(code, code) for language in _LANGUAGES]
        return [code, *official, *_EVERYDAY_NAMES.get(code, ())]

    return {code: set(map(exact_key, names(code))) for code in country_names()}
