"""A generator's dispatch: against ``microgrids``, by hand, and in each hour's sums."""

import microgrids
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore.calendar import YEAR_DAYS
from pvcore.equipment import Generator
from pvcore.equipment.generators import GeneratorSheet
from pvcore.reliability.dispatch import Dispatcher, Plant
from pvcore.reliability.dispatch_kernels import Efficiencies
from pvcore.reliability.stepping import Demand
from tests.peers import microgrid

AS_MICROGRIDS = Efficiencies(0.95, 1 / 1.05, 1.0, 1.0)
LOSSLESS = Efficiencies(1.0, 1.0, 1.0, 1.0)


def dispatcher(sun, load, effs=LOSSLESS, ac_share=1.0, capacity_share=None, inverter_kw=np.inf):
    sun, load = np.array(sun, dtype=float, ndmin=2), np.array(load, dtype=float, ndmin=2)
    dates = np.datetime64("2023-01-01") + np.arange(len(sun))
    shares = np.ones(len(sun)) if capacity_share is None else capacity_share
    return Dispatcher(dates, sun, Demand(load, ac_share, effs.inverter, inverter_kw), shares, effs)


def plant(kwp, kwh, generator_kw, **more):
    return Plant(kwp, np.inf, kwh, np.inf, 0, generator_kw=generator_kw)._replace(**more)


def totals(history, generator_kw):
    hours, kwh = (history.generator_kwh > 0).sum(), history.generator_kwh.sum()
    return (
        history.unserved_kwh.sum(),
        hours,
        kwh,
        GeneratorSheet(Generator(), generator_kw).fuel_l(hours, kwh),
    )


def test_the_four_hours_that_microgrids_gives():
    history = dispatcher([0, 2, 0, 0], [1, 1, 1, 3], AS_MICROGRIDS).history(plant(1, 1.05, 2))
    assert totals(history, 2) == pytest.approx((1, 2, 2.095238, 0.843810), abs=1e-6)


@pytest.mark.parametrize("seed", range(40))
def test_load_following_equals_microgrids(seed):
    random = np.random.RandomState(seed)
    sun, load = random.rand(2, 30, 24) * (random.rand(2, 30, 24) < [[[0.5]], [[0.9]]])
    kwp, kwh, generator_kw, *rates = random.uniform([0, 0.1, 0.1, 0.1, 0.1], [4, 6, 1.2, 2, 2]).tolist()
    peer = microgrids.sim_operation(microgrid(sun.ravel(), load.ravel(), kwp, kwh, 0.05, generator_kw, rates))
    ours = plant(kwp, kwh, generator_kw, accepted_kw=rates[0] * kwh, discharge_kw=rates[1] * kwh)
    history = dispatcher(sun, load, AS_MICROGRIDS).history(ours)
    expected = peer.shed_energy, peer.gen_hours, peer.gen_energy, peer.gen_fuel
    assert totals(history, generator_kw) == pytest.approx(expected, abs=1e-9)
    assert history.spilled_kwh.sum() == pytest.approx(peer.spilled_energy, abs=1e-9)


def test_the_least_output_charges_the_bank_and_the_rest_is_wasted():
    """1 kWh at the least, for loads of 0.25: the bank of 0.5 carries two hours, and takes 0.5 of the 0.75."""
    history = dispatcher([0] * 6, [0.25] * 6).history(plant(0, 0.5, 4, least_kw=1))
    assert history.generator_kwh[0].tolist() == [0, 0, 1, 0, 0, 1]
    assert history.charge_kwh[0].tolist() == [0.25, 0, 0.5, 0.25, 0, 0.5]
    assert history.wasted_kwh[0].tolist() == [0, 0, 0.25, 0, 0, 0.25]
    assert totals(history, 4) == pytest.approx((0, 2, 2, 2 * (0.32 + 0.25)))


def test_the_least_output_first_spares_the_bank():
    history = dispatcher([0], [1.25]).history(plant(0, 1, 4, least_kw=1))
    assert (history.generator_kwh.item(), history.charge_kwh.item()) == (1, 0.75)


def test_cycle_charging_runs_as_hard_as_the_bank_accepts_until_the_set_charge():
    """The bank of 4 takes 1.5 an hour. It passes 80%, which is 3.2, in the third hour, with room for 1."""
    cycling = plant(0, 4, 3, accepted_kw=1.5, stop_share=0.8)
    history = dispatcher([0] * 9, [1] * 9).history(cycling)
    assert history.generator_kwh[0].tolist() == [0, 0, 0, 0, 2.5, 2.5, 2, 0, 0]
    assert history.charge_kwh[0].tolist() == [3, 2, 1, 0, 1.5, 3, 4, 3, 2]
    following = dispatcher([0] * 9, [1] * 9).history(cycling._replace(stop_share=0))
    assert following.generator_kwh[0].tolist() == [0, 0, 0, 0, 1, 1, 1, 1, 1]


def test_cycle_charging_is_held_by_the_rating_and_the_charger_and_stops_when_full():
    sun, load = [0] * 6, [4, 1, 1, 1, 1, 1]
    for limit in ({"generator_kw": 2}, {"charger_kw": 1}):
        history = dispatcher(sun, load).history(plant(0, 4, 9, stop_share=1)._replace(**limit))
        assert history.generator_kwh[0].tolist() == [0, 2, 2, 2, 2, 0]


def test_cycle_charging_stops_when_the_sun_leaves_it_no_use():
    history = dispatcher([0, 0, 9], [4, 1, 1]).history(plant(1, 4, 2, least_kw=0.5, stop_share=0.8))
    assert history.generator_kwh[0].tolist() == [0, 2, 0]


def test_ac_loads_are_fed_directly_and_the_rest_through_the_inverters_loss():
    effs = LOSSLESS._replace(inverter=0.8)
    history = dispatcher([0], [2], effs, ac_share=0.5).history(plant(0, 0, 9, idle_kw=0.2))
    assert history.generator_kwh.item() == pytest.approx(1 + 1.2 / 0.8)
    short = dispatcher([0], [2], effs, ac_share=0.5).history(plant(0, 0, 1.8))
    assert short.lolp == pytest.approx(1 - 1.8 / (1 + 1 / 0.8))


sizes = st.just(0.0) | st.floats(0.01, 3)
plants = st.builds(
    lambda five, accepted, kw, least, charger, stop: Plant(
        *five, accepted, kw, least * kw, 1 + charger, stop
    ),
    st.tuples(*[sizes] * 4, st.floats(0, 0.1)),
    sizes,
    st.floats(0.01, 3),
    st.floats(0, 1),
    sizes,
    st.sampled_from([0, 0.5, 0.8, 1]),
)


def at_random(seed, inverter_kw=np.inf):
    random = np.random.RandomState(seed)
    sun, load, ac_share = random.rand(3, 6, 24) * (random.rand(3, 6, 24) < 0.7)
    effs = Efficiencies(0.9, 0.8, 0.85, 0.999)
    return dispatcher(sun, load, effs, ac_share, random.uniform(0.5, 1, 6), inverter_kw)


@given(st.integers(0, 999), plants, st.sampled_from([0.5, np.inf]))
def test_every_hours_energy_adds_up(seed, plant, inverter_kw):
    ours = at_random(seed, inverter_kw)
    hours = ours.history(plant)
    stored = np.diff(hours.charge_kwh.ravel(), prepend=plant.battery_useful_kwh * ours.capacity_share[0])
    losses = (
        hours.spilled_kwh,
        hours.wasted_kwh,
        hours.battery_loss_kwh,
        hours.inverter_loss_kwh,
        hours.idle_kwh,
    )
    assert (hours.pv_kwh + hours.generator_kwh).ravel() == pytest.approx(
        (hours.load_kwh - hours.unserved_kwh + sum(losses)).ravel() + stored, abs=1e-9
    )
    assert min(one.min() for one in (*losses, hours.unserved_kwh, hours.charge_kwh)) > -1e-9
    assert np.all(hours.spilled_kwh <= hours.pv_kwh + 1e-9)
    assert np.all(hours.charge_kwh <= plant.battery_useful_kwh * ours.capacity_share[:, None] + 1e-9)
    running = hours.generator_kwh[hours.generator_kwh > 0]
    assert np.all((plant.least_kw <= running) & (running <= plant.generator_kw))


@given(st.integers(0, 999), st.lists(plants, min_size=1, max_size=40))
def test_many_plants_at_once_equal_each_stepped_alone(seed, plants):
    ours = at_random(seed)
    alone = [ours.history(plant) for plant in plants]
    running, a_year = ours.running(plants, np.zeros(1)), YEAR_DAYS / 6
    assert running.hours == pytest.approx([a_year * (one.generator_kwh > 0).sum() for one in alone])
    assert running.made_kwh == pytest.approx([a_year * one.generator_kwh.sum() for one in alone])
    unserved_kwh = ours.unserved_kwh(plants, np.zeros(6, int))[0]
    assert unserved_kwh == pytest.approx([one.unserved_kwh.sum() for one in alone], abs=1e-9)


def test_cycles_are_those_of_rainflow():
    """The charge runs 10, 2, 5, 4, 10, 7, 10: cycles of 8, 1 and 3."""
    ours = dispatcher([0, 3, 0, 6, 0, 3], [8, 0, 1, 0, 3, 0])
    beyond = ours.running([plant(1, 10, 1)], np.array([0, 0.2, 0.5])).beyond[:, 0] / YEAR_DAYS
    assert beyond == pytest.approx([1.2, 0.6 + 0.1, 0.3])
