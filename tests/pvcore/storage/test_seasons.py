import numpy as np
import pytest

from pvcore.storage import fit_rescaled_range
from pvcore.storage.prediction import Period, analyse
from pvcore.storage.seasons import exponent_margin
from tests.pvcore.storage.years import DATES, NOISE, SEASONAL, energy_of


@pytest.mark.parametrize("swing", [0, 2])
def test_the_band_is_as_wide_as_the_scatter_between_years(swing):
    years = swing * np.sin(np.arange(365) / 58.1) + NOISE
    scatter = 1.96 * np.std([fit_rescaled_range(year).exponent for year in years])
    assert np.mean([exponent_margin(DATES, year) for year in years[:6]]) == pytest.approx(scatter, rel=0.3)


def test_removing_the_seasons_leaves_the_weather():
    assert analyse(energy_of(SEASONAL), Period()).law.exponent > 0.9
    assert analyse(energy_of(SEASONAL), Period(), remove_seasons=True).law.exponent < 0.65
