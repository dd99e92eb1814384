"""The Villages tab: a list goes in, and its regional plan comes out."""

import streamlit as st

from pvcore.loggers.villages import EXAMPLE, TEMPLATE, read_villages
from pvcore.project.plan import require_in_algeria
from pvcore.project.study import Study
from pvui.kit import files, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.memory import remembered
from pvui.map import plan, planning, visit

_LIST, _UPLOADS = "map.villages", "map.uploads"
_EXAMPLE = ("example.csv", EXAMPLE.encode())
_read = remembered(read_villages)


def section(study: Study) -> None:
    listed = st.session_state.get(_LIST)
    visit.way_back()
    if listed:
        with st.container(), widgets.explained_errors():
            _plan(visit.study_to_plan_from(study), *listed)
    else:
        st.markdown(
            md("Give a list of villages, and get a regional plan: what to buy for each, and the totals.")
        )
    _inputs(has_list=bool(listed))


def _plan(study: Study, name: str, content: bytes) -> None:
    is_example = (name, content) == _EXAMPLE
    villages = _read(name, content, study.load.wh_day, require_in_algeria)
    source = md("The example's loads are made up.") if is_example else md("The list is {name}.", name=name)
    plan.show(study, planning.plan_for(study, villages, is_example=is_example), source)


def _keep(listed: tuple[str, bytes] | None) -> None:
    st.session_state.pop(plan.CHOSEN, None)
    if listed:
        st.session_state[_LIST] = listed
    else:
        st.session_state.pop(_LIST, None)
    # A new key empties the box, which would otherwise go on naming a list that is no longer in use.
    st.session_state[_UPLOADS] = st.session_state.get(_UPLOADS, 0) + 1


def _inputs(*, has_list: bool) -> None:
    key = f"map.upload.{st.session_state.get(_UPLOADS, 0)}"

    def take() -> None:
        if file := st.session_state.get(key):
            _keep((file.name, file.getvalue()))

    st.file_uploader(
        tr("A list of villages, by name or by latitude and longitude, with any daily load, as CSV or Excel"),
        max_upload_size=10,
        key=key,
        on_change=take,
    )
    with st.container(horizontal=True):
        if has_list:
            st.button(tr("Clear the list"), on_click=_keep, args=(None,))
        else:
            st.button(tr("Try an example"), type="primary", on_click=_keep, args=(_EXAMPLE,))
        files.template_button("villages-template", tr("Template"), TEMPLATE)
