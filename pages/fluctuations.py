"""Fluctuations: a day of clearness index, split by time scale."""

import streamlit as st

from pvui.fluctuations import operator, teaching
from pvui.fluctuations import sections as fluctuations
from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs
from pvui.kit import widgets
from pvui.kit.i18n import tr
from pvui.kit.teaching import how_it_works

study = open_page()
st.title(tr("Fluctuations"))
shown = fluctuations.source(study)
day = fluctuations.chosen_day(shown)
fluctuations.headline(shown, day)
fluctuations.provenance(study, shown)
fluctuations.day_picker(shown, day)
tabs(
    "fluctuations-tab",
    {
        tr("A day"): lambda: fluctuations.one_day(shown, day),
        tr("The record"): lambda: fluctuations.whole_record(shown, day),
        tr("Forecast"): lambda: operator.tomorrow(study, shown),
        tr("What to do about it"): lambda: operator.remedy(shown, day),
    },
)
how_it_works(teaching.EXPLANATION, teaching.LESSON)
widgets.csv_button("fluctuations", lambda: fluctuations.day_columns(shown, day))
