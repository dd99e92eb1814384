import json
from dataclasses import replace

import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.messages import Caution
from pvcore.project.file import parse_project, project_bytes
from pvcore.project.study import Study, Weather
from pvcore.weather.download_gaps import missing_readings, service_of
from pvcore.weather.downloads import download
from pvcore.weather.services import GHI, SERVICES
from tests.services import Reply, open_meteo
from tests.sunny import ADRAR

pytestmark = pytest.mark.usefixtures("waits_s")
OPEN_METEO = SERVICES["open-meteo"]
FIRST, LAST = OPEN_METEO.years()[0], OPEN_METEO.years()[-1]


def cautions(record):
    return " ".join(str(note) for note in record.notes if isinstance(note, Caution))


def first_part():
    return open_meteo(OPEN_METEO.query(ADRAR, FIRST, FIRST + 4), [])[1]["daily"]


def mended(services, name="open-meteo"):
    """The download once the service has all its data, and the requests that it took."""
    services.reset()
    return download(name, ADRAR), services.requests


@pytest.mark.parametrize("name", SERVICES)
def test_a_gap_is_told_and_only_its_part_is_asked_for_again(services, name):
    services.gaps = [("2020-03-01", "2020-03-10")]
    record = download(name, ADRAR)
    assert "Its sunlight has gaps on 10 days, in 2020." in cautions(record)
    assert set(np.datetime_as_string(record.times[np.isnan(record.power_w)][1:], "M")) == {"2020-03"}
    whole, requests = mended(services, name)
    assert (requests, cautions(whole)) == (1, "") and not np.isnan(whole.power_w).any()
    assert mended(services, name) == (whole, 0)


@pytest.mark.parametrize(
    ("first", "last"), [(f"{FIRST}-01-01", f"{FIRST}-01-31"), (f"{LAST}-12-01", f"{LAST}-12-31")]
)
def test_a_gap_at_either_end_counts(services, first, last):
    services.gaps = [(first, last)]
    record = download("nasa-power", ADRAR)
    assert f"31 days, in {first[:4]}." in cautions(record) and len(record.power_w) == 7305 - 31
    assert mended(services, "nasa-power")[1] == 1


def test_hours_keep_their_stamps_when_the_first_part_is_empty(services):
    services.gaps = [("2005-01-01", "2008-12-31")]
    record = download("pvgis", ADRAR)
    assert record.start == np.datetime64("2008-12-31T23:40")
    assert "1,461 days, in 2005, 2006, 2007, 2008." in cautions(record)


@pytest.mark.parametrize("rows", [slice(0), slice(100), slice(100, None), slice(None, None, 2)])
def test_rows_that_are_left_out_are_gaps(services, rows):
    daily = first_part()
    services.faults.append(Reply(200, {"daily": {name: values[rows] for name, values in daily.items()}}))
    lacking = len(daily["time"]) - len(daily["time"][rows])
    assert f"gaps on {lacking:,} days, in {FIRST}" in cautions(download("open-meteo", ADRAR))
    assert mended(services)[1] == 1


def test_other_years_do_not_stand_for_those_asked_for(services):
    services.faults += [None, Reply(200, {"daily": first_part()})]
    assert f"in {FIRST + 5}, {FIRST + 6}" in cautions(download("open-meteo", ADRAR))
    assert mended(services)[1] == 1


def test_a_gap_beside_the_sunlight_is_noted_and_not_kept(services):
    daily = first_part()
    daily["temperature_2m_mean"][40] = None
    services.faults.append(Reply(200, {"daily": daily}))
    record = download("open-meteo", ADRAR)
    assert not cautions(record) and str(record.notes[-1]) == (
        f"1 day has sunlight, but gaps in what comes beside it (air temperature), in {FIRST}."
    )
    assert mended(services)[1] == 1


def test_nothing_but_gaps(services, tmp_path):
    services.gaps = [(f"{FIRST}-01-01", f"{LAST}-12-31")]
    with pytest.raises(ShamsError, match="has no data for"):
        download("open-meteo", ADRAR)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("damage", [dict.pop, lambda sunlight, day: sunlight.update({day: None})])
def test_a_part_that_was_kept_with_a_gap_is_not_trusted(services, tmp_path, damage):
    whole, path = download("open-meteo", ADRAR), next(tmp_path.iterdir())
    readings = json.loads(path.read_text())
    damage(readings[GHI], list(readings[GHI])[500])
    path.write_text(json.dumps(readings))
    assert mended(services) == (whole, 1)


def test_a_saved_project_still_shows_what_is_missing(services):
    services.gaps = [(f"{FIRST}-01-01", f"{FIRST}-01-03"), ("2020-03-01", "2020-03-10")]
    saved = project_bytes(Study(weather=Weather(ADRAR, download("open-meteo", ADRAR))))
    record = parse_project("gaps.shams.json", saved).weather.measured
    assert (service_of(record), missing_readings(record, OPEN_METEO)) == ("open-meteo", (13, 20))
    assert missing_readings(mended(services)[0], OPEN_METEO) == (0, 0)
    assert service_of(replace(record, source="file")) is None


def test_the_command_warns_of_gaps(shams, services):
    services.gaps = [("2020-03-01", "2020-03-10")]
    printed = shams.text("size", "--place", "Adrar", "--download", "nasa-power")
    assert "Warning: The download from NASA POWER is incomplete." in printed
