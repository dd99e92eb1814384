"""Text as people type it: with or without accents, in Latin or Arabic letters and digits."""

import re
import unicodedata

_DIRECTION_MARKS = "\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
ASCII_DIGITS = str.maketrans("٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹٫،−", "01234567890123456789.,-", "٬" + _DIRECTION_MARKS)
_ARABIC_VARIANTS = str.maketrans("ٱةىیکڨڤگ", "اهييكققق", "ـء")


def fold(text: str) -> str:
    """Lower case, without accents, vowel marks or the Arabic spellings that vary from hand to hand."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.translate(ASCII_DIGITS)).casefold()
    return "".join(c for c in letters if not unicodedata.combining(c)).translate(_ARABIC_VARIANTS)


def words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(text))


def parse_number(text: str) -> float:
    """One that cannot hold thousands, as an angle, with a decimal point or comma. Raises ValueError."""
    return float(text.translate(ASCII_DIGITS).replace(",", "."))
