"""A text with one number on each line, whose commas then mark decimals."""

import re

from pvcore.tables.layout import Layout, head_lines, telling_lines
from pvcore.tables.numbers import BLANK
from pvcore.tables.vocabulary import without_brackets

_LONE_NUMBER = re.compile(r'\s*+"?[-+]?(?:\d++[.,]?\d*+|\.\d++)(?:[eE][-+]?\d++)?"?[\s,;]*+')
_UNIT = re.compile(r"[(\[]?[\w/²^]{1,7}[)\]]?")
_FEWEST_NUMBERS, _NEARLY_ALL = 12, 0.8


def single_column(text: bytes) -> Layout | None:
    """None for any other text."""
    lines = head_lines(text)
    telling = telling_lines(text, lines)
    numbers = list(filter(_LONE_NUMBER.fullmatch, telling))
    first = next((index for index, line in enumerate(lines) if _LONE_NUMBER.fullmatch(line)), None)
    if first is None or len(numbers) < max(_NEARLY_ALL * len(telling), _FEWEST_NUMBERS):
        return None
    while first and BLANK.fullmatch(lines[first - 1]):
        first -= 1
    above = [line.rstrip(",; \t").strip(' \t"#') for line in lines[:first] if not line.startswith("sep=")]
    above = list(filter(None, above))
    details = above.pop() if len(above) > 1 and _UNIT.fullmatch(above[-1]) else ""
    title = above.pop() if above else ""
    if _has_two_columns(title, numbers):
        return None
    body = b"".join(text.split(b"\n", first)[first:])
    return Layout("\t", (title,), (details,), 1, tuple(above), (), re.sub(rb"(?<![,;])[,;]++\n", b"\n", body))


def _has_two_columns(title: str, numbers: list[str]) -> bool:
    """7,5 may be hour 7 and a 5. The title tells, or else whether the first halves count up."""
    if title:
        return any(mark in without_brackets(title) and mark in "".join(numbers) for mark in ",;\t")
    halves = [line.strip().split(",")[0] for line in numbers if "," in line.strip(", ")]
    return len(set(halves)) == len(numbers) and sorted(halves, key=lambda half: (len(half), half)) == halves
