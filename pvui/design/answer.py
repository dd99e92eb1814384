"""What to buy: the sentence that stays in view, and the diagram and figures under it."""

import streamlit as st

from pvcore.design import Design, Supply
from pvcore.messages import Caution
from pvcore.project.study import Study
from pvui.design import check, downloads, options, results
from pvui.frame.sections import errors_with_remedies
from pvui.kit import cached, terms, widgets
from pvui.kit.i18n import md, number, tr
from pvui.report import diagram, summary
from pvui.workspace.downloads import save_button


def headline(study: Study) -> Design | Supply | None:
    """Where there is no design, the reason stands in its place."""
    with errors_with_remedies("answer"):
        design = cached.design(study)
        widgets.answer(*summary.answer_markdown(study, design))
        return design
    return None


def overview(study: Study, design: Design | Supply | None) -> None:
    widgets.cautions(*study.notes, *(design.notes if design else ()))
    if study.build:
        options.verdict(study, "wide")
    if design:
        widgets.drawing(diagram.one_line_diagram(design), "diagram")
        widgets.figures(
            *summary.headline_figures(study, design), (tr("LOLP"), number(design.lolp, "p"), terms.LOLP)
        )
    with st.container(horizontal=True, gap="xsmall"):
        if design:
            downloads.report_button(study)
        save_button(study)
        if study.existing:
            check.back_button("back-above")
    if changes := [md(note) for note in study.notes if not isinstance(note, Caution)]:
        st.info(" ".join(changes), icon=":material/history:")
    if design:
        widgets.provenance(cached.balance(study).harvest.origin)
        widgets.folded(tr("Worth knowing"), "advice", lambda: _advice(study), ":material/lightbulb:")


def _advice(study: Study) -> None:
    notes = (note for note in results.full_design(study).notes if not isinstance(note, Caution))
    st.markdown("\n".join(f"- {md(note)}" for note in notes))
