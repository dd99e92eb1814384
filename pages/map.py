"""Map: the network's sizing over all Algeria."""

import streamlit as st

from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs
from pvui.kit import files, widgets
from pvui.kit.i18n import tr
from pvui.kit.lessons import title_with_lesson
from pvui.kit.teaching import how_it_works
from pvui.map import lab, pins, point, teaching, training, villages

study = open_page()
title_with_lesson(tr("Map"), teaching.LESSON)
top = st.container()
labels = training.labels_for(study)
sizer = training.sizer_for(study, labels)
chosen = point.current_point(study)

country, beside = st.columns([6, 5], gap="large")
with country:
    point.coloured_map(study, sizer, chosen)
with beside:
    point.coordinates(study, chosen)
with top, widgets.explained_errors():
    point.headline(study, sizer, chosen)
    with beside:
        point.details(study, sizer, chosen)

tabs(
    "map-tab",
    {
        tr("Pinned sites"): lambda: pins.section(study, sizer),
        tr("Villages"): lambda: villages.section(study),
        tr("Lab"): lambda: lab.lab(study, labels, sizer, chosen),
        tr("The paper's Table 3"): lambda: lab.table_3(sizer),
    },
)
how_it_works(teaching.EXPLANATION)
files.table_buttons("network", lambda: point.site_columns(study, sizer), tr("The network's sizes"))
