"""Progress for work that is usually too quick to need any."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

_PATIENCE_S = 1.0


@contextmanager
def progress_if_slow(label: str) -> Iterator[Callable[[float], None]]:
    """A spinner comes first. A bar moves what is under it, so it is drawn only once the wait is long."""
    if get_script_run_ctx(suppress_warning=True) is None:  # A download is made outside the visitor's run.
        yield lambda share: None
        return
    bar, shown_from_s = None, time.monotonic() + _PATIENCE_S

    def show(share: float) -> None:
        nonlocal bar
        if time.monotonic() > shown_from_s:
            bar = (bar or st).progress(share)

    try:
        with st.spinner(label):
            yield show
    finally:
        if bar:
            bar.empty()
