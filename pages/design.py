"""Design: the load, the parts and the prices on one side, and what to buy on the other."""

import streamlit as st

from pvui.design import answer, details, load, options, parts, prices, teaching
from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs_of_inputs
from pvui.kit.i18n import escape_markdown, tr
from pvui.kit.teaching import how_it_works
from pvui.workspace import project
from pvui.workspace.layout import let_it_be_drawn, workspace

study = open_page()
load.report_unfinished(study)
areas = workspace()
with areas.headline:
    design = answer.headline(study)
with areas.overview:
    answer.overview(study, design)
let_it_be_drawn()

with areas.inputs:
    st.title(escape_markdown(study.cover.project) or tr("Design"))
    options.switch(study)
    steps = {
        tr("1. Load"): lambda: load.section(study),
        tr("2. Parts"): lambda: parts.section(study, design),
        tr("3. Prices"): lambda: prices.section(study, design),
        tr("4. Project"): lambda: project.section(study),
    }
    tabs_of_inputs("design-step", {escape_markdown(title): step for title, step in steps.items()})

with areas.details:
    details.tabs(study, design)
    how_it_works(teaching.WITH_A_GENERATOR if study.build else teaching.EXPLANATION)
