"""A text that holds several tables, one under another."""

import re
from dataclasses import replace
from itertools import islice, pairwise

from pvcore.tables.layout import Layout, find_layout
from pvcore.tables.lines import Kind, kinds, split
from pvcore.tables.time_words import is_a_time_word
from pvcore.tables.vocabulary import Vocabulary, spaced

_LINES_OF_WORDS = re.compile(
    rb"""\n (?=[^\d])
    (?: (?! [ \t"\[]* -?\d | [^\n]* [,;\t|] ["\[ ]? -?\d ) [^\n]* \n )+  # no cell starts with a figure
    """,
    re.VERBOSE,
)
_EMPTY_LINE = re.compile(rb"\n[ \t,;|]*\n")
_MOST_BREAKS = 200
_FEWEST_ROWS, _TELLING_BYTES = 2, 20_000


def layouts_in(name: str, text: bytes, vocabulary: Vocabulary) -> list[Layout]:
    """Each table also has what was said above the earlier ones, such as the site."""
    layouts, said = [], tuple[str, ...]()
    for start, stop in pairwise([0, *_later_starts(name, text, vocabulary), len(text)]):
        if layout := find_layout(name, text[start:stop], vocabulary):
            said = layout.preamble + said
            layouts.append(replace(layout, preamble=said))
    return layouts


def _later_starts(name: str, text: bytes, vocabulary: Vocabulary) -> list[int]:
    """Where other names stand over a series. A header that is repeated starts nothing."""
    breaks = list(islice(_LINES_OF_WORDS.finditer(text), _MOST_BREAKS + 1))
    edges = [0, *(words.start() + 1 for words in breaks), len(text)]
    heads = [
        (start, words, text[start : min(stop, start + _TELLING_BYTES)])
        for (start, stop), words in zip(pairwise(edges), [b"", *(words[0] for words in breaks)], strict=True)
    ]
    heads = [(start, words, head) for start, words, head in heads if head.count(b"\n") >= _FEWEST_ROWS]
    if len(heads) < 2 or len(breaks) > _MOST_BREAKS:
        return []
    starts, names = [], tuple[str, ...]()
    for start, words, head in heads:
        layout = find_layout(name, head, vocabulary)
        if not layout or not _is_a_series(layout) or layout.names == names:
            continue
        # A logger that was reprogrammed goes on at once, with its readings in other places.
        goes_on = _subjects(names, vocabulary) & _subjects(layout.names, vocabulary)
        if names and (_EMPTY_LINE.search(words) or not goes_on):
            starts.append(start)
        names = layout.names
    return starts


def _is_a_series(layout: Layout) -> bool:
    rows = bytes(layout.body).decode(errors="replace").strip().split("\n", _FEWEST_ROWS)
    if not layout.header_width or len(rows) < _FEWEST_ROWS:
        return False
    first, second = (kinds(split(row, layout.delimiter)) for row in rows[:_FEWEST_ROWS])
    is_timed = Kind.STAMP in first or any(map(is_a_time_word, layout.names))
    return is_timed and len(first) == len(second) and first[0] == second[0]


def _subjects(names: tuple[str, ...], vocabulary: Vocabulary) -> set[str]:
    return {name for name in names if any(subject.search(spaced(name)) for subject in vocabulary.subjects)}
