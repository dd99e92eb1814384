"""The last step: whose project it is, what its report holds, and opening a saved one."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from pvcore.messages import ShamsError
from pvcore.project.cover import LONGEST_NAME, MOST_LOGO_MB
from pvcore.project.study import Study
from pvui.frame.state import open_project, set_site, setter, update_part
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound
from pvui.report.markup import element, png_address
from pvui.workspace import forms


def section(study: Study, *, offers_methods: bool = True) -> None:
    cover = study.cover
    for label, field in (
        (tr("Project's name"), "project"),
        (tr("Client"), "client"),
        (tr("Your company"), "company"),
    ):
        bound(
            st.text_input,
            label,
            f"cover.{field}",
            getattr(cover, field),
            setter("cover", field),
            max_chars=LONGEST_NAME,
        )
    bound(
        st.text_input,
        tr("The site's name in the report"),
        "site-name",
        study.site.name,
        lambda name: set_site(replace(study.site, name=name)),
        max_chars=80,
    )
    _logo(cover.logo)
    if offers_methods:
        label = tr("Add the comparison of methods, as an appendix")
        bound(st.toggle, label, "cover.methods", cover.has_methods, setter("cover", "has_methods"))
    st.caption(md("The report is one file that needs no internet. Print it from the browser to make a PDF."))
    forms.heading(tr("Open a saved project"))
    _take_file(tr("Open a saved project"), "project", open_project, label_visibility="collapsed")


def _logo(logo: bytes | None) -> None:
    if logo:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.html(element("img", src=png_address(logo), alt=tr("Logo"), look="logo"), width="content")
            st.button(tr("Remove the logo"), on_click=lambda: update_part("cover", logo=None))
        st.caption(md("A saved project keeps the logo, and a link does not."))
    else:
        _take_file(
            tr("Logo, as PNG or JPEG"),
            "logo",
            lambda _, content: update_part("cover", logo=content),
            max_upload_size=MOST_LOGO_MB + 1,
        )


def _take_file(label: str, key: str, take: Callable[[str, bytes], None], **options: Any) -> None:
    """A file that was taken leaves the uploader, which is ready for another."""
    turn = st.session_state.setdefault(f"{key}.drops", 0)
    if file := st.file_uploader(label, key=f"{key}-{turn}", **options):
        try:
            take(file.name, file.getvalue())
        except ShamsError as error:
            st.error(md("{reason} Nothing was changed.", reason=error.note), icon=":material/error:")
        else:
            st.session_state[f"{key}.drops"] = turn + 1
            st.rerun()
