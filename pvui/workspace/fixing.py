"""A price fixes its part's size. Taking the price away again opens what it alone had fixed."""

from collections.abc import Mapping
from typing import Any

import streamlit as st


def fix(key: str, part: str, given: object, in_the_bill: Mapping[str, float | None]) -> dict[str, Any]:
    """The bill's sizes that were not ``given``. They are remembered under the page's ``key``."""
    sizes = {name: size for name, size in in_the_bill.items() if getattr(given, name) is None}
    st.session_state.setdefault(key, {}).setdefault(part, {}).update(sizes)
    return sizes


def reopen(key: str, part: str, given: object) -> dict[str, Any]:
    """None for each size that a price fixed, unless the user has changed it since."""
    fixed = st.session_state.get(key, {}).pop(part, {})
    return {name: None for name, size in fixed.items() if getattr(given, name) == size}
