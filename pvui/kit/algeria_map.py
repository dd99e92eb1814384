"""A map of Algeria that needs no internet and reports the exact point clicked. algeria_map.js draws it."""

from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import streamlit as st

from pvcore.arrays import Floats
from pvcore.site import Site, find_place
from pvcore.site.borders import borders_json
from pvui.kit.components import mount, packed
from pvui.kit.i18n import place, tr
from pvui.kit.map_frame import GEONAMES, OPENSTREETMAP, words

_TOWNS = (
    "Algiers",
    "Oran",
    "Constantine",
    "Béchar",
    "Ghardaïa",
    "Tindouf",
    "Adrar",
    "In Salah",
    "Illizi",
    "Djanet",
    "Tamanrasset",
)
_GRID = {"south": 18.6, "west": -9.0, "stepDeg": 0.15, "rows": 127, "columns": 143}


@cache
def _towns() -> list[Site]:
    return [find_place(name) for name in _TOWNS]


def frames(site: Site) -> bool:
    """Whether the site lies in the rectangle around Algeria that the map always shows."""
    row = (site.latitude_deg - _GRID["south"]) / _GRID["stepDeg"]
    column = (site.longitude_deg - _GRID["west"]) / _GRID["stepDeg"]
    return 0 <= row < _GRID["rows"] and 0 <= column < _GRID["columns"]


def raster(values_at: Callable[[Floats], Floats], typical: Floats) -> dict[str, Any]:
    """A field over the whole map, in 16 bits a point. Its colours span the ``typical`` values."""
    cells = np.indices((int(_GRID["rows"]), int(_GRID["columns"]))).reshape(2, -1).T
    values = values_at(cells * _GRID["stepDeg"] + (_GRID["south"], _GRID["west"])).clip(0)
    unit = float(values.max()) / 65_535 or 1
    counts = packed(np.rint(values / unit), "<u2")
    return _GRID | {"counts": counts, "unit": unit, "low": float(typical.min()), "high": float(typical.max())}


def show(
    key: str,
    site: Site,
    *,
    height_px: int,
    on_click: Callable[[Site], None],
    pins: Sequence[tuple[str, Site]] = (),
    picks_pins: bool = False,
    raster: dict[str, Any] | None = None,
) -> None:
    """Pins are numbered from 1, and named where there is room. It may pick them alone."""

    def clicked() -> None:
        if point := st.session_state[key].get("click"):
            on_click(Site(float(point[0]), float(point[1])))

    name = tr("Map of Algeria. The arrow keys move a cursor, and Enter picks its point.")
    hint = tr("Click to choose a village.") if picks_pins else tr("Click to choose a point.")
    data = {
        "towns": [(place(town), town.latitude_deg, town.longitude_deg) for town in _towns()],
        "site": (site.latitude_deg, site.longitude_deg),
        "pins": [(title, pin.latitude_deg, pin.longitude_deg) for title, pin in pins],
        "picksPins": picks_pins,
        "raster": raster,
        "text": words(name, hint, OPENSTREETMAP, GEONAMES),
    }
    _mount(key, height_px, data, on_click_change=clicked)


def picture(key: str, name: str, *, height_px: int, **layers: Any) -> None:
    """Only to look at. The layers are a ``raster``, ``dots`` and ``units``: rows from latitude, longitude."""
    _mount(key, height_px, {"towns": [], "site": None, "text": words(name, "", OPENSTREETMAP), **layers})


def _mount(key: str, height_px: int, data: dict[str, Any], **listeners: Any) -> None:
    ground = {"borders": borders_json(), "heightPx": height_px}
    mount(Path(__file__).with_suffix(".js"), ground | data, key=key, **listeners)
