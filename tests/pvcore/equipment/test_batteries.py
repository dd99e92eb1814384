import numpy as np
import pytest

from pvcore.equipment import Battery
from pvcore.equipment.batteries import battery_sheet


@pytest.mark.parametrize(
    ("chemistry", "years", "at_freezing"),
    [
        ("lifepo4", (15, 15, 15 / 2**0.5, 15 / 2**1.5), 0.8),
        ("lead-acid", (12, 12, 6, 3), 0.85),
        ("agm", (8, 8, 4, 2), 0.85),
        ("opzv", (20, 20, 10, 5), 0.85),
    ],
)
def test_heat_and_cold_as_on_the_data_sheets(chemistry, years, at_freezing):
    sheet = battery_sheet(Battery(chemistry=chemistry))
    assert [sheet.calendar_life_in(np.array([air_c])) for air_c in (10, 20, 30, 40)] == pytest.approx(years)
    assert sheet.share_in_cold(np.array([0, 25, 40])) == pytest.approx([at_freezing, 1, 1])


def test_cycles_against_depth_and_a_figure_of_the_users_own():
    depths = np.array([0.15, 0.3, 0.5, 0.8])
    deep = battery_sheet(Battery(chemistry="lead-acid", depth_of_discharge=0.8))
    assert 1 / deep.wear(depths) == pytest.approx([3600, 1800, 750, 500])
    better = battery_sheet(Battery(chemistry="lead-acid", cycle_life=1500))
    assert 1 / better.wear(depths) == pytest.approx([7200, 3600, 1500, 1500])


def test_a_voltage_alone_takes_a_size_that_is_made():
    rack, block = (battery_sheet(Battery(voltage_v=volts)) for volts in (51.2, 25.6))
    assert (rack.capacity_ah, rack.most_strings, block.capacity_ah, block.most_strings) == (100, 16, 50, 4)
