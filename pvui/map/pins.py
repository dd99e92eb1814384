"""Pinned points, side by side."""

import streamlit as st

from pvcore.project.study import Study
from pvcore.rbf.sizer import Sizer
from pvcore.site import Site
from pvui.kit import widgets
from pvui.kit.i18n import md, number, tr
from pvui.map.estimates import cost_title, estimate_at, place_name

_MOST_PINS = 12


def pinned() -> list[Site]:
    return st.session_state.setdefault("map.pins", [])


def button(point: Site) -> None:
    is_refused = point in pinned() or len(pinned()) >= _MOST_PINS
    st.button(
        tr("Pin it"), icon=":material/keep:", on_click=pinned().append, args=(point,), disabled=is_refused
    )


def section(study: Study, sizer: Sizer) -> None:
    if not pinned():
        st.markdown(md("Click the map and pin a few sites, and they are compared here."))
        return
    st.markdown(md("Ideal sizes from the map's network, with the simulation's in brackets."))
    estimates = [estimate_at(study, sizer, pin) for pin in pinned()]

    def column(field: str, spec: str = "n") -> list[str]:
        pairs = ([number(getattr(sizing, field), spec) for sizing in both] for both in estimates)
        return [f"{network} ({exact})" for network, exact in pairs]

    widgets.table(
        {
            tr("Site"): [f"{index}. {place_name(pin)}" for index, pin in enumerate(pinned(), 1)],
            tr("Array (kWp)"): column("pv_kwp"),
            tr("Useful battery (kWh)"): column("battery_useful_kwh"),
            cost_title(study): column("cost", ",.0f"),
            tr("LOLP reached"): column("lolp", "p"),
        }
    )
    if st.button(tr("Clear the pins")):
        pinned().clear()
        st.rerun()
