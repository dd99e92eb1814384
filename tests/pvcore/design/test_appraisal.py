import microgrids
import numpy as np
import pytest

from pvcore.design.appraisal import history_of
from pvcore.design.search import cheapest_counts
from pvcore.equipment.economics import Economics
from pvcore.equipment.parts import Battery, Module, Parts
from pvcore.system import System
from tests.peers import microgrid
from tests.pvcore.design.appraisers import appraiser


def best(ours):
    return ours.design(cheapest_counts(ours))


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
