"""Caches keyed on content and bounded.

What comes from an upload is kept with its visitor, and goes with them.
"""

import threading
from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import lru_cache, wraps
from typing import Any, TypeVar, cast

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from pvcore.project.cover import Cover
from pvcore.project.study import Study, Weather
from pvcore.system import Load

Function = TypeVar("Function", bound=Callable[..., Any])
CLASS_SIZE = 48
"""Enough for each of a class's students to keep a site of their own."""
_KEPT_FOR_A_VISITOR, _KEPT_BRIEFLY = 3, 6


def _is_private(argument: Hashable) -> bool:
    if isinstance(argument, Study):
        return _is_private(argument.weather) or _is_private(argument.load)
    if isinstance(argument, Weather):
        return argument.measured is not None
    return (
        bool(argument.name)
        if isinstance(argument, Load)
        else getattr(argument, "is_private", isinstance(argument, bytes))
    )


def _without_cover(argument: Hashable) -> Hashable:
    """Names, a logo and notes change no result, and are no one else's business."""
    has_cover = isinstance(argument, Study) and (argument.cover != Cover() or argument.notes)
    return replace(cast(Study, argument), cover=Cover(), notes=()) if has_cover else argument


def remembered_briefly(function: Function) -> Function:
    """For what is too large to keep for a whole class, and is wanted again at once."""
    return remembered(function, _KEPT_BRIEFLY)


def remembered(function: Function, most_kept: int = CLASS_SIZE) -> Function:
    shared = lru_cache(most_kept)(function)

    @wraps(function)
    def call(*arguments: Hashable) -> Any:
        arguments = tuple(map(_without_cover, arguments))
        if not any(map(_is_private, arguments)):
            return shared(*arguments)
        if get_script_run_ctx(suppress_warning=True) is None:  # A download is made outside the visitor's run.
            return function(*arguments)
        caches = st.session_state.setdefault("caches", {})
        return caches.setdefault(function, lru_cache(_KEPT_FOR_A_VISITOR)(function))(*arguments)

    return cast(Function, call)


def remembered_in_turn(most_kept: int) -> Callable[[Function], Function]:
    """For work so long that it shows progress. Its keyword arguments watch it, and are no part of the key.

    One call works at a time, or a class would starve its other pages.
    """

    def decorate(function: Function) -> Function:
        turn = threading.Lock()
        place_for: Callable[..., list[Any]] = lru_cache(most_kept)(lambda *arguments: [])

        @wraps(function)
        def call(*arguments: Hashable, **watchers: Any) -> Any:
            place = place_for(*arguments)
            if not place:
                with turn:
                    if not place:  # The call ahead may have been for the same key.
                        place.append(function(*arguments, **watchers))
            return place[0]

        return cast(Function, call)

    return decorate
