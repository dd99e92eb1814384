"""Files to hand out. In a table for a spreadsheet, a user's text stays text."""

import math
import re
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from pvcore.messages import ShamsError

_FORMULA = re.compile(r'^(?=\s*[-=+@])|(?<=[,;\t\n])(?="*[-=+@])')
"""A spreadsheet that expects another delimiter starts a cell in the middle of a text."""


def _inert(cell: Any) -> Any:
    """Python's writer would not quote a bare carriage return, which then ends the row."""
    return _FORMULA.sub("'", re.sub("\r\n?", "\n", cell)) if isinstance(cell, str) else cell


def _figure(value: float, decimal_mark: str) -> str:
    """Eight digits, or a large sum's every unit."""
    return (f"{value:.0f}" if abs(value) >= 1e7 else f"{value:.8g}").replace(".", decimal_mark)


def _as_text(cell: Any, decimal_mark: str) -> Any:
    """Pandas formats no number in a column that also holds text."""
    is_fraction = isinstance(cell, float) and not math.isnan(cell)
    return _figure(cell, decimal_mark) if is_fraction else _inert(cell)


def csv_bytes(table: pd.DataFrame, *, decimal_mark: str = ".") -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles accents and Arabic.

    An Excel that writes a decimal comma splits a CSV at semicolons.
    """
    safe = table.rename(columns=_inert)
    for name in safe.select_dtypes(include=["object", "string"]):
        safe[name] = safe[name].map(lambda cell: _as_text(cell, decimal_mark))
    delimiter = ";" if decimal_mark == "," else ","
    figure = partial(_figure, decimal_mark=decimal_mark)
    text = safe.to_csv(index=False, float_format=figure, lineterminator="\n", sep=delimiter)
    return text.encode("utf-8-sig")


def write_file(path: Path, content: bytes, setting: str) -> None:
    """``setting`` is the flag that gave the path."""
    try:
        path.write_bytes(content)
    except OSError as error:
        raise ShamsError(
            "{name} cannot be written: {reason}.",
            setting=setting,
            name=str(path),
            reason=str(error.strerror).lower(),
        ) from error
