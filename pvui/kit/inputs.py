"""Widgets whose values outlast their page, and which keep a refused entry on screen with its reason."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from pvcore.messages import ShamsError
from pvui.kit.i18n import language, md

KEEP: dict[str, Any] = {"persist_state": "session"}
"""For a widget of one page, so that its value outlasts a visit to another."""


def bound(
    widget: Callable[..., Any],
    label: str,
    key: str,
    value: Any,
    apply: Callable[[Any], None],
    /,
    **options: Any,
) -> None:
    """A widget that shows ``value`` and hands each entry to ``apply``.

    An entry that ``apply`` refuses stays in the widget with the reason under it, until ``value`` changes.
    """
    # A widget keeps its options' old titles unless its key changes with them.
    key = f"{key}.{language()}"
    refusal_key = f"{key}.refusal"

    def commit() -> None:
        st.session_state.pop(refusal_key, None)
        try:
            apply(st.session_state[key])
        except ShamsError as error:
            st.session_state[refusal_key] = (value, error.note)

    refused_at, reason = st.session_state.get(refusal_key, (None, None))
    if reason is None or refused_at != value or key not in st.session_state:
        reason = None
        st.session_state.pop(refusal_key, None)
        if key not in st.session_state or st.session_state[key] != value:
            st.session_state[key] = value
    widget(label, key=key, on_change=commit, **options)
    if reason:
        st.error(md("{reason} The results still use the previous value.", reason=reason))


def choice(
    widget: Callable[..., Any],
    label: str,
    key: str,
    titles: dict[Any, str],
    default: Any = None,
    **options: Any,
) -> Any:
    """One of ``titles``, for a single page. It outlasts a visit to another page and a change of language."""
    value = st.session_state.get(key, default)
    value = value if value in titles else next(iter(titles))
    bound(
        widget,
        label,
        key,
        value,
        lambda chosen: st.session_state.update({key: chosen}),
        options=list(titles),
        format_func=titles.get,
        **options,
    )
    return value
