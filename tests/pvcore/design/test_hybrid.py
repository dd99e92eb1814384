"""The hybrid's search, against brute force, and a hybrid that is checked."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.design.checking import check_system
from pvcore.design.comparison import compare
from pvcore.design.result import history_of, midlife_history_of
from pvcore.equipment import Battery, Economics, Generator, Module, Parts
from pvcore.equipment.faults import faults
from pvcore.equipment.generators import GeneratorSheet
from pvcore.equipment.kit import Counts
from pvcore.equipment.parts import STRATEGIES
from pvcore.equipment.wiring import Wiring
from pvcore.system import Load
from pvcore.system.presets import preset_load
from tests.pvcore.design.appraisers import appraiser_of, problem, under_a_square_sun


def hybrid(brief, balance):
    return compare(brief, balance).to_build("hybrid")


def by_brute_force(brief, balance):
    """Every count and generator in order of cost, until one is safe and will do when stepped alone."""
    solar, given, cap = appraiser_of(brief, balance), brief.parts.generator, brief.fuel_cap_l_a_year
    every = []
    for power_kw, strategy in product([given.power_kw] if given.power_kw else [1, 1.5, 2, 3], STRATEGIES):
        ours = solar.with_generator(GeneratorSheet(given, power_kw, strategy))
        for counts in (Counts(*pair) for pair in product(range(1, 21), range(1, 5))):
            if not faults(Wiring(ours.kit, counts)) and ours.has_autonomy(counts.strings, 1):
                every.append((ours.net_present_cost(counts), ours, counts))
    for cost, ours, counts in sorted(every, key=lambda one: one[0]):
        made_kwh = ours.midlife.history(ours.plant(counts)).generator_kwh
        fuel_l = ours.kit.generator.fuel_l((made_kwh > 0).sum(), made_kwh.sum()) * 365.25 / len(made_kwh)
        if ours.condition.history(ours.plant(counts)).lolp <= brief.target_lolp and fuel_l <= (cap or np.inf):
            return cost


@pytest.mark.parametrize("seed", range(12))
def test_the_search_is_within_half_a_percent_of_brute_force(seed):
    random = np.random.RandomState(seed)
    load = preset_load(random.choice(["home", "clinic", "telecom", "school"])).rescaled(
        random.uniform(3e3, 6e3)
    )
    parts = Parts(
        module=Module(power_wp=400),
        battery=Battery(chemistry=random.choice(["lifepo4", "agm"]), capacity_ah=150),
        bus_v=48 if seed % 2 else 24,
        generator=Generator(
            power_kw=[None, None, 0.2, 2][seed % 4], least_output_share=random.uniform(0, 0.5)
        ),
    )
    choices = {
        "target_lolp": random.choice([0.001, 0.01, 0.05]),
        "economics": Economics(
            fuel_per_l=random.choice([0.1, 0.6, 2]), generator_per_kw=random.choice([50, 600])
        ),
        "fuel_cap_l_a_year": 30 if seed % 3 == 0 else None,
    }
    brief, balance = problem(5 if seed < 2 else 1, load, parts=parts, **choices)
    found = hybrid(brief, balance)
    assert found.net_present_cost <= 1.005 * by_brute_force(brief, balance)
    assert found.lolp <= brief.target_lolp and found.fuel_l_a_year <= (brief.fuel_cap_l_a_year or np.inf)
    assert not faults(found.wiring) and min(found.modules, found.batteries) >= 1


def test_cost_is_not_monotone_in_the_generator():
    """Past 10 kW a generator lasts two and a half times as long."""
    brief, balance = problem(load=preset_load("village"), economics=Economics(fuel_per_l=0.1))
    solar, counts = appraiser_of(brief, balance), Counts(16, 4)
    sheets = (GeneratorSheet(Generator(), kw) for kw in (8, 10, 12, 15))
    costs = [solar.with_generator(sheet).net_present_cost(counts) for sheet in sheets]
    assert np.sign(np.diff(costs)).tolist() == [1, -1, 1]


def test_fuel_and_hours_are_those_of_the_mean_age_with_no_margin():
    """A night of 18 kWh on 90% of 8.192 kWh: the generator makes what lacks, from the eighth hour."""
    steady = {"share_at_freezing": 1, "self_discharge_per_month": 0, "round_trip_eff": 1}
    parts = Parts(
        module=Module(power_wp=400),
        battery=Battery(voltage_v=51.2, capacity_ah=200, **steady),
        generator=Generator(power_kw=2, least_output_share=0, strategy="load-following"),
    )
    brief, balance = under_a_square_sun(load=Load(24_000, variation=0, dc=True), parts=parts)
    check = check_system(brief, balance, 12, 1, is_hybrid=True)
    made_kwh = (18 - 0.9 * 8.192) / 0.93
    assert check.generator_hours_a_year == pytest.approx(11 * 365.25, rel=0.003)
    assert check.fuel_l_a_year == pytest.approx((11 * 0.08 * 2 + 0.25 * made_kwh) * 365.25, rel=0.003)
    assert check.solar_share == pytest.approx(1 - made_kwh / (made_kwh + 6 + 0.9 * 8.192), rel=0.003)
    assert check.costs["generator"].life_years == pytest.approx(8000 / 11 / 365.25, rel=0.003)
    oldest_kwh = (1.1 * 18 - 0.8 * 8.192) / 0.93
    assert check.fuel_oldest_l_a_year == pytest.approx((13 * 0.16 + 0.25 * oldest_kwh) * 365.25, rel=0.003)
    assert check.co2_kg_a_year == pytest.approx(2.68 * check.fuel_l_a_year)
    assert midlife_history_of(check, brief, balance).generator_hours_by_month()[5] == pytest.approx(330)
    assert [circuit.name for circuit in check.circuits][-2:] == ["generator", "charger to battery"]


def test_a_generator_that_never_runs_leaves_the_banks_life_as_it_was():
    brief, balance = problem(parts=Parts(battery=Battery(chemistry="agm", capacity_ah=200)))
    solar, both = (check_system(brief, balance, 8, 4, is_hybrid=flag) for flag in (False, True))
    assert both.fuel_l_a_year == 0 and both.costs["generator"].life_years == 25
    assert both.cycles_a_year == pytest.approx(solar.cycles_a_year, rel=0.04)
    assert both.battery_life_years == pytest.approx(solar.battery_life_years, rel=0.04)


def test_a_check_of_the_design_gives_the_design():
    parts = Parts(module=Module(power_wp=400), battery=Battery(capacity_ah=200))
    brief, balance = problem(load=Load(9000), parts=parts)
    design = hybrid(brief, balance)
    check = check_system(brief, balance, design.modules, design.batteries, is_hybrid=True)
    assert (check.net_present_cost, check.generator, check.meets_target) == (
        design.net_present_cost,
        design.generator,
        True,
    )
    energy = design.energy
    assert energy.sunlight_kwh + energy.generator_kwh - sum(energy.losses_kwh.values()) == pytest.approx(
        energy.served_kwh
    )
    assert history_of(design, brief, balance).lolp == design.lolp
    assert check.stress[-1].case == "generator out" and check.stress[-1].lolp > 5 * check.lolp


def test_a_checked_generator_that_is_too_small_is_told_the_rating_that_would_do():
    parts = Parts(battery=Battery(capacity_ah=200), generator=Generator(power_kw=0.2), bus_v=48)
    brief, balance = problem(load=Load(24_000), parts=parts, fuel_cap_l_a_year=100)
    check = check_system(brief, balance, 8, 4, is_hybrid=True)
    notes = " ".join(map(str, check.notes))
    assert (check.meets_target, check.limit) == (False, "generator")
    assert "With a generator of 1.5 kW, this array" in notes and "over the cap of 100 L" in notes
    assert check.addition.lolp <= 0.01


def test_a_cap_costs_more_and_holds():
    brief, balance = problem(load=preset_load("village"))
    free = hybrid(brief, balance)
    capped = hybrid(replace(brief, fuel_cap_l_a_year=free.fuel_l_a_year / 5), balance)
    assert capped.fuel_l_a_year <= free.fuel_l_a_year / 5 and capped.net_present_cost > free.net_present_cost


def test_a_cap_that_cannot_be_met_is_told_the_one_that_can():
    brief, balance = problem(fuel_cap_l_a_year=1)
    dark = balance.harvest.kwh_per_kwp.copy()
    dark[100:300] = 0
    balance = replace(balance, harvest=replace(balance.harvest, kwh_per_kwp=dark))
    with pytest.raises(ShamsError, match="No hybrid stays within 1 L") as refusal:
        hybrid(brief, balance)
    least_l = refusal.value.note.values["least"]
    assert refusal.value.setting == "fuel-cap"
    assert hybrid(replace(brief, fuel_cap_l_a_year=least_l), balance).fuel_l_a_year <= least_l


def test_nine_years_in_ten_and_autonomy_hold_for_a_hybrid():
    parts = Parts(generator=Generator(power_kw=0.1))
    found = hybrid(*problem(10, Load(6000), parts=parts, nine_years_in_ten=True, autonomy_days=1))
    assert (found.yearly_lolp <= 0.01).sum() >= 9 and found.autonomy_days >= 1


def test_a_real_villages_load(shams, shared):
    meter = next(shared.rglob("load_elespino_minigrid_5min.csv"))
    found = shams.json("design", "--place", "Adrar", "--load-file", meter, "--load-unit", "kW", "--generator")
    costs = {option["kind"]: option["cost_per_kwh"] for option in found["options"]}
    assert found["lolp"] <= 0.01 and costs["hybrid"] < min(costs["solar"], costs["generator"])
