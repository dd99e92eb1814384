"""Fit the air temperature's constants, and print its errors: ``python -m tools.check_temperature FOLDER``."""

import sys
from pathlib import Path

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import LEAP_YEAR, monthly_mean
from pvcore.site.coordinates import cell_of
from pvcore.weather.nodes import between_nodes
from pvcore.weather.temperature import daily_air_c
from tools import build_temperature as model
from tools import gldas, merra
from tools.real_records import Station, stations

_SPAIN_WEIGHT = 0.5
"""Its thirteen stations lie close together, and would outvote the Sahara."""


def with_temperature(folder: Path) -> list[Station]:
    return [station for station in stations(folder) if station.air_c.notna().any()]


def measured_c(station: Station) -> Floats:
    return station.air_c.groupby(station.air_c.index.month).mean().to_numpy()


def shipped_errors_c(known: list[Station]) -> Floats:
    """Station × month."""
    return np.array([monthly_mean(LEAP_YEAR, daily_air_c(s.site)) - measured_c(s) for s in known])


def left_out_errors_c(known: list[Station]) -> tuple[Floats, model.Constants]:
    """Each station's with the constants fitted on the others, and the constants fitted on all."""
    from scipy.optimize import least_squares

    grids = merra.from_nearest(np.stack(model.land(), axis=-1))
    cells = model.Land(*np.array([grids[cell_of(s.site, gldas.CELLS)] for s in known]).T)
    wanted_c = np.array([measured_c(station) for station in known])
    weights = np.array([_SPAIN_WEIGHT if s.is_in_region and s.site.latitude_deg > 37 else 1 for s in known])

    def errors_c(values: Floats) -> Floats:
        fit = model.Constants(*values)
        (mean_c, amplitude_c), season = model.mean_and_amplitude_c(cells, fit), model.season(fit)
        shapes = np.array([between_nodes(season, station.site) for station in known])
        return mean_c[:, None] + amplitude_c[:, None] * shapes - wanted_c

    def fitted(weights: Floats) -> Floats:
        return least_squares(lambda values: (weights[:, None] * errors_c(values)).ravel(), model.FITTED).x

    others = 1 - np.eye(len(known))
    left_out = [errors_c(fitted(weights * others[index]))[index] for index in range(len(known))]
    return np.array(left_out), model.Constants(*fitted(weights).round(2).tolist())


def rms(errors: Floats) -> float:
    return float(np.sqrt(np.mean(errors**2)))


def main(folder: Path) -> None:
    known = with_temperature(folder)
    inside = np.array([station.is_in_region for station in known])
    (left_out, constants), shipped = left_out_errors_c(known), shipped_errors_c(known)
    print(constants)
    for station, errors, as_shipped in zip(known, left_out, shipped, strict=True):
        print(f"| {station.site.name} | {rms(errors):.1f} | January {as_shipped[0]:+.1f} |")
    for name, errors in (("left out", left_out), ("as shipped", shipped)):
        print(f"RMS {name}: {rms(errors[inside]):.2f} °C in the region, {rms(errors[~inside]):.2f} outside")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
