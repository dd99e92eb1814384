"""LOLP curves: the cost line against the curves, and what any design does."""

import streamlit as st

from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs
from pvui.kit import cached, widgets
from pvui.kit.i18n import tr
from pvui.kit.sizings import cheapest_sentence
from pvui.kit.teaching import how_it_works
from pvui.sizing import explorer, paper, simulation, teaching

study = open_page()
st.title(tr("LOLP curves"))
best = cached.cheapest(study)
widgets.answer(cheapest_sentence(study, best))
picked = explorer.show(study)
widgets.provenance(cached.balance(study).harvest.origin, best.notes)
tabs(
    "sizing-tab",
    {
        tr("This design"): lambda: simulation.behaviour(study, picked),
        tr("The analytical method"): lambda: paper.against_the_paper(study),
        tr("The paper's Table 2"): paper.table_2,
        tr("The paper's eight sites"): lambda: paper.eight_sites(study),
    },
)
how_it_works(teaching.EXPLANATION, teaching.LESSON)
widgets.csv_button("curves", lambda: simulation.curve_columns(study))
