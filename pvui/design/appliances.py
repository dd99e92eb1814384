"""The table of appliances, to edit. appliances.js draws it."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import streamlit as st

from pvcore.messages import Note, ShamsError
from pvcore.system import Load
from pvcore.system.presets import COMMON_APPLIANCES, appliance_of
from pvui.design.drafts import NUMBERS, Drafts, Row
from pvui.frame.state import current_study, update
from pvui.kit import refusals
from pvui.kit.charts.style import short_month_names
from pvui.kit.components import mount_form
from pvui.kit.i18n import tr
from pvui.kit.refusals import Refusal
from pvui.report import tables

_KEY = "load.appliances"


def _drafts() -> Drafts:
    drafts = st.session_state.setdefault("load.drafts", Drafts())
    drafts.follow(current_study().load.appliances)
    return drafts


def report_unfinished(*, is_shown: bool) -> None:
    """Before the answer is drawn, which must say that it lacks those rows."""
    refusals.discard(_KEY)
    drafts = _drafts()
    problem = next((row.problem for row in drafts.rows if row.problem), _problem_of_all(drafts))
    if problem and is_shown:
        place = refusals.current_place()
        refusals.keep(_KEY, Refusal(tr("Appliances"), None, None, problem, place, drafts.revert))


def _problem_of_all(drafts: Drafts) -> Note | None:
    try:
        if drafts.counted != drafts.appliances:
            Load.of_appliances(drafts.counted)
    except ShamsError as error:
        return error.note
    return None


def _apply(edit: dict[str, Any]) -> None:
    drafts, name, text = _drafts(), edit["name"], edit["text"]
    if name == "add":
        drafts.add(appliance_of(COMMON_APPLIANCES[int(text)], tr) if text else None)
    elif name == "remove":
        drafts.remove(edit["row"])
    elif row := next((row for row in drafts.rows if row.id == edit["row"]), None):
        row.enter(name, text)
    if drafts.counted != drafts.appliances and not _problem_of_all(drafts):
        load = current_study().load
        update(load=replace(Load.of_appliances(drafts.counted), variation=load.variation, dc=load.dc))
        drafts.appliances = drafts.counted


def editor() -> None:
    drafts = _drafts()
    problem = _problem_of_all(drafts)
    data = {
        "rows": list(map(_row, drafts.rows)),
        "problem": tr(problem) if problem else "",
        "common": sorted(
            (
                (tr("{name}, {watts:,g} W", name=title, watts=watts), str(index))
                for index, (title, watts, *_) in enumerate(COMMON_APPLIANCES)
            ),
        ),
        "choices": {
            "month": [(name, str(month)) for month, name in enumerate(short_month_names(), 1)],
            "supply": [(tr("AC"), "ac"), (tr("DC"), "dc")],
        },
        "text": {name: tr(label) for name, label in NUMBERS.items()}
        | {
            "name": tr("Appliance"),
            "dc": tr("Supply"),
            "remove": tr("Remove"),
            "addCommon": tr("Add a common appliance…"),
            "addBlank": tr("Add your own"),
            "hint": tr(
                "Its hours of use are spread between the two clock times. A motor starts at a multiple of "
                "its power: about 5 for a fridge and 4 for a pump."
            ),
        },
    }
    mount_form(Path(__file__).with_suffix(".js"), data, "appliances", _apply)


def _row(row: Row) -> dict[str, Any]:
    item, summary = row.counted, tr("Times, months, AC or DC, and start")
    if item:
        supply = tr("DC") if item.dc else tr("AC")
        start = [tr("start × {multiple:g}", multiple=item.start_multiple)] if item.start_multiple > 1 else []
        times = tr("{start:g}–{end:g} h", start=item.from_h, end=item.to_h)
        summary = " · ".join([times, tables.season(item), supply, *start])
    return {
        "id": row.id,
        "cells": row.cells,
        "summary": summary,
        "energy": tr("{wh:,.0f} Wh", wh=item.power_w * item.count * item.hours) if item else "",
        "problem": tr(row.problem) if row.problem else "",
        "atFault": row.at_fault if row.problem else None,
    }
