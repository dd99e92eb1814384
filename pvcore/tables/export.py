"""Files to hand out. In a table for a spreadsheet, a user's text stays text."""

from pathlib import Path
from typing import Any

import pandas as pd

from pvcore.messages import ShamsError


def _inert(cell: Any) -> Any:
    runs_as_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return "'" + cell if runs_as_formula else cell


def csv_bytes(table: pd.DataFrame) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles accents and Arabic."""
    safe = table.rename(columns=_inert)
    for name in safe.select_dtypes(include=["object", "string"]):
        safe[name] = safe[name].map(_inert)
    return safe.to_csv(index=False, float_format="%.8g", lineterminator="\n").encode("utf-8-sig")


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
