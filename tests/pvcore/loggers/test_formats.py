"""Each known format, as a small file of our own in its layout."""

from pathlib import Path

import pandas as pd
import pvlib
import pytest

from pvcore.loggers import read_record
from pvcore.site import Site
from pvcore.weather.companions import AIR, WIND
from tests.sunny import ADRAR, csv_text, sunlight

UTC = sunlight(utc_offset_h=0)
ENDING = UTC.shift(freq="1h")
HOUR_1_TO_24 = "{0:%Y,%m,%d},{1},0,?9?9,20,5,30,99000,1200,1400,300".format
FORMATS = {
    "TOA5": (
        csv_text(
            ENDING,
            '"TOA5","St","CR1000","1","OS","CPU:x","2","Hour"\n"TIMESTAMP","RECORD","SlrW_Avg"\n"TS","RN","W/m^2"\n"","","Avg"',
            '"%F %T",7',
        ),
        None,
        None,
    ),
    "SURFRAD": (
        csv_text(
            ENDING,
            " Somewhere\n   27.87    0.29 260 m version 1",
            " %Y %j %m %d %H %M 0.5 70.1",
            " ",
            "{} 0 4.0 0".format,
        ),
        ADRAR,
        0,
    ),
    "PANGAEA": (
        csv_text(
            UTC,
            "/* DATA DESCRIPTION:\nCitation:\tPANGAEA\nCoverage:\tLATITUDE: 27.870000 * LONGITUDE: "
            "-0.290000\n*/\nDate/Time\tHeight [m]\tDIR [W/m**2]\tSWD [W/m**2]\tSWD max [W/m**2]",
            "%Y-%m-%dT%H:%M\t2\t5",
            "\t",
            "{}\t9".format,
        ),
        ADRAR,
        0,
    ),
    "EPW": (
        csv_text(
            UTC,
            "LOCATION,Adrar,-,DZA,X,606200,27.87,-0.29,0.0,263\nDESIGN CONDITIONS,0\nDATA "
            "PERIODS,1,1,Data,Sunday,1/1,12/31",
            lambda t: HOUR_1_TO_24(t, t.hour + 1),
            number="{},10,20,0".format,
        ),
        ADRAR,
        0,
    ),
    "POWER": (
        csv_text(
            UTC,
            "-BEGIN HEADER-\nDates (month/day/year): 03/11/2024 through 03/13/2024 in UTC\nLocation: "
            "Latitude  27.87   Longitude -0.29\nALLSKY_SFC_SW_DWN  CERES (Wh/m^2)\n-END "
            "HEADER-\nYEAR,MO,DY,HR,CLRSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DWN",
            "%Y,%m,%d,%H,900",
        ),
        ADRAR,
        0,
    ),
    "CAMS": (
        csv_text(
            UTC,
            "# Latitude (positive North): 27.87\n# Longitude (positive East): -0.29\n# Time reference: "
            "Universal time (UT)\n# 3. GHI. Global (Wh/m2)\n# Observation period;TOA;GHI",
            "%FT%T.0/%FT%H:59:59.0;1",
            ";",
        ),
        ADRAR,
        0,
    ),
    "SoDa": (
        csv_text(
            UTC,
            "# Site latitude (positive means North);27.87\n# Site longitude;-0.29\n# Time reference "
            "(hour);UT\n# Irradiation (Wh/m2);over the period\n# Date;Time;Global Horiz;Code",
            lambda t: f"{t:%F};{t.hour + 1}:00",
            ";",
            "{};2,,,".format,
        ),
        ADRAR,
        0,
    ),
    "NSRDB": (
        csv_text(
            UTC.shift(freq="30min"),
            "Source,Location ID,Latitude,Longitude,Time Zone,Elevation,Local Time Zone,GHI Units,Version\n"
            "NSRDB,7,27.87,-0.29,0,260,1,w/m2,v3\nYear,Month,Day,Hour,Minute,Clearsky GHI,GHI,,",
            "%Y,%m,%d,%H,%M,900",
            number="{},,".format,
        ),
        ADRAR,
        0,
    ),
    "PVGIS's EPW": (
        csv_text(
            UTC,
            "LOCATION,x,-,x,ERA,x,27.87,-0.29,1,263\nCOMMENTS 2,Irradiance Time Offset (h):-0.5\nDATA "
            "PERIODS,1,1,Data,Sunday,1/1,12/31",
            lambda t: HOUR_1_TO_24(t, t.hour + 1),
            number="{},10,20,0".format,
        ),
        ADRAR,
        0,
    ),
    "SolarAnywhere": (
        csv_text(
            ENDING,
            "0,Adrar,NA,0,27.87,-0.29,260,Averaging Method: End of Period\n"
            "ObservationTime(LST),Global Horizontal Irradiance (GHI) W/m2,Clear Sky GHI",
            "%m/%d/%Y %H:%M",
            number="{},900".format,
        ),
        ADRAR,
        0,
    ),
    "WeatherLink": (
        csv_text(ENDING, "\t\tSolar\tArc.\nDate\tTime\tRad.\tInt.", "%F\t%R", "\t", "{}\t60".format),
        None,
        None,
    ),
    "PVsyst": (
        csv_text(UTC, "Simulation;Hourly\n\ndate;GlobInc;GlobHor\n;W/m²;W/m²\n", "%d/%m/%y %H:%M;7", ";"),
        None,
        None,
    ),
    "Solcast": (csv_text(ENDING, "PeriodEnd,Period,CloudOpacity,Dni,Ghi", "%FT%TZ,PT60M,3,700"), None, 0),
    "Open-Meteo": (
        csv_text(
            ENDING,
            ""
            "latitude,longitude,elevation,utc_offset_seconds,timezone\n27.87,-0.29,260,0,GMT\n\ntime,shortwave_radiation "
            "(W/m²)",
            "%Y-%m-%dT%H:%M",
        ),
        ADRAR,
        0,
    ),
}
INVERTERS = {
    "SMA": csv_text(
        UTC / 1000,
        "sep=;\nVersion CSV1|Tool SE\n\n;SN: 1;SN: 1\n;Total yield;Power\n;Counter;Analog\ndd.MM.yyyy "
        "HH:mm;kWh;kW",
        "%d.%m.%Y %H:%M;9",
        ";",
    ),
    "Victron VRM": csv_text(
        UTC,
        "timestamp,Battery Monitor [1],Solar Charger [0]\nAfrica/Algiers,Power,PV power\n,W,W",
        "%F %T,-40",
    ),
    "Victron VRM with two chargers": csv_text(
        UTC / 2,
        "timestamp,Solar Charger [278],Solar Charger [278],Solar Charger [279],Solar Charger [279]\n"
        "Africa/Algiers,PV voltage,PV power,PV voltage,PV power\n,V,W,V,W",
        "%F %T",
        number="40,{0},41,{0}".format,
    ),
    "Growatt": csv_text(
        UTC,
        "Serial number,Time,Status,Vpv1(V),Ppv1(W),Pac(W),Eac_total(kWh)",
        "AB12,%F %T,Normal,300,5",
        number="{},900".format,
    ),
    "Solarman": csv_text(
        UTC,
        "Plant Name,Updated Time,Consumption Power(W),Grid Power(W),Production Power(W)",
        "Home,%Y/%m/%d %H:%M,200,-5",
    ),
}


@pytest.mark.parametrize("name", FORMATS)
def test_format(reads_as, name):
    text, site, utc_offset_h = FORMATS[name]
    record = reads_as(UTC, text)
    assert (record.quantity, record.measured_at, record.utc_offset_h) == ("ghi", site, utc_offset_h)


@pytest.mark.parametrize("name", INVERTERS)
def test_inverter(reads_as, name):
    record = reads_as(UTC, INVERTERS[name])
    assert record.quantity == "pv"
    assert any("battery is full" in str(note) for note in record.notes)


def test_pvgis_adds_up_its_parts_and_gives_its_plane(reads_as):
    header = "Latitude (decimal degrees):\t27.87\nLongitude (decimal degrees):\t-0.29\nSlope: 30 deg.\nAzimuth: -10 deg.\ntime,Gb(i),Gd(i),Gr(i),H_sun"
    text = csv_text(
        UTC.shift(freq="30min"), header, "%Y%m%d:%H%M", number=lambda v: f"{v * 0.7},{v * 0.2},{v * 0.1},40"
    )
    record = reads_as(UTC, text + "\nGb(i): Beam (W/m2)\n")
    assert (record.quantity, record.tilt_deg, record.azimuth_deg) == ("poa", 30, 170)


def test_bsrn_station_to_archive(read):
    minutes = sunlight(1, "1min", "2024-03-01", utc_offset_h=0)
    heading = "*U0001\n 42  3 2024  1\n*U0004\n -1 -1 -1\n  2  1\naddress\nphone                fax\nnone            mail\n 117.870 179.710  260 60620\n -1 -1 -1\n   0  0\n*U0100\n"
    rows = [
        f"  1 {minute:4}   {value:4.0f}   0.1    0    0      0   0.1    0    0\n           0   0.1    0    0    300   0.1    0    0     20.0  30.0  990\n"
        for minute, value in enumerate(minutes)
    ]
    record = read(heading + "".join(rows))
    assert (record.measured_at, record.total_kwh) == (ADRAR, pytest.approx(minutes.sum() / 60_000, rel=1e-3))


def test_tmy3_as_pvlib_reads_it():
    path = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
    data, station = pvlib.iotools.read_tmy3(path)
    record = read_record(path)
    assert record.power_w == pytest.approx(data["ghi"].to_numpy())
    assert (record.measured_at.latitude_deg, record.utc_offset_h) == (station["latitude"], station["TZ"])


def test_tmy2_as_pvlib_reads_it():
    path = Path(pvlib.__file__).parent / "data" / "12839.tm2"
    data, station = pvlib.iotools.read_tmy2(path)
    record = read_record(path)
    assert record.power_w == pytest.approx(data["GHI"].to_numpy())
    assert record.companions.series[AIR] == pytest.approx(data["DryBulb"].to_numpy() / 10)
    assert record.companions.series[WIND] == pytest.approx(data["Wspd"].to_numpy() / 10)
    assert record.measured_at.longitude_deg == pytest.approx(station["longitude"])
    assert record.utc_offset_h == station["TZ"]


@pytest.mark.parametrize("step", ["10min", "30min"])
def test_an_epw_finer_than_an_hour(reads_as, step):
    sun, minutes = sunlight(step=step), int(step[:2])
    text = csv_text(
        sun,
        f"LOCATION,Adrar,-,DZA,X,1,27.87,-0.29,1,263\nDATA PERIODS,1,{60 // minutes},Data,Sunday,1/1,12/31",
        lambda t: f"{t:%Y,%m,%d},{t.hour + 1},{t.minute + minutes},?9?9,20,5,30,99000,1200,1400,300",
    )
    reads_as(sun, text)


def test_nsrdbs_half_hours_are_instants(reads_as):
    sun = sunlight(step="30min", start="2024-03-10 23:45")
    header = (
        "Source,Latitude,Longitude,Time Zone,A,B,C\nNSRDB,27.87,-0.29,1,-,-,-\nYear,Month,Day,Hour,Minute,GHI"
    )
    reads_as(sun, csv_text(sun.shift(freq="15min"), header, "%Y,%m,%d,%H,%M"))


def test_nasa_powers_local_time_is_a_whole_zone(read):
    site = Site(26.5, 8.47)
    header = "Dates: in LST\nLatitude 26.5 Longitude 8.47\nYEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN (Wh/m2)"
    assert read(csv_text(sunlight(site=site), header, "%Y,%m,%d,%H")).utc_offset_h == 1


def test_solcast_is_in_watts_however_dull(reads_as):
    dull = 0.45 * sunlight(step="30min")
    reads_as(dull, csv_text(dull, "period_start,ghi", "%FT%TZ"))


def test_the_clock_is_that_of_the_column_read(read):
    text = csv_text(sunlight(), "Local time,Time (UTC),GHI (W/m2)", lambda t: f"{t},{t - pd.Timedelta('1h')}")
    assert read(text).utc_offset_h is None
