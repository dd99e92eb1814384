"""Tables for a spreadsheet, in which a user's text stays text."""

from typing import Any

import pandas as pd


def _inert(cell: Any) -> Any:
    runs_as_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return "'" + cell if runs_as_formula else cell


def csv_bytes(table: pd.DataFrame) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles accents and Arabic."""
    safe = table.rename(columns=_inert)
    for name in safe.select_dtypes(include=["object", "string"]):
        safe[name] = safe[name].map(_inert)
    return safe.to_csv(index=False, float_format="%.8g", lineterminator="\n").encode("utf-8-sig")
