"""What to buy for the well: the sentence that stays in view, and the sketch and figures under it."""

import streamlit as st

from pvcore.messages import Caution, Note
from pvcore.project.study import Study
from pvcore.pumping import PumpDesign
from pvcore.pumping.installation import EXAMPLE
from pvui.frame.sections import errors_with_remedies
from pvui.kit import widgets
from pvui.kit.i18n import md, number, tr
from pvui.pumping import check, parts, results
from pvui.pumping.state import well_of
from pvui.report.costs import lifetime_title
from pvui.report.pumping import fields, words
from pvui.report.pumping.document import pump_report_html
from pvui.report.pumping.sketch import sketch
from pvui.workspace import downloads

_LOLP = Note("Loss-of-load probability: here, the share of the water needed that is not delivered.")


def headline(study: Study) -> PumpDesign | None:
    """Where there is no design, the reason stands in its place."""
    with errors_with_remedies("answer"):
        pumping, design = well_of(study), results.design(study)
        reliability = " ".join(map(md, words.reliability_sentences(pumping, design)))
        widgets.answer(md(words.purchase_sentence(study, pumping, design)), reliability)
        return design
    return None


def overview(study: Study, design: PumpDesign | None) -> None:
    pumping = well_of(study)
    widgets.cautions(*study.notes, *(design.notes if design else ()))
    if design:
        with st.container(horizontal=True, key="beside-the-sketch", vertical_alignment="center"):
            widgets.drawing(sketch(pumping, design), "sketch")
            widgets.figures(*_figures(study, design))
    with st.container(horizontal=True, gap="xsmall"):
        if design:
            _report_button(study, design)
        downloads.save_button(study)
        if pumping.is_a_check:
            check.back_button("back-above")
    if not pumping.is_a_check and (kept := _kept(study)):
        st.caption(md("Kept as given: {sizes}. Empty a field under Parts to have it chosen.", sizes=kept))
    if design:
        example = Note("The well is an example, after a farm at Sebseb near Ghardaïa. Enter your own.")
        widgets.provenance(design.origin, [example] if pumping == EXAMPLE else [])
        advice = "\n".join(f"- {md(note)}" for note in design.notes if not isinstance(note, Caution))
        st.expander(tr("Worth knowing"), icon=":material/lightbulb:").markdown(advice)


def _kept(study: Study) -> list[Note]:
    pumping = well_of(study)
    given = {
        fields.MODULES.label: pumping.modules,
        fields.PUMP_POWER.label: None if pumping.pump.table else pumping.pump.power_w,
        fields.TANK_VOLUME.label: pumping.tank.volume_m3,
        parts.TILT.label: study.system.tilt_deg,
    }
    return [label for label, size in given.items() if size is not None]


def _figures(study: Study, design: PumpDesign) -> list[widgets.Figure]:
    diesel = words.per_m3(design.diesel.cost_per_m3) if design.diesel else "–"
    return [
        (tr("Per m³ ({currency})", currency=design.currency), words.per_m3(design.cost_per_m3)),
        (tr("Per m³ by diesel ({currency})", currency=design.currency), diesel, words.DIESEL_BASIS),
        (lifetime_title(study), number(design.net_present_cost, ",.0f")),
        (tr("LOLP"), number(design.lolp, "p"), _LOLP),
    ]


def _report_button(study: Study, design: PumpDesign) -> None:
    def report() -> str:
        return pump_report_html(study, results.duty(study), design)

    downloads.button(tr("Report"), study, "-pump-report.html", report, "description", type="primary")
