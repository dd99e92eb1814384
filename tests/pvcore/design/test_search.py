import pytest

from pvcore import ShamsError
from pvcore.design.search import LIFETIME, PURCHASE, cheapest_counts
from pvcore.equipment import Battery, Controller, Inverter, Module, Parts
from pvcore.equipment.faults import faults
from pvcore.equipment.kit import Counts
from pvcore.equipment.wiring import Wiring
from pvcore.system import Load, Prices
from pvcore.system.presets import preset_load
from tests.pvcore.design.appraisers import appraiser_of, designed, problem


def by_brute_force(ours, worth=LIFETIME, at_least=(1, 1)):
    """Every count in order of cost, until one is safe and meets the target when stepped alone."""
    every = [
        Counts(modules, strings, ours.kit.clusters_for(strings))
        for modules in range(at_least[0], 41)
        for strings in range(at_least[1], 25)
    ]
    equal = [one for one in every if one.modules % one.clusters == one.strings % one.clusters == 0]
    for counts in sorted(equal, key=lambda one: sum(map(worth, ours.costs(one).values()))):
        if not faults(Wiring(ours.kit, counts)) and ours.has_autonomy(counts.strings, counts.clusters):
            history, target = ours.condition.history(ours.plant(counts)), ours.brief.target_lolp
            if history.lolp <= target and not (
                ours.brief.nine_years_in_ten and history.yearly_lolp()[1].max() > target
            ):
                return counts


@pytest.mark.parametrize(
    "choices",
    [
        {},
        {"parts": Parts(module=Module(power_wp=60), battery=Battery(capacity_ah=20))},
        {
            "parts": Parts(battery=Battery(chemistry="lead-acid")),
            "load": preset_load("clinic"),
            "target_lolp": 0.001,
        },
        {"parts": Parts(battery=Battery(chemistry="agm", capacity_ah=60)), "load": preset_load("pump")},
        {"load": preset_load("street-light"), "autonomy_days": 5, "parts": Parts(module=Module(power_wp=50))},
        {
            "parts": Parts(
                module=Module(power_wp=50), battery=Battery(capacity_ah=19, cycle_life=600), bus_v=48
            ),
            "prices": Prices(2000, 90),
        },
        {
            "parts": Parts(module=Module(power_wp=50), battery=Battery(capacity_ah=45)),
            "nine_years_in_ten": True,
        },
        {
            "parts": Parts(
                module=Module(power_wp=50),
                battery=Battery(capacity_ah=30),
                controller=Controller(max_v=75, rated_a=10, price=400),
                inverter=Inverter(price=90),
            )
        },
    ],
)
def test_the_search_equals_brute_force(choices):
    ours = appraiser_of(*problem(2, **choices))
    assert {cheapest_counts(ours, near_kwh) for near_kwh in (0.1, 2, 50)} == {by_brute_force(ours)}


def test_the_cheapest_to_buy_from_what_is_there_equals_brute_force():
    ours = appraiser_of(
        *problem(2, parts=Parts(module=Module(power_wp=80), battery=Battery(chemistry="agm")))
    )
    found = cheapest_counts(ours, 1, at_least=Counts(14, 1), worth=PURCHASE)
    assert found == by_brute_force(ours, PURCHASE, (14, 1))


def test_nine_years_in_ten():
    parts = Parts(module=Module(power_wp=20), battery=Battery(capacity_ah=40))
    average, strict = (designed(20, parts=parts, nine_years_in_ten=on) for on in (False, True))
    assert (average.yearly_lolp <= 0.01).sum() < 18 <= (strict.yearly_lolp <= 0.01).sum()


def test_an_inverter_that_the_busiest_days_overload_is_named():
    with pytest.raises(ShamsError, match=r"reaches 1,\d+ W, so an inverter of 1,250 W") as refusal:
        designed(load=Load(24_000), parts=Parts(inverter=Inverter(power_w=1250)), target_lolp=0.001)
    assert refusal.value.setting == "inverter-w"
