import numpy as np
import pytest

from pvcore.quality.summary import summarise
from pvcore.tables.export import csv_bytes
from tests.pvcore.series import MONTH
from tests.sunny import ADRAR, csv_text


def test_night_rows_left_out_are_no_gap(read):
    record = read(csv_text(MONTH[MONTH > 0]), site=ADRAR)
    assert record.total_kwh == pytest.approx(MONTH.sum() / 1000)
    assert summarise(record, ADRAR).coverage > 0.85


def test_short_gaps_are_filled_and_long_ones_left(read):
    gappy = MONTH.drop(MONTH["2024-03-12 11:00":"2024-03-12 12:00"].index).drop(
        MONTH["2024-03-14 09:00":"2024-03-14 15:00"].index
    )
    summary = summarise(read(csv_text(gappy), site=ADRAR), ADRAR)
    assert (summary.filled.sum(), np.isnan(summary.cleaned_w).sum()) == (2, 7)
    assert summary.cleaned_w[summary.filled] == pytest.approx(MONTH.to_numpy()[summary.filled], rel=0.4)
    again = read(csv_bytes(summary.cleaned_table()))
    assert (again.utc_offset_h, again.total_kwh) == (1, pytest.approx(np.nansum(summary.cleaned_w) / 1000))
