"""A meter's record of the load, and the questions about it."""

from dataclasses import replace
from typing import Any

import streamlit as st

from pvcore.loggers import Reading
from pvcore.loggers.load import read_load
from pvcore.loggers.meaning import LOAD
from pvcore.loggers.opening import open_log
from pvcore.project.study import Study
from pvui.frame.state import update
from pvui.kit import widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import choice

_UNITS = ("W", "kW", "Wh", "kWh")


def form(study: Study) -> None:
    turn = st.session_state.setdefault("load.drops", 0)
    files = st.file_uploader(
        tr("A meter's record of the load, as it is"), accept_multiple_files=True, key=f"load-drop-{turn}"
    )
    with widgets.explained_errors():
        if files:
            st.session_state["load.table"] = open_log(
                [(file.name, file.getvalue()) for file in files], meanings=LOAD
            )
            st.session_state["load.drops"] = turn + 1
    table = st.session_state.get("load.table")
    if table is None:
        return
    automatic = {"": tr("Automatic")}
    questions: dict[str, tuple[str, dict]] = {
        "column": (tr("Column"), {index + 1: table.label(index) for index in table.numeric_columns}),
        "unit": (tr("Unit"), {name: name for name in _UNITS}),
        "date_order": (tr("Date order"), {"dmy": tr("Day, month, year"), "mdy": tr("Month, day, year")}),
    }
    answers: dict[str, Any] = {}
    for field, (label, titles) in questions.items():
        key = f"load.{field}.{st.session_state['load.drops']}"
        answers[field] = choice(st.selectbox, label, key, automatic | titles) or None
    reading = Reading(**answers)
    with widgets.explained_errors(as_question=True):
        if st.session_state.get("load.read_with") != (table, reading):
            st.session_state.pop("load.read_with", None)
            if not st.session_state.get(
                "load.wants_file"
            ):  # If this reading fails, the answer is out of date.
                st.session_state["load.wants_file"] = True
                st.rerun()
            load, st.session_state["load.notes"] = read_load(table, reading, study.site)
            st.session_state.update({"load.read_with": (table, reading), "load.wants_file": False})
            update(load=replace(load, dc=study.load.dc))
            st.rerun()
        st.markdown(
            md(
                "**{name}**: {wh:,.0f} Wh a day, with a peak of {peak:,.0f} W.",
                name=study.load.name,
                wh=study.load.wh_day,
                peak=study.load.peak_w,
            )
        )
        widgets.show_notes(st.session_state["load.notes"])
