"""Describing the load: flat, a table of appliances, or a measured file."""

from dataclasses import asdict, replace
from typing import Any

import pandas as pd
import streamlit as st

from pvcore.loggers import Reading
from pvcore.messages import ShamsError
from pvcore.project.study import Study
from pvcore.system import Load
from pvcore.system.load import Appliance
from pvcore.system.presets import PRESETS, preset_load
from pvui.design import charts
from pvui.frame.state import current_study, matching_preset, setter, update
from pvui.kit import widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound, choice
from pvui.report import tables

_FLAT, _OWN, _FILE = "flat", "own", "file"
_UNITS = ("W", "kW", "Wh", "kWh")


def section(study: Study) -> None:
    load = study.load
    titles = {
        _FLAT: tr("Flat"),
        **{key: tr(title) for key, (title, _) in PRESETS.items()},
        _OWN: tr("My own table"),
        _FILE: tr("Measured file"),
    }
    kind = _FLAT if load.shape is None else matching_preset(load) or (_OWN if load.appliances else _FILE)
    kind = _FILE if st.session_state.get("load.wants_file") else kind
    bound(
        st.pills,
        tr("What must be powered?"),
        "load.kind",
        kind,
        _choose,
        options=list(titles),
        format_func=titles.get,
        required=True,
        wrap=True,
    )
    if kind == _FLAT:
        st.caption(
            md(
                "The sidebar's load, drawn evenly round the clock. A real profile can need a very different "
                "battery."
            )
        )
    elif kind == _FILE:
        _measured(study)
    else:
        _editor(load)


def profile(load: Load) -> None:
    hint = tr("The standard deviation of a day's energy, drawn at random from a fixed seed.")
    percent = round(100 * load.variation)
    bound(
        st.slider,
        tr("Day-to-day variation (%)"),
        "load.variation",
        percent,
        setter("load", "variation", divisor=100),
        min_value=0,
        max_value=max(50, percent),
        help=hint,
    )
    widgets.chart(charts.load_profile(load))


def _choose(kind: str) -> None:
    """The user's own table is put aside rather than lost when they try a preset."""
    load = current_study().load
    if load.appliances and not matching_preset(load):
        st.session_state["load.own"] = load
    st.session_state["load.wants_file"] = kind == _FILE
    if kind == _FILE:
        st.session_state.pop("load.read_with", None)
    elif kind == _FLAT:
        update(load=Load(round(load.wh_day, 1) or load.wh_day, variation=load.variation))
    else:
        first_row = Load.of_appliances([Appliance(tr("LED lamp"), 9, 4, 5, 18, 23)])
        chosen = st.session_state.get("load.own", first_row) if kind == _OWN else preset_load(kind, tr)
        update(load=replace(chosen, variation=load.variation))


def _editor(load: Load) -> None:
    """The editor keeps its edits against the table that it was first given, so that table must stay put."""
    titles = tables.appliance_titles()
    turn, shown, base = st.session_state.get("load.editor", (0, None, None))
    if shown != load.appliances or f"appliances-{turn}" not in st.session_state:
        turn, base = (
            turn + 1,
            pd.DataFrame([asdict(item) for item in load.appliances]).astype(
                dict.fromkeys(list(titles)[1:], float)
            ),
        )
    defaults = {"count": 1, "from_h": 0, "to_h": 24, "first_month": 1, "last_month": 12}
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
    edited = st.data_editor(
        base,
        column_config=config,
        num_rows="dynamic",
        hide_index=True,
        placeholder="",
        key=f"appliances-{turn}",
    )
    st.session_state["load.editor"] = (turn, load.appliances, base)
    st.caption(md("Edit any cell, or add a row. The hours of use are spread between the two clock times."))
    try:
        rows = edited.to_dict("records")
        appliances = tuple(filter(None, map(_appliance, rows)))
        if len(appliances) < len(rows):
            st.info(md("A row counts once all its numbers are filled in."))
        if appliances != load.appliances:
            update(load=replace(Load.of_appliances(appliances), variation=load.variation))
            st.session_state["load.editor"] = (turn, appliances, base)
            st.rerun()
    except ShamsError as error:
        st.error(md("{reason} The results still use the previous value.", reason=error.note))


def _appliance(row: dict[Any, Any]) -> Appliance | None:
    name = row.pop("name")
    name = name if isinstance(name, str) else ""
    if pd.isna(list(row.values())).any():
        return None
    whole = {key: round(row[key]) for key in ("count", "first_month", "last_month")}
    return Appliance(name, **row | whole)


def _measured(study: Study) -> None:
    from pvcore.loggers.load import read_load
    from pvcore.loggers.log import open_log

    turn = st.session_state.setdefault("load.drops", 0)
    files = st.file_uploader(
        tr("A meter's record of the load, as it is"), accept_multiple_files=True, key=f"load-drop-{turn}"
    )
    with widgets.explained_errors():
        if files:
            st.session_state["load.table"] = open_log([(file.name, file.getvalue()) for file in files])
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
    for cell, (field, (label, titles)) in zip(st.columns(3), questions.items(), strict=True):
        with cell:
            key = f"load.{field}.{st.session_state['load.drops']}"
            answers[field] = choice(st.selectbox, label, key, automatic | titles) or None
    reading = Reading(**answers)
    with widgets.explained_errors(as_question=True):
        if st.session_state.get("load.read_with") != (table, reading):
            load, st.session_state["load.notes"] = read_load(table, reading, study.site)
            st.session_state.update({"load.read_with": (table, reading), "load.wants_file": False})
            update(load=load)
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
