"""The first step, the load: constant, a table of appliances, or a measured file."""

from dataclasses import replace

import streamlit as st

from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.system import Load
from pvcore.system.assumed import given
from pvcore.system.load import Appliance
from pvcore.system.presets import PRESETS, preset_load
from pvui.design import appliances, charts, meter, own_tables
from pvui.frame.state import current_study, setter, update, update_part
from pvui.kit import refusals, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound, number_field
from pvui.kit.presets import matching_preset
from pvui.kit.refusals import Refusal
from pvui.kit.typed import as_typed
from pvui.report import fields
from pvui.report.fields import Field
from pvui.workspace import forms

_CONSTANT, _OWN, _FILE, _SCALED = "constant", "own", "file", "scaled"
_DAILY_ENERGY = Field("wh_day", Note("Energy (Wh a day)"))
_VARIATION = Field("variation", Note("Day-to-day variation (%)"), 100)


def _kind(load: Load) -> str:
    if st.session_state.get("load.wants_file"):
        return _FILE
    if load.appliances:
        return matching_preset(load) or _OWN
    return _CONSTANT if load.shape is None else _FILE if load.name else _SCALED


def report_unfinished(study: Study) -> None:
    """Before the answer is drawn, which must say so if it is for another load than the one on screen."""
    kind = _kind(study.load)
    appliances.report_unfinished(is_shown=kind not in (_CONSTANT, _FILE, _SCALED))
    refusals.discard("load.file")
    if st.session_state.get("load.wants_file"):
        refusal = Refusal(
            tr("Measured file"),
            None,
            None,
            Note("No file has been read yet."),
            refusals.current_place(),
            lambda: st.session_state.update({"load.wants_file": False}),
        )
        refusals.keep("load.file", refusal)


def section(study: Study) -> None:
    load, kind = study.load, _kind(study.load)
    titles = {
        _CONSTANT: tr("Constant"),
        **{key: tr(preset.title) for key, preset in PRESETS.items()},
        _OWN: tr("My own table"),
        _FILE: tr("Measured file"),
        **({_SCALED: tr("A scaled profile")} if kind == _SCALED else {}),
    }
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
    if kind == "pump":
        st.info(
            md(
                "This runs a pump from batteries. One that fills a tank needs none, and usually costs far "
                "less."
            )
        )
        st.page_link("pages/pumping.py", label=tr("Size a pump and a tank"), icon=":material/water_drop:")
    if kind in (_CONSTANT, _SCALED):
        forms.numbers("load", load, [_DAILY_ENERGY], lambda **changes: update_part("load", **changes))
    if kind == _CONSTANT:
        st.caption(
            md("It is drawn evenly round the clock. A real profile can need a very different battery.")
        )
    elif kind == _FILE:
        meter.form(study)
    elif kind != _SCALED:
        appliances.editor()
    if kind == _OWN:
        own_tables.offer_earlier_ones()
    if load.dc or not load.appliances:
        label = tr("It all runs on DC, with no inverter")
        bound(st.toggle, label, "load.dc", load.dc, setter("load", "dc"))
    if load.shape:
        label = tr("{wh:,.0f} Wh a day, with a peak of {peak:,.0f} W", wh=load.wh_day, peak=load.peak_w)
        widgets.folded(
            label, "profile", lambda: widgets.chart(charts.load_profile(load)), ":material/bar_chart:"
        )
    _margins(study)


def _margins(study: Study) -> None:
    forms.heading(tr("To allow for"))
    forms.numbers("study", study, fields.MARGINS, update)
    number_field(
        tr(_VARIATION.label),
        "sheet.load.variation",
        None if given(study.load.variation) is None else 100 * study.load.variation,
        _set_variation,
        placeholder=as_typed(100 * study.brief.load_variation),
        help=tr("The standard deviation of a day's energy, drawn at random from a fixed seed."),
    )
    bound(
        st.toggle,
        tr("Meet the target in nine years out of ten, not only on average"),
        "nine",
        study.nine_years_in_ten,
        lambda on: update(nine_years_in_ten=on),
    )


def _set_variation(percent: float | None) -> None:
    with forms.in_the_fields_unit(_VARIATION):
        update_part("load", variation=Load.variation if percent is None else percent / 100)


def _choose(kind: str) -> None:
    load = current_study().load
    own_tables.put_aside()
    st.session_state["load.wants_file"] = kind == _FILE
    refusals.discard("load.wh_day", "sheet.load.wh_day")
    _follow_autonomy(matching_preset(load), kind)
    if kind == _FILE:
        st.session_state.pop("load.read_with", None)
    elif kind == _CONSTANT:
        update(load=Load(round(load.wh_day, 1) or load.wh_day, variation=load.variation))
    elif kind != _OWN:
        update(load=replace(preset_load(kind, tr), variation=load.variation))
    elif not own_tables.take_back_the_last():
        first_row = Load.of_appliances([Appliance(tr("LED lamp"), 9, 4, 5, 18, 23)])
        update(load=replace(first_row, variation=load.variation))


def _follow_autonomy(old_kind: str | None, new_kind: str) -> None:
    """A preset brings its days of autonomy and takes them away again. Days that the user set stay."""
    old_days, new_days = (
        PRESETS[kind].autonomy_days if kind in PRESETS else 0.0 for kind in (old_kind, new_kind)
    )
    if current_study().autonomy_days == old_days:
        update(autonomy_days=new_days)
