"""The bill of materials, whose prices can be typed over, and the circuits. bill.js draws the bill."""

from pathlib import Path
from typing import Any

import pandas as pd
import streamlit as st

from pvcore.design import Design, Supply
from pvcore.design.bill import Line
from pvcore.design.remarks import PROTECTION
from pvcore.messages import ShamsError
from pvcore.project.quoting import given_unit_price
from pvcore.project.study import Study
from pvui.design.prices import set_unit_price
from pvui.kit import files, refusals, widgets
from pvui.kit.components import mount_form
from pvui.kit.i18n import md, tr
from pvui.kit.refusals import Refusal
from pvui.kit.typed import as_typed, read_number
from pvui.report import bill, parts
from pvui.workspace import downloads


def _key(line: Line) -> str:
    return f"bill.{line.part}.{line.size}"


def _label(row: bill.Row) -> str:
    return tr("Unit price: {part}", part=row.name)


def section(study: Study, design: Design | Supply) -> None:
    rows, place = {_key(row.line): row for row in bill.bill_rows(study, design)}, refusals.current_place()

    def apply(edit: dict[str, Any]) -> None:
        if row := rows.get(key := edit["row"]):
            refusals.discard(key)
            try:
                set_unit_price(design, row.line.part, row.line.size, read_number(edit["text"]))
            except ShamsError as error:
                given = given_unit_price(study, row.line.part, row.line.size)
                refusals.keep(key, Refusal(_label(row), edit["text"], given, error.note, place))

    part, _, *others = bill.titles(design.currency)
    data = {
        "titles": [part, *others],
        "rows": [_row(study, row) for row in rows.values()],
        "total": [tr("Total"), bill.money(design.capital, design.currency)],
    }
    mount_form(Path(__file__).with_suffix(".js"), data, "bill", apply)
    st.caption(md("Type a quotation's prices over the grey ones, which follow from the rates under Prices."))
    with st.container(horizontal=True, gap="xsmall"):
        downloads.button(
            tr("Download for Excel"),
            study,
            "-bill.xlsx",
            lambda: bill.bill_spreadsheet(study, design),
            "table_view",
        )
        downloads.button(tr("Download as CSV"), study, "-bill.csv", lambda: _csv(study, design), "download")
    if design.circuits:
        st.subheader(tr("Cables and fuses"))
        widgets.table(parts.circuits_table(design))
        st.caption(md(PROTECTION))


def _row(study: Study, row: bill.Row) -> dict[str, str]:
    line = row.line
    given = given_unit_price(study, line.part, line.size)
    refusal = refusals.standing(_key(line), given)
    return {
        "id": _key(line),
        "name": row.name,
        "description": row.description,
        "quantity": row.quantity,
        "label": _label(row),
        "price": refusal.entry if refusal else as_typed(given),
        "usual": as_typed(round(line.unit_price, 3)),
        "amount": bill.money(line.total, study.economics.currency),
        "problem": tr(refusal.reason) if refusal else "",
    }


def _csv(study: Study, design: Design | Supply) -> bytes:
    rows = [
        (row.name, row.description, row.line.quantity, row.line.unit_price, row.line.total)
        for row in bill.bill_rows(study, design)
    ]
    return files.csv_in_language(
        pd.DataFrame(rows, columns=["part", "description", "quantity", "unit_price", "amount"])
    )
