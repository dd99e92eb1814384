import numpy as np

from tests.pvcore.series import MONTH, says
from tests.sunny import ADRAR, csv_text


def test_faults_become_gaps(read):
    faulty = MONTH.copy()
    faulty["2024-03-13 09:00":"2024-03-13 16:00"] = 432.1
    faulty["2024-03-16":"2024-03-17"] = 0
    faulty["2024-03-20 11:00":"2024-03-20 13:00"] = 0
    faulty["2024-03-22 12:00"], faulty["2024-03-23 07:00"] = 5000, 1200
    record = read(csv_text(faulty), site=ADRAR)
    wrong = (faulty != MONTH).to_numpy() & (MONTH.index != "2024-03-13 09:00")
    assert np.isnan(record.power_w[wrong]).all()
    assert np.isnan(record.power_w[MONTH > 0]).sum() == wrong.sum()
    assert all(
        says(record, text)
        for text in ("stuck", "nothing at all", "full daylight", "impossibly", "above what the sun")
    )
