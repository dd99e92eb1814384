import pytest

from pvcore.data import DATA_DIR
from pvcore.weather import atlas_record
from pvcore.weather.atlas import atlas
from tools.build_atlas import REFERENCE_GHI, corrected, leave_one_out_errors
from tools.check_atlas import trial
from tools.real_records import real_records


def test_annual_ghi_is_within_3_percent_leave_one_out():
    assert max(map(abs, leave_one_out_errors(atlas()).values())) < 0.03
    assert atlas().correction == pytest.approx(corrected(atlas(), REFERENCE_GHI).correction)
    for site, ghi in REFERENCE_GHI.items():
        assert atlas_record(site).power_w.mean() * 0.024 == pytest.approx(ghi, rel=0.03)


def test_designs_hold_on_real_records(shared):
    records = real_records(shared / "weather")
    assert len(records) == 8
    for site, record in records.items():
        lolp, cost_ratio = trial(site, record, 0.01)
        assert lolp <= 0.0175, site
        assert 0.85 <= cost_ratio <= 1.15, site


def test_shipped_data_is_under_5_mb():
    assert sum(path.stat().st_size for path in DATA_DIR.rglob("*") if path.is_file()) < 5e6
