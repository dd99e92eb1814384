"""Real weather from the internet, fetched only when the button is pressed."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvcore.messages import ShamsError
from pvcore.project.study import Study, Weather
from pvcore.site import Site
from pvcore.weather import SolarRecord
from pvcore.weather.download_gaps import missing_readings, service_of
from pvcore.weather.region import in_region
from pvcore.weather.services import SERVICES
from pvui.frame.state import update
from pvui.kit import cached
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import KEEP


def is_advised(study: Study) -> bool:
    """Where the atlas has a first estimate at best."""
    return study.weather == Weather(study.site) and not in_region(study.site)


def form(study: Study) -> None:
    name = st.radio(
        tr("Service"),
        list(SERVICES),
        format_func=lambda key: SERVICES[key].title,
        captions=[md(service.terms) for service in SERVICES.values()],
        key="service",
        **KEEP,
    )
    st.caption(
        md(
            "This sends the site's coordinates to the service, and keeps about 20 years on the server's "
            "disk for next time."
        )
    )
    if st.button(tr("Download the weather"), type="primary", icon=":material/cloud_download:"):
        _use(_downloaded(name, study.site, st.empty()), study)


def offer_to_fill_gaps(study: Study) -> None:
    record = study.weather.measured
    if not record or not (name := service_of(record)):
        return
    missing = missing_readings(record, SERVICES[name])
    if not any(missing) or not st.button(tr("Fetch the missing days again"), icon=":material/refresh:"):
        return
    status = st.empty()
    again = _downloaded(name, record.measured_at or study.site, status)
    if again and missing_readings(again, SERVICES[name]) >= missing:
        status.info(
            md(
                "{service} has no more of them yet. Try again in a few weeks, or try another service.",
                service=record.name,
            ),
            icon=":material/info:",
        )
    else:
        _use(again, study)


def _downloaded(name: str, site: Site, status: DeltaGenerator) -> SolarRecord | None:
    """None after a failure, which ``status`` then shows."""
    from pvcore.weather.downloads import download  # It brings requests, which few visits need.

    pause = st.empty()

    def advance(share: float) -> None:
        pause.empty()
        status.progress(share, tr("Downloading…"))

    advance(0.0)
    try:
        record = download(name, site, advance, on_wait=lambda reason: pause.caption(md(reason)))
        cached.record(Weather(site, record))
    except ShamsError as error:
        pause.empty()
        status.error(
            md("{reason} The previous data is still in use.", reason=error.note), icon=":material/error:"
        )
        return None
    return record


def _use(record: SolarRecord | None, study: Study) -> None:
    if record:
        update(weather=Weather(study.site, record))
        st.rerun()
