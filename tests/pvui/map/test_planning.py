from dataclasses import replace

import pytest
import streamlit as st

from pvcore.loggers.villages import Village
from pvcore.messages import Note
from pvcore.project import Study, Weather
from pvcore.site import Site
from pvui.map import planning

STUDY = Study(Weather(Site(32, 3)))
VILLAGES = [Village(row, "", Site(20 + row, 4), 500) for row in range(3)]


@pytest.fixture
def designed(monkeypatch):
    """The latitude of each village that is designed, for a new visitor."""
    latitudes = []

    def design(study):
        latitudes.append(study.site.latitude_deg)
        return Note("Total")

    monkeypatch.setattr(planning, "outcome_of", design)
    monkeypatch.setattr(st, "session_state", {})
    return latitudes


def test_a_village_is_designed_again_only_when_what_it_inherits_changes(designed):
    moved = replace(STUDY, weather=Weather(Site(28, 0)), load=replace(STUDY.load, wh_day=9))
    planning.plan_for(STUDY, VILLAGES[:2], is_example=False)
    planning.plan_for(moved, VILLAGES, is_example=False)
    assert designed == [20, 21, 22]
    planning.plan_for(replace(STUDY, target_lolp=0.05), VILLAGES[:1], is_example=False)
    assert designed == [20, 21, 22, 20]


def test_outcomes_stay_with_their_visitor_and_are_bounded(designed, monkeypatch):
    monkeypatch.setattr(planning, "_MOST_KEPT", 2)
    for _visitor in range(2):
        st.session_state.clear()
        planning.plan_for(STUDY, VILLAGES, is_example=False)
    assert designed == [20, 21, 22] * 2
    assert len(st.session_state["map.outcomes"]) == 2
