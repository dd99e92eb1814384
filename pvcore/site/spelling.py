"""Keys under which the ways of writing one name are equal."""

import re

from pvcore.text import words

_ARTICLES = {"el", "al", "wilaya", "commune", "de", "ولايه", "بلديه"}
_SHORT_FORMS = {"st": "saint", "ste": "sainte"}
# Letters that Unicode does not take apart into a plain one and a mark, and apostrophes that it calls letters.
_PLAIN = str.maketrans(
    {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "ɗ": "d", "ɓ": "b"}
    | dict.fromkeys("ʻʼʽʾʿ", "")
)


def exact_key(name: str) -> str:
    """A name's letters, whatever their case, accents and spacing. The file of towns stores these."""
    return "".join(_SHORT_FORMS.get(word, word) for word in words(name)).translate(_PLAIN)


def loose_key(name: str) -> str:
    """What is left of an Algerian name without its articles, doubled letters and habits of spelling."""
    kept = [word.removeprefix("ال") for word in words(name) if word not in _ARTICLES]
    joined = "".join({"in": "ain", "ان": "عين"}.get(word, word) for word in kept)
    return re.sub(r"(.)\1", r"\1", joined.replace("ou", "u").replace("dj", "j"))
