"""Fluctuations: a day of clearness index, split by time scale."""

from pvui.fluctuations import day, operator, record, source, teaching
from pvui.frame.navigation import open_page
from pvui.frame.sections import tabs_of_inputs
from pvui.kit import files
from pvui.kit.i18n import tr
from pvui.kit.lessons import title_with_lesson
from pvui.kit.teaching import how_it_works

study = open_page()
title_with_lesson(tr("Fluctuations"), teaching.LESSON)
shown = source.of(study)
chosen = day.chosen_day(shown)
day.headline(shown, chosen)
source.provenance(study, shown)
day.day_picker(shown, chosen)
tabs_of_inputs(
    "fluctuations-tab",
    {
        tr("A day"): lambda: day.one_day(shown, chosen),
        tr("The record"): lambda: record.whole_record(shown, chosen),
        tr("Forecast"): lambda: operator.tomorrow(study, shown),
        tr("What to do about it"): lambda: operator.remedy(shown, chosen),
    },
)
how_it_works(teaching.EXPLANATION)
files.table_buttons("fluctuations", lambda: day.day_columns(shown, chosen))
