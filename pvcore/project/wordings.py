"""The templates that a stored note may have. A file is untrusted, so no other is ever filled in.

``python -m tools.update_translations`` lists them in wordings.json, with what each was in earlier versions.
"""

import json
import re
import string
from functools import cache
from pathlib import Path
from typing import Any

from pvcore.messages import Note, Plural

WORDINGS_FILE = Path(__file__).with_suffix(".json")
_NUMBER = r"[-+]?\d[\d,]{0,40}(?:\.\d+)?(?:e[-+]\d+)?%?"
_BETWEEN_ITEMS = re.compile(r", (?![^“]*”)")
_LONGEST_TEXT = 1000
"""Matching takes the square of the length."""


@cache
def known_templates() -> dict[str, str]:
    """Today's template, by its own words and by those that it once had."""
    listed = json.loads(WORDINGS_FILE.read_text(encoding="utf-8"))
    templates = [
        one if isinstance(one, str) else Plural(one["one"], one["other"], by=one["by"])
        for one in listed["today"]
    ]
    today = {str(template): template for template in templates}
    return today | {words: today[now] for words, now in listed["earlier"].items() if now in today}


def recognised(text: str, *, is_sentence: bool = True) -> Note | None:
    """The note that reads so in English. Older files hold nothing else of it."""
    if len(text) > _LONGEST_TEXT:
        return None
    for words, template in known_templates().items():
        if words.endswith(".") == is_sentence and (found := _pattern(words).fullmatch(text)):
            return Note(template, **{name: _value(name, found, words) for name in found.groupdict()})
    return None


@cache
def _pattern(words: str) -> re.Pattern[str]:
    pieces = []
    for literal, name, _, _ in string.Formatter().parse(words):
        pieces.append(re.escape(literal))
        if name:
            pieces.append(f"(?P<{name}>{_NUMBER if _is_a_number(name, words) else '.*?'})")
    return re.compile("".join(pieces), re.DOTALL)


def _is_a_number(name: str, words: str) -> bool:
    return f"{{{name}:" in words or name == getattr(known_templates()[words], "by", None)


def _value(name: str, found: re.Match[str], words: str) -> Any:
    text = found[name]
    if _is_a_number(name, words):
        number = float(text.replace(",", "").rstrip("%")) / (100 if text.endswith("%") else 1)
        return int(number) if number.is_integer() else number
    if f"“{{{name}}}”" in words:  # The user's own, even if it is also a word of Shams's.
        return text
    phrases = [recognised(item, is_sentence=False) for item in _BETWEEN_ITEMS.split(text)]
    return phrases if all(phrases) else text
