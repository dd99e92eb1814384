import pytest

from pvcore.equipment.economics import Economics


def test_lifetime_cost_by_hand():
    cost = Economics(years=10, discount_rate=0.1, maintenance_share=0.02).over_life(1000, 4)
    assert (cost.maintenance, cost.replacements, cost.salvage) == pytest.approx(
        (122.89, 683.01 + 466.51, 192.77), abs=0.01
    )
    assert Economics(years=20, discount_rate=0, maintenance_share=0).over_life(100, 10).total == 200
