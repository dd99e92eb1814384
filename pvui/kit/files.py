"""Files to download, made in the visitor's language when their button is pressed."""

import mimetypes
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

import pandas as pd
import streamlit as st

from pvcore.tables.export import csv_bytes
from pvcore.tables.spreadsheet import MOST_ROWS, table_bytes
from pvui.kit.i18n import is_right_to_left, language, separators, speaking, tr

_WITH_DECIMAL_COMMAS = str.maketrans(",.", ";,")
Columns: TypeAlias = dict[str, Any] | pd.DataFrame


class File(NamedTuple):
    label: str
    content: Callable[[], bytes]
    ending: str
    icon: str


def download(
    label: str, content: Callable[[], str | bytes], file_name: str, icon: str, key: str = "", **options: Any
) -> None:
    code = language()

    def in_language() -> str | bytes:
        with speaking(code):
            return content()

    st.download_button(
        label,
        in_language,
        file_name,
        mimetypes.guess_type(file_name)[0],
        key=key or file_name,
        on_click="ignore",
        icon=f":material/{icon}:",
        **options,
    )


def template_button(name: str, label: str, content: str) -> None:
    def local() -> str:
        return content if separators()[0] == "." else content.translate(_WITH_DECIMAL_COMMAS)

    download(label, local, f"shams-{name}.csv", "description")


def csv_in_language(table: pd.DataFrame) -> bytes:
    return csv_bytes(table, decimal_mark=separators()[0])


def table_files(columns: Callable[[], Columns], what: str | None = None) -> list[File]:
    """As CSV and as a workbook."""

    def workbook() -> bytes:
        return table_bytes(pd.DataFrame(columns()), right_to_left=is_right_to_left())

    return [
        File(
            f"{what} (CSV)" if what else tr("Download as CSV"),
            lambda: csv_in_language(pd.DataFrame(columns())),
            ".csv",
            "download",
        ),
        File(f"{what} (Excel)" if what else tr("Download for Excel"), workbook, ".xlsx", "table_view"),
    ]


def table_buttons(name: str, columns: Callable[[], Columns], what: str | None = None, rows: int = 0) -> None:
    """``rows`` is for a table that may be too long for a workbook."""
    with st.container(horizontal=True, gap="xsmall", width="content"):
        for file in table_files(columns, what)[: 1 if rows > MOST_ROWS else None]:
            download(file.label, file.content, f"shams-{name}{file.ending}", file.icon)
