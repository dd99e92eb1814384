"""A visitor's file and their answers about it. The study takes the record only once it reads well."""

from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from pvcore.loggers import Reading
from pvcore.loggers.log import Log
from pvcore.loggers.monthly import MonthlyMeans
from pvcore.loggers.opening import SAME_SITE_KM, open_log
from pvcore.loggers.reader import Understood, understand
from pvcore.messages import ShamsError
from pvcore.project.study import Weather
from pvcore.quality.whereabouts import placed, unplaced
from pvcore.site import Site
from pvcore.tables.containers import NamedBytes
from pvcore.tables.signatures import is_project
from pvui.frame.state import (
    current_study,
    keep_cautions,
    open_project,
    own_site,
    set_site,
    update,
    update_part,
)
from pvui.kit import cached, refusals
from pvui.kit.i18n import tr


@dataclass
class Upload:
    table: Log
    reading: Reading
    understood: Understood | MonthlyMeans | None = None
    problem: ShamsError | None = None
    read_with: tuple[Reading, Site] | None = None
    stations: tuple[str, ...] = ()
    """Kept once they are known, so that a later question does not hide them."""
    applied: Weather | None = None
    followed: Site | None = None
    """The file's own site, when it was last read."""
    told: Site | None = None
    """Where its user says that it was measured, if it does not say itself."""
    first_reading: Reading = Reading()
    """What came with a sample, and so is no answer of the user's."""
    lacked_its_plane: bool = False

    @property
    def nbytes(self) -> int:
        record = self.understood.record if isinstance(self.understood, Understood) else None
        return self.table.nbytes + (record.power_w.nbytes if record else 0)

    @property
    def is_put_aside(self) -> bool:
        """The user has turned to other weather since."""
        applied, weather = self.applied, current_study().weather
        return applied is not None and (
            applied.measured is not weather.measured
            or applied.monthly_kwh_m2_day != weather.monthly_kwh_m2_day
        )

    @property
    def site(self) -> Site:
        """A new file starts from the site that the user chose, not from where the last took the study."""
        return own_site() if self.applied is None else current_study().site


def current_upload() -> Upload | None:
    return st.session_state.get("upload")


def receive(files: list[NamedBytes], reading: Reading = Reading()) -> None:
    """A project is opened. Raises ShamsError, and changes nothing, if the files hold no table."""
    if len(files) == 1 and is_project(files[0][1]):
        open_project(*files[0])
        st.session_state.pop("upload", None)
        st.session_state["dropped-project"] = files[0][0]
        return
    bar = st.progress(0.05, tr("Reading the file…"))
    try:
        table = open_log(files, lambda share: bar.progress(0.05 + 0.5 * share, tr("Reading the file…")))
        st.session_state["upload"] = upload = Upload(table, reading, first_reading=reading)
        refusals.discard_all("reading.")
        bar.progress(0.6, tr("Checking it against the sun…"))
        refresh(upload)
    finally:
        bar.empty()


def correct(upload: Upload, **answers: Any) -> None:
    upload.reading = replace(upload.reading, **answers)


def place(upload: Upload | None, site: Site) -> None:
    """The answer to where it was measured. A record from a project has no upload behind it."""
    set_site(site)
    if upload:
        upload.told, upload.read_with = site, None
    elif record := current_study().weather.measured:
        update_part("weather", measured=placed(record, site))


def take_up_again(upload: Upload) -> None:
    upload.applied = upload.read_with = None


def refresh(upload: Upload) -> bool:
    """Read the table again if the answers or the site have changed, and say whether it was."""
    site = upload.site
    if upload.read_with == (upload.reading, site):
        return False
    upload.problem = upload.understood = None
    try:
        upload.understood = understood = understand(upload.table, upload.reading, site)
        there, upload.stations = understood.measured_at, tuple(understood.stations)
        # A file's own site is followed once, so that the user can still correct it.
        is_news = upload.applied is None or upload.followed != there
        used = there if there and is_news and there.distance_km(site) > SAME_SITE_KM else site
        if isinstance(understood, MonthlyMeans):
            weather = Weather(used, None, understood.kwh_m2_day)
            doubts = [] if there or upload.told else [unplaced(upload.table.name)]
            keep_cautions(understood.kwh_m2_day, (*doubts, *understood.notes))
        else:
            weather = Weather(used, placed(understood.record, there or upload.told))
        cached.record(weather)
    except ShamsError as error:
        upload.problem = error.with_traceback(None)
        if error.setting == "station":
            upload.stations = error.choices or upload.stations
    else:
        if weather.site != site:
            st.session_state["moved"] = (own_site(), weather.site)
        update(weather=weather)
        upload.applied, upload.followed = weather, there
        if weather.monthly_kwh_m2_day:
            st.session_state.pop("monthly.typed", None)
    upload.read_with = (upload.reading, upload.site)
    return True
