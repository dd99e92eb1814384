"""A design's report and its hours, to take away."""

import streamlit as st

from pvcore.design import Design
from pvcore.design.result import history_of
from pvcore.project.study import Study
from pvui.design import results
from pvui.kit import cached, files
from pvui.kit.i18n import tr
from pvui.report import report_html, tables
from pvui.workspace.downloads import button


def report_button(study: Study) -> None:
    def report() -> str:
        design, steps = results.full_design(study), results.steps(study)
        return report_html(study, cached.balance(study), design, steps, rivals=results.rivals(study))

    button(tr("Report"), study, "-report.html", report, "description", type="primary")


def hours_button(study: Study, design: Design) -> None:
    def hours() -> files.Columns:
        return tables.hourly_results(history_of(design, study.brief, cached.balance(study)))

    with st.container(horizontal=True, gap="xsmall"):
        for file in files.table_files(hours, tr("Hourly results")):
            button(file.label, study, f"-hours{file.ending}", file.content, file.icon)
