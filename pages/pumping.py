"""Pumping: the water and the well on one side, and the array, pump and tank on the other."""

from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs_of_inputs
from pvui.kit.i18n import escape_markdown, tr
from pvui.kit.lessons import title_with_lesson
from pvui.kit.teaching import how_it_works
from pvui.pumping import answer, details, parts, prices, state, teaching, water
from pvui.workspace import project
from pvui.workspace.layout import let_it_be_drawn, workspace

study = state.with_a_well(open_page())
areas = workspace()
with areas.headline:
    design = answer.headline(study)
with areas.overview:
    answer.overview(study, design)
let_it_be_drawn()

with areas.inputs:
    title_with_lesson(escape_markdown(study.cover.project) or tr("Pumping"), teaching.LESSON)
    steps = {
        tr("1. Water"): lambda: water.section(study),
        tr("2. Parts"): lambda: parts.section(study, design),
        tr("3. Prices"): lambda: prices.section(study, design),
        tr("4. Project"): lambda: project.section(study, offers_methods=False),
    }
    tabs_of_inputs("pumping-step", {escape_markdown(title): step for title, step in steps.items()})

with areas.details:
    details.tabs(study, design)
    how_it_works(teaching.EXPLANATION)
