import numpy as np

from pvui.kit.charts.thinning import extremes


def test_peaks_survive_thinning():
    values = np.random.RandomState(0).rand(500_003)
    values[[7, 250_000, 500_002]], values[1000:3000] = (9, -9, 5), np.nan
    kept = extremes(values)
    assert len(kept) <= 3000 and {7, 250_000, 500_002} <= set(kept) and np.isnan(values[kept]).any()
