import numpy as np
import pandas as pd
import pytest

from tests.pvcore.series import says
from tests.sunny import ADRAR, csv_text, sunlight


def test_daylight_saving_in_plain_stamps_and_in_offsets(read, reads_as):
    year = sunlight(300, start="2023-02-01")
    madrid = year.tz_localize("Etc/GMT-1").tz_convert("Europe/Madrid")
    assert reads_as(year, csv_text(madrid, stamp=pd.Timestamp.isoformat)).utc_offset_h == 1
    record = read(csv_text(madrid), site=ADRAR)
    assert says(record, "daylight saving") and record.utc_offset_h == 1
    assert np.nan_to_num(record.power_w) == pytest.approx(year.to_numpy())
    assert not says(read(csv_text(year)), "daylight saving")
