"""A site's name in the reader's language."""

from functools import cache

from pvcore.site.countries import country_names
from pvcore.site.places import places
from pvcore.site.spelling import exact_key

_PAPERS_SITES_IN_ARABIC = {"Aïn Sefra": "عين الصفراء", "Tahifet": "تاهيفت", "Imehrou": "إمهرو"}


@cache
def _communes(language: str) -> dict[str, str]:
    arabic = {place.site.name: place.name_ar for place in reversed(places())}
    return {"ar": arabic | _PAPERS_SITES_IN_ARABIC, "fr": {"Algiers": "Alger"}}.get(language, {})


@cache
def _cities(language: str) -> dict[tuple[str, str], str]:
    """By key and country. Babel translates the cities that name time zones, which most capitals do."""
    from babel import Locale
    from babel.core import get_global

    countries = get_global("zone_territories")
    return {
        (exact_key(zone.rpartition("/")[2]), countries[zone]): names["city"]
        for zone, names in Locale(language).time_zones.items()
        if "city" in names and zone in countries
    }


def local_name(name: str, language: str) -> str:
    """Of a commune, or of "Town, Country". Any other name comes back as it is."""
    town, comma, country = name.rpartition(", ")
    if not comma or language == "en":
        return _communes(language).get(name, name)
    code = next((code for code, english in country_names().items() if english == country), None)
    if not code:
        return name
    parts = _cities(language).get((exact_key(town), code), town), country_names(language).get(code, country)
    return ("، " if language == "ar" else ", ").join(parts)
