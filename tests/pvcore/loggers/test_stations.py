import pandas as pd
import pytest

from pvcore import ShamsError
from tests.pvcore.series import SUN, says
from tests.sunny import ADRAR, csv_text, sunlight


def test_several_sites(read):
    text = "site,lat,lon,time,GHI (W/m2)\n" + "".join(
        csv_text(SUN * share, None, f"{name},%F %R") for name, share in [("A,27.9,-0.3", 1), ("B,31,2", 0.8)]
    )
    with pytest.raises(ShamsError, match="A, B"):
        read(text)
    assert read(text, site=ADRAR).total_kwh == pytest.approx(SUN.sum() / 1000)
    assert read(text, station="b").total_kwh == pytest.approx(0.8 * SUN.sum() / 1000)


def long_table(header, sensors, step="10min"):
    """Each sensor logs a few seconds after the one before."""
    rows = [
        (time + pd.Timedelta(seconds=7 * place), name, cell(value))
        for place, (name, cell) in enumerate(sensors.items())
        for time, value in sunlight(step=step).items()
    ]
    return header + "\n" + "".join(f"{name},{cell},{time:%FT%T}Z\n" for time, name, cell in sorted(rows))


KWH = sunlight(step="10min").sum() / 6000
HOUSE = {
    "sensor.pv_power": lambda w: 2 * w,
    "sensor.battery_voltage": lambda w: 25 + w / 1000,
    "sensor.shed": lambda w: w / 2,
}


def test_a_long_table_is_read_one_sensor_at_a_time(read):
    text = long_table("entity_id,state,last_changed", HOUSE)
    assert read(text, unit="W").total_kwh == pytest.approx(2 * KWH, rel=1e-3)
    assert read(text, unit="W", station="shed").total_kwh == pytest.approx(KWH / 2, rel=1e-3)
    both = read(text, unit="W", station=["sensor.shed", "sensor.pv_power"])
    assert both.total_kwh == pytest.approx(2.5 * KWH, rel=1e-3)
    with pytest.raises(ShamsError, match="several sites or devices"):
        read(text, station="garage")


def test_each_sensor_of_a_long_table_has_its_own_unit(read):
    sensors = {"T air": "21,°C".format, "Irradiance": lambda w: f"{w / 1000},kW/m2", "PV": "{},W".format}
    text = long_table("parameter,value,unit,time", sensors)
    assert (read(text).quantity, read(text).total_kwh) == ("ghi", pytest.approx(KWH, rel=1e-3))
    assert read(text, station="PV").quantity == "pv"


@pytest.mark.parametrize("header", ["Serial,Power (W),time", "Where,Power (W),time"])
def test_inverters_that_log_at_moments_of_their_own_are_not_averaged(read, header):
    text = long_table(header, {"A7": lambda w: w, "B9": lambda w: 3 * w})
    with pytest.raises(ShamsError, match="A7, B9"):
        read(text)
    assert read(text, station=("A7", "B9")).total_kwh == pytest.approx(4 * KWH, rel=1e-3)


def test_numbered_units_and_unnamed_files_on_clocks_of_their_own(read):
    with pytest.raises(ShamsError, match="1, 2"):
        read(long_table("Unit,Power (W),time", {1: abs, 2: abs}))
    with pytest.raises(ShamsError, match="several sites or devices"):
        read(*(csv_text(SUN.shift(freq=late), "time,Power (W)", "%F %T") for late in ("0s", "20s")))


def test_a_devices_state_is_no_station(reads_as):
    reads_as(SUN, csv_text(SUN, "time,Source,Power (W)", number=lambda w: f"{'sun' if w else 'idle'},{w}"))


def test_a_file_for_each_inverter(read, reads_as):
    files = [csv_text(share * SUN, "time,Power (W)") for share in (0.25, 0.75)]
    with pytest.raises(ShamsError, match=r"log0.CSV, log1.CSV"):
        read(*files)
    reads_as(SUN, *files, station=["log0.CSV", "log1.CSV"])
    reads_as(SUN, "\n".join(files), station=["1", "2"])
    reads_as(SUN, f"East\n{files[0]}\nWest\n{files[1]}", station=["east", "west"])
    reads_as(SUN / 4, files[0], files[0])


def test_a_station_that_the_file_lacks_is_not_passed_over_in_silence(reads_as):
    assert says(reads_as(SUN, csv_text(SUN), station="Adrar"), "no “Adrar”")
