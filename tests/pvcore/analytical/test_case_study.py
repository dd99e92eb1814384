import pytest

from pvcore.analytical.case_study import PAPER_SITES, PRICES


def test_all_32_rows_of_table_2():
    rows = [
        (p.optimum(*prices), row) for p in PAPER_SITES for prices, row in zip(PRICES, p.printed, strict=True)
    ]
    assert len(rows) == 32
    for ours, printed in rows:
        assert ours == pytest.approx(printed, rel=1e-3)
