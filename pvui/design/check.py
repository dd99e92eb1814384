"""Checking a system that exists or was quoted, in place of the design."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from pvcore.design import Check, Design
from pvcore.design.existing import Existing
from pvcore.design.option import HYBRID
from pvcore.design.remarks import PROTECTION
from pvcore.messages import Note, ShamsError
from pvcore.project import quoting
from pvcore.project.study import Study
from pvui.design import parts
from pvui.frame.state import current_study, revise
from pvui.kit import cached, refusals, widgets
from pvui.kit.i18n import md, tr
from pvui.report import fields, summary
from pvui.report.fields import Field
from pvui.workspace import forms


@dataclass(frozen=True)
class _Counts:
    """With the defaults by which a form tells which fields may be empty."""

    modules: int
    batteries: int
    controllers: int | None = None


_MODULES, _BATTERIES = (
    Field("modules", Note("Number of modules")),
    Field("batteries", Note("Number of batteries")),
)
_CONTROLLERS = Field("controllers", Note("Number of controllers"))


def _switch(study: Study) -> None:
    """What was refused, or fixed by a price, belongs to the parts that are now set aside."""
    if bool(study.existing) != bool(current_study().existing):
        refusals.discard_all("sheet.", "bill.")
        st.session_state.pop("bill.fixed", None)
    revise(study)


def back_button(key: str) -> None:
    st.button(
        tr("Back to the design"),
        key=key,
        icon=":material/undo:",
        on_click=lambda: _switch(quoting.as_design(current_study())),
    )


def section(study: Study, design: Design | None) -> None:
    def checked() -> Study:
        return quoting.as_check(current_study(), design)

    st.markdown(
        md(
            "Describe a system that exists or was quoted. The whole page and the report then follow it, and "
            "Parts and Prices take the rest of its figures. The design's own parts are kept aside."
        )
    )
    _form(checked, design if study.existing else None)
    if not study.existing:
        st.button(tr("Check this system"), type="primary", on_click=lambda: _switch(checked()))
        return
    if isinstance(design, Check):
        _findings(study, design)
    back_button("back-below")


def _form(checked: Callable[[], Study], result: Design | None) -> None:
    study = checked()
    counts = _Counts(*study.existing or Existing(1, 1))

    def count(field: Field) -> None:
        def change(**changes: Any) -> None:
            _switch(replace(now := checked(), existing=(now.existing or Existing(1, 1))._replace(**changes)))

        forms.numbers(
            "check", counts, [field], change, {"controllers": result.controller.count} if result else None
        )

    def figures(part: str, some: list[Field]) -> None:
        def change(**changes: Any) -> None:
            _switch(quoting.with_another_size(checked(), part, **changes))

        taken = fields.figures_taken(result, part) if result else None
        forms.numbers(f"check.{part}", getattr(study.parts, part), some, change, taken)

    left, right = st.columns(2, gap="medium")
    with left, st.container(gap="xsmall"):
        count(_MODULES)
        figures("module", [fields.MODULE[0]])
        count(_CONTROLLERS)
        figures("controller", list(fields.CONTROLLER[:2]))
        if study.build == HYBRID:
            figures("generator", [fields.GENERATOR_RATING])
    with right, st.container(gap="xsmall"):
        count(_BATTERIES)
        parts.chemistry(study, "check.chemistry", lambda name: _switch(checked().with_chemistry(name)))
        figures("battery", list(fields.BATTERY[:2]))
        figures("inverter", [fields.INVERTER[0]])


def _findings(study: Study, check: Check) -> None:
    elsewhere = (PROTECTION, *cached.balance(study).notes_on_the_data(study.target_lolp))
    notes = [note for note in check.notes if note not in elsewhere]
    if check.meets_target and not check.unsafe:
        st.success(md(summary.verdict(check)), icon=":material/check_circle:")
    st.markdown("\n".join(f"- {md(note)}" for note in notes))
    with suppress(ShamsError):  # The design says why for itself, once it is gone back to.
        if isinstance(design := cached.design(quoting.as_design(study)), Design):
            widgets.table(summary.side_by_side(study, {tr("This system"): check, tr("The design"): design}))
