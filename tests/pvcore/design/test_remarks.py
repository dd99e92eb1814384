import pytest

from pvcore.equipment import Module, Parts
from pvcore.project import Study, Weather
from pvcore.site import find_place


@pytest.mark.parametrize(
    ("voltages", "remarks"),
    [
        ({}, ["as is typical"]),
        ({"open_circuit_voltage_v": 49.5}, ["41.9 V is only worked out"]),
        ({"open_circuit_voltage_v": 49.5, "mpp_voltage_v": 41.9}, []),
    ],
)
def test_only_a_modules_missing_voltages_are_called_assumed(voltages, remarks):
    study = Study(Weather(find_place("Adrar")), parts=Parts(module=Module(power_wp=450, **voltages)))
    found = [str(note) for note in study.design().notes if "decide the strings" in str(note)]
    assert all(remark in note for remark, note in zip(remarks, found, strict=True))
