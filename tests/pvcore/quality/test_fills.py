import numpy as np
import pytest

from tests.pvcore.series import SUN
from tests.sunny import csv_text, sunlight


@pytest.mark.parametrize("fill", [-999, -9999.9, -99, 9999, 65535, "NAN", "", "#N/A", "ERR", "INF"])
def test_missing_values(reads_as, fill):
    expected = SUN.mask(SUN.index.hour == 10)
    reads_as(expected, csv_text(expected, number=lambda value: fill if np.isnan(value) else value))


def test_a_declared_fill_value(reads_as):
    expected = SUN.mask(SUN.index.hour == 10)
    reads_as(expected, "# Missing data: -55\n" + csv_text(expected.fillna(-55)))


@pytest.mark.parametrize(
    "overflow", [214748364.7, 4294967.295, 65534, 6553.5, 6552.9, 3276.7, -3276.8, 88888]
)
def test_a_frequent_overflow_is_no_output(reads_as, overflow):
    output = 2 * sunlight(step="10min")
    expected = output.mask(np.arange(len(output)) % 11 == 5)
    reads_as(expected, csv_text(expected.fillna(overflow), "time,PV power (W)"))


def test_an_overflow_is_removed_before_strings_are_added(reads_as):
    text = csv_text(SUN, "time,PV1 (W),PV2 (W)", number=lambda w: f"{w},{65535 if w == SUN.max() else w / 2}")
    reads_as(1.5 * SUN.mask(SUN.eq(SUN.max())), text)


def test_a_plant_that_passes_through_a_registers_top_keeps_it(reads_as):
    output = (100 * sunlight(step="5min")).round()
    output.iloc[(output - 65535).abs().argmin()] = 65535
    reads_as(output, csv_text(output, "time,PV power (W)"))


def test_an_inverter_may_clip_at_a_registers_top(reads_as):
    smooth = (5 * sunlight(step="5min").rolling(12, min_periods=1).mean()).round(1).clip(upper=3276.8)
    reads_as(smooth, csv_text(smooth, "time,PV power (W)"))
