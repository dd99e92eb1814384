"""The yield against NREL's PVWatts 8, on typical years: ``python -m tools.check_yield [PVGIS_TMY.csv]``."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
import pvlib

from pvcore.arrays import Floats
from pvcore.calendar import month_index
from pvcore.harvest.hourly import hourly_yield
from pvcore.harvest.sky import ALBEDO
from pvcore.loggers import read_record
from pvcore.site import Site
from pvcore.system import System

PLANES = (System(), System(tilt_deg=40, azimuth_deg=120), System(tilt_deg=40, azimuth_deg=240))
_PVLIB_DATA = Path(pvlib.__file__).parent / "data"
_STARTS = pd.date_range("2001-01-01", periods=8760, freq="h")
_NAMES = {"ghi": "gh", "dni": "dn", "dhi": "df", "temp_air": "tdry", "wind_speed": "wspd"}


class TypicalYear(NamedTuple):
    path: Path
    """For Shams to read. PVWatts takes ``hours``, which pvlib has read."""
    site: Site
    hours: pd.DataFrame
    utc_offset_h: float
    elevation_m: float
    minute: float = 30
    """Of the hour, at which the sun is placed."""


def tmy3(name: str, town: str) -> TypicalYear:
    hours, station = pvlib.iotools.read_tmy3(_PVLIB_DATA / name)
    site = Site(station["latitude"], station["longitude"], town)
    return TypicalYear(_PVLIB_DATA / name, site, hours, station["TZ"], station["altitude"])


def miami(folder: Path) -> TypicalYear:
    """Shams does not read TMY2, so it is given as a plain table."""
    rows, station = pvlib.iotools.read_tmy2(_PVLIB_DATA / "12839.tm2")
    hours = rows[["GHI", "DNI", "DHI"]].rename(columns=str.lower)
    hours = hours.assign(temp_air=rows["DryBulb"] / 10, wind_speed=rows["Wspd"] / 10)
    hours.set_axis(_STARTS.tz_localize("Etc/GMT+5")).to_csv(folder / "miami.csv", index_label="time")
    site = Site(station["latitude"], station["longitude"], "Miami")
    return TypicalYear(folder / "miami.csv", site, hours, station["TZ"], station["altitude"])


def pvgis(path: Path) -> TypicalYear:
    hours, about = pvlib.iotools.read_pvgis_tmy(path)
    where = about["inputs"]
    site = Site(where["latitude"], where["longitude"], "PVGIS")
    return TypicalYear(path, site, hours, 0, where["elevation"], 60 * where["irradiance time offset"])


def typical_years(folder: Path) -> Iterator[TypicalYear]:
    yield tmy3("723170TYA.CSV", "Greensboro")
    yield tmy3("703165TY.csv", "Sand Point")
    yield miami(folder)


def pvwatts(year: TypicalYear, system: System):  # type: ignore[no-untyped-def]
    """One open rack of standard modules, with no row before it and the same losses."""
    from PySAM import Pvwattsv8

    model, site, (tilt_deg, azimuth_deg) = Pvwattsv8.new(), year.site, system.plane_deg(year.site)
    model.SolarResource.assign({"use_wf_albedo": 0, "albedo": [ALBEDO] * 12})
    model.SolarResource.solar_resource_data = {
        **{"lat": site.latitude_deg, "lon": site.longitude_deg, "tz": year.utc_offset_h},
        **{"elev": year.elevation_m, "minute": [year.minute] * len(_STARTS)},
        **{part: getattr(_STARTS, part).tolist() for part in ("year", "month", "day", "hour")},
        **{theirs: year.hours[ours].abs().tolist() for ours, theirs in _NAMES.items()},
        "tdry": year.hours["temp_air"].tolist(),
    }
    losses = 1 - system.delivered_share / system.inverter_eff
    model.SystemDesign.assign(
        {"system_capacity": 1, "array_type": 0, "module_type": 0, "gcr": 0.01, "losses": 100 * losses}
        | {"tilt": tilt_deg, "azimuth": azimuth_deg, "dc_ac_ratio": 1, "inv_eff": 100 * system.inverter_eff}
    )
    model.execute()
    return model


def errors(year: TypicalYear, system: System = System()) -> tuple[float, Floats]:
    """The year's and each month's, before the inverter, which a stand-alone system has behind its battery.

    A day of zeros is left out on both sides: Shams fills it as a gap, and PVWatts takes it for dark.
    """
    harvest = hourly_yield(read_record(year.path, site=year.site), year.site, system=system)
    model = pvwatts(year, system)
    theirs_kwh = np.reshape(model.Outputs.dc, (365, 24)).sum(axis=1) / 1000
    ours_kwh = harvest.kwh_per_kwp.sum(axis=1) / system.inverter_eff * (theirs_kwh > 0)
    ours, theirs = (np.bincount(month_index(harvest.dates), kwh) for kwh in (ours_kwh, theirs_kwh))
    return float(ours.sum() / theirs.sum() - 1), ours / theirs - 1


def main(pvgis_paths: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for year in (*typical_years(Path(folder)), *map(pvgis, pvgis_paths)):
            found = (errors(year, system) for system in PLANES)
            cells = (f"{whole:+.1%} ({months.min():+.1%} to {months.max():+.1%})" for whole, months in found)
            print(f"| {year.site.name} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])))
