"""Choosing a site by name or by coordinates, on any page."""

from collections.abc import Callable
from dataclasses import replace

import streamlit as st

from pvcore.messages import ShamsError
from pvcore.site import Site, find_place
from pvcore.site.coordinates import parse_angle
from pvcore.site.places import Place
from pvcore.site.search import Match, search_places
from pvui.frame.state import current_study, set_site
from pvui.kit.i18n import escape_markdown, md, place, separators, tr
from pvui.kit.inputs import bound


def search(move: Callable[[Site], None] = set_site) -> None:
    """Enter moves the site only to a sure match. Namesakes and near names stay a click away."""

    def find() -> None:
        query, doubt = st.session_state["place-query"], None
        try:
            move(find_place(query))
        except ShamsError as error:
            doubt = error.note
        st.session_state["place-matches"] = (query, search_places(query), doubt, current_study().site)

    label, examples = tr("Find a place, then press Enter"), "Béchar · عين صالح · Niamey · 27.87, -0.29"
    typed = st.text_input(
        label,
        key="place-query",
        placeholder=examples,
        icon=":material/search:",
        on_change=find,
        autocomplete="off",
    )
    query, found, doubt, site_then = st.session_state.get("place-matches", ("", [], None, None))
    if query != typed or not query.strip():
        return
    site = current_study().site
    if doubt and site == site_then:
        st.info(
            md(
                "“{name}” is not a sure match, so the site has not moved. Did you mean one of these?",
                name=query,
            )
            if found
            else md("{reason} The site has not moved.", reason=doubt)
        )
    _offer(found, site, move)


def _offer(matches: list[Match], site: Site, move: Callable[[Site], None]) -> None:
    with st.container(horizontal=True, gap="xsmall"):
        for index, match in enumerate(matches):
            title = f"{match.label} · {match.name_ar}" if isinstance(match, Place) else place(match.site)
            st.button(
                escape_markdown(title),
                key=f"place-{index}",
                type="primary" if match.site == site else "secondary",
                on_click=move,
                args=(match.site,),
            )
    if any(isinstance(match, Place) and match.is_rough and match.site == site for match in matches):
        st.caption(
            md(
                "This point is the middle of a vast commune, and may be far from its town. Click the map or "
                "paste coordinates to be exact."
            )
        )


def coordinates(site: Site, move: Callable[[Site], None] = set_site, key: str = "") -> None:
    def angle(label: str, axis: str, field: str, examples: str) -> None:
        def apply(text: str) -> None:
            move(replace(site, **{field: parse_angle(text, axis)}, name=""))

        shown = f"{getattr(site, field):.6g}".replace(".", separators()[0])
        bound(st.text_input, label, key + axis, shown, apply, help=escape_markdown(examples))

    left, right = st.columns(2)
    with left:
        angle(tr("Latitude"), "lat", "latitude_deg", "36.75 · 36,75 · 36°45'N")
    with right:
        angle(tr("Longitude"), "lon", "longitude_deg", "-0.63 · -0,63 · 0°38'W")
