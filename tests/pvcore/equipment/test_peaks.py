from dataclasses import astuple

import pytest

from pvcore.equipment.peaks import peaks_of
from pvcore.system import Appliance, Load
from pvcore.system.presets import preset_load


def test_the_largest_start_comes_on_top_of_what_may_run_with_it():
    table = [
        Appliance("fridges", 90, 2, 9, start_multiple=5),
        Appliance("pump", 180, 1, 2, 10, 14, start_multiple=4),
        Appliance("lamps", 20, 20, 4, 18, 23, dc=True),
        Appliance("spare", 900, 0, 4, start_multiple=9),
    ]
    assert astuple(peaks_of(Load.of_appliances(table), 0.9)) == pytest.approx((360, 900, 400, 600, 1000))


@pytest.mark.parametrize("name", ["pump", "telecom"])
def test_a_rescaled_preset_keeps_its_start_and_its_current(name):
    load = preset_load(name)
    doubled = peaks_of(load.rescaled(2 * load.wh_day), 0.9)
    assert astuple(doubled) == pytest.approx([2 * watts for watts in astuple(peaks_of(load, 0.9))])
