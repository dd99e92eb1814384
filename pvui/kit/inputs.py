"""Widgets whose values outlast their page, and which keep a refused entry on screen with its reason."""

import zlib
from collections.abc import Callable
from typing import Any

import streamlit as st

from pvcore.messages import ShamsError
from pvui.kit import refusals
from pvui.kit.i18n import language, md
from pvui.kit.refusals import Refusal
from pvui.kit.typed import as_typed, read_number

KEEP: dict[str, Any] = {"persist_state": "session"}
"""For a widget of one page, so that its value outlasts a visit to another."""


def _as_default(widget: Callable[..., Any], shown: Any, choices: list[Any] | None) -> dict[str, Any]:
    """Streamlit sends a value from the session once. A widget that misses that run, on a slow network,
    shows its default and hands it back as the user's entry. So the default must be the value too."""
    if choices is None:
        return {"value": shown}
    if widget is st.multiselect:
        return {"default": shown}
    if shown not in choices:
        return {}
    return {"index": choices.index(shown)} if widget is st.selectbox else {"default": shown}


def _widget_key(widget: Callable[..., Any], key: str, options: dict[str, Any]) -> str:
    """A widget keeps its options' old titles unless its key changes with them."""
    if widget is not st.selectbox:
        return f"{key}.{language()}"
    titles = list(map(options.get("format_func", str), options["options"]))
    return f"{key}.{language()}.{zlib.crc32(repr(titles).encode())}"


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
    A number takes ``number_field``, since ``st.number_input`` drops a decimal comma without a word.
    """
    widget_key, place = _widget_key(widget, key, options), refusals.current_place()

    def commit() -> None:
        entry = st.session_state[widget_key]
        if entry is None and options.get("required"):
            return  # No user can empty it.
        refusals.discard(key)
        try:
            apply(entry)
        except ShamsError as error:
            refusals.keep(key, Refusal(label, entry, value, error.note, place))

    refusal = refusals.standing(key, value)
    shown = refusal.entry if refusal else value
    if widget_key not in st.session_state or st.session_state[widget_key] != shown:
        st.session_state[widget_key] = shown
    default = _as_default(widget, shown, options.get("options"))
    widget(label, key=widget_key, on_change=commit, **default, **options)
    if refusal:
        st.error(md("{reason} The results still use the previous value.", reason=refusal.reason))


def number_field(
    label: str, key: str, value: float | None, apply: Callable[[float | None], None], **options: Any
) -> None:
    """It reads numbers as the visitor's language writes them. Left empty, it gives None."""
    bound(
        st.text_input,
        label,
        key,
        as_typed(value),
        lambda text: apply(read_number(text, "%" if "(%" in label else "")),
        autocomplete="off",
        **options,
    )


def needed_number(label: str, key: str, value: float, apply: Callable[[float], None], **options: Any) -> None:
    def unless_empty(entry: float | None) -> None:
        if entry is None:
            raise ShamsError("This field needs a number.")
        apply(entry)

    number_field(label, key, value, unless_empty, **options)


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
