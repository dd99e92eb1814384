"""Design: appliances in; modules, batteries, lifetime cost and a report out."""

import streamlit as st

from pvui.design import answer, equipment, evidence, load, project, teaching
from pvui.frame.navigation import open_page
from pvui.frame.sections import errors_with_remedies, tabs
from pvui.kit import widgets
from pvui.kit.i18n import tr
from pvui.kit.teaching import how_it_works

study = open_page()
st.title(tr("Design"))
top = st.container()
load.section(study)
widgets.folded(tr("The load's profile and its variation"), "profile", lambda: load.profile(study))
widgets.folded(tr("Modules and batteries"), "parts", lambda: equipment.parts(study))
widgets.folded(tr("Controller, inverter and cables"), "wiring", lambda: equipment.wiring(study))
widgets.folded(tr("Currency and costs"), "costs", lambda: equipment.costs(study))
widgets.folded(tr("Name or open a project"), "project", lambda: project.form(study))
equipment.criteria(study)
below = st.container()

with top, errors_with_remedies():
    best = answer.best(study)
    answer.headline(study, best)
    answer.downloads(study, best)
    with below:
        tabs(
            "design-tab",
            {
                tr("Parts"): lambda: evidence.parts_list(best),
                tr("Lifetime cost"): lambda: evidence.lifetime_cost(study, best),
                tr("Confidence"): lambda: evidence.confidence(study, best),
                tr("Losses"): lambda: evidence.energy(best),
                tr("Best tilt"): lambda: evidence.tilt(study),
                tr("All methods"): lambda: evidence.methods(study),
            },
        )
how_it_works(teaching.EXPLANATION)
