from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from pvcore import ShamsError
from pvcore.loggers import Reading
from pvcore.loggers.load import read_load
from pvcore.loggers.meaning import LOAD
from pvcore.loggers.opening import open_log
from tests.sunny import ADRAR, csv_text


def test_a_measured_load_moves_to_the_sites_clock():
    times = pd.date_range("2024-01-01", periods=96 * 40, freq="15min")
    text = csv_text(pd.Series(np.where(times.hour == 18, 0.25, 0.025), times), "time (UTC),Consumption (kWh)")
    load, notes = read_load(open_log([("meter.csv", text.encode())]), Reading(), ADRAR)
    assert load.profile_w[6, 18:21] == pytest.approx([100, 1000, 100], rel=1e-4)
    assert replace(load, wh_day=2 * load.wh_day).peak_w == pytest.approx(2000)
    assert "lacks March" in str(notes[-1])


def test_el_espino(shams, shared):
    flags = (
        "size",
        "--place",
        "Adrar",
        "--load-file",
        shared / "loggers" / "load_elespino_minigrid_5min.csv",
    )
    assert "--load-unit" in shams.refusal(*flags)
    sized = shams.json(*flags, "--load-unit", "kW")
    assert sized["battery_useful_kwh"] / sized["c_s"] == pytest.approx(9.72 * 24, rel=0.05)


def test_all_phases_and_a_rare_pump_count_but_self_consumption_does_not():
    times = pd.date_range("2024-01-01", periods=24 * 20, freq="h")
    watts = pd.Series(np.where((times.hour == 9) & (times.day % 2 == 0), 1500, 40), times)
    text = csv_text(
        watts, "time,Self consumption (W),Load L1 (W),Load L2 (W)", number=lambda w: f"9,{w / 4},{3 * w / 4}"
    )
    assert read_load(open_log([("meter.csv", text.encode())]), Reading(), ADRAR)[0].wh_day == pytest.approx(
        1690
    )


def load_of(text, **answers):
    return read_load(open_log([("meter.csv", text.encode())], meanings=LOAD), Reading(**answers), ADRAR)[0]


EVENING = [500 if hour == 19 else 100 for hour in range(24)]
UNDATED = {
    "a column": "Load (W)\n" + "".join(f"{w}\n" for w in EVENING),
    "a year with decimal commas": "Charge (kW)\n" + "".join(f"0,{w}\n" for w in 365 * EVENING),
    "a leap year of quarters": "Load\nW\n" + "".join(f"{w}\n" * 4 for w in 366 * EVENING),
    "a dash for units, and an empty line": "Load (W)\n-\n100\n\n"
    + "".join(f"{w}\n" for w in (365 * EVENING)[1:]),
    "a first reading that is missing": "Load (W)\nNaN\n" + "".join(f"{w}\n" for w in (365 * EVENING)[1:]),
    "hours from 0": "Hour,Load (W)\n" + "".join(f"{h},{w}\n" for h, w in enumerate(EVENING)),
    "hours from 1, and a total": "Heure;Wh\n"
    + "".join(f"{h};{w}\n" for h, w in enumerate(EVENING, 1))
    + "Total;2800",
    "spans": "Time,Load (W)\n" + "".join(f"{h}:00 - {h + 1}:00,{w}\n" for h, w in enumerate(EVENING)),
    "French spans": "Heure;W\n"
    + "".join(f"{h}h-{h + 1}h;{w}\n" for h, w in enumerate(EVENING))
    + "Total;2800",
    "one row": f"Hour,{','.join(map(str, range(24)))}\nLoad (W),{','.join(map(str, EVENING))}\n",
    "appliances": "Hour,TV (W),Fridge (W),Total (W)\n"
    + "".join(f"{h},{w - 60},60,{w}\n" for h, w in enumerate(EVENING)),
    "hours of the year": "Hour,Load (W)\n" + "".join(f"{h},{w}\n" for h, w in enumerate(365 * EVENING, 1)),
    "counted rows": ",Load (W)\n" + "".join(f"{h},{w}\n" for h, w in enumerate(365 * EVENING)),
    "an hour a column": "Load (W)\nDate,"
    + ",".join(f"{h:02}:00" for h in range(24))
    + "\n"
    + "".join(f"2024-03-0{day}," + ",".join(map(str, EVENING)) + "\n" for day in (1, 2)),
    "volts and amps": "Hour,Load voltage,Load current\n"
    + "".join(f"{h},25,{w / 25}\n" for h, w in enumerate(EVENING)),
}


@pytest.mark.parametrize("shape", UNDATED)
def test_a_day_or_a_year_of_hours_needs_no_dates(shape):
    assert load_of(UNDATED[shape]).profile_w == pytest.approx(np.tile(EVENING, (12, 1)), rel=1e-4)


def test_any_other_count_of_undated_rows_is_refused():
    with pytest.raises(ShamsError, match="No dates"):
        load_of("Load (W)\n" + "100\n" * 100)


def test_hours_beside_an_empty_column_are_no_load():
    with pytest.raises(ShamsError, match="fewer than two readings"):
        load_of("Hour,Load (W)\n" + "".join(f"{hour},\n" for hour in range(24)))


def test_a_pump_may_draw_999_w():
    text = "Load (W)\n" + "".join(f"{999 if 9 <= hour < 15 else 50 + hour}\n" for hour in range(24))
    assert load_of(text).peak_w == pytest.approx(999)


def test_monthly_bills():
    days = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
    text = "Month,Consumption (kWh)\n" + "".join(f"{m},{2.4 * m * n}\n" for m, n in enumerate(days, 1))
    assert load_of(text).profile_w[:, 5] == pytest.approx(100 * np.arange(1, 13), rel=1e-4)


@pytest.mark.parametrize(
    ("header", "wh_day"), [("Consommation d'énergie (kWh)", 1000), ("Load (kWh/d)", 31_000)]
)
def test_a_monthly_figure_is_a_days_only_if_its_header_says_so(header, wh_day):
    text = f"Mois,{header}\n" + "".join(f"{month},31\n" for month in range(1, 13))
    assert 24 * load_of(text).profile_w[0, 0] == pytest.approx(wh_day, rel=1e-4)


def test_a_meter_that_is_silent_at_night_loses_nothing():
    times = pd.date_range("2024-01-01 06:00", periods=24 * 4 + 1, freq="h")
    counter = pd.Series(1000 + 0.1 * np.arange(len(times)), times)[times.hour >= 6]
    assert load_of(csv_text(counter, "time,Consumption total (kWh)")).wh_day == pytest.approx(2400)
