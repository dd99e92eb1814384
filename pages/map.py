"""Map: the network's sizing over all Algeria."""

import streamlit as st

from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs
from pvui.kit import widgets
from pvui.kit.i18n import tr
from pvui.kit.teaching import how_it_works
from pvui.map import lab, teaching
from pvui.map import sections as views
from pvui.map import training as network

study = open_page()
st.title(tr("Map"))
top = st.container()
labels = network.labels_for(study)
sizer = network.sizer_for(study, labels)
point = views.current_point(study)

country, beside = st.columns([6, 5], gap="large")
with country:
    views.coloured_map(study, sizer, point)
with beside:
    views.coordinates(study, point)
with top, widgets.explained_errors():
    views.headline(study, sizer, point)
    with beside:
        views.details(study, sizer, point)

tabs(
    "map-tab",
    {
        tr("Pinned sites"): lambda: views.pinned(study, sizer),
        tr("Villages"): lambda: views.villages(study, sizer),
        tr("Lab"): lambda: lab.lab(study, labels),
        tr("The paper's Table 3"): lab.table_3,
    },
)
how_it_works(teaching.EXPLANATION, teaching.LESSON)
widgets.csv_button("network", lambda: views.site_columns(study, sizer))
