"""The stress table, the steps and the energy balance, each against another way to the same figure."""

import numpy as np
import pytest

from pvcore.design.checking import check_system
from pvcore.design.designing import cheapest_design
from pvcore.design.steps import cost_steps
from pvcore.equipment import Battery, Inverter, Module, Parts
from pvcore.equipment.parts import Controller
from pvcore.site import Site
from pvcore.system import Load, System
from pvcore.system.presets import preset_load
from tests.pvcore.design.appraisers import appraiser_of, problem

PARTS = Parts(bus_v=12, modules_in_series=2, inverter=Inverter(power_w=80))


def checked(modules=4, batteries=3, **choices):
    return check_system(*problem(3, parts=PARTS, **choices), modules, batteries)


def test_each_stress_is_the_check_of_that_system():
    base = checked()
    assert {stress.case: stress.lolp for stress in base.stress} == pytest.approx(
        {
            "load +25%": checked(load=Load(1250)).lolp,
            "load +50%": checked(load=Load(1500)).lolp,
            "dust +10%": checked(system=System(dust_loss=0.14)).lolp,
            "worst year": base.yearly_lolp.max(),
            "module string lost": checked(modules=2).lolp,
            "battery string lost": checked(batteries=2).lolp,
        }
    )
    assert base.lolp_new < base.lolp < min(stress.lolp for stress in base.stress)
    assert checked(batteries=1).stress[-1].lolp == pytest.approx(1)


@pytest.mark.parametrize("name", ["home", "telecom", "pump"])
def test_the_energy_adds_up(name):
    brief, balance = problem(2, load=preset_load(name), parts=Parts(battery=Battery(chemistry="agm")))
    design = cheapest_design(brief, balance)
    energy, losses = design.energy, design.energy.losses_kwh
    assert energy.sunlight_kwh == pytest.approx(design.pv_kwp * 365.25 * balance.harvest.poa_kwh_m2.mean())
    assert energy.sunlight_kwh - sum(losses.values()) == pytest.approx(energy.served_kwh, rel=1e-9)
    assert energy.served_kwh == pytest.approx(
        1.1 * 0.36525 * balance.load.wh_day * (1 - design.lolp), rel=0.005
    )
    assert losses["dust"] == pytest.approx(0.04 * (energy.sunlight_kwh - losses["glass"] - losses["heat"]))
    assert losses["inverter"] == pytest.approx(energy.served_kwh * 0.07 / 0.93 * (name != "telecom"))


def test_the_steps_lead_from_the_ideal_cost_to_the_lifetime_cost():
    brief, balance = problem(2, load=preset_load("clinic"), autonomy_days=3, nine_years_in_ten=True)
    design = cheapest_design(brief, balance)
    costs = {step.step: step.cost for step in cost_steps(design, brief, balance)}
    assert list(costs)[1:-2] == [
        "inverter",
        "battery",
        "ageing",
        "margin",
        "nine years in ten",
        "autonomy",
        "whole parts",
    ]
    assert (np.diff(list(costs.values())) > 0).all()
    assert (costs["ideal"], costs["wiring"], costs["lifetime"]) == pytest.approx(
        (balance.cheapest(0.01, brief.prices).cost, design.capital, design.net_present_cost)
    )


def test_steps_that_change_nothing_cost_what_the_exact_engine_says():
    battery = Battery(
        end_of_life_share=1,
        share_at_freezing=1,
        self_discharge_per_month=0,
        round_trip_eff=0.95**2,
        charge_rate_per_h=9,
    )
    parts = Parts(
        module=Module(yearly_loss=0),
        battery=battery,
        controller=Controller(efficiency=1),
        inverter=Inverter(idle_w=0),
    )
    brief, balance = problem(2, load=Load(variation=0), load_margin=0, parts=parts)
    design = cheapest_design(brief, balance)
    ideal, *others = (step.cost for step in cost_steps(design, brief, balance)[:5])
    assert others == pytest.approx([ideal + 0.25 * design.inverter_w] * 4, rel=1e-3)


def test_no_sizes_on_a_grid_are_cheaper_than_the_last_step_before_whole_parts():
    brief, balance = problem(1, load=Load(dc=True), parts=Parts(battery=Battery(charge_rate_per_h=9)))
    ours, design = appraiser_of(brief, balance), cheapest_design(brief, balance)
    plant = ours.plant(design.wiring.counts)._replace(controller_kw=9)
    sizes = [(kwp, kwh) for kwp in np.linspace(0.5, 1.1, 61) for kwh in np.linspace(1, 2.4, 57)]
    lolps = ours.condition.lolps([plant._replace(pv_kwp=kwp, battery_useful_kwh=kwh) for kwp, kwh in sizes])
    least = (np.array(sizes) @ [800, 350])[lolps <= 0.01].min()
    assert cost_steps(design, brief, balance)[4].cost == pytest.approx(least, rel=0.003)


def test_a_first_estimates_margin_is_a_loss_of_its_own():
    energy = cheapest_design(*problem(site=Site(13.51, 2.11))).energy
    losses = energy.losses_kwh
    assert losses["margin"] == pytest.approx(0.2 * (energy.sunlight_kwh - losses["glass"] - losses["heat"]))
    assert 0.05 < losses["heat"] / energy.sunlight_kwh < 0.15
    assert energy.sunlight_kwh - sum(losses.values()) == pytest.approx(energy.served_kwh, rel=1e-9)
