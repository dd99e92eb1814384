from dataclasses import replace

import microgrids
import pytest

from pvcore.design.designing import cheapest_design
from pvcore.equipment import Battery, Economics, Inverter, Module, Parts
from pvcore.equipment.parts import Controller
from pvcore.system import Load, Prices, System
from tests.peers import microgrid
from tests.pvcore.design.appraisers import appraiser_of, designed, problem


@pytest.mark.parametrize("cycle_life", [1500, 1e6])
def test_lifetime_cost_as_microgrids_has_it(cycle_life):
    """Its battery wears in proportion to the depth, as opzv's does."""
    battery = Battery(
        chemistry="opzv", voltage_v=12, capacity_ah=50, depth_of_discharge=1, end_of_life_share=1,
        share_at_freezing=1, round_trip_eff=1, charge_rate_per_h=99, discharge_rate_per_h=99,
        self_discharge_per_month=0, cycle_life=cycle_life,
    )  # fmt: skip
    brief, balance = problem(
        load=Load(variation=0),
        load_margin=0,
        parts=Parts(
            module=Module(yearly_loss=0),
            battery=battery,
            controller=Controller(efficiency=1),
            inverter=Inverter(idle_w=0),
        ),
        prices=Prices(800, 350),
        system=System(conversion_loss=0),
        economics=Economics(
            controller_per_kwp=0, inverter_per_kw=0, cable_per_mm2_m=0, per_fuse=0, fuse_per_a=0
        ),
    )
    design = cheapest_design(brief, balance)
    grid = microgrid(
        balance.harvest.kwh_per_kwp.ravel(),
        balance.load_kwh.ravel(),
        design.pv_kwp,
        design.battery_useful_kwh,
        0,
    )
    grid.project = microgrids.Project(20, 0.06)
    vars(grid.storage).update(
        investment_price=350,
        om_price=350 * 0.015,
        lifetime_calendar=appraiser_of(brief, balance).calendar_life_years,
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


def test_the_price_to_buy_by_hand():
    parts = Parts(module=Module(price=130), battery=Battery(chemistry="agm", price=210))
    design = designed(parts=parts, economics=Economics(installation=300))
    copper_mm2_m = sum(2 * c.count * c.cables * c.cable_mm2 * c.length_m for c in design.circuits)
    fuses = sum(c.count * (10 + 0.15 * c.fuse_a) for c in design.circuits if c.fuse_a)
    electronics = 150 * design.pv_kwp + 0.25 * design.inverter_w
    assert design.clusters == 1 and design.capital == pytest.approx(
        130 * design.modules + 210 * design.batteries + electronics + 0.25 * copper_mm2_m + fuses + 300
    )


def test_a_price_per_battery_does_not_change_with_the_depth():
    for depth in (0.4, 0.9):
        design = designed(parts=Parts(battery=Battery(depth_of_discharge=depth, price=200)))
        assert design.costs["batteries"].capital == pytest.approx(200 * design.batteries)


@pytest.mark.parametrize(
    ("chemistry", "load_wh", "price", "paid"),
    [
        ("agm", 1000, None, 320),
        ("agm", 1000, 350, 350),
        ("opzv", 5000, None, 500),
        ("lead-acid", 100_000, None, 500),
        ("lead-acid", 100_000, 350, 350),
    ],
)
def test_each_chemistry_has_its_own_price_unless_one_is_given(chemistry, load_wh, price, paid):
    prices = replace(Prices(), battery_per_kwh=price) if price else Prices()
    design = designed(load=Load(load_wh), parts=Parts(battery=Battery(chemistry=chemistry)), prices=prices)
    assert design.costs["batteries"].capital / design.battery_useful_kwh == pytest.approx(paid)
