"""The files to take away, named after the project."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from pvcore.project.file import project_bytes
from pvcore.project.study import Study
from pvui.frame.state import current_study
from pvui.kit import files, refusals
from pvui.kit.i18n import tr
from pvui.report.summary import file_stem


def button(
    label: str, study: Study, ending: str, content: Callable[[], str | bytes], icon: str, **options: Any
) -> None:
    """It waits while the answer is out of date, since its file would differ from the screen."""
    is_stale = bool(refusals.on_this_page())
    files.download(label, content, file_stem(study) + ending, icon, key=ending, disabled=is_stale, **options)


def save_button(study: Study) -> None:
    name = file_stem(study) + ".shams.json"
    whole = replace(study, weather=current_study().weather)  # With a record too short for this page.
    files.download(tr("Save the project"), lambda: project_bytes(whole), name, "save", key="save")
