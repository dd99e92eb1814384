import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from pvcore.analytical import AnalyticalCurve
from pvcore.analytical.case_study import PAPER_SITES
from pvcore.analytical.model import climate_constant
from pvcore.harvest.climate import climate
from pvcore.harvest.hourly import hourly_yield
from pvcore.weather import atlas_record


def test_the_tangent_is_the_numerical_minimum():
    curve = AnalyticalCurve(0.7, 0.05)
    numerical = minimize_scalar(lambda c_s: 3 * curve.c_a(c_s) + 0.8 * c_s, bounds=(0.1, 50))
    assert curve.tangent(3, 0.8)[1] == pytest.approx(numerical.x, rel=1e-4)


def test_a_is_the_fit_to_the_eight_sites():
    ratios = []
    for paper in PAPER_SITES:
        sun = climate(hourly_yield(atlas_record(paper.site), paper.site))
        ratios.append(
            climate_constant(sun.clearness[sun.worst_month], sun.daylight_share[sun.worst_month]) / paper.k
        )
    assert np.mean(np.log(ratios)) == pytest.approx(0, abs=0.01)
