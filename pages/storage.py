"""Storage: the rescaled-range law, the storage that it predicts, and how far to trust it."""

import streamlit as st

from pvcore.storage.prediction import accumulated_balance
from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs
from pvui.kit import files, widgets
from pvui.kit.i18n import tr
from pvui.kit.lessons import title_with_lesson
from pvui.kit.teaching import how_it_works
from pvui.storage import answer, evidence, inputs, teaching

study = open_page()
title_with_lesson(tr("Storage"), teaching.LESSON)
top = st.container()
found = inputs.result(inputs.form(study))
analysis = found.analysis
with top:
    answer.headline(found)
    widgets.cautions(*study.notes, *found.doubts, *analysis.notes)
    answer.reservoir(analysis)
    answer.limits(found)
    answer.figures(analysis)
widgets.provenance(found.origin, (*found.doubts, *analysis.notes))
tabs(
    "storage-tab",
    {
        tr("The law"): lambda: evidence.predictions(found),
        tr("Backtest"): lambda: evidence.backtest(found),
        tr("Really needed"): lambda: evidence.really_needed(found),
        tr("Daily energy"): lambda: evidence.daily(analysis),
        tr("Fractal dimension"): lambda: evidence.fractal(analysis),
        tr("The paper's tables"): evidence.paper_tables,
    },
)
how_it_works(teaching.EXPLANATION)
files.table_buttons(
    "storage",
    lambda: {
        "date": analysis.dates,
        "energy_kwh": analysis.kwh,
        "balance_kwh": accumulated_balance(analysis.kwh),
    },
)
