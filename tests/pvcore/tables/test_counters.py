import pytest

from tests.pvcore.series import says
from tests.sunny import csv_text, sunlight


@pytest.mark.parametrize("counter", ["lifetime", "daily", "replaced", "dropouts", "daylight only"])
def test_counters(read, counter):
    energy_kwh = sunlight(4, "15min") / 1000
    total = (
        energy_kwh.groupby(energy_kwh.index.date).cumsum()
        if counter.startswith("da")
        else 5000 + energy_kwh.cumsum()
    )
    if counter == "replaced":
        total.iloc[140:] -= total.iloc[139]
    if counter == "dropouts":
        total.iloc[[50, 51, 140]] = 0
    total = total[energy_kwh > 0] if counter == "daylight only" else total
    record = read(csv_text(total.shift(freq="15min"), "time,Yield (kWh)"))
    assert (record.quantity, record.total_kwh) == ("pv", pytest.approx(energy_kwh.sum(), rel=2e-3))
    assert not says(read(csv_text(energy_kwh, "time,Total yield (kWh)")), "running total")
