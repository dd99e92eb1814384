"""JSON, or a line of it for each reading, to plain lists and dictionaries of text."""

import json
import re
from typing import Any

import numpy as np

from pvcore.messages import Note, Plural, ShamsError
from pvcore.tables.limits import DEEPEST_JSON, MOST_JSON_BYTES, MOST_JSON_VALUES
from pvcore.tables.numbers import unmistakable

_START = re.compile(rb'\s* (?: \{ \s* ["}] | \[ \s* (?: [{\["\]] | (?:-?[\d.]+|null) \s* , ) )', re.VERBOSE)
_ESCAPE = re.compile(rb"\\.", re.DOTALL)
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'[]{}",'))
_SPACE = re.compile(r"[\s,]*")


def is_json(text: bytes) -> bool:
    return bool(_START.match(text[:200]))


def parse_json(name: str, text: bytes) -> Any:
    """Numbers stay as they were written, for a table to read."""
    _require_within_limits(name, text)
    decoder = json.JSONDecoder(parse_int=str, parse_float=unmistakable, parse_constant=str, strict=False)
    source, documents, place = text.decode(errors="replace").strip(), [], 0
    try:
        while place < len(source):
            document, place = decoder.raw_decode(source, place)
            documents.append(document)
            place = space.end() if (space := _SPACE.match(source, place)) else place
    except json.JSONDecodeError as error:
        is_last_line_cut_short = len(documents) > 1 and "\n" not in source[place:]
        if not is_last_line_cut_short:
            raise ShamsError(
                "{name} is JSON that is damaged or cut short, at line {line:,}, character {column:,}. Save "
                "or download it again.",
                setting="file",
                name=name,
                line=error.lineno,
                column=error.colno,
            ) from error
    return documents[0] if len(documents) == 1 else documents


def _require_within_limits(name: str, text: bytes) -> None:
    """Measured on the bytes, since parsed JSON takes many times their room."""
    if len(text) <= MOST_JSON_BYTES:
        marks = np.frombuffer(_ESCAPE.sub(b"", text).translate(None, _NOT_STRUCTURE), np.uint8)
        marks = marks[~np.logical_xor.accumulate(marks == ord('"'))]
        opens, closes = ((marks == pair[0]) | (marks == pair[1]) for pair in (b"[{", b"]}"))
        if np.count_nonzero(opens) + np.count_nonzero(marks == ord(",")) <= MOST_JSON_VALUES:
            steps = (opens.view(np.int8) - closes.view(np.int8))[opens | closes]
            if steps.cumsum(dtype=np.int32).max(initial=0) <= DEEPEST_JSON:
                return
    raise ShamsError(
        Plural(
            "{name} is too large or too deep for JSON, which Shams reads up to {megabytes} MB, {values} and "
            "{levels} level. Export it as CSV, or give a shorter period.",
            "{name} is too large or too deep for JSON, which Shams reads up to {megabytes} MB, {values} and "
            "{levels} levels. Export it as CSV, or give a shorter period.",
            by="levels",
        ),
        setting="file",
        name=name,
        megabytes=MOST_JSON_BYTES // 10**6,
        values=Note(Plural("{count:,} value", "{count:,} values"), count=MOST_JSON_VALUES),
        levels=DEEPEST_JSON,
    )
