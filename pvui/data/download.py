"""Real weather from the internet, fetched only when the button is pressed."""

import streamlit as st

from pvcore.messages import ShamsError
from pvcore.project.study import Study, Weather
from pvcore.site import Site
from pvcore.weather import SolarRecord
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
        _use(_downloaded(name, study.site), study)


def _downloaded(name: str, site: Site) -> SolarRecord | None:
    """None after a failure, which is then on the page."""
    from pvcore.weather.downloads import download  # It brings requests, which few visits need.

    bar, pause = st.progress(0.0, tr("Downloading…")), st.empty()

    def advance(share: float) -> None:
        pause.empty()
        bar.progress(share, tr("Downloading…"))

    try:
        record = download(name, site, advance, on_wait=lambda reason: pause.caption(md(reason)))
        cached.record(Weather(site, record))
    except ShamsError as error:
        pause.empty()
        bar.error(
            md("{reason} The previous data is still in use.", reason=error.note), icon=":material/error:"
        )
        return None
    bar.empty()
    return record


def _use(record: SolarRecord | None, study: Study) -> None:
    if record:
        update(weather=Weather(study.site, record))
        st.rerun()
