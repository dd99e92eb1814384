import pytest

from pvcore.loggers.units import unit_in


@pytest.mark.parametrize(
    ("header", "unit"),
    [
        ("SWD [W/m**2]", "W/m2"), ("Global_Wm2_Avg", "W/m2"), ("(kW-hr/m^2/day)", "kWh/m2"),
        ("Rs MJ m-2 d-1", "MJ/m2"), ("E-Today(kWh)", "kWh"), ("Pac(W)", "W"),
        ("GHI (W/mÂ²)", "W/m2"), ("ghi_wh_m2", "Wh/m2"), ("Joules/cm²", "J/cm2"),
        ("energy_kwh", "kWh"), ("كيلوواط ساعة", "kWh"), ("kWh/kWp", None), ("Wind (m/s)", None), ("mW", None),
    ],
)  # fmt: skip
def test_units(header, unit):
    assert getattr(unit_in(header), "name", None) == unit
