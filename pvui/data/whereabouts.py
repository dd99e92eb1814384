"""Where a file was measured. If it does not say, that is asked right under the page's answer."""

from functools import partial

import streamlit as st

from pvcore.project.study import Study, Weather
from pvcore.quality.whereabouts import is_unplaced
from pvcore.site import Site
from pvui.data import upload as uploads
from pvui.data.upload import Upload
from pvui.frame import site_inputs
from pvui.frame.state import own_site, update
from pvui.kit.i18n import md, place


def is_asked_about(upload: Upload) -> bool:
    return bool(upload.understood and not upload.problem and not upload.understood.measured_at)


def question(study: Study) -> None:
    """Or its answer. A record from a project has no upload behind it."""
    upload, measured = uploads.current_upload(), study.weather.measured
    if upload and not upload.is_put_aside:
        if not is_asked_about(upload):
            return
    elif measured and is_unplaced(measured.notes):
        upload = None
    else:
        return
    if upload and upload.told:
        told = md("It was measured at **{site}**, as you said.", site=place(upload.told))
        st.success(told, icon=":material/check:")
    else:
        _ask(upload, study.site)
    fields(upload, study.site)


def _ask(upload: Upload | None, site: Site) -> None:
    assumed = md(
        "Where was it measured? The file does not say, so **{site}** is assumed. The design depends on it.",
        site=place(site),
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        st.warning(assumed, icon=":material/location_on:")
        agree = md("Yes, at {site}", site=place(site))
        st.button(agree, type="primary", on_click=uploads.place, args=(upload, site))


def fields(upload: Upload | None, site: Site) -> None:
    move = partial(uploads.place, upload)
    left, right = st.columns(2)
    with left:
        site_inputs.search(move)
    with right:
        site_inputs.coordinates(site, move)


def move(study: Study) -> None:
    """Say so if the file has taken the study to its own site."""
    upload, before = uploads.current_upload(), own_site()
    if not upload or upload.is_put_aside or before == study.site:
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        moved = md("The study has moved from **{site}** to the site that the file names.", site=place(before))
        st.markdown(moved, width="stretch")
        back = md("Put the file aside, and go back to {site}", site=place(before))
        st.button(back, icon=":material/undo:", on_click=update, kwargs={"weather": Weather(before)})
