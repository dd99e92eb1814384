from dataclasses import replace

from pvcore.project.study import Study, Weather
from pvcore.site import Site
from pvcore.system import Prices
from pvui.kit import cached


def test_a_price_change_recomputes_no_curve():
    study = Study(Weather(Site(30, 2)))
    dearer = replace(study, prices=Prices(800, 900))
    assert cached.plane(dearer) is cached.plane(study)
    assert cached.cheapest(dearer).c_s < cached.cheapest(study).c_s
