import pytest

from pvcore import ShamsError
from pvcore.site import Site
from tests.pvcore.series import SUN, says
from tests.sunny import ADRAR, csv_text, sunlight

LATE = {"start": 0, "middle": 0.5, "end": 1}
BERLIN, NAIROBI = Site(52.5, 13.4), Site(-1.3, 36.8)


def stamped(series, where):
    return series.set_axis(series.index + LATE[where] * (series.index[1] - series.index[0]))


@pytest.mark.parametrize("where", ["middle", "end"])
@pytest.mark.parametrize("step", ["10min", "1h"])
def test_whole_days_show_where_their_stamps_fall(reads_as, where, step):
    sun = sunlight(step=step)
    assert says(reads_as(sun, csv_text(stamped(sun, where), "time,Power (W)")), where)


@pytest.mark.parametrize("where", LATE)
@pytest.mark.parametrize("start", ["2024-01-05", "2024-04-20", "2024-06-15", "2024-10-30"])
@pytest.mark.parametrize("site", [ADRAR, BERLIN, NAIROBI])
def test_the_sun_shows_it_on_a_known_clock(reads_as, where, start, site):
    first = f"{start} 02:30" if where == "middle" else f"{start} 02:00"  # So the stamps are on the hour.
    sun = sunlight(8, start=first, site=site)
    text = csv_text(stamped(sun, where), "time (UTC+1),GHI (W/m2)")
    assert reads_as(sun, text, site=site).utc_offset_h == 1


def test_half_past_may_be_a_start_on_another_clock(reads_as):
    delhi = Site(28.6, 77.2)
    sun = sunlight(5, start="2024-03-10 18:30", site=delhi, utc_offset_h=0)
    reads_as(sun, csv_text(sun, stamp="%FT%TZ"), site=delhi)


@pytest.mark.parametrize("where", LATE)
def test_the_user_settles_it(reads_as, where):
    assert not says(reads_as(SUN[5:], csv_text(stamped(SUN[5:], where)), stamps=where), "stamp")


def test_the_user_overrules_the_file(reads_as, read):
    reads_as(SUN, csv_text(SUN, "Period end,GHI (W/m2)"), stamps="start")
    with pytest.raises(ShamsError, match="start, middle, end"):
        read(csv_text(SUN), stamps="late")
