"""From files as they arrive to the layout of each text in them."""

import re
from collections.abc import Callable, Sequence

from pvcore.messages import ShamsError
from pvcore.tables.containers import NamedBytes, Unpacker
from pvcore.tables.decoding import to_utf8
from pvcore.tables.layout import Layout, find_layout
from pvcore.tables.limits import MOST_ROWS, too_large
from pvcore.tables.vocabulary import Vocabulary

Progress = Callable[[float], object]
_ROOM_FOR_HEADERS = 100
_MARKUP = re.compile(
    rb"""\s* (?: [{\[] \s* ["{]   # JSON
              | <[?!a-zA-Z] )    # XML or HTML
    """,
    re.VERBOSE,
)


def joint_name(files: Sequence[NamedBytes]) -> str:
    return files[0][0] if len(files) == 1 else f"{files[0][0]} (+{len(files) - 1})"


def find_layouts(
    files: Sequence[NamedBytes],
    vocabulary: Vocabulary,
    *,
    rewrite: Callable[[str, bytes], bytes] = lambda name, text: text,
    progress: Progress = lambda share: None,
) -> list[tuple[str, Layout | None]]:
    """Each text's name and layout, which is None if it holds no table. A workbook has a text for each sheet.

    ``rewrite`` may turn a named UTF-8 text in a format of the caller's into delimited text.
    """
    if not files:
        raise ShamsError("Give at least one file.", setting="file")
    unpacker, rows, found = Unpacker(), 0, []
    texts = [text for file in files for text in unpacker.texts(*file)]
    for done, (name, content) in enumerate(texts, 1):
        rows += _line_count(content)
        if rows > MOST_ROWS + _ROOM_FOR_HEADERS:
            raise too_large(joint_name(files))
        text = to_utf8(content)
        if _MARKUP.match(text[:200]):
            raise ShamsError(
                "{name} is JSON, XML or a web page. Export the data as CSV or Excel instead.",
                setting="file",
                name=name,
            )
        found.append((name, find_layout(name, rewrite(name, text), vocabulary)))
        progress(done / len(texts))
    return found


def _line_count(content: bytes) -> int:
    return max(content.count(b"\n"), content.count(b"\r") if b"\r" in content[:100_000] else 0)
