"""A map of the world that needs no internet and reports the point clicked. world_map.js draws it."""

import json
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path

import streamlit as st

from pvcore.site import Site
from pvcore.site.borders import borders_json
from pvcore.site.local_names import local_name
from pvcore.site.world import COAST_STEP_DEG, coasts, landmarks
from pvui.kit.components import mount
from pvui.kit.i18n import language, tr
from pvui.kit.map_frame import GEONAMES, OPENSTREETMAP, words


@cache
def _drawing_json(code: str) -> str:
    """As text, which Streamlit need not encode again and the browser need not read again."""
    towns = [
        (re.split("[,،]", local_name(town.name, code))[0], town.latitude_deg, town.longitude_deg)
        for town in landmarks()
    ]
    algeria = json.loads(borders_json())["outline"]
    drawing = {"coasts": coasts(), "stepDeg": COAST_STEP_DEG, "algeria": algeria, "towns": towns}
    return json.dumps(drawing, separators=(",", ":"), ensure_ascii=False)


def show(
    key: str, site: Site, *, height_px: int, zoom_to_site: bool, on_click: Callable[[Site], None]
) -> None:
    """A click on a town's dot gives that town, with its name."""

    def clicked() -> None:
        if point := st.session_state[key].get("click"):
            chosen = Site(float(point[0]), float(point[1]))
            on_click(next((town for town in landmarks() if town == chosen), chosen))

    data = {
        "drawing": _drawing_json(language()),
        "site": (site.latitude_deg, site.longitude_deg),
        "zoomToSite": zoom_to_site,
        "heightPx": height_px,
        "text": words(
            tr("Map of the world. The arrow keys move a cursor, and Enter picks its point."),
            tr("Click to choose a point, and drag to move the map."),
            *("Natural Earth", OPENSTREETMAP, GEONAMES),
        ),
    }
    mount(Path(__file__).with_suffix(".js"), data, key=key, on_click_change=clicked)
