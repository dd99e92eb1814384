"""Checking a system that exists or was quoted, in place of the design."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import streamlit as st

from pvcore.messages import Caution, ShamsError
from pvcore.project.study import Study
from pvcore.pumping import PumpDesign, Pumping
from pvcore.pumping.installation import Given, given_sizes, with_sizes
from pvcore.system import System
from pvui.frame.state import current_study, update
from pvui.kit import refusals, widgets
from pvui.kit.i18n import md, tr
from pvui.pumping import parts, results
from pvui.pumping.state import current_well, well_of
from pvui.report import summary
from pvui.report.pumping import fields, words
from pvui.workspace import forms


def _aside(name: str) -> dict[bool, Any]:
    """The ``sizes`` or the ``tilt`` last left: a checked system's under True, the design's under False."""
    return st.session_state.setdefault("pumping.aside", {}).setdefault(name, {})


def _as_check(pumping: Pumping, design: PumpDesign | None) -> Pumping:
    """The system that was last checked, or else this design."""
    if pumping.is_a_check:
        return pumping
    last = with_sizes(pumping, _aside("sizes").get(True, Given()))
    if last.is_a_check:
        return last
    own = given_sizes(pumping)
    if design:
        own = own._replace(modules=design.modules, module_wp=design.module_wp, tank_m3=design.tank_m3)
        return with_sizes(pumping, own._replace(pump_w=design.pump_w))
    tank_m3 = 10 if own.tank_m3 is None else own.tank_m3
    return with_sizes(
        pumping, own._replace(modules=own.modules or 10, pump_w=own.pump_w or 1100, tank_m3=tank_m3)
    )


def _as_design(pumping: Pumping) -> Pumping:
    """Without the design's own sizes at hand, a price still keeps its part."""
    own = given_sizes(pumping)
    priced = Given(
        module_wp=own.module_wp, pump_w=own.pump_w, module_price=own.module_price, pump_price=own.pump_price
    )
    aside = _aside("sizes").get(False, priced if own.pump_price is not None else priced._replace(pump_w=None))
    opened = with_sizes(pumping, aside)
    return replace(opened, modules=None) if opened.is_a_check else opened


def _system_for(study: Study, pumping: Pumping) -> System:
    if pumping.is_a_check == well_of(study).is_a_check:
        return study.system
    return replace(study.system, tilt_deg=_aside("tilt").get(pumping.is_a_check, study.system.tilt_deg))


def _switch(pumping: Pumping, **tilt: Any) -> None:
    study = current_study()
    update(pumping=pumping, system=replace(_system_for(study, pumping), **tilt))
    if pumping.is_a_check != (was_a_check := well_of(study).is_a_check):
        _aside("sizes")[was_a_check] = given_sizes(well_of(study))
        _aside("tilt")[was_a_check] = study.system.tilt_deg
        refusals.discard_all("sheet.check.", "sheet.pump", "sheet.tank.volume")


def back_button(key: str) -> None:
    st.button(
        tr("Back to the design"),
        key=key,
        icon=":material/undo:",
        on_click=lambda: _switch(_as_design(current_well())),
    )


def section(study: Study, design: PumpDesign | None) -> None:
    st.markdown(
        md(
            "Describe a system that exists or was quoted. The whole page and the report then follow it. Its "
            "pump's table, if you have one, goes under Parts."
        )
    )
    _form(study, design)
    if not well_of(study).is_a_check:
        st.button(
            tr("Check this system"),
            type="primary",
            on_click=lambda: _switch(_as_check(current_well(), design)),
        )
        return
    if design:
        _findings(study, design)
    back_button("back-below")


def _form(study: Study, design: PumpDesign | None) -> None:
    def changer(part: str | None) -> Callable[..., None]:
        def change(**figures: Any) -> None:
            checked = _as_check(current_well(), design)
            checked = replace(
                checked, **({part: replace(getattr(checked, part), **figures)} if part else figures)
            )
            if not checked.is_a_check:
                raise ShamsError("This field needs a number.")
            _switch(checked)

        return change

    def change_tilt(tilt_deg: float | None) -> None:
        _switch(_as_check(current_well(), design), tilt_deg=tilt_deg)

    checked, chosen = _as_check(well_of(study), design), parts.taken(design)
    left, right = st.columns(2, gap="medium")
    with left, st.container(gap="xsmall"):
        forms.numbers("check.array", checked, [fields.MODULES], changer(None))
        forms.numbers("check.array", checked.module, [fields.MODULE_POWER], changer("module"), chosen)
        forms.numbers("check.array", _system_for(study, checked), [parts.TILT], change_tilt, chosen)
    with right, st.container(gap="xsmall"):
        if not checked.pump.table:
            forms.numbers("check.pump", checked.pump, [fields.PUMP_POWER], changer("pump"))
        forms.numbers("check.tank", checked.tank, [fields.TANK_VOLUME], changer("tank"))


def _findings(study: Study, check: PumpDesign) -> None:
    if check.meets_target:
        st.success(md(summary.on_the_target(True)), icon=":material/check_circle:")
    st.markdown("\n".join(f"- {md(note)}" for note in check.notes if isinstance(note, Caution)))
    with suppress(ShamsError):  # The design says why for itself, once it is gone back to.
        pumping = _as_design(well_of(study))
        design = results.design(replace(study, pumping=pumping, system=_system_for(study, pumping)))
        widgets.table(words.side_by_side(study, {tr("This system"): check, tr("The design"): design}))
