"""What to buy, and taking it away."""

import numpy as np
import streamlit as st

from pvcore.design.designing import cheapest_design
from pvcore.design.remarks import PROTECTION
from pvcore.design.result import Design, history_of
from pvcore.design.steps import Step, cost_steps
from pvcore.project.file import project_bytes
from pvcore.project.study import Study
from pvui.kit import cached, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.memory import remembered
from pvui.report import report_html, tables
from pvui.report.parts import parts_rows


@remembered
def best(study: Study) -> Design:
    return cheapest_design(study.brief, cached.balance(study))


@remembered
def steps(study: Study) -> list[Step]:
    return cost_steps(best(study), study.brief, cached.balance(study))


def headline(study: Study, design: Design) -> None:
    widgets.answer(md(tables.design_sentence(study, design)))
    widgets.figures(*tables.headline_figures(study, design))
    if study.notes:
        st.info(" ".join(map(md, study.notes)), icon=":material/history:")
    widgets.provenance(
        cached.balance(study).harvest.origin, [note for note in design.notes if note != PROTECTION]
    )


def downloads(study: Study, design: Design) -> None:
    def report() -> str:
        return report_html(study, cached.balance(study), design, steps(study))

    def parts() -> dict[str, tuple]:
        columns = zip(*parts_rows(design), strict=True)
        return dict(zip(("part", "number", "description", "price"), columns, strict=True))

    def hours() -> dict[str, np.ndarray]:
        return tables.hourly_results(history_of(design, study.brief, cached.balance(study)))

    with st.container(horizontal=True, gap="xsmall"):
        widgets.download(tr("Report"), report, "shams-report.html", "description", type="primary")
        widgets.download(tr("Save the project"), lambda: project_bytes(study), "project.shams.json", "save")
        widgets.csv_button("parts", parts, tr("Parts list"))
        widgets.csv_button("hours", hours, tr("Hourly results"))
