"""Designs lived through for 20 years by tests/life, which shares no code with them."""

import pytest

from tools.check_designs import trials

PLACES = ("Algiers", "Adrar", "Djanet", "Illizi", "In Salah", "Tamanrasset", "Fuente Álamo", "Jumilla")


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("wh_day", [1000, 4000])
def test_every_default_design_holds_and_is_not_much_dearer_than_it_must_be(shared, place, wh_day):
    found = [trial for _, _, trial in trials(shared / "weather", place, wh_day)]
    assert len(found) == 6
    assert max(trial.lolp for trial in found) <= 0.01
    assert max(trial.over_least for trial in found) <= 1.35
