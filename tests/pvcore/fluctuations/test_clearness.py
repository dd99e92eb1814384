from dataclasses import replace

import numpy as np
import pandas as pd
import pvlib
import pytest

from pvcore import ShamsError
from pvcore.fluctuations import fluctuation_levels
from pvcore.fluctuations.analysis import analyse
from pvcore.weather import SolarRecord
from pvcore.weather.sun import sun_height
from tests.pvcore.fluctuations.waves import START, record_with
from tests.sunny import ADRAR


def test_a_tilted_record_is_normalised_for_its_own_plane():
    times = pd.date_range("2024-06-01 00:00:30", periods=1440, freq="min", tz="UTC")
    sun = pvlib.solarposition.get_solarposition(times, ADRAR.latitude_deg, ADRAR.longitude_deg)
    projection = pvlib.irradiance.aoi_projection(40, 110, sun.zenith, sun.azimuth).to_numpy()
    assert sun_height(ADRAR, times.as_unit("s").asi8 * 1.0, (40, 110))[0] == pytest.approx(
        projection, abs=0.01
    )
    poa = 850 * projection.clip(0) * (sun.zenith < 90) + 120 * np.cos(np.radians(sun.zenith)).clip(0)
    tilted = SolarRecord(
        START, 60, poa.to_numpy(), quantity="poa", utc_offset_h=0, tilt_deg=40, azimuth_deg=110
    )
    own, flat = (
        fluctuation_levels(record, ADRAR)[-1].rms_step for record in (tilted, replace(tilted, quantity="ghi"))
    )
    assert own < 0.01 < 0.1 < flat
    output = replace(tilted, power_w=tilted.power_w * 2 * 0.8, quantity="pv", array_kwp=2)
    assert fluctuation_levels(output, ADRAR)[-1].rms_step == pytest.approx(own)


def test_coarse_or_dark_records_are_explained():
    with pytest.raises(ShamsError, match="15 minutes or finer"):
        analyse(SolarRecord(START, 3600, np.ones(48)), ADRAR)
    with pytest.raises(ShamsError, match="Check the site and the clock"):
        analyse(record_with(np.ones(100)), ADRAR)
