"""Designs lived through for 20 years by tests/life, which shares no code with them."""

import pytest

from pvcore.reliability import size
from tests.life.loads import hourly_load_kwh
from tests.life.simulation import Plant, live
from tests.life.weather import places
from tools.check_designs import trials
from tools.real_records import real_records

PLACES = ("Algiers", "Adrar", "Djanet", "Illizi", "In Salah", "Tamanrasset", "Fuente Álamo", "Jumilla")


@pytest.mark.parametrize(("place", "wh_day"), [*((place, 1000) for place in PLACES), ("In Salah", 4000)])
def test_every_default_design_holds_and_is_not_much_dearer_than_it_must_be(shared, place, wh_day):
    found = [trial for _, _, trial in trials(shared / "weather", place, wh_day)]
    assert len(found) == 6
    assert max(trial.lolp for trial in found) <= 0.01
    assert max(trial.over_least for trial in found) <= 1.35


def test_the_ideal_sizes_do_not_hold_there(shared):
    """So the trial can tell a design that holds from one that does not."""
    for site, record in real_records(shared / "weather").items():
        ideal, place = size(site, record=record), places(shared / "weather")[site.name]
        plant = Plant(ideal.pv_kwp, "lifepo4", ideal.battery_useful_kwh / 0.8, 150, 1000 * ideal.pv_kwp)
        assert live(place, plant, hourly_load_kwh("flat", 1000, place)).lolp > 0.015
