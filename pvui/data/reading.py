"""Dropping a file, and correcting what was understood of it."""

from typing import Any

import streamlit as st

from pvcore.loggers.monthly import MonthlyMeans
from pvcore.loggers.samples import SAMPLES, TEMPLATE
from pvcore.messages import MONTHS, Note, ShamsError
from pvcore.project.study import Study
from pvui.data import answers, plane, whereabouts
from pvui.data import upload as uploads
from pvui.frame.state import current_study
from pvui.kit import files, widgets
from pvui.kit.i18n import md, tr


def drop_zone() -> None:
    """Each drop replaces the last, so the box is emptied by giving it a new key."""
    turn = st.session_state.setdefault("drops", 0)
    dropped = st.file_uploader(
        tr(
            "Drop a logger's file as it is: CSV, text, Excel, JSON, zip or gzip. Drop several at once to "
            "join them."
        ),
        accept_multiple_files=True,
        key=f"drop-{turn}",
    )
    if dropped:
        st.session_state["drops"] = turn + 1
        _receive([(file.name, file.getvalue()) for file in dropped])
    if project := st.session_state.pop("dropped-project", None):
        opened = md("{name} is a Shams project. It is now open, on every page.", name=project)
        st.success(opened, icon=":material/folder_open:")
        widgets.show_notes(current_study().notes)
    if refusal := st.session_state.pop("drop-refusal", None):
        st.error(md("{reason} The previous data is still in use.", reason=refusal), icon=":material/error:")


def _receive(*arguments: Any) -> None:
    try:
        uploads.receive(*arguments)
    except ShamsError as error:
        st.session_state["drop-refusal"] = error.note
    st.rerun()


def samples() -> None:
    st.caption(md("No file at hand? Try one measured by NREL in the United States, or fill in the template."))
    with st.container(horizontal=True, gap="xsmall"):
        chosen = [sample for sample in SAMPLES if st.button(tr(sample.title))]
        files.template_button("template", tr("Template"), TEMPLATE)
    if chosen:
        _receive([chosen[0].file()], chosen[0].reading)


def corrections(study: Study) -> None:
    """The open question, if there is one, and every choice that the reader made."""
    upload = uploads.current_upload()
    if upload is None:
        return
    if upload.is_put_aside:
        st.button(
            md("Use {name} again", name=upload.table.name), on_click=uploads.take_up_again, args=(upload,)
        )
        return
    with st.spinner(tr("Reading the file…")):
        if uploads.refresh(upload):
            st.rerun()
    understood = upload.understood
    with st.expander(md("What was understood of {name}", name=upload.table.name), expanded=True):
        if upload.problem:
            st.warning(
                md("{problem} Until then, the previous data stays in use.", problem=upload.problem.note),
                icon=":material/help:",
            )
        if isinstance(understood, MonthlyMeans) and not upload.problem:
            months = zip(MONTHS, understood.kwh_m2_day, strict=True)
            means = [Note("{month} {mean:.2f}", month=month, mean=mean) for month, mean in months]
            st.markdown(md("Its means, in kWh/m² a day: {means}.", means=means))
            widgets.small_print(understood.notes)
        answers.acknowledge(answers.about_the_table(upload), is_settled=not upload.problem)
        answers.choices(upload)
        if not isinstance(understood, MonthlyMeans) and not plane.is_asked_about(study, upload):
            plane.form(study, upload)
        if not whereabouts.is_asked_about(upload):
            whereabouts.fields(upload, upload.site)
