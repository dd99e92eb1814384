import pytest

from tests.pvcore.series import SUN
from tests.sunny import csv_text


@pytest.mark.parametrize(
    ("header", "shares", "quantity"),
    [
        ("PV1 power (W),PV2 power (W)", (0.6, 0.4), "pv"),
        ("Inverter 1 (W),Inverter 2 (W),Total (W)", (0.5, 0.4, 1), "pv"),
        ("Generator (W),Solar (W)", (0.3, 1), "pv"),
        ("Theoretical yield (Wh),Yield (Wh)", (1.3, 1), "pv"),
        ("Ensoleillement (h),Irradiance (W/m2),Production (W)", (0.001, 0, 1), "pv"),
        ("Rear irradiance (W/m2),POA (W/m2)", (0.1, 1), "poa"),
        ("Rayonnement global à 30° (W/m2)", (1,), "poa"),
    ],
)
def test_the_whole_and_measured_column_is_chosen(reads_as, header, shares, quantity):
    text = csv_text(
        SUN, f"time,{header}", number=lambda value: ",".join(f"{share * value:.4f}" for share in shares)
    )
    assert reads_as(SUN, text).quantity == quantity
