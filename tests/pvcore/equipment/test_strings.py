import pytest

from pvcore.equipment import Module
from pvcore.equipment.modules import module_sheet
from pvcore.equipment.parts import Controller
from pvcore.equipment.strings import StringRules


def rules(bus_v=48, **module):
    return StringRules(module_sheet(Module(**module)), Controller(), bus_v, coldest_air_c=0)


@pytest.mark.parametrize(
    ("power_wp", "bus_v", "lengths"), [(200, 12, (1, 6)), (200, 48, (4, 9)), (550, 48, (2, 4))]
)
def test_strings_charge_when_hot_and_spare_the_controller_when_cold(power_wp, bus_v, lengths):
    found = rules(bus_v, power_wp=power_wp).lengths
    assert (found[0], found[-1]) == lengths


@pytest.mark.parametrize(
    ("modules", "expected"),
    [(4, (2, 2, 1, (150, 60))), (9, (3, 3, 2, (250, 70))), (16, (4, 4, 2, (250, 100)))],
)
def test_layouts_of_550_wp_by_hand(modules, expected):
    layout = rules(power_wp=550).layout(modules)
    assert (layout.in_series, layout.strings, layout.controllers, layout.model) == expected


def test_strings_are_fused_once_the_others_could_feed_one_too_much():
    assert [rules(power_wp=550).string_fuse_a(strings) for strings in (1, 2, 3)] == [None, None, 25]


def test_modules_that_no_fuse_fits_stay_few_to_a_controller():
    unfusable = rules(power_wp=100, largest_fuse_a=6)
    assert unfusable.layout(40).most_on_a_controller == 2
