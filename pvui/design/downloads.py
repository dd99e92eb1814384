"""The files to take away, named after the project."""

from collections.abc import Callable
from typing import Any

import pandas as pd

from pvcore.design import Design, Supply
from pvcore.design.result import history_of
from pvcore.project.file import project_bytes
from pvcore.project.study import Study
from pvcore.tables.export import csv_bytes
from pvui.design import results
from pvui.kit import cached, refusals, widgets
from pvui.kit.i18n import tr
from pvui.report import report_html, summary, tables


def button(
    label: str,
    study: Study,
    ending: str,
    content: Callable[[Study, Design | Supply], str | bytes],
    icon: str,
    **options: Any,
) -> None:
    """It waits while the answer is out of date, since its file would differ from the screen."""
    widgets.download(
        label,
        lambda: content(study, cached.design(study)),
        summary.file_stem(study) + ending,
        icon,
        key=ending,
        disabled=bool(refusals.on_this_page()),
        **options,
    )


def report_button(study: Study) -> None:
    def report(study: Study, _: Design | Supply) -> str:
        design, steps = results.full_design(study), results.steps(study)
        return report_html(study, cached.balance(study), design, steps, rivals=results.rivals(study))

    button(tr("Report"), study, "-report.html", report, "description", type="primary")


def hours_button(study: Study, design: Design) -> None:
    def hours(study: Study, _: Design | Supply) -> bytes:
        return csv_bytes(
            pd.DataFrame(tables.hourly_results(history_of(design, study.brief, cached.balance(study))))
        )

    button(tr("Hourly results"), study, "-hours.csv", hours, "download")


def save_button(study: Study) -> None:
    name = summary.file_stem(study) + ".shams.json"
    widgets.download(tr("Save the project"), lambda: project_bytes(study), name, "save", key="save")
