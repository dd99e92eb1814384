import pytest

from pvcore.design.appraisal import Counts
from pvcore.design.search import cheapest_counts
from pvcore.equipment.parts import BATTERIES, Battery, Module, Parts
from pvcore.system import Prices
from pvcore.system.presets import preset_load
from tests.pvcore.design.appraisers import appraiser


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
