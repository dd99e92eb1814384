"""A meter's record of the load, and the questions about it."""

from dataclasses import replace
from typing import Any

import streamlit as st

from pvcore.loggers import Reading
from pvcore.loggers.load import read_load
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import LOAD
from pvcore.loggers.opening import open_log
from pvcore.messages import Note, ShamsError
from pvcore.project.study import Study
from pvcore.site import Site
from pvcore.system import Load
from pvui.frame.state import keep_cautions, update
from pvui.kit import widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound, choice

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
    reading = _answers(table)
    with widgets.explained_errors(as_question=True):
        if st.session_state.get("load.read_with") != (table, reading):
            st.session_state.pop("load.read_with", None)
            if not st.session_state.get(
                "load.wants_file"
            ):  # If this reading fails, the answer is out of date.
                st.session_state["load.wants_file"] = True
                st.rerun()
            load, st.session_state["load.notes"] = _read(table, reading, study.site)
            st.session_state.update({"load.read_with": (table, reading), "load.wants_file": False})
            keep_cautions(load.name, st.session_state["load.notes"])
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
        widgets.small_print(st.session_state["load.notes"])


def _key(field: str) -> str:
    return f"load.{field}.{st.session_state['load.drops']}"


def _answers(table: Log) -> Reading:
    columns = {index + 1: f"{index + 1}. {table.names[index]}" for index in table.numeric_columns}
    answers: dict[str, Any] = {"column": _any_of(tr("Columns to add up"), "column", columns)}
    if stations := st.session_state.get(_key("stations")):
        answers["station"] = _any_of(tr("Meters to add up"), "station", {name: name for name in stations})
    questions = {
        "unit": (tr("Unit"), {name: name for name in _UNITS}),
        "date_order": (tr("Date order"), {"dmy": tr("Day, month, year"), "mdy": tr("Month, day, year")}),
    }
    for field, (label, titles) in questions.items():
        answers[field] = choice(st.selectbox, label, _key(field), {"": tr("Automatic")} | titles) or None
    return Reading(**answers)


def _any_of(label: str, field: str, titles: dict[Any, str]) -> list[Any] | None:
    key = _key(field)
    chosen = st.session_state.get(key, [])
    bound(
        st.multiselect,
        label,
        key,
        chosen,
        lambda entry: st.session_state.update({key: entry}),
        options=list(titles),
        format_func=titles.get,
        placeholder=tr("Automatic"),
    )
    return chosen or None


def _read(table: Log, reading: Reading, site: Site) -> tuple[Load, list[Note]]:
    """A question about the meters brings up their list."""
    try:
        return read_load(table, reading, site)
    except ShamsError as error:
        if error.setting == "load-station" and error.choices and _key("stations") not in st.session_state:
            st.session_state[_key("stations")] = error.choices
            st.rerun()
        raise
