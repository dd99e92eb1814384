"""How a table's words are compared, and what a caller says of the words that it cares for."""

import re
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

from pvcore.text import fold


@lru_cache(maxsize=4096)
def spaced(header: str) -> str:
    """Folded words between single spaces, with camelCase taken apart: ``SlrW_Avg`` is ``slr w avg``."""
    parted = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", header)
    return " ".join(word.removeprefix("ال") for word in re.findall(r"[^\W_]+", fold(parted)))


def without_brackets(header: str) -> str:
    """Up to its first bracket, which usually holds a unit."""
    return re.sub(r"[(\[].*", "", header)


def any_of(words: str) -> re.Pattern[str]:
    """Any of these whole words, in the output of ``spaced``.

    A star stands for any ending, and an underscore for a space or none.
    """
    patterns = (word.replace("*", r"\w*").replace("_", " ?") for word in fold(words).split())
    return re.compile(rf"\b(?:{'|'.join(patterns)})\d?\b")


class Unit(Protocol):
    """Two units of one ``kind`` convert by the ratio of their ``si``."""

    @property
    def name(self) -> str: ...

    @property
    def si(self) -> float: ...

    @property
    def kind(self) -> Hashable: ...


UnitFinder = Callable[[str], Unit | None]


@dataclass(frozen=True, kw_only=True)
class Vocabulary:
    """All that this package knows of what a table is about."""

    subjects: tuple[re.Pattern[str], ...] = ()
    """Names of the columns wanted. A row that has them is the header."""
    asides: tuple[re.Pattern[str], ...] = ()
    """Names of columns whose times are not their row's, such as the time of the day's peak."""
    titles: tuple[str, ...] = ()
    """First cells of rows that are as wide as a header but describe the file."""
    unit_in: UnitFinder = lambda text: None
    """The unit that a piece of text names."""
