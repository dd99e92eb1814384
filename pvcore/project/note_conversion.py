"""Between a record's note and its stored form, which can be read again in any language."""

from contextlib import suppress
from typing import Any

import numpy as np

from pvcore.messages import Caution, Note, Plural, fields_of
from pvcore.project import schema
from pvcore.project.wordings import known_templates, recognised

_DEEPEST = 3
"""A sentence, a phrase in it, and a word in that."""
_LARGEST = 1e300


class _Unfit(ValueError):
    """Not a template that Shams knows, or not the values that it takes."""


def store_note(note: Note) -> schema.Note:
    return schema.Note(text=str(note), warning=isinstance(note, Caution), wording=_store_wording(note))


def restore_note(stored: schema.Note) -> Note:
    """As plain text, unless its wording is one that Shams knows."""
    note = Note("{text}", text=stored.text)
    if wording := stored.wording or _store_wording(recognised(stored.text)):
        with suppress(_Unfit):
            note = _restore_wording(wording, _DEEPEST)
    return note.as_caution() if stored.warning else note


def _store_wording(note: Note | None) -> schema.Wording | None:
    if note is None or note.template not in known_templates():
        return None
    values = {name: _store_value(note.values[name]) for name in _names_in(note.template)}
    return schema.Wording(template=str(note.template), values=values)


def _store_value(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return tuple(map(_store_value, value))
    if isinstance(value, Note):
        return _store_wording(value) or str(value)
    return value if _is_a_number(value) else str(value)


def _restore_wording(stored: schema.Wording, depth: int) -> Note:
    template = known_templates().get(stored.template)
    if template is None or not depth or stored.values.keys() != set(_names_in(template)):
        raise _Unfit
    if isinstance(template, Plural) and not _is_a_number(stored.values[template.by]):
        raise _Unfit
    return Note(template, **{name: _restore_value(value, depth) for name, value in stored.values.items()})


def _restore_value(stored: Any, depth: int) -> Any:
    if isinstance(stored, tuple):
        return [_restore_value(item, depth) for item in stored]
    if isinstance(stored, schema.Wording):
        return _restore_wording(stored, depth - 1)
    if isinstance(stored, str) or _is_a_number(stored):
        return stored
    raise _Unfit


def _names_in(template: str) -> list[str]:
    return [*fields_of(template), *([template.by] if isinstance(template, Plural) else [])]


def _is_a_number(value: Any) -> bool:
    return isinstance(value, int | float | np.integer | np.floating) and bool(-_LARGEST < value < _LARGEST)
