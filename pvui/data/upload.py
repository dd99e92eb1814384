"""A visitor's file and their answers about it. The study takes the record only once it reads well."""

from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from pvcore.loggers import Reading
from pvcore.loggers.log import SAME_SITE_KM, Log, open_log
from pvcore.loggers.reader import Understood, understand
from pvcore.messages import ShamsError
from pvcore.project.study import Weather
from pvcore.site import Site
from pvcore.tables.containers import NamedBytes
from pvcore.weather import SolarRecord
from pvui.frame.state import current_study, own_site, update
from pvui.kit import cached, refusals
from pvui.kit.i18n import tr


@dataclass
class Upload:
    table: Log
    reading: Reading
    understood: Understood | None = None
    problem: ShamsError | None = None
    read_with: tuple[Reading, Site] | None = None
    applied: SolarRecord | None = None

    @property
    def is_put_aside(self) -> bool:
        """The user has turned to other weather since."""
        return self.applied is not None and self.applied is not current_study().weather.measured

    @property
    def site(self) -> Site:
        """A new file starts from the site that the user chose, not from where the last took the study."""
        return own_site() if self.applied is None else current_study().site


def current_upload() -> Upload | None:
    return st.session_state.get("upload")


def receive(files: list[NamedBytes], reading: Reading = Reading()) -> None:
    """Raises ShamsError, and changes nothing, if the files hold no table."""
    bar = st.progress(0.05, tr("Reading the file…"))
    try:
        table = open_log(files, lambda share: bar.progress(0.05 + 0.5 * share, tr("Reading the file…")))
        st.session_state["upload"] = upload = Upload(table, reading)
        refusals.discard_all("reading.")
        bar.progress(0.6, tr("Checking it against the sun…"))
        refresh(upload)
    finally:
        bar.empty()


def correct(upload: Upload, **answers: Any) -> None:
    upload.reading = replace(upload.reading, **answers)


def take_up_again(upload: Upload) -> None:
    upload.applied = upload.read_with = None


def refresh(upload: Upload) -> bool:
    """Read the table again if the answers or the site have changed, and say whether it was."""
    site = upload.site
    if upload.read_with == (upload.reading, site):
        return False
    upload.problem = upload.understood = None
    try:
        upload.understood = understand(upload.table, upload.reading, site)
        record, there = upload.understood.record, upload.understood.record.measured_at
        # A file's own site is followed once, so that the user can still correct it.
        is_news = upload.applied is None or upload.applied.measured_at != there
        weather = Weather(
            there if there and is_news and there.distance_km(site) > SAME_SITE_KM else site, record
        )
        cached.record(weather)
    except ShamsError as error:
        upload.problem = error.with_traceback(None)
    else:
        if weather.site != site:
            st.session_state["moved"] = (own_site(), weather.site)
        update(weather=weather)
        upload.applied = record
    upload.read_with = (upload.reading, upload.site)
    return True
