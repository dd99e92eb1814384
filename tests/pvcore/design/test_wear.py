import pytest

from pvcore.design.checking import check_system
from pvcore.equipment import Battery, Parts
from pvcore.system import Load
from tests.pvcore.design.appraisers import under_a_square_sun


@pytest.mark.parametrize(
    ("chemistry", "depth", "cycles"),
    [
        ("lead-acid", 0.3, 1800),
        ("lead-acid", 0.5, 750),
        ("agm", 0.3, 1500),
        ("agm", 0.5, 600),
        ("lifepo4", 0.8, 2500),
    ],
)
def test_a_bank_cycled_once_a_night_lasts_as_its_data_sheet_says(chemistry, depth, cycles):
    battery = Battery(chemistry=chemistry, voltage_v=12, capacity_ah=100, round_trip_eff=1)
    load = Load(1200 * depth * 24 / 18, variation=0, dc=True)
    check = check_system(*under_a_square_sun(load=load, parts=Parts(battery=battery)), 3, 1)
    assert check.battery_life_years == pytest.approx(cycles / 365.25, rel=0.005)
