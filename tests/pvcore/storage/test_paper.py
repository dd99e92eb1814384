import pytest

from pvcore.storage.paper import PAPER_SITES


def test_tables_4_to_7():
    misprints = {("Tahifet", "minimised R/S", 2): 158.32, ("Imehrou", "minimised days", 0): 6.4}
    for paper in PAPER_SITES:
        for key, row in paper.recomputed().items():
            expected = [
                misprints.get((paper.site.name, key, i), value) for i, value in enumerate(paper.printed[key])
            ]
            assert row == pytest.approx(expected, **{"abs": 1} if "days" in key else {"rel": 2e-3})
