import pytest

from pvcore import ShamsError
from tests.pvcore.series import SUN
from tests.sunny import ADRAR, csv_text


def test_several_sites(read):
    text = "site,lat,lon,time,GHI (W/m2)\n" + "".join(
        csv_text(SUN * share, None, f"{name},%F %R") for name, share in [("A,27.9,-0.3", 1), ("B,31,2", 0.8)]
    )
    with pytest.raises(ShamsError, match="A, B"):
        read(text)
    assert read(text, site=ADRAR).total_kwh == pytest.approx(SUN.sum() / 1000)
    assert read(text, station="b").total_kwh == pytest.approx(0.8 * SUN.sum() / 1000)
