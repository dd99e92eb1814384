"""Data: where the sunlight comes from, what was understood of it, and how good it is."""

import streamlit as st

from pvui.data import download, monthly, reading, record, teaching
from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs
from pvui.kit import widgets
from pvui.kit.i18n import tr
from pvui.kit.teaching import how_it_works

study = open_page()
st.title(tr("Data"))
top = st.container()
titles = [tr("Upload a file"), tr("Download"), tr("Type monthly means")]
from_file, fetched, typed = st.tabs(titles, default=titles[download.is_advised(study)])
with from_file:
    reading.drop_zone()
    reading.corrections(study)
    reading.samples()
with fetched:
    download.form(study)
with typed:
    monthly.form(study)

below = st.container()
with top, widgets.explained_errors():
    record.headline(study)
    download.offer_to_fill_gaps(study)
    with below:
        st.subheader(tr("The record"))
        tabs(
            "data-tab",
            {
                tr("Series"): lambda: record.series(study),
                tr("Carpet"): lambda: record.carpet(study),
                tr("Monthly means"): lambda: record.months(study),
            },
        )
        record.actions(study)
how_it_works(teaching.EXPLANATION)
