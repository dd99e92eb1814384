"""A page's four areas. layout.css sets them side by side, or in one column on a narrow screen."""

import time
from functools import cache
from pathlib import Path
from typing import NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

_DRAWING_S = 0.025


class Areas(NamedTuple):
    inputs: DeltaGenerator
    headline: DeltaGenerator
    overview: DeltaGenerator
    details: DeltaGenerator


@cache
def _style() -> str:
    return Path(__file__).with_suffix(".css").read_text(encoding="utf-8")


def let_it_be_drawn() -> None:
    """The browser draws all that has arrived in one go, so the answer shows sooner if it arrives alone."""
    time.sleep(_DRAWING_S)


def workspace() -> Areas:
    st.html(f"<style>{_style()}</style>")
    with st.container(key="workspace"):
        inputs = st.container(key="inputs", gap="xsmall")
        with st.container(key="results"):
            return Areas(inputs, *(st.container(key=name, gap="small") for name in Areas._fields[1:]))
