"""Choosing a site by name or by coordinates, on any page."""

from collections.abc import Callable
from dataclasses import replace
from typing import Literal

import streamlit as st

from pvcore.site import Site
from pvcore.site.coordinates import parse_angle
from pvcore.site.places import search_places
from pvui.frame.state import current_study, set_site
from pvui.kit.i18n import escape_markdown, md, tr
from pvui.kit.inputs import bound


def search() -> None:
    """Enter goes to the best match, and the others stay a click away."""

    def find() -> None:
        query = st.session_state["place-query"]
        st.session_state["place-matches"] = (query, found := search_places(query))
        if found:
            set_site(found[0].site)

    label, examples = tr("Find a commune or wilaya, then press Enter"), "Tamanrasset, Béchar, عين صالح…"
    typed = st.text_input(
        label,
        key="place-query",
        placeholder=examples,
        icon=":material/search:",
        on_change=find,
        autocomplete="off",
    )
    query, found = st.session_state.get("place-matches", ("", []))
    if query != typed or not query.strip():
        return
    if not found:
        st.info(
            md("No commune or wilaya is called “{name}”. Click the map, or type coordinates.", name=query)
        )
    with st.container(horizontal=True, gap="xsmall"):
        for index, match in enumerate(found):
            look: Literal["primary", "secondary"] = (
                "primary" if match.site == current_study().site else "secondary"
            )
            st.button(
                escape_markdown(f"{match.label} · {match.name_ar}"),
                key=f"place-{index}",
                type=look,
                on_click=set_site,
                args=(match.site,),
            )


def coordinates(site: Site, move: Callable[[Site], None] = set_site, key: str = "") -> None:
    def angle(label: str, axis: str, field: str, examples: str) -> None:
        def apply(text: str) -> None:
            move(replace(site, **{field: parse_angle(text, axis)}, name=""))

        shown = f"{getattr(site, field):.6g}"
        bound(st.text_input, label, key + axis, shown, apply, help=escape_markdown(examples))

    left, right = st.columns(2)
    with left:
        angle(tr("Latitude"), "lat", "latitude_deg", "36.75 · 36,75 · 36°45'N")
    with right:
        angle(tr("Longitude"), "lon", "longitude_deg", "-0.63 · -0,63 · 0°38'W")
