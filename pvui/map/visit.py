"""A village on the Design page. It becomes the study, and the visitor's own is kept to go back to."""

from dataclasses import replace
from typing import NamedTuple

import streamlit as st

from pvcore.project.study import Study
from pvcore.site import Site
from pvui.frame.state import open_study
from pvui.kit.i18n import md, place, tr

_KEY = "map.visit"


class _Visit(NamedTuple):
    own: Study
    village: Site
    earlier: "_Visit | None"
    """One whose village was moved, and so became a study of the visitor's own."""


def _under_way(study: Study) -> _Visit | None:
    visit = st.session_state.get(_KEY)
    return visit if visit and visit.village == study.site else None


def study_to_plan_from(study: Study) -> Study:
    """Prices and parts that were changed on a visit hold for the plan, but that village's load does not."""
    visit = _under_way(study)
    return replace(study, load=visit.own.load) if visit else study


def button(study: Study, there: Study) -> None:
    hint = tr("It becomes the study on every page. This tab keeps yours, to go back to.")
    if st.button(tr("Open it on the Design page"), icon=":material/open_in_new:", help=hint):
        visit = _under_way(study)
        st.session_state[_KEY] = (
            visit._replace(village=there.site)
            if visit
            else _Visit(study, there.site, st.session_state.get(_KEY))
        )
        open_study(there)
        st.switch_page("pages/design.py")


def way_back() -> None:
    if not (visit := st.session_state.get(_KEY)):
        return
    with st.container(horizontal=True, vertical_alignment="center", border=True):
        kept = md(
            "Your study at {site} is kept as it was before you opened a village.", site=place(visit.own.site)
        )
        st.markdown(kept, width="stretch")
        if st.button(tr("Go back to it"), icon=":material/undo:"):
            st.session_state[_KEY] = visit.earlier
            open_study(visit.own)
            st.rerun()
