"""The plane and the array that a file measured. If sizing waits for them, they are asked under the answer."""

import streamlit as st

from pvcore.loggers.reader import Understood
from pvcore.messages import ShamsError
from pvcore.project.study import Study
from pvcore.weather.completion import FEWEST_DAYS
from pvui.data import answers
from pvui.data import upload as uploads
from pvui.data.upload import Upload
from pvui.frame.suited import is_too_short
from pvui.kit import cached
from pvui.kit.i18n import md, number, tr


def _obstacle(study: Study, upload: Upload) -> ShamsError | None:
    if upload.understood and not upload.problem and not is_too_short(study.weather, FEWEST_DAYS):
        try:
            cached.harvest(study.weather, study.system)
        except ShamsError as error:
            return error
    return None


def is_asked_about(study: Study, upload: Upload) -> bool:
    """It stays so once it is answered, so that the fields keep their place."""
    if (obstacle := _obstacle(study, upload)) and (obstacle.setting or "").startswith("data-"):
        upload.lacked_its_plane = True
    return upload.lacked_its_plane


def question(study: Study) -> None:
    upload = uploads.current_upload()
    if upload and not upload.is_put_aside and upload.lacked_its_plane:
        form(study, upload)


def form(study: Study, upload: Upload) -> None:
    if obstacle := _obstacle(study, upload):
        st.info(md(obstacle.note), icon=":material/help:")
    is_settled = bool(upload.understood) and not (upload.problem or obstacle)
    answers.acknowledge(answers.about_the_plane(upload), is_settled=is_settled)
    _fields(upload)


def _fields(upload: Upload) -> None:
    record = upload.understood.record if isinstance(upload.understood, Understood) else None
    inputs = [
        (tr("Tilt of the measured plane (°)"), "tilt_deg"),
        (tr("Its azimuth (°, south is 180)"), "azimuth_deg"),
    ]
    if record and record.quantity == "pv":
        inputs.insert(0, (tr("Size of the measured array (kWp)"), "array_kwp"))
    for column, (label, field) in zip(st.columns(len(inputs)), inputs, strict=True):
        stated = getattr(record, field, None)
        unstated = tr("Horizontal") if record and record.quantity == "ghi" else tr("Not stated")
        with column:
            placeholder = unstated if stated is None else number(stated)
            answers.number_of(label, upload, field, placeholder=placeholder)
