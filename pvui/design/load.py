"""Describing the load: flat, a table of appliances, or a measured file."""

from dataclasses import replace

import streamlit as st

from pvcore.project.study import Study
from pvcore.system import Load
from pvcore.system.load import Appliance
from pvcore.system.presets import PRESETS, preset_load
from pvui.design import appliances, charts, meter
from pvui.frame.state import current_study, setter, update
from pvui.kit import widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound
from pvui.kit.presets import matching_preset

_FLAT, _OWN, _FILE = "flat", "own", "file"


def section(study: Study) -> None:
    load = study.load
    titles = {
        _FLAT: tr("Flat"),
        **{key: tr(preset.title) for key, preset in PRESETS.items()},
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
        meter.form(study)
    else:
        appliances.editor(load)
    if load.dc or not load.appliances:
        label = tr("It all runs on DC, with no inverter")
        bound(st.toggle, label, "load.dc", load.dc, setter("load", "dc"))


def profile(study: Study) -> None:
    hint = tr("The standard deviation of a day's energy, drawn at random from a fixed seed.")
    percent = round(100 * study.brief.load_variation)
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
    widgets.chart(charts.load_profile(study.load))


def _choose(kind: str) -> None:
    """The user's own table is put aside rather than lost when they try a preset."""
    load = current_study().load
    if load.appliances and not matching_preset(load):
        st.session_state["load.own"] = load
    st.session_state["load.wants_file"] = kind == _FILE
    _follow_autonomy(matching_preset(load), kind)
    if kind == _FILE:
        st.session_state.pop("load.read_with", None)
    elif kind == _FLAT:
        update(load=Load(round(load.wh_day, 1) or load.wh_day, variation=load.variation))
    else:
        first_row = Load.of_appliances([Appliance(tr("LED lamp"), 9, 4, 5, 18, 23)])
        chosen = st.session_state.get("load.own", first_row) if kind == _OWN else preset_load(kind, tr)
        update(load=replace(chosen, variation=load.variation))


def _follow_autonomy(old_kind: str | None, new_kind: str) -> None:
    """A preset brings its days of autonomy and takes them away again. Days that the user set stay."""
    old_days, new_days = (
        PRESETS[kind].autonomy_days if kind in PRESETS else 0.0 for kind in (old_kind, new_kind)
    )
    if current_study().autonomy_days == old_days:
        update(autonomy_days=new_days)
