"""The first page's work, done while the first browser is still loading Streamlit."""

import gc
import threading
import time

_POLL_S = 0.01
_is_free = threading.Event()
_is_free.set()


def start() -> None:
    _is_free.clear()
    threading.Thread(target=_warm_up, daemon=True).start()


def wait() -> None:
    """A visitor's run would only do the same work a second time."""
    _is_free.wait()


def _warm_up() -> None:
    try:
        _wait_for_the_server()
        _answer_the_first_page()
    finally:
        # All that was imported stays for good, so no collection need look at it again.
        gc.freeze()
        gc.set_threshold(20_000)  # Each run makes many short-lived objects, and a collection stops everyone.
        _is_free.set()


def _wait_for_the_server() -> None:
    """Until it listens, it needs the interpreter more."""
    from streamlit.runtime import Runtime, RuntimeState

    while not Runtime.exists() or Runtime.instance().state == RuntimeState.INITIAL:
        time.sleep(_POLL_S)


def _answer_the_first_page() -> None:
    from pvcore.project import link
    from pvui.kit import cached

    study, _ = link.from_query({})
    cached.cheapest(study)
    cached.design(study)
