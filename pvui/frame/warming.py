"""The first page's work, done while the first browser is still loading Streamlit."""

import gc
import importlib
import threading
import time

_POLL_S = 0.01
_EVERY_PAGE_NEEDS = ("pvui.frame.navigation", "pvui.report")


def start() -> threading.Thread:
    warming = threading.Thread(target=_warm_up, daemon=True)
    warming.start()
    return warming


def _warm_up() -> None:
    try:
        _wait_for_the_server()
        _answer_the_first_page()
    finally:
        # All that was imported stays for good, so no collection need look at it again.
        gc.freeze()
        gc.set_threshold(20_000)  # Each run makes many short-lived objects, and a collection stops everyone.


def _wait_for_the_server() -> None:
    """Until it listens, it needs the interpreter more."""
    from streamlit.runtime import Runtime, RuntimeState

    while not Runtime.exists() or Runtime.instance().state == RuntimeState.INITIAL:
        time.sleep(_POLL_S)


def _answer_the_first_page() -> None:
    from pvcore.project import link
    from pvui.kit import cached

    for module in _EVERY_PAGE_NEEDS:
        importlib.import_module(module)
    study, _ = link.from_query({})
    cached.cheapest(study)
    cached.design(study)
