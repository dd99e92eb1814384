from dataclasses import replace

import microgrids
import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.design.alternatives import all_methods, sweep_tilts
from pvcore.design.appraisal import Appraiser, Counts, history_of
from pvcore.design.brief import Brief
from pvcore.design.search import cheapest_counts
from pvcore.equipment.economics import Economics
from pvcore.equipment.parts import BATTERIES, Battery, Module, Parts
from pvcore.equipment.wiring import Wiring
from pvcore.harvest.hourly import hourly_yield
from pvcore.project.study import Study, Weather
from pvcore.reliability.sizing import Balance
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.system.presets import preset_load
from pvcore.weather import atlas_record
from tests.peers import microgrid

SITE = Site(36.75, 3.06)


def first_years(years):
    record = atlas_record(SITE)
    return replace(record, power_w=record.power_w[: int(365.25 * years)])


def appraiser(years=20, load=Load(), system=System(), **brief):
    return Appraiser(
        Brief(**brief), Balance(hourly_yield(first_years(years), SITE, system=system), load, system)
    )


def best(ours):
    return ours.design(cheapest_counts(ours))


def test_lifetime_cost_by_hand():
    cost = Economics(years=10, discount_rate=0.1, maintenance_share=0.02).over_life(1000, 4)
    assert (cost.maintenance, cost.replacements, cost.salvage) == pytest.approx(
        (122.89, 683.01 + 466.51, 192.77), abs=0.01
    )
    assert Economics(years=20, discount_rate=0, maintenance_share=0).over_life(100, 10).total == 200


@pytest.mark.parametrize("cycle_life", [1500, 1e6])
def test_lifetime_cost_as_microgrids_has_it(cycle_life):
    battery = Battery(
        depth_of_discharge=1,
        end_of_life_share=1,
        charge_rate_per_h=99,
        discharge_rate_per_h=99,
        self_discharge_per_month=0,
        cycle_life=cycle_life,
    )
    ours = appraiser(
        1,
        parts=Parts(battery=battery),
        system=System(charge_eff=1, discharge_eff=1),
        economics=Economics(controller_per_kwp=0, inverter_per_kw=0),
    )
    design = best(ours)
    grid = microgrid(
        ours.balance.harvest.kwh_per_kwp.ravel(),
        ours.balance.load_kwh.ravel(),
        design.pv_kwp,
        design.battery_useful_kwh,
        0,
    )
    grid.project = microgrids.Project(20, 0.06)
    vars(grid.storage).update(
        investment_price=350,
        om_price=350 * 0.015,
        lifetime_calendar=ours.calendar_life_years,
        lifetime_cycles=cycle_life,
    )
    vars(grid.nondispatchables["pv"]).update(investment_price=800, om_price=800 * 0.015)
    operation = microgrids.sim_operation(grid)
    theirs = microgrids.sim_economics(grid, operation)
    assert (design.lolp, design.cycles_a_year) == pytest.approx(
        (operation.shed_rate, operation.storage_cycles), rel=0.005
    )
    assert (design.net_present_cost, design.cost_per_kwh) == pytest.approx(
        (theirs.npc, theirs.lcoe), rel=0.002
    )


@pytest.mark.parametrize(
    "choices",
    [
        {"parts": Parts(module=Module(power_wp=60), battery=Battery(capacity_ah=20))},
        {"parts": Parts(battery=BATTERIES["lead-acid"]), "load": preset_load("clinic"), "target_lolp": 0.001},
        {
            "parts": Parts(
                module=Module(power_wp=50), battery=Battery(capacity_ah=9, cycle_life=600), bus_v=48
            ),
            "prices": Prices(2000, 90),
        },
        {
            "parts": Parts(module=Module(power_wp=50), battery=Battery(capacity_ah=15)),
            "nine_years_in_ten": True,
        },
    ],
)
def test_the_search_equals_brute_force(choices):
    ours = appraiser(3, **choices)
    wired = [
        Counts(m, s)
        for m in range(1, 30)
        for s in range(ours.fewest_strings, 25)
        if ours.wiring.modules_in_series(m)
    ]
    assert cheapest_counts(ours) == min(filter(ours.meets_target, wired), key=ours.net_present_cost)


def test_nine_years_in_ten_and_the_energy_balance():
    parts = Parts(module=Module(power_wp=20), battery=Battery(capacity_ah=5))
    average, strict = (appraiser(parts=parts, nine_years_in_ten=on) for on in (False, True))
    assert (best(average).yearly_lolp <= 0.01).sum() < 18 <= (best(strict).yearly_lolp <= 0.01).sum()
    design = best(strict)
    hours = history_of(design, strict.brief, strict.balance)
    stored = hours.charge_kwh[-1, -1] - 0.8 * design.battery_useful_kwh
    assert hours.pv_kwh.sum() == pytest.approx(
        np.sum(hours.load_kwh - hours.unserved_kwh + hours.spilled_kwh + hours.battery_loss_kwh) + stored
    )


def test_wiring():
    wiring = Wiring.of(Parts(), Load(8000))
    assert (wiring.bus_v, wiring.batteries_in_series, wiring.inverter_w) == (48, 4, 500)
    assert [wiring.modules_in_series(count) for count in (3, 8, 9, 11)] == [None, 4, 9, None]
    assert wiring.controllers(30) == (2, 80, 150)
    with pytest.raises(ShamsError, match="cannot make up a 12 V bus"):
        Wiring.of(Parts(battery=Battery(voltage_v=51.2), bus_v=12), Load())


def test_a_large_battery_wants_a_winter_tilt_and_a_small_one_a_flat_tilt_for_overcast_days():
    large, small = (
        sweep_tilts(Brief(prices=Prices(800, price)), first_years(5), SITE, Load(), System())
        for price in (30, 900)
    )
    assert small.for_reliability_deg < large.for_yield_deg < large.for_reliability_deg


def test_no_other_method_is_both_cheaper_and_reliable_enough():
    ours = appraiser(5)
    *others, simulated = all_methods(ours.brief, ours.balance).values()
    assert len(others) == 4 and all(other.cost >= simulated.cost or other.lolp > 0.01 for other in others)


def test_a_currency_restates_every_price_but_not_those_given_in_it(shams):
    study = Study(Weather(SITE), prices=Prices(3000, 200))
    assert study.in_currency("DZD").prices == Prices(450_000, 30_000)
    assert study.in_currency("USD").in_currency("EUR") == study
    euros, dinars = (
        shams.json("design", "--place", "Oran", *flags)
        for flags in (("--pv-price", 600), ("--pv-price", 90_000, "--currency", "DZD"))
    )
    assert dinars["net_present_cost"] == pytest.approx(150 * euros["net_present_cost"])
