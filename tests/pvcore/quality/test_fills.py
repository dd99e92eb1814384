import numpy as np
import pytest

from tests.pvcore.series import SUN
from tests.sunny import csv_text


@pytest.mark.parametrize("fill", [-999, -9999.9, -99, 9999, 65535, "NAN", "", "#N/A", "ERR", "INF"])
def test_missing_values(reads_as, fill):
    expected = SUN.mask(SUN.index.hour == 10)
    reads_as(expected, csv_text(expected, number=lambda value: fill if np.isnan(value) else value))


def test_a_declared_fill_value(reads_as):
    expected = SUN.mask(SUN.index.hour == 10)
    reads_as(expected, "# Missing data: -55\n" + csv_text(expected.fillna(-55)))
