"""What an address cannot hold, kept over a reload for the browser that brought it.

Getting it back takes two secrets: the ticket in the address, which tells a visitor's tabs apart, and the
browser's cookie, which a link that is handed out does not carry.
"""

import re
import secrets
from copy import copy
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import streamlit as st

from pvcore.project.study import Study, Weather
from pvcore.system import Load
from pvcore.weather import SolarRecord
from pvui.kit.shelf import Shelf

COOKIE = "shams-visitor"
LIFE_HOURS, MOST_MB = 2, 256
_LARGEST_FILE_BYTES = MOST_MB * 10**6 // 4
"""Of a larger one, only the record that was read from it is kept."""
_FOR_THE_REST_BYTES = 200_000
_FILES = ("upload", "map.villages", "map.visit")
_ABOUT_THEM = ("moved", "cautions")


class Kept(NamedTuple):
    weather: Weather
    load: Load
    logo: bytes | None
    state: dict[str, Any]


_shelf: Shelf[Kept] = Shelf(MOST_MB * 10**6, LIFE_HOURS * 3600)


def visitor() -> str:
    """The cookie's value. A browser that has none is given one by address.js."""
    if "visitor" not in st.session_state:
        sent = st.context.cookies.get(COOKIE, "")
        st.session_state["visitor"] = sent if re.fullmatch("[0-9a-f]{32}", sent) else secrets.token_hex(16)
    return st.session_state["visitor"]


def keep(study: Study) -> str | None:
    """The ticket for the address, if there is anything to keep. It changes whenever the files do."""
    state, files = _state(), _files(study)
    ticket, before = st.session_state.get("kept", (None, None))
    if before is None or any(one is not other for one, other in zip(files, before, strict=True)):
        _shelf.drop((visitor(), ticket))
        ticket = secrets.token_urlsafe(6) if any(file is not None for file in files) else None
        st.session_state["kept"] = (ticket, files)
    if ticket:
        kept = Kept(study.weather, study.load, study.cover.logo, state)
        _shelf.put((visitor(), ticket), kept, _size_bytes(files) + _FOR_THE_REST_BYTES)
    return ticket


def find(ticket: str | None) -> Kept | None:
    return _shelf.get((visitor(), ticket))


def restored(study: Study, kept: Kept) -> Study:
    """The address has the last word on all that it holds."""
    weather = replace(study.weather, measured=kept.weather.measured)
    means, kept_means = weather.monthly_kwh_m2_day or (), kept.weather.monthly_kwh_m2_day or ()
    if means and len(means) == len(kept_means) and np.allclose(means, kept_means):  # It rounds them.
        weather = replace(weather, monthly_kwh_m2_day=kept_means)
    load = kept.load if is_private(kept.load) else study.load
    return replace(study, weather=weather, load=load, cover=replace(study.cover, logo=kept.logo))


def take_back(kept: Kept, study: Study, ticket: str) -> None:
    """The files as copies, since the tab that they came from may still be open."""
    st.session_state.update({key: copy(value) for key, value in kept.state.items()})
    st.session_state["kept"] = (ticket, _files(study))


def _state() -> dict[str, Any]:
    held = {key: st.session_state[key] for key in (*_FILES, *_ABOUT_THEM) if key in st.session_state}
    return {key: value for key, value in held.items() if _size_bytes(value) <= _LARGEST_FILE_BYTES}


def _files(study: Study) -> tuple:
    load = study.load if is_private(study.load) else None
    return (study.weather.measured, load, study.cover.logo, *map(_state().get, _FILES))


def is_private(load: Load) -> bool:
    return bool(load.name or (load.shape and not load.appliances))


def _size_bytes(thing: Any) -> int:
    if isinstance(thing, Study):
        return _size_bytes((thing.weather.measured, thing.load, thing.cover.logo))
    if isinstance(thing, SolarRecord):
        beside = thing.companions.series.values() if thing.companions else ()
        return _size_bytes((thing.power_w, *beside))
    if isinstance(thing, Load):
        return 32 * len(thing.shape or ())
    if isinstance(thing, tuple):
        return sum(map(_size_bytes, thing))
    return len(thing) if isinstance(thing, bytes) else getattr(thing, "nbytes", 0)
