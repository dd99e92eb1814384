"""The real daily records behind docs/data.md, read with pandas alone. They are not part of the project."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from pvcore.calendar import DAY_S
from pvcore.site import Site
from pvcore.weather import SolarRecord
from pvcore.weather.region import in_region

ALGIERS_FILE = "dz_algiers_openmeteo_daily_2002_2023.csv"
ALGIERS_COLUMN = "shortwave_radiation_sum (MJ/m²)"
ALGIERS = Site(36.754, 3.059, "Algiers")
PYRANOMETER, SATELLITE, REANALYSIS = "pyranometer", "satellite", "reanalysis"
_STATIONS = {"fuentealamo": Site(37.7, -1.2, "Fuente Álamo"), "jumilla": Site(38.4, -1.3, "Jumilla")}
_NAMES = {"aguilas": "Águilas", "pozonegro": "Pozo Negro", "tijola": "Tíjola"}


@dataclass(frozen=True, eq=False)
class Station:
    site: Site
    kind: str
    source: str
    record: SolarRecord
    """Its sunlight alone."""
    air_c: pd.Series
    """By date."""

    @property
    def is_in_region(self) -> bool:
        return in_region(self.site)

    @property
    def years(self) -> str:
        first, last = self.record.times[[0, -1]].astype("datetime64[Y]")
        return str(first) if first == last else f"{first}–{last}"


def _record(mean_w_m2: pd.Series) -> SolarRecord:
    daily = mean_w_m2.groupby(level=0).first().asfreq("D")
    return SolarRecord(daily.index[0].to_datetime64(), DAY_S, daily.to_numpy())


def _in_algeria(folder: Path) -> list[Station]:
    rows = pd.read_csv(folder / ALGIERS_FILE, index_col=0, parse_dates=True)
    record = _record(rows[ALGIERS_COLUMN] * 1e6 / DAY_S)
    found = [Station(ALGIERS, REANALYSIS, "Open-Meteo", record, rows["temperature_2m_mean (°C)"])]
    sahara = pd.read_csv(folder / "dz_sahara5_power_daily_2020.csv", index_col=0, parse_dates=True)
    for (name, latitude, longitude), rows in sahara.groupby(["location", "latitude", "longitude"]):
        record = _record(rows["ALLSKY_SFC_SW_DWN"] * 1000 / 24)
        found.append(Station(Site(latitude, longitude, name), SATELLITE, "NASA POWER", record, rows["T2M"]))
    return found


def _facing_oran(folder: Path) -> list[Station]:
    found = []
    for name, site in _STATIONS.items():
        path = folder / f"es_{name}_ground_daily_2010_2024.csv"
        rows = pd.read_csv(path, sep=";", decimal=",", encoding="latin-1")
        rows = rows.set_axis(pd.to_datetime(rows["FECHA"], format="%d/%m/%y"))
        air_c = rows.filter(regex="^TM(AX|IN)").mean(axis=1, skipna=False)
        found.append(Station(site, PYRANOMETER, "SIAM Murcia", _record(rows["RADMED  (w/m2)"]), air_c))
    return found


def _listed(folder: Path) -> list[Station]:
    found = []
    for entry in pd.read_csv(folder / "sites.tsv", sep="\t").itertuples():
        rows = pd.read_csv(folder / entry.file, index_col=0, parse_dates=True)
        name = entry.file.removesuffix(".csv.gz").partition("_")[2]
        site = Site(entry.lat, entry.lon, _NAMES.get(name, name.title()))
        source = entry.source.partition(" station")[0]
        air_c = rows.reindex(columns=["temp_c"])["temp_c"]
        found.append(Station(site, entry.kind, source, _record(rows["ghi_kwh_m2"] * 1000 / 24), air_c))
    return found


def stations(folder: Path) -> list[Station]:
    return [*_in_algeria(folder), *_facing_oran(folder), *_listed(folder / "world")]


def real_records(folder: Path) -> dict[Site, SolarRecord]:
    """Algeria's, and the two that face Oran: those on which designs with real parts are tried."""
    return {station.site: station.record for station in (*_in_algeria(folder), *_facing_oran(folder))}
