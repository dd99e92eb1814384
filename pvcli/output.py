"""A result as a short table, or as one JSON object."""

import json
import math
import sys
import textwrap
import time
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any

from pvcore.messages import Caution, Note, rounded

_TO_DOWNLOAD = Note("To size on this site's own weather, add --download nasa-power, pvgis or open-meteo.")


def _plain(value: Any) -> Any:
    """JSON has neither NumPy's types nor NaN."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def printable(text: str) -> str:
    """A file's own text must not move the terminal's cursor."""
    return "".join(c if c.isprintable() else " " for c in text)


def percent(share: float) -> str:
    return f"{rounded(100 * share, 2)}%"


def counted(digits: str, noun: str) -> str:
    return f"{digits} {noun}" if digits == "1" else f"{digits} {noun}s"


def show_progress(share: float, doing: str = "Downloading") -> None:
    if sys.stderr.isatty():
        print(f"{doing}: {share:.0%}", end="\n" if share >= 1 else "\r", file=sys.stderr, flush=True)


def show_wait(reason: Note) -> None:
    if sys.stderr.isatty():
        print(printable(str(reason)), file=sys.stderr, flush=True)


def searching() -> Callable[[float], None]:
    """It shows progress once a search has lasted a second."""
    shown_from_s = time.monotonic() + 1
    return lambda share: show_progress(share, "Searching") if time.monotonic() > shown_from_s else None


def emit(as_json: bool, result: dict[str, Any], rows: Sequence[Sequence[str]], notes: Iterable[Note]) -> None:
    """``rows`` are aligned with their neighbours of the same length. An empty one is a blank line."""
    from pvcore.weather.trust import is_first_estimate  # It brings NumPy, which --help does without.

    notes = list(dict.fromkeys(notes))
    if is_first_estimate(notes):
        notes.append(_TO_DOWNLOAD)
    warnings = [str(note) for note in notes if isinstance(note, Caution)]
    remarks = [str(note) for note in notes if not isinstance(note, Caution)]
    if as_json:
        print(json.dumps(_plain(result) | {"warnings": warnings, "notes": remarks}, indent=2))
        return
    for _, neighbours in groupby(rows, key=len):
        block = list(neighbours)
        widths = [max(map(len, column)) for column in zip(*block, strict=True)]
        for row in block:
            print(printable("  ".join(map(str.ljust, row, widths)).rstrip()))
    for label, texts in (("Warning", warnings), ("Note", remarks)):
        for text in texts:
            print("\n" + textwrap.fill(printable(f"{label}: {text}"), 100))
