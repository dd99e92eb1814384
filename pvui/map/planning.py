"""Designing a visitor's villages: each once, with progress, and apart from the caches that pages share."""

import threading
from collections.abc import Sequence

import streamlit as st

from pvcore.loggers.village_rows import MOST_VILLAGES
from pvcore.loggers.villages import Village
from pvcore.messages import Plural
from pvcore.project.plan import Outcome, Plan, outcome_of, regional_plan
from pvcore.project.study import Study
from pvui.kit.i18n import tr
from pvui.kit.memory import remembered

_MOST_KEPT = 2 * MOST_VILLAGES
"""So that a visitor can try another price, and come back."""
_turn = threading.Lock()
"""One village at a time on the whole server, or a class's plans would starve its other pages."""
_of_the_example = remembered(outcome_of)
"""A class tries the same example, and no one else sees a visitor's own list."""


def plan_for(study: Study, villages: Sequence[Village], *, is_example: bool) -> Plan:
    """A click may end the run, and the next goes on from the last village that was designed."""
    kept: dict[Study, Outcome] = st.session_state.setdefault("map.outcomes", {})
    used: list[Study] = []
    count, bar = sum(bool(village.site) for village in villages), st.empty()

    def design(there: Study) -> Outcome:
        if there not in kept:
            doing = Plural("Designing {count:,} village…", "Designing {count:,} villages…")
            bar.progress(len(used) / count, tr(doing, count=count))
            with _turn:
                kept[there] = (_of_the_example if is_example else outcome_of)(there)
            if len(kept) > _MOST_KEPT:
                del kept[next(iter(kept))]
        used.append(there)
        kept[there] = kept.pop(there)  # The last to be used is the last to go.
        return kept[there]

    plan = regional_plan(study, villages, design)
    bar.empty()
    return plan
