"""The first page's work, done while the first browser is still loading Streamlit."""

import gc
import importlib
import pkgutil
import threading
import time
from typing import Literal

_POLL_S = 0.01
_stages: dict[str, threading.Event] = {}
"""Threads that import one package at once can break it, so a visitor's run stays a stage behind."""


def start() -> None:
    _stages.update(frame=threading.Event(), page=threading.Event())
    threading.Thread(target=_warm_up, daemon=True).start()


def wait_for(stage: Literal["frame", "page"]) -> None:
    """The browser draws the frame while the page is being worked out."""
    if stage in _stages:
        _stages[stage].wait()


def _warm_up() -> None:
    try:
        _wait_for_the_server()
        importlib.import_module("pvui.frame.navigation")
        _stages["frame"].set()
        _import_the_packages()
        _answer_the_first_page()
    finally:
        # All that was imported stays for good, so no collection need look at it again.
        gc.freeze()
        gc.set_threshold(20_000)  # Each run makes many short-lived objects, and a collection stops everyone.
        for done in _stages.values():
            done.set()


def _wait_for_the_server() -> None:
    """Until it listens, it needs the interpreter more."""
    from streamlit.runtime import Runtime, RuntimeState

    while not Runtime.exists() or Runtime.instance().state == RuntimeState.INITIAL:
        time.sleep(_POLL_S)


def _import_the_packages() -> None:
    """Each imports its own modules, so visitors who entered it by two of them would lock each other."""
    import pvcore

    for package in (*(f"pvcore.{one.name}" for one in pkgutil.iter_modules(pvcore.__path__)), "pvui.report"):
        importlib.import_module(package)


def _answer_the_first_page() -> None:
    from pvcore.project import link
    from pvui.kit import cached

    study, _ = link.from_query({})
    cached.cheapest(study)
    cached.design(study)
