import pytest

from pvcore.design.bill import bill_of
from pvcore.design.designing import cheapest_design
from pvcore.equipment import Battery, Controller, Economics, Inverter, Module, Parts
from pvcore.system import Load
from pvcore.system.presets import preset_load
from tests.pvcore.design.appraisers import problem


@pytest.mark.parametrize("load", [Load(), preset_load("telecom"), Load(400_000)])
def test_the_bill_adds_up_to_the_price(load):
    brief, balance = problem(load=load, economics=Economics(installation=300))
    design = cheapest_design(brief, balance)
    assert sum(line.total for line in bill_of(design, brief.economics)) == pytest.approx(design.capital)


def test_a_quotation_by_hand():
    parts = Parts(
        module=Module(power_wp=550, price=180),
        battery=Battery(capacity_ah=200, price=600),
        controller=Controller(price=250),
        inverter=Inverter(price=90),
    )
    economics = Economics(cable_prices=[(1.5, 0.5)], fuse_prices=[(6, 3)])
    design = cheapest_design(*problem(load=Load(500), parts=parts, economics=economics))
    lines = {(line.part, line.size): (line.quantity, line.unit_price) for line in bill_of(design, economics)}
    assert [lines[part, None] for part in ("module", "battery", "controller", "inverter")] == [
        (1, pytest.approx(180)), (1, pytest.approx(600)), (1, 250), (1, 90),
    ]  # fmt: skip
    assert lines["cable", 1.5] == (2 * 15, 0.5) and lines["fuse", 6] == (1, 3)
    assert sum(count * each for count, each in lines.values()) == pytest.approx(design.capital)
