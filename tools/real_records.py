"""The real daily records behind docs/data.md, read with pandas alone. They are not part of the project."""

from pathlib import Path

import pandas as pd

from pvcore.calendar import DAY_S
from pvcore.site import Site
from pvcore.weather import SolarRecord

ALGIERS_FILE = "dz_algiers_openmeteo_daily_2002_2023.csv"
ALGIERS_COLUMN = "shortwave_radiation_sum (MJ/m²)"
ALGIERS = Site(36.754, 3.059, "Algiers")
_STATIONS = {"fuentealamo": Site(37.7, -1.2, "Fuente Álamo"), "jumilla": Site(38.4, -1.3, "Jumilla")}


def _record(mean_w_m2: pd.Series) -> SolarRecord:
    daily = mean_w_m2.groupby(level=0).first().asfreq("D")
    return SolarRecord(daily.index[0].to_datetime64(), DAY_S, daily.to_numpy())


def real_records(folder: Path) -> dict[Site, SolarRecord]:
    algiers = pd.read_csv(folder / ALGIERS_FILE, index_col=0, parse_dates=True)
    records = {ALGIERS: _record(algiers[ALGIERS_COLUMN] * 1e6 / DAY_S)}
    sahara = pd.read_csv(folder / "dz_sahara5_power_daily_2020.csv", index_col=0, parse_dates=True)
    for (name, latitude, longitude), rows in sahara.groupby(["location", "latitude", "longitude"]):
        records[Site(latitude, longitude, name)] = _record(rows["ALLSKY_SFC_SW_DWN"] * 1000 / 24)
    for name, site in _STATIONS.items():
        path = folder / f"es_{name}_ground_daily_2010_2024.csv"
        rows = pd.read_csv(path, sep=";", decimal=",", encoding="latin-1")
        records[site] = _record(
            rows["RADMED  (w/m2)"].set_axis(pd.to_datetime(rows["FECHA"], format="%d/%m/%y"))
        )
    return records
