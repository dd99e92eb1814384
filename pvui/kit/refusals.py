"""Entries that could not be used. Each is kept with its reason, and the answer says that it lacks them."""

from collections.abc import Callable, Collection, Iterable
from typing import Any, NamedTuple

import streamlit as st

from pvcore.messages import Note


class Refusal(NamedTuple):
    """``value`` is what is used in place of the ``entry``. ``place`` is its page, or None for the sidebar.

    ``undo`` is for an entry that is also kept elsewhere.
    """

    label: str
    entry: Any
    value: Any
    reason: Note
    place: str | None
    undo: Callable[[], None] | None = None


def _kept() -> dict[str, Refusal]:
    return st.session_state.setdefault("refusals", {})


def enter(place: str | None, shared: Collection[str] = ()) -> None:
    """``shared`` are the keys of the sidebar's inputs that the page uses."""
    st.session_state.update({"place": place, "place.shared": shared})


def current_place() -> str | None:
    return st.session_state.get("place")


def keep(key: str, refusal: Refusal) -> None:
    _kept()[key] = refusal


def entry(key: str) -> Any:
    """The one that was refused there, if any."""
    return _kept()[key].entry if key in _kept() else None


def discard(*keys: str) -> None:
    for key in keys:
        _kept().pop(key, None)


def discard_all(*prefixes: str) -> None:
    """Or those alone whose keys start so."""
    discard(*(key for key in list(_kept()) if key.startswith(prefixes or "")))


def give_up(keys: Iterable[str]) -> None:
    for key in keys:
        if (refusal := _kept().pop(key, None)) and refusal.undo:
            refusal.undo()


def standing(key: str, value: Any) -> Refusal | None:
    """A value that was since set in another way ends it. The answer may be drawn, so the run restarts."""
    refusal = _kept().get(key)
    if refusal and refusal.value != value:
        discard(key)
        st.rerun()
    return refusal


def on_this_page() -> dict[str, Refusal]:
    place, shared = current_place(), st.session_state.get("place.shared", ())
    return {
        key: refusal
        for key, refusal in _kept().items()
        if (key in shared if refusal.place is None else refusal.place == place)
    }
