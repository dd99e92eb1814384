"""A data sheet's figures as a column of fields, each with its label beside it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import streamlit as st

from pvcore.messages import ShamsError, require_between
from pvcore.project.quoting import with_figures
from pvcore.project.study import Study
from pvui.frame.state import current_study, revise
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound, number_field
from pvui.kit.typed import as_typed, whole
from pvui.report.fields import Field

_WHOLE = ("years", "modules_in_series", "modules", "batteries", "controllers")


def numbers(
    key: str,
    owner: Any,
    some: Iterable[Field],
    change: Callable[..., None],
    taken: Mapping[str, float] | None = None,
    *,
    empty: str = "",
) -> None:
    """A field that is left open stands empty, with the figure ``taken`` in its place showing through.

    Where none is taken, it shows the word for ``empty``, or else says that it is automatic.
    """
    for field in some:
        figure = (taken or {}).get(field.name)
        grey = empty or tr("Automatic") if figure is None else as_typed(round(figure * field.factor, 2))
        _number(key, owner, field, change, grey)


def _number(key: str, owner: Any, field: Field, change: Callable[..., None], grey: str) -> None:
    def commit(value: float | None) -> None:
        if value is not None:
            with in_the_fields_unit(field):
                change(**{field.name: whole(value) if field.name in _WHOLE else value / field.factor})
        elif getattr(type(owner), field.name, 0) is None:
            change(**{field.name: None})
        else:
            raise ShamsError("This field needs a number.")

    value = getattr(owner, field.name)
    number_field(
        tr(field.label),
        f"sheet.{key}.{field.name}",
        None if value is None else value * field.factor,
        commit,
        placeholder=grey,
        help=md(field.hint) if field.hint else None,
    )


@contextmanager
def in_the_fields_unit(field: Field) -> Iterator[None]:
    """The core gives a range as fractions, where the field takes a percentage."""
    try:
        yield
    except ShamsError as error:
        values = error.note.values
        if field.factor == 1 or "low" not in values:
            raise
        value, low, high = (values[name] * field.factor for name in ("value", "low", "high"))
        require_between(value, low, high, field.label)
        raise


def part(study: Study, name: str, some: Iterable[Field], taken: Mapping[str, float] | None = None) -> None:
    def change(**figures: Any) -> None:
        revise(with_figures(current_study(), name, **figures))

    numbers(name, getattr(study.parts, name), some, change, taken)


def model(key: str, label: str, name: str, change: Callable[..., None]) -> None:
    bound(
        st.text_input,
        label,
        f"model.{key}",
        name,
        lambda name: change(model=name),
        placeholder=label,
        label_visibility="collapsed",
        max_chars=80,
        autocomplete="off",
    )


def heading(title: str) -> None:
    st.subheader(title, anchor=False)
