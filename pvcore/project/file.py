"""A whole study as one readable JSON file.

The keys are the fields of Study and of its parts. Renaming, adding or removing a field therefore changes the
format: raise VERSION and migrate the older ones, which the tests keep a file of.
"""

import json
import math
import re
import types
from dataclasses import fields, is_dataclass
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import numpy as np

from pvcore.messages import Caution, Note, ShamsError
from pvcore.project.study import Study

FORMAT, VERSION = "shams-project", 1


def project_bytes(study: Study) -> bytes:
    series: list[str] = []

    def plain(value: Any) -> Any:
        if isinstance(value, Note):
            return {"text": str(value), "warning": isinstance(value, Caution)}
        if is_dataclass(value):
            return {field.name: plain(getattr(value, field.name)) for field in fields(value)}
        if isinstance(value, np.datetime64):
            return str(value)
        if isinstance(value, np.ndarray) or (
            isinstance(value, tuple) and value and isinstance(value[0], float)
        ):
            # A line for each number would bury the rest. No JSON text holds a bare NaN, so it can mark the
            # place.
            series.append(
                json.dumps(np.asarray(value).tolist(), separators=(",", ":")).replace("NaN", "null")
            )
            return math.nan
        return [plain(item) for item in value] if isinstance(value, tuple) else value

    text = json.dumps(
        {"format": FORMAT, "version": VERSION, "study": plain(study)}, indent=2, ensure_ascii=False
    )
    return (re.sub(r"NaN(?=,?$)", lambda _: series.pop(0), text, flags=re.MULTILINE) + "\n").encode()


def open_project(name: str, content: bytes) -> Study:
    try:
        stored = json.loads(content)
    except (ValueError, RecursionError):
        raise ShamsError(
            "{name} is not a Shams project, or it is damaged. Open another copy.",
            setting="project",
            name=name,
        ) from None
    if (
        not isinstance(stored, dict)
        or stored.get("format") != FORMAT
        or type(stored.get("version")) is not int
    ):
        raise ShamsError(
            "{name} is not a Shams project, or it is damaged. Open another copy.",
            setting="project",
            name=name,
        )
    if stored["version"] > VERSION:
        raise ShamsError(
            "{name} was saved by a newer Shams, in format {version}. Update Shams to open it.",
            setting="project",
            name=name,
            version=stored["version"],
        )
    try:
        return _build(Study, stored.get("study") if stored["version"] == VERSION else None, "study")
    except ShamsError as error:
        raise ShamsError(
            "{name} is damaged. {reason}", setting="project", name=name, reason=error.note
        ) from error


def _build(kind: Any, value: Any, where: str) -> Any:
    """A value of this type from its JSON, or an error that says where it went wrong."""
    origin, options = get_origin(kind), get_args(kind)
    if origin in (Union, types.UnionType):
        return None if value is None else _build(options[0], value, where)
    if origin is tuple and isinstance(value, list):
        return tuple(_build(options[0], item, where) for item in value)
    if kind is Note and isinstance(value, dict):
        text = _build(str, value.get("text"), where)
        return Caution("{text}", text=text) if value.get("warning") else Note("{text}", text=text)
    if isinstance(kind, type) and is_dataclass(kind) and isinstance(value, dict):
        names, hints = {field.name for field in fields(kind)}, get_type_hints(kind)
        if names == set(value):
            return kind(**{key: _build(hints[key], item, f"{where}.{key}") for key, item in value.items()})
        where = f"{where}.{min(names ^ set(value))}"
    try:
        if (origin is Literal and value in options) or (kind in (str, bool, int) and type(value) is kind):
            str(value).encode()
            return value
        if kind is float and type(value) in (int, float):
            return float(value)
        if kind is np.datetime64 and np.datetime64("0001") < np.datetime64(str(value), "ms") < np.datetime64(
            "9000"
        ):
            return np.datetime64(value, "ms")
        if where.endswith("power_w") and kind is not float and isinstance(value, list):
            return np.array(value, dtype=float)
    except (ValueError, TypeError, OverflowError):
        pass
    raise ShamsError("Its entry “{entry}” is missing, unknown or of the wrong kind.", entry=where)
