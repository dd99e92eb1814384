from dataclasses import replace

import pandas as pd

from pvcore.project.study import Study, Weather
from pvcore.site import Site
from pvcore.system import Prices
from pvcore.tables.export import csv_bytes
from pvui.kit import cached
from pvui.kit.i18n import md


def test_a_price_change_recomputes_no_curve():
    study = Study(Weather(Site(30, 2)))
    dearer = replace(study, prices=Prices(800, 900))
    assert cached.plane(dearer) is cached.plane(study)
    assert cached.cheapest(dearer).c_s < cached.cheapest(study).c_s


def test_a_users_text_stays_text():
    assert md("**{name}**", name="<b>*x*</b>") == r"**\<b\>\*x\*\<\/b\>**"
    exported = csv_bytes(pd.DataFrame({"=a": ["=1+1", " @x", "ok"], "b": [-1.5, 2, 3]})).decode("utf-8-sig")
    assert exported.splitlines() == ["'=a,b", "'=1+1,-1.5", "' @x,2", "ok,3"]
