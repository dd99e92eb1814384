"""Twenty years of hourly module output at eight places, from real daily records.

A year has 365 days: 29 February is dropped, so that one year's sun serves them all.
"""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib

YEARS = 20
DAYS_A_YEAR = 365
STEPS_AN_HOUR = 4  # The sun rises and sets within an hour, so an hour's midpoint is not enough.

TILT_OVER_LATITUDE_DEG = 10
SOUTH_DEG = 180
ALBEDO = 0.2
NOCT_C = 45
POWER_PER_C = -0.004
DUST_LOSS = 0.04
WIRING_AND_MISMATCH_LOSS = 0.04
WARMEST_HOUR_ANGLE_DEG = 45

RECORD_COLUMNS = ["ghi_kwh_m2", "mean_c", "max_c", "min_c"]


@dataclass(frozen=True, eq=False)
class Place:
    latitude_deg: float
    longitude_deg: float
    dc_kwh_per_kwp: (
        np.ndarray
    )  # Hourly by the clock from 1 January 00:00; new modules, before the controller.
    air_c: np.ndarray  # Daily mean.
    ghi_kwh_m2: np.ndarray  # Daily sum on the horizontal.


@cache
def places(folder: Path) -> dict[str, Place]:
    folder = Path(folder)
    algiers = _read_open_meteo(folder / "dz_algiers_openmeteo_daily_2002_2023.csv")
    found = {"Algiers": _place(algiers, 36.754, 3.059, utc_offset_h=1)}
    sahara = pd.read_csv(folder / "dz_sahara5_power_daily_2020.csv", index_col="date", parse_dates=True)
    for name, rows in sahara.groupby("location"):
        record = rows[["ALLSKY_SFC_SW_DWN", "T2M", "T2M_MAX", "T2M_MIN"]].set_axis(RECORD_COLUMNS, axis=1)
        found[name] = _place(record, rows["latitude"].iloc[0], rows["longitude"].iloc[0], utc_offset_h=1)
    for name, file, latitude_deg, longitude_deg in [
        ("Fuente Álamo", "es_fuentealamo_ground_daily_2010_2024.csv", 37.7, -1.2),
        ("Jumilla", "es_jumilla_ground_daily_2010_2024.csv", 38.4, -1.3),
    ]:
        found[name] = _place(_read_siam(folder / file), latitude_deg, longitude_deg, utc_offset_h=0)
    return found


def _read_open_meteo(path):
    rows = pd.read_csv(path, index_col="time", parse_dates=True, encoding="utf-8")
    record = pd.DataFrame({"ghi_kwh_m2": rows["shortwave_radiation_sum (MJ/m²)"] / 3.6})
    for kind in ("mean", "max", "min"):
        record[f"{kind}_c"] = rows[f"temperature_2m_{kind} (°C)"]
    return record


def _read_siam(path):
    rows = pd.read_csv(path, sep=";", decimal=",", encoding="latin-1")
    rows = rows.rename(columns=lambda heading: heading.split()[0])
    rows = rows.set_index(pd.to_datetime(rows["FECHA"], format="%d/%m/%y"))
    rows = rows[rows["HORAS"] == 24]  # A day logged for a few night hours reads as dark.
    return pd.DataFrame(
        {
            "ghi_kwh_m2": rows["RADMED"] * 24 / 1000,
            "mean_c": (rows["TMAX"] + rows["TMIN"]) / 2,
            "max_c": rows["TMAX"],
            "min_c": rows["TMIN"],
        }
    )


def whole_years(record: pd.DataFrame) -> np.ndarray:
    """The record's whole calendar years as [year, day, column]. A gap takes the nearest year's same date."""
    dates = pd.date_range(record.index.min(), record.index.max())
    dates = dates[(dates.month != 2) | (dates.day != 29)]
    dates = dates[dates.year.map(dates.year.value_counts()) == DAYS_A_YEAR]
    values = record.reindex(dates)[RECORD_COLUMNS].to_numpy(copy=True)
    values = values.reshape(-1, DAYS_A_YEAR, len(RECORD_COLUMNS))
    measured = np.isfinite(values).all(axis=2) & (values[..., 0] > 0)
    for year, day in np.argwhere(~measured):
        donors = np.flatnonzero(measured[:, day])
        values[year, day] = values[donors[np.abs(donors - year).argmin()], day]
    return values


def _place(record, latitude_deg, longitude_deg, utc_offset_h):
    years = whole_years(record)[:YEARS]
    sun = _Sun(latitude_deg, longitude_deg, utc_offset_h)
    dc_kwh_per_kwp = np.array([_dc_kwh_per_kwp(sun, *year.T[..., np.newaxis]) for year in years])
    repeated = np.arange(YEARS) % len(years)
    series = dc_kwh_per_kwp[repeated].ravel(), years[repeated, :, 1].ravel(), years[repeated, :, 0].ravel()
    for values in series:
        values.flags.writeable = False  # Every test shares them.
    return Place(float(latitude_deg), float(longitude_deg), *series)


class _Sun:
    """One year's geometry, as [day, step]."""

    def __init__(self, latitude_deg, longitude_deg, utc_offset_h):
        step = pd.Timedelta(minutes=60 // STEPS_AN_HOUR)
        start = pd.Timestamp("2014-01-01", tz="UTC") - pd.Timedelta(hours=utc_offset_h)
        times = pd.date_range(start + step / 2, periods=DAYS_A_YEAR * 24 * STEPS_AN_HOUR, freq=step)
        position = pvlib.solarposition.ephemeris(times, latitude_deg, longitude_deg)
        self.zenith_deg, self.azimuth_deg, solar_time_h = (
            position[column].to_numpy().reshape(DAYS_A_YEAR, -1)
            for column in ("zenith", "azimuth", "solar_time")
        )
        day = np.arange(1, DAYS_A_YEAR + 1)[:, np.newaxis]
        declination_rad = pvlib.solarposition.declination_spencer71(day)
        self.tilt_deg = latitude_deg + TILT_OVER_LATITUDE_DEG
        self.hour_angle_rad = np.radians(15 * (solar_time_h - 12))
        self.sunset_rad = np.arccos(-np.tan(np.radians(latitude_deg)) * np.tan(declination_rad))
        self.cos_zenith = np.maximum(np.cos(np.radians(self.zenith_deg)), 0)
        self.space_w_m2 = pvlib.irradiance.get_extra_radiation(day)
        self.incidence_deg = pvlib.irradiance.aoi(self.tilt_deg, SOUTH_DEG, self.zenith_deg, self.azimuth_deg)


def _diffuse_fraction(clearness, sunset_rad):
    """Erbs, Klein and Duffie's correlation for days (1982)."""
    polynomial = np.polynomial.polynomial.polyval
    winter = np.where(clearness < 0.715, polynomial(clearness, [1, -0.2727, 2.4495, -11.9514, 9.3879]), 0.143)
    summer = np.where(clearness < 0.722, polynomial(clearness, [1, 0.2832, -2.5557, 0.8448]), 0.175)
    return np.minimum(np.where(np.degrees(sunset_rad) <= 81.4, winter, summer), 1)


def _spread_w_m2(day_kwh_m2, weights):
    return 1000 * STEPS_AN_HOUR * day_kwh_m2 * weights / weights.sum(axis=1, keepdims=True)


def _sky_w_m2(sun, ghi_kwh_m2):
    """Global (Collares-Pereira and Rabl, 1979), diffuse (Liu and Jordan, 1960), and direct normal."""
    space_kwh_m2 = (sun.space_w_m2 * sun.cos_zenith).sum(axis=1, keepdims=True) / 1000 / STEPS_AN_HOUR
    season = np.sin(sun.sunset_rad - np.radians(60))
    noon_weight = 0.409 + 0.5016 * season + (0.6609 - 0.4767 * season) * np.cos(sun.hour_angle_rad)
    ghi_w_m2 = _spread_w_m2(ghi_kwh_m2, noon_weight * sun.cos_zenith)
    diffuse_kwh_m2 = ghi_kwh_m2 * _diffuse_fraction(ghi_kwh_m2 / space_kwh_m2, sun.sunset_rad)
    dhi_w_m2 = np.minimum(_spread_w_m2(diffuse_kwh_m2, sun.cos_zenith), ghi_w_m2)
    dni_w_m2 = (ghi_w_m2 - dhi_w_m2) / np.maximum(sun.cos_zenith, np.cos(np.radians(87)))
    return ghi_w_m2, dhi_w_m2, dni_w_m2


def _dc_kwh_per_kwp(sun, ghi_kwh_m2, mean_c, max_c, min_c):
    ghi_w_m2, dhi_w_m2, dni_w_m2 = _sky_w_m2(sun, ghi_kwh_m2)
    plane = pvlib.irradiance.get_total_irradiance(
        sun.tilt_deg,
        SOUTH_DEG,
        sun.zenith_deg,
        sun.azimuth_deg,
        dni_w_m2,
        ghi_w_m2,
        dhi_w_m2,
        dni_extra=sun.space_w_m2,
        albedo=ALBEDO,
        model="haydavies",
    )
    through_glass_w_m2 = plane["poa_direct"] * pvlib.iam.ashrae(sun.incidence_deg) + plane["poa_diffuse"]
    air_c = mean_c + (max_c - min_c) / 2 * np.cos(sun.hour_angle_rad - np.radians(WARMEST_HOUR_ANGLE_DEG))
    cell_c = pvlib.temperature.ross(plane["poa_global"], air_c, noct=NOCT_C)
    kw_per_kwp = pvlib.pvsystem.pvwatts_dc(through_glass_w_m2 * (1 - DUST_LOSS), cell_c, 1, POWER_PER_C)
    return (1 - WIRING_AND_MISMATCH_LOSS) * kw_per_kwp.reshape(-1, STEPS_AN_HOUR).mean(axis=1)
