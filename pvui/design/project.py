"""Naming a project, and opening a saved one."""

from dataclasses import replace

import streamlit as st

from pvcore.messages import ShamsError
from pvcore.project.file import parse_project
from pvcore.project.study import Study
from pvui.frame.state import open_study, set_site
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound


def form(study: Study) -> None:
    bound(
        st.text_input,
        tr("The site's name in the report"),
        "site-name",
        study.site.name,
        lambda name: set_site(replace(study.site, name=name)),
        max_chars=80,
    )
    turn = st.session_state.setdefault("project.drops", 0)
    if file := st.file_uploader(tr("Open a saved project"), key=f"project-{turn}"):
        try:
            open_study(parse_project(file.name, file.getvalue()))
        except ShamsError as error:
            st.error(md("{reason} Nothing was changed.", reason=error.note), icon=":material/error:")
        else:
            st.session_state["project.drops"] = turn + 1
            st.rerun()
