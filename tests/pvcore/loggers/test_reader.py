import numpy as np
import pandas as pd
import pytest

from pvcore import ShamsError
from pvcore.quality.summary import summarise
from pvcore.site import Site
from pvcore.tables.export import csv_bytes
from tests.sunny import ADRAR, csv_text, sunlight

SUN, MONTH = sunlight(), sunlight(30)
DAILY = sunlight(366, start="2024-01-01").resample("D").mean()


def says(record, text):
    return any(text in str(note) for note in record.notes)


def test_one_open_date_is_a_question(read, reads_as):
    day = sunlight(1, start="2024-04-03")
    text = csv_text(day, stamp="%d/%m/%Y %H:%M")
    with pytest.raises(ShamsError, match="03/04/2024 day first"):
        read(text)
    reads_as(day, text, date_order="dmy")
    reads_as(day, text.replace("time", "dd/mm/yyyy hh:mm"))


@pytest.mark.parametrize("stamp", ["%d/%m/%Y %H:%M", "%Y-%m-%d %H:%M"])
def test_day_and_month_swapped_by_a_spreadsheet(reads_as, stamp):
    def swapped(time):
        return (time.replace(day=time.month, month=time.day) if time.day <= 12 else time).strftime(stamp)

    assert says(reads_as(MONTH, csv_text(MONTH, stamp=swapped)), "swapped")


@pytest.mark.parametrize("stamp", ["%F", "%d/%m/%Y"])
def test_monthly_rows_are_not_taken_for_days(read, stamp):
    with pytest.raises(ShamsError, match=r"days apart|day first"):
        read(csv_text(DAILY.resample("MS").mean(), stamp=stamp))


def test_daylight_saving_in_plain_stamps_and_in_offsets(read, reads_as):
    year = sunlight(300, start="2023-02-01")
    madrid = year.tz_localize("Etc/GMT-1").tz_convert("Europe/Madrid")
    assert reads_as(year, csv_text(madrid, stamp=pd.Timestamp.isoformat)).utc_offset_h == 1
    record = read(csv_text(madrid), site=ADRAR)
    assert says(record, "daylight saving") and record.utc_offset_h == 1
    assert np.nan_to_num(record.power_w) == pytest.approx(year.to_numpy())
    assert not says(read(csv_text(year)), "daylight saving")


def test_a_typical_year_is_one_year(reads_as):
    year = sunlight(365, start="2001-01-01")
    text = csv_text(year, stamp=lambda time: f"{2005 + time.month * 7 % 11}{time:%m%d:%H%M}")
    assert says(reads_as(year, text), "typical year")


def test_a_drifting_step_under_a_second(read):
    times = pd.Timestamp("2024-03-11 12:00") + pd.to_timedelta(np.arange(4000) * 0.5003, "s")
    record = read(csv_text(pd.Series(800 + np.sin(np.arange(4000)), times), stamp="%F %T.%f"))
    assert (record.step_s, record.total_kwh) == (0.5, pytest.approx(0.8 * 2000 / 3600, rel=1e-3))


@pytest.mark.parametrize("as_energy", [False, True])
def test_a_step_that_changes(read, as_energy):
    fine = sunlight(6, "5min")
    parts = [fine[: 288 * 4], fine[288 * 4 :].resample("15min").mean()]
    values = pd.concat([parts[0] / 12, parts[1] / 4] if as_energy else parts)
    record = read(csv_text(values, f"time,GHI ({'Wh' if as_energy else 'W'}/m2)"))
    assert record.total_kwh == pytest.approx(fine.sum() / 12_000, rel=1e-3)


def test_uneven_steps(read):
    fine = sunlight(3, "1min")
    kept = fine.iloc[np.cumsum(np.random.RandomState(0).randint(3, 9, 770))]
    assert read(csv_text(kept)).total_kwh == pytest.approx(fine.sum() / 60_000, rel=0.02)


def test_night_rows_left_out_are_no_gap(read):
    record = read(csv_text(MONTH[MONTH > 0]), site=ADRAR)
    assert record.total_kwh == pytest.approx(MONTH.sum() / 1000)
    assert summarise(record, ADRAR).coverage > 0.85


@pytest.mark.parametrize("counter", ["lifetime", "daily", "replaced", "dropouts", "daylight only"])
def test_counters(read, counter):
    energy_kwh = sunlight(4, "15min") / 1000
    total = (
        energy_kwh.groupby(energy_kwh.index.date).cumsum()
        if counter.startswith("da")
        else 5000 + energy_kwh.cumsum()
    )
    if counter == "replaced":
        total.iloc[140:] -= total.iloc[139]
    if counter == "dropouts":
        total.iloc[[50, 51, 140]] = 0
    total = total[energy_kwh > 0] if counter == "daylight only" else total
    record = read(csv_text(total.shift(freq="15min"), "time,Yield (kWh)"))
    assert (record.quantity, record.total_kwh) == ("pv", pytest.approx(energy_kwh.sum(), rel=2e-3))
    assert not says(read(csv_text(energy_kwh, "time,Total yield (kWh)")), "running total")


@pytest.mark.parametrize("fill", [-999, -9999.9, -99, 9999, 65535, "NAN", "", "#N/A", "ERR", "INF"])
def test_missing_values(reads_as, fill):
    expected = SUN.mask(SUN.index.hour == 10)
    reads_as(expected, csv_text(expected, number=lambda value: fill if np.isnan(value) else value))


def test_a_declared_fill_value(reads_as):
    expected = SUN.mask(SUN.index.hour == 10)
    reads_as(expected, "# Missing data: -55\n" + csv_text(expected.fillna(-55)))


@pytest.mark.parametrize(
    ("factor", "unit"), [(0.024, "kWh/m2"), (0.0864, "MJ/m2"), (1, "W/m2"), (24, "Wh/m2"), (8.64, "J/cm2")]
)
def test_a_missing_unit_is_found_and_said(reads_as, factor, unit):
    assert says(reads_as(DAILY, csv_text(DAILY * factor, "date,GHI", "%F"), site=ADRAR), unit)


@pytest.mark.parametrize("site", [None, ADRAR])
@pytest.mark.parametrize(
    ("factor", "unit"), [(0.0864, "kWh/m2"), (0.024, "MJ/m2"), (24, "kWh/m2"), (0.024, "Wh/m2")]
)
def test_a_wrong_unit_is_never_read(read, factor, unit, site):
    with pytest.raises(ShamsError) as refusal:
        read(csv_text(DAILY * factor, f"date,GHI ({unit})", "%F"), site=site)
    assert refusal.value.setting == "unit"


@pytest.mark.parametrize("offset_h", [0, 1, 2, -5])
def test_solar_noon_gives_the_clock(read, offset_h):
    text = csv_text(sunlight(10, "10min", utc_offset_h=offset_h))
    assert read(text, site=ADRAR).utc_offset_h == offset_h
    assert read(text, site=ADRAR, utc_offset_h=offset_h + 1).utc_offset_h == offset_h + 1


def test_a_wrong_site(read):
    assert says(read(csv_text(MONTH), site=Site(27, 75), utc_offset_h=None), "Solar noon")
    assert says(
        read("Latitude: 27.87\nLongitude: -0.29\n" + csv_text(MONTH), site=Site(31, 3)),
        "km from the chosen site",
    )
    assert says(read(csv_text(DAILY, stamp="%F"), site=Site(-34, 18)), "top of the atmosphere")


def test_a_load_is_no_sunlight(read):
    load = 300 + 200 * np.sin(MONTH.index.hour.to_series(MONTH.index) / 4)
    with pytest.raises(ShamsError, match="does not fall to zero at night"):
        read(csv_text(load, "time,Power (W)"))
    with pytest.raises(ShamsError, match="is a load"):
        read(csv_text(load, "time,Consommation (W)"))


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
        for text in ("stuck", "nothing at all", "full daylight", "Impossibly", "above what the sun")
    )


def test_short_gaps_are_filled_and_long_ones_left(read):
    gappy = MONTH.drop(MONTH["2024-03-12 11:00":"2024-03-12 12:00"].index).drop(
        MONTH["2024-03-14 09:00":"2024-03-14 15:00"].index
    )
    summary = summarise(read(csv_text(gappy), site=ADRAR), ADRAR)
    assert (summary.filled.sum(), np.isnan(summary.cleaned_w).sum()) == (2, 7)
    assert summary.cleaned_w[summary.filled] == pytest.approx(MONTH.to_numpy()[summary.filled], rel=0.4)
    again = read(csv_bytes(summary.cleaned_table()))
    assert (again.utc_offset_h, again.total_kwh) == (1, pytest.approx(np.nansum(summary.cleaned_w) / 1000))


def test_several_sites(read):
    text = "site,lat,lon,time,GHI (W/m2)\n" + "".join(
        csv_text(SUN * share, None, f"{name},%F %R") for name, share in [("A,27.9,-0.3", 1), ("B,31,2", 0.8)]
    )
    with pytest.raises(ShamsError, match="A, B"):
        read(text)
    assert read(text, site=ADRAR).total_kwh == pytest.approx(SUN.sum() / 1000)
    assert read(text, station="b").total_kwh == pytest.approx(0.8 * SUN.sum() / 1000)


@pytest.mark.parametrize(
    ("header", "shares", "quantity"),
    [
        ("PV1 power (W),PV2 power (W)", (0.6, 0.4), "pv"),
        ("Inverter 1 (W),Inverter 2 (W),Total (W)", (0.5, 0.4, 1), "pv"),
        ("Generator (W),Solar (W)", (0.3, 1), "pv"),
        ("Theoretical yield (Wh),Yield (Wh)", (1.3, 1), "pv"),
        ("Ensoleillement (h),Irradiance (W/m2),Production (W)", (0.001, 0, 1), "pv"),
        ("Rear irradiance (W/m2),POA (W/m2)", (0.1, 1), "poa"),
        ("Rayonnement global à 30° (W/m2)", (1,), "poa"),
    ],
)
def test_the_whole_and_measured_column_is_chosen(reads_as, header, shares, quantity):
    text = csv_text(
        SUN, f"time,{header}", number=lambda value: ",".join(f"{share * value:.4f}" for share in shares)
    )
    assert reads_as(SUN, text).quantity == quantity


def test_minutes_after_a_point(reads_as):
    quarters = sunlight(2, "15min")
    reads_as(quarters, csv_text(quarters, "Date,Heure,GHI (W/m2)", "%F,%H.%M"))


def test_a_smooth_or_rounded_daily_record_is_neither_a_counter_nor_stuck(reads_as):
    smooth = pd.Series(5 - 2 * np.cos(np.arange(366) / 58.1), DAILY.index)
    for kwh, header in (
        (smooth[:120], "GHI (kWh/m2)"),
        (smooth.round(1), "GHI (kWh/m2)"),
        (smooth[40:45], "Total yield (kWh)"),
    ):
        reads_as(kwh / 0.024, csv_text(kwh, f"date,{header}", "%F"))


def test_a_dull_northern_winter_is_read_only_with_its_unit(read):
    berlin = Site(52.4, 13.1)
    dull = 0.3 * sunlight(30, "10min", "2023-12-01", berlin)
    assert read(csv_text(dull), site=berlin).total_kwh == pytest.approx(dull.sum() / 6000, rel=0.01)
    with pytest.raises(ShamsError, match="What is the unit"):
        read(csv_text(dull * 2.5, "time,GHI"))
