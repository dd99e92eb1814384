"""From files as they arrive to the layout of each table in them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from pvcore.messages import ShamsError
from pvcore.tables.containers import NamedBytes, Text, Unpacker
from pvcore.tables.crosstab import turned
from pvcore.tables.decoding import to_utf8
from pvcore.tables.json_tables import json_layouts
from pvcore.tables.json_text import is_json
from pvcore.tables.layout import Layout
from pvcore.tables.limits import MOST_ROWS, too_large
from pvcore.tables.sections import layouts_in
from pvcore.tables.signatures import refusal_of
from pvcore.tables.single_column import single_column
from pvcore.tables.terminal import as_columns
from pvcore.tables.vocabulary import Vocabulary

Progress = Callable[[float], object]
_ROOM_FOR_HEADERS = 100
_TELLING_BYTES = 4000


class Found(NamedTuple):
    """A text, such as a workbook's sheet, and the tables in it."""

    name: str
    file: str
    layouts: list[Layout]


def joint_name(files: Sequence[NamedBytes]) -> str:
    return files[0][0] if len(files) == 1 else f"{files[0][0]} (+{len(files) - 1})"


def readable_texts(files: Sequence[NamedBytes]) -> list[Text]:
    """A picture or the like is refused if there is nothing else, and is otherwise left empty."""
    if not files:
        raise ShamsError("Give at least one file.", setting="file")
    unpacker = Unpacker()
    texts = [text for file in files for text in unpacker.texts(*file)]
    if sum(_line_count(text.content) for text in texts) > MOST_ROWS + _ROOM_FOR_HEADERS:
        raise too_large(joint_name(files))
    refusals = [
        refusal_of(name, content) or refusal_of(name, to_utf8(content[:_TELLING_BYTES]))
        for name, content, _ in texts
    ]
    if all(refusals) and (refusal := next(iter(refusals), None)):
        raise refusal
    return [
        text._replace(content=b"" if refusal else to_utf8(text.content))
        for text, refusal in zip(texts, refusals, strict=True)
    ]


def find_layouts(
    files: Sequence[NamedBytes],
    vocabulary: Vocabulary,
    *,
    rewrite: Callable[[str, bytes], bytes] = lambda name, text: text,
    progress: Progress = lambda share: None,
) -> list[Found]:
    """``rewrite`` may turn a named UTF-8 text in a format of the caller's into delimited text."""
    texts, found = readable_texts(files), []
    for done, (name, content, file) in enumerate(texts, 1):
        if is_json(content):
            layouts = json_layouts(name, content)
        elif layout := turned(content) or single_column(content):
            layouts = [layout]
        else:
            layouts = layouts_in(name, as_columns(rewrite(name, content)), vocabulary)
        found.append(Found(name, file, layouts))
        progress(done / len(texts))
    return found


def _line_count(content: bytes) -> int:
    return max(content.count(b"\n"), content.count(b"\r") if b"\r" in content[:100_000] else 0)
