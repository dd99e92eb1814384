"""The judge on trial: closed forms, hand calculations, and sums that must balance."""

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_ivp

from tests.life.battery import CHEMISTRIES, count_turn, kinetic_terms
from tests.life.least import least_cost
from tests.life.loads import SHAPES, hourly_load_kwh
from tests.life.simulation import Plant, live
from tests.life.weather import RECORD_COLUMNS, Place, places, whole_years

DAYS = 20 * 365
# An inverter of 1 kW that gives 100 W takes 100 + 10 idle + 6 linear + 0.5 quadratic.
DRAW_KW = 0.1165


def steady_place(air_c=25.0):
    """Full sun from 06 to 18 h, every day."""
    day = np.repeat([0.0, 1.0, 0.0], [6, 12, 6])
    return Place(30, 0, np.tile(day, DAYS), np.full(DAYS, air_c), np.full(DAYS, 12.0))


def steady_life(chemistry, rated_kwh, air_c=25.0, load_kw=0.1, controller_w=1e6):
    plant = Plant(2, chemistry, rated_kwh, 1000, controller_w)
    return live(steady_place(air_c), plant, np.full(24 * DAYS, load_kw))


@pytest.fixture
def real_places(shared):
    return places(shared / "weather")


@pytest.mark.parametrize("hours", [1, 5, 20])
@pytest.mark.parametrize("name", CHEMISTRIES)
def test_a_steady_current_empties_the_available_tank_when_the_closed_form_says(name, hours):
    c, k = CHEMISTRIES[name].available_share, CHEMISTRIES[name].flow_per_h
    current = k * c / (1 - np.exp(-k * hours) + c * (k * hours - 1 + np.exp(-k * hours)))
    kept, levelled, drawn = kinetic_terms(c, k)
    available, total = c, 1.0
    for _ in range(hours):
        available, total = kept * available + levelled * total - drawn * current, total - current
    assert available == pytest.approx(0, abs=1e-12)


def test_an_hour_of_charge_solves_the_two_tanks_equations():
    c, k, current = 0.403, 0.827, 0.1

    def slopes(_, tanks):
        flow = k * (c * tanks[1] - (1 - c) * tanks[0])
        return current + flow, -flow

    kept, levelled, drawn = kinetic_terms(c, k)
    solved = solve_ivp(slopes, (0, 1), [0.15, 0.45], rtol=1e-10, atol=1e-12).y[0, -1]
    assert kept * 0.15 + levelled * 0.6 + drawn * current == pytest.approx(solved)


def test_a_large_bank_gives_each_nights_energy():
    life = steady_life("lifepo4", 5)
    assert life.lolp == 0
    assert life.energy.discharged_kwh / DAYS == pytest.approx(12 * DRAW_KW)


@pytest.mark.parametrize(("air_c", "cold_share"), [(25.0, 1), (0.0, 0.8)])
def test_a_small_bank_gives_what_it_holds(air_c, cold_share):
    # Over whole lives, a bank has 90% of its capacity on average.
    night_kwh = 1 * 0.9 * 0.8 * cold_share * np.sqrt(0.92)
    expected = (12 - night_kwh / DRAW_KW) / 24
    assert steady_life("lifepo4", 1, air_c).lolp == pytest.approx(expected, rel=0.01)


def test_frozen_lithium_takes_no_charge():
    assert steady_life("lifepo4", 5, air_c=-1.0).lolp == pytest.approx(0.5, abs=0.001)


def test_the_inverter_and_the_controller_give_no_more_than_their_ratings():
    plant = Plant(20, "lifepo4", 50, 1000, 1e6)
    assert live(steady_place(), plant, np.full(24 * DAYS, 1.25)).lolp == pytest.approx(0.2)
    assert steady_life("lifepo4", 5, controller_w=50).energy.offered_kwh == pytest.approx(0.05 * 12 * DAYS)


def test_the_modules_age():
    assert steady_life("lifepo4", 5).energy.offered_kwh / DAYS == pytest.approx(
        2 * 12 * 0.98 * 0.95, rel=1e-4
    )


@pytest.mark.parametrize(("name", "rated_kwh", "cycles"), [("lead-acid", 2, 750), ("lifepo4", 1, 2500)])
def test_a_bank_that_is_emptied_each_night_lasts_the_data_sheets_cycles(name, rated_kwh, cycles):
    # Lead's bound tank is not quite full by dusk, so its cycle is a little shallower than the sheet's.
    assert cycles <= 365 * steady_life(name, rated_kwh).battery_purchases[1] < 1.04 * cycles


@pytest.mark.parametrize(("air_c", "years"), [(10.0, 12), (20.0, 12), (30.0, 6), (40.0, 3)])
def test_a_bank_that_hardly_works_lasts_the_data_sheets_years(air_c, years):
    assert steady_life("lead-acid", 50, air_c).battery_purchases[1] == pytest.approx(years, abs=0.01)


def test_a_small_cycle_inside_a_deep_one_counts_apart():
    gel = CHEMISTRIES["lead-acid"]
    turns, count, total = np.empty(8), 0, 0.0
    for depth in [0, 0.5, 0.2, 0.8, 0]:
        count, wear = count_turn(turns, count, float(depth), gel.curve_depths, gel.curve_cycles)
        total += wear
    assert total == pytest.approx(1 / 1800 + 1 / 500)


def test_the_cost_by_hand():
    # Modules 1,600, controller 300, inverter 250, and a bank of 1,400 that lasts 15 years.
    replacements = 550 * 0.55839 + 1400 * 0.41727
    upkeep = 0.015 * 3550 * 11.4699
    salvage = (1600 / 5 + 1400 * 2 / 3) * 0.31180
    life = steady_life("lifepo4", 5)
    assert life.battery_purchases == pytest.approx((0, 15), abs=0.01)
    assert life.lifetime_cost == pytest.approx(3550 + replacements + upkeep - salvage, abs=0.5)


@pytest.mark.parametrize(("name", "round_trip"), [("lead-acid", 0.80), ("lifepo4", 0.92)])
def test_energy_is_conserved(real_places, name, round_trip):
    place = real_places["Jumilla"]
    energy = live(place, Plant(1, name, 5, 800, 900), hourly_load_kwh("evening", 3000, place)).energy
    assert min(energy) > 0
    assert energy.offered_kwh + energy.discharged_kwh == pytest.approx(
        energy.spilled_kwh + energy.charged_kwh + energy.inverter_input_kwh
    )
    assert energy.discharged_kwh / energy.charged_kwh == pytest.approx(round_trip, abs=0.01)
    assert 0.84 < (energy.demanded_kwh - energy.unserved_kwh) / energy.inverter_input_kwh < 0.93


def test_a_load_of_the_wrong_length_is_refused():
    with pytest.raises(ValueError, match="every hour"):
        live(steady_place(), Plant(1, "lifepo4", 1, 500, 500), np.ones(8760))


@pytest.mark.parametrize("shape", SHAPES)
def test_a_load_has_its_mean_and_its_variation(shape):
    days_kwh = hourly_load_kwh(shape, 2000, steady_place()).reshape(DAYS, 24).sum(axis=1)
    assert days_kwh.mean() == pytest.approx(2)
    assert days_kwh.std() == pytest.approx(0.3, rel=0.03)


def test_a_gap_takes_another_years_day_and_a_part_year_is_cut():
    dates = pd.date_range("2011-01-01", "2013-06-30")
    record = pd.DataFrame(dict.fromkeys(RECORD_COLUMNS, dates.year - 2010.0), index=dates)
    record.loc["2012-01-02", "ghi_kwh_m2"] = 0
    years = whole_years(record.drop(pd.Timestamp("2012-12-31")))
    assert years.shape == (2, 365, 4)
    assert years[1, :, 0].tolist() == [2, 1] + [2] * 362 + [1]


def test_each_yield_suits_its_records_sunlight(real_places):
    assert len(real_places) == 8
    for name, place in real_places.items():
        assert 1750 < place.ghi_kwh_m2.sum() / 20 < 2450, name
        # The tilt gains 5% to 20%, and heat, glass, dust and wiring lose about a fifth.
        assert 0.82 < place.dc_kwh_per_kwp.sum() / place.ghi_kwh_m2.sum() < 0.98, name
        assert place.dc_kwh_per_kwp.reshape(DAYS, 24).sum(axis=1).min() > 0, name


@pytest.mark.parametrize(("name", "utc_offset_h"), [("Adrar", 1), ("Djanet", 1), ("Jumilla", 0)])
def test_output_centres_on_solar_noon_by_the_clock(real_places, name, utc_offset_h):
    place = real_places[name]
    centre_h = np.average(np.arange(24) + 0.5, weights=place.dc_kwh_per_kwp.reshape(DAYS, 24).sum(axis=0))
    assert centre_h == pytest.approx(12 + utc_offset_h - place.longitude_deg / 15, abs=0.1)


@pytest.mark.parametrize(("name", "chemistry"), [("Algiers", "lifepo4"), ("Djanet", "lead-acid")])
def test_no_plant_on_a_grid_beats_the_least_cost(real_places, name, chemistry):
    place = real_places[name]
    load_kwh = hourly_load_kwh("evening", 1000, place)
    _, least = least_cost(place, load_kwh, chemistry, 300, 0.2)
    lives = [
        live(place, Plant(0.2 * modules, chemistry, kwh, 300, limit_w), load_kwh)
        for modules in range(1, 6)
        for kwh in np.geomspace(1.5, 6, 30)
        for limit_w in [1000 * CHEMISTRIES[chemistry].charge_per_h * kwh]
    ]
    on_grid = min(life.lifetime_cost for life in lives if life.lolp <= 0.01)
    assert least.lolp <= 0.01
    assert 0.97 * on_grid < least.lifetime_cost < 1.002 * on_grid


def test_a_target_that_the_inverter_forbids_is_refused():
    with pytest.raises(ValueError, match="No plant"):
        least_cost(steady_place(), np.full(24 * DAYS, 1.0), "lifepo4", 500, 0.2)
