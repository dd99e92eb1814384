import pytest

from pvcore.equipment import Module
from pvcore.equipment.modules import module_sheet


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({}, (20, 24, 10.7, 20)),
        ({"power_wp": 20}, (18, 22, 1.189, 20)),
        ({"power_wp": 330}, (31, 37, 11.39, 25)),
        ({"power_wp": 550}, (42, 50, 14.012, 25)),
        ({"power_wp": 550, "mpp_voltage_v": 31.5}, (31.5, 37.5, 18.683, 25)),
        ({"power_wp": 250, "open_circuit_voltage_v": 37.2}, (31, 37.2, 8.629, 20)),
    ],
)
def test_what_is_not_given_follows_the_nearest_class(given, expected):
    sheet = module_sheet(Module(**given))
    assert (
        sheet.mpp_voltage_v,
        sheet.open_circuit_voltage_v,
        sheet.short_circuit_a,
        sheet.largest_fuse_a,
    ) == expected


def test_voltages_in_the_cold_and_the_heat():
    sheet = module_sheet(Module(power_wp=550))
    assert (sheet.cold_open_circuit_v(15), sheet.cold_open_circuit_v(-15)) == pytest.approx((55, 57.5))
    assert sheet.hot_mpp_voltage_v == pytest.approx(34.44)
