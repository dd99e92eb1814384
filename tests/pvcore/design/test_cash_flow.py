from dataclasses import replace

import numpy as np
import pytest

from pvcore.design.designing import cheapest_design
from pvcore.equipment import Battery, Economics, Module, Parts
from pvcore.equipment.cash_flow import cash_flow
from pvcore.equipment.economics import Cost
from tests.pvcore.design.appraisers import problem


def test_by_hand():
    """A bank of 1,000 that lasts 2.5 years, over 6 years at 10%, with 100 to install and 2% of upkeep."""
    brief, balance = problem(economics=Economics(years=6, discount_rate=0.1, maintenance_share=0.02))
    design = cheapest_design(brief, balance)
    costs = dict.fromkeys(design.costs, Cost(0, 0, 0, 0)) | {
        "batteries": brief.economics.over_life(1000, 2.5)
    }
    flow = cash_flow(replace(design, costs=costs, capital=1100), brief.economics)
    assert flow.total == pytest.approx([1100, 20, 20, 1020, 20, 1020, 20 - 600])
    assert flow.present_value[3] == pytest.approx(20 / 1.1**3 + 1000 / 1.1**2.5)
    assert list(flow.replacements) == ["batteries"]


@pytest.mark.parametrize(
    "choices",
    [
        {},
        {"economics": Economics(years=1, discount_rate=0, installation=500)},
        {"economics": Economics(years=60), "parts": Parts(module=Module(life_years=20))},
        {"parts": Parts(battery=Battery(chemistry="agm", cycle_life=60))},
    ],
)
def test_the_years_add_up_to_the_lifetime_cost(choices):
    brief, balance = problem(**choices)
    design = cheapest_design(brief, balance)
    flow = cash_flow(design, brief.economics)
    assert flow.present_value.sum() == pytest.approx(design.net_present_cost)
    assert len(flow.total) == brief.economics.years + 1 and np.all(flow.salvage >= 0)
