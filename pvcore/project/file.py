"""A whole study as one readable JSON file. schema.py names its keys."""

import json
from os import PathLike
from pathlib import Path
from typing import Any

from pvcore.messages import ShamsError
from pvcore.project.migrations import latest_version
from pvcore.project.stored import UnknownEntry, entries_of, study_of
from pvcore.project.study import Study
from pvcore.tables.containers import read_files
from pvcore.tables.export import write_file
from pvcore.tables.signatures import PROJECT_FORMAT

_INDENT = "  "


def open_project(path: str | PathLike[str]) -> Study:
    """Open a project that this Shams or an earlier one saved. The study's ``notes`` say what has changed."""
    return parse_project(*read_files([Path(path)], setting="project")[0])


def save_project(study: Study, path: str | PathLike[str]) -> None:
    """Write the whole study, with its weather if that was measured, over any file of that name."""
    write_file(Path(path), project_bytes(study), "save")


def project_bytes(study: Study) -> bytes:
    project = {"format": PROJECT_FORMAT, "version": latest_version(), "study": entries_of(study)}
    return (_laid_out(project) + "\n").encode()


def _laid_out(value: Any, margin: str = "") -> str:
    """Indented JSON, but with a series on one line, where a line for each number would bury the rest."""
    inner = margin + _INDENT
    if isinstance(value, dict) and value:
        brackets, lines = "{}", [f'{inner}"{key}": {_laid_out(item, inner)}' for key, item in value.items()]
    elif isinstance(value, list | tuple) and value and isinstance(value[0], dict | list | tuple):
        brackets, lines = "[]", [inner + _laid_out(item, inner) for item in value]
    else:
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return "\n".join([brackets[0], ",\n".join(lines), margin + brackets[1]])


def parse_project(name: str, content: bytes) -> Study:
    try:
        project = json.loads(content)
    except (ValueError, RecursionError):
        project = None
    version = (
        project.get("version")
        if isinstance(project, dict) and project.get("format") == PROJECT_FORMAT
        else None
    )
    if type(version) is not int or version < 1:
        raise ShamsError(
            "{name} is not a Shams project, or it is damaged. Open another copy.",
            setting="project",
            name=name,
        )
    if version > latest_version():
        raise ShamsError(
            "{name} was saved by a newer Shams, in format {version}. Update Shams to open it.",
            setting="project",
            name=name,
            version=version,
        )
    try:
        return study_of(project.get("study"), version)
    except UnknownEntry as error:
        raise ShamsError(
            "{name} cannot be opened. {reason}", setting="project", name=name, reason=error.note
        ) from error
    except ShamsError as error:
        raise ShamsError(
            "{name} is damaged. {reason}", setting="project", name=name, reason=error.note
        ) from error
