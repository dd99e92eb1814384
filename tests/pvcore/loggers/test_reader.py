import numpy as np
import pandas as pd
import pytest

from pvcore import ShamsError
from tests.pvcore.series import DAILY, MONTH
from tests.sunny import csv_text


def test_a_load_is_no_sunlight(read):
    load = 300 + 200 * np.sin(MONTH.index.hour.to_series(MONTH.index) / 4)
    with pytest.raises(ShamsError, match="does not fall to zero at night"):
        read(csv_text(load, "time,Power (W)"))
    with pytest.raises(ShamsError, match="is a load"):
        read(csv_text(load, "time,Consommation (W)"))


def test_a_smooth_or_rounded_daily_record_is_neither_a_counter_nor_stuck(reads_as):
    smooth = pd.Series(5 - 2 * np.cos(np.arange(366) / 58.1), DAILY.index)
    for kwh, header in (
        (smooth[:120], "GHI (kWh/m2)"),
        (smooth.round(1), "GHI (kWh/m2)"),
        (smooth[40:45], "Total yield (kWh)"),
    ):
        reads_as(kwh / 0.024, csv_text(kwh, f"date,{header}", "%F"))
