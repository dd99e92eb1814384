"""LOLP curves: the cost line against the curves, and what any sizes do."""

from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs
from pvui.kit import cached, files, widgets
from pvui.kit.i18n import tr
from pvui.kit.ideal import point_to_the_design
from pvui.kit.lessons import title_with_lesson
from pvui.kit.sizings import cheapest_sentence
from pvui.kit.teaching import how_it_works
from pvui.sizing import explorer, paper, simulation, teaching

study = open_page()
title_with_lesson(tr("LOLP curves"), teaching.LESSON)
tried = explorer.at_the_trial_price(study)
best = cached.cheapest(tried)
widgets.answer(cheapest_sentence(tried, best), explorer.second_line(study))
widgets.cautions(*study.notes, *best.notes)
picked = explorer.show(study)
point_to_the_design(study)
widgets.provenance(cached.balance(study).harvest.origin, best.notes)
tabs(
    "sizing-tab",
    {
        tr("These sizes"): lambda: simulation.behaviour(tried, picked),
        tr("The analytical method"): lambda: paper.against_the_paper(tried),
        tr("The paper's Table 2"): paper.table_2,
        tr("The paper's eight sites"): lambda: paper.eight_sites(tried),
    },
)
how_it_works(teaching.EXPLANATION)
files.table_buttons("curves", lambda: simulation.curve_columns(tried))
