"""The table of appliances, to edit."""

from dataclasses import asdict, replace
from typing import Any

import pandas as pd
import streamlit as st

from pvcore.messages import ShamsError
from pvcore.system import Load
from pvcore.system.load import Appliance
from pvui.frame.state import update
from pvui.kit.i18n import md
from pvui.report import tables


def editor(load: Load) -> None:
    """The editor keeps its edits against the table that it was first given, so that table must stay put."""
    titles = tables.appliance_titles()
    turn, shown, base = st.session_state.get("load.editor", (0, None, None))
    if shown != load.appliances or f"appliances-{turn}" not in st.session_state:
        turn, base = (
            turn + 1,
            pd.DataFrame([asdict(item) for item in load.appliances]).astype(
                dict.fromkeys(titles.keys() - {"name", "dc"}, float)
            ),
        )
    defaults = {"count": 1, "from_h": 0, "to_h": 24, "first_month": 1, "last_month": 12, "start_multiple": 1}
    config: dict[str, Any] = {
        key: st.column_config.NumberColumn(
            title,
            default=defaults.get(key),
            step=1 if "month" in key or key == "count" else 0.01,
            format="%g",
        )
        for key, title in titles.items()
    }
    config["name"] = st.column_config.TextColumn(titles["name"], default="", width="medium")
    config["dc"] = st.column_config.CheckboxColumn(titles["dc"], default=False)
    edited = st.data_editor(
        base,
        column_config=config,
        num_rows="dynamic",
        hide_index=True,
        placeholder="",
        key=f"appliances-{turn}",
    )
    st.session_state["load.editor"] = (turn, load.appliances, base)
    st.caption(
        md(
            "Edit any cell, or add a row. The hours of use are spread between the two clock times. "
            "A motor starts at a multiple of its power: about 5 for a fridge and 4 for a pump."
        )
    )
    try:
        rows = edited.to_dict("records")
        appliances = tuple(filter(None, map(_appliance, rows)))
        if len(appliances) < len(rows):
            st.info(md("A row counts once all its numbers are filled in."))
        if appliances != load.appliances:
            update(load=replace(Load.of_appliances(appliances), variation=load.variation, dc=load.dc))
            st.session_state["load.editor"] = (turn, appliances, base)
            st.rerun()
    except ShamsError as error:
        st.error(md("{reason} The results still use the previous value.", reason=error.note))


def _appliance(row: dict[Any, Any]) -> Appliance | None:
    name, is_dc = row.pop("name"), row.pop("dc") is True
    name = name if isinstance(name, str) else ""
    if pd.isna(list(row.values())).any():
        return None
    whole = {key: round(row[key]) for key in ("count", "first_month", "last_month")}
    return Appliance(name, **row | whole, dc=is_dc)
