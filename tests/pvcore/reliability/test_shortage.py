import numpy as np
import pytest

from pvcore.reliability.shortage import Shortages, shortages_of
from pvcore.reliability.stepping import Bank, Demand, simulate


@pytest.mark.parametrize(
    ("days", "season"),
    [
        ([2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 6], [11]),
        ([4, 1, 0, 0, 0, 0, 0, 0, 0, 0, 2, 4], [11, 0]),
        ([1, 1, 1, 1, 1, 5, 5, 5, 1, 1, 1, 1], [5, 6, 7]),
        ([1, 0, 0, 0, 7, 6, 5, 5, 9, 1, 0, 1], [4, 5, 6, 7, 8]),
        ([1] * 12, []),
        ([0] * 12, []),
    ],
)
def test_the_season_holds_most_of_the_short_days(days, season):
    assert Shortages(np.array(days), 1, 1).season == season


def test_two_dark_mornings_in_december_in_four_years():
    dates = np.arange("2001-01-01", "2005-01-01", dtype="datetime64[D]")
    sun = np.ones((len(dates), 24))
    sun[[340, 345], :3] = 0
    found = shortages_of(simulate(dates, sun, Demand(np.ones_like(sun)), Bank(0, 1, 1)))
    assert (found.days_by_month[11], found.hours_a_day, found.years, found.season) == (0.5, 3, 4, [11])
