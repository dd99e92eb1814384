import numpy as np

from pvcore.messages import Caution, Note
from pvcore.rbf.labels import atlas_balance, shipped_labels
from pvcore.rbf.sizer import fit_sizer, shortfall_notes
from pvcore.site.places import places
from pvcore.system import Prices


def test_the_shipped_network_at_the_wilayas_seats():
    sizer, seats = (
        fit_sizer(shipped_labels(), 0.01, Prices()),
        [place.site for place in places() if place.is_seat][::2],
    )
    errors = [
        sizer.at(site, 1000, Prices())["cost"] / atlas_balance(site).cheapest(0.01, Prices()).cost - 1
        for site in seats
    ]
    assert np.quantile(np.abs(errors), 0.95) < 0.03


def test_only_a_wide_miss_of_the_target_is_a_caution():
    kinds = [list(map(type, shortfall_notes(reached, 0.01))) for reached in (0.011, 0.0145, 0.03)]
    assert kinds == [[], [Note], [Caution]]
