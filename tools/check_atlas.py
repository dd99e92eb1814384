"""Print the accuracy tables of docs/data.md: ``python -m tools.check_atlas FOLDER_OF_REAL_RECORDS``."""

import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Mask
from pvcore.calendar import month_index, monthly_mean, year_of
from pvcore.design.designing import cheapest_design
from pvcore.design.result import history_of
from pvcore.project import Study, Weather
from pvcore.reliability import Sizing, check, size
from pvcore.site import Site
from pvcore.system import Load
from pvcore.weather import SolarRecord, atlas_record, monthly_record
from pvcore.weather.atlas import atlas
from pvcore.weather.synthetic import synthetic_ghi_wh_m2
from tools.build_atlas import leave_one_out_errors
from tools.real_records import PYRANOMETER, Station, stations

DULLINGS = np.arange(0.2, 0.71, 0.05).round(2).tolist()
_LARGE_LOAD = Load(100_000)
"""So large that whole parts add next to nothing."""


class Trial(NamedTuple):
    lolp: float
    """That the ideal sizes reach on the real record."""
    cost_ratio: float
    """Over the record's own optimum."""


@cache
def _optimum(site: Site, record: SolarRecord, target_lolp: float) -> Sizing:
    return size(site, record=record, target_lolp=target_lolp)


def trial(station: Station, sized_on: SolarRecord | None = None, target_lolp: float = 0.01) -> Trial:
    """Of sizes from the atlas, or from other weather."""
    site, record = station.site, station.record
    sizes = size(site, record=sized_on, target_lolp=target_lolp)
    reached = check(site, sizes.pv_kwp, sizes.battery_useful_kwh, record=record)
    return Trial(reached.lolp, sizes.cost / _optimum(site, record, target_lolp).cost)


def left_out_trials(pyranometers: list[Station]) -> list[tuple[float, Trial]]:
    """Each station's, with the dulling that brings the others' median LOLP nearest to 1%."""

    def dulled(site: Site, dulling: float) -> SolarRecord:
        quantiles = replace(atlas(), dulling=dulling).quantiles(site)
        return replace(atlas_record(site), power_w=synthetic_ghi_wh_m2(site, quantiles) / 24)

    trials = [[trial(station, dulled(station.site, each)) for each in DULLINGS] for station in pyranometers]
    lolps = np.array(trials)[..., 0]
    fitted = [np.abs(np.median(np.delete(lolps, out, 0), 0) - 0.01).argmin() for out in range(len(lolps))]
    return [(DULLINGS[index], own[index]) for index, own in zip(fitted, trials, strict=True)]


def on_true_means(station: Station) -> Trial:
    means = monthly_mean(station.record.times, station.record.power_w * 0.024)
    return trial(station, monthly_record(station.site, means.tolist()))


def on_one_season(station: Station) -> Iterator[Trial]:
    """Each quarter of the record's second year, completed."""
    record = station.record
    in_that_year = year_of(record.times) == year_of(record.times)[0] + 1
    for quarter in range(4):
        kept = in_that_year & (month_index(record.times) // 3 == quarter)
        yield trial(station, replace(record, power_w=np.where(kept, record.power_w, np.nan)))


def years_that_hold(station: Station) -> Mask:
    """Whether each real year meets the target, with the atlas's design for nine years in ten."""
    study = Study(Weather(station.site), _LARGE_LOAD, nine_years_in_ten=True)
    real = replace(study, weather=Weather(station.site, station.record))
    _, lolps = history_of(
        cheapest_design(study.brief, study.balance()), real.brief, real.balance()
    ).yearly_lolp()
    return lolps <= study.target_lolp


def _summary(title: str, trials: list[Trial]) -> str:
    lolps, costs = np.transpose(trials)
    reached = f"{np.median(lolps):.2%} ({lolps.min():.2%} to {lolps.max():.2%})"
    cost = f"{np.median(costs):.2f} ({costs.min():.2f} to {costs.max():.2f})"
    return f"| {title} | {reached} | {(lolps <= 0.02).sum()} of {len(lolps)} | {cost} |"


def _row(station: Station, found: Trial) -> str:
    sun = atlas_record(station.site).power_w.mean() / np.nanmean(
        monthly_mean(station.record.times, station.record.power_w)
    )
    strict = trial(station, target_lolp=0.001).lolp
    return (
        f"| {station.site.name} | {station.years} | {station.source}, {station.kind} | {sun - 1:+.0%} "
        f"| {found.lolp:.2%} | {found.cost_ratio:.2f} | {strict:.2%} |"
    )


def main(folder: Path) -> None:
    for site, error in leave_one_out_errors(atlas()).items():
        print(f"| {site.name} | {error:+.1%} |")
    known = stations(folder)
    inside, abroad = ([s for s in known if s.is_in_region == wanted] for wanted in (True, False))
    ground = [station for station in inside if station.kind == PYRANOMETER]
    trials = {station.site: trial(station) for station in known}
    for station in (*inside, *abroad):
        print(_row(station, trials[station.site]))
    dullings, left_out = zip(*left_out_trials(ground), strict=True)
    print(_summary(f"pyranometers, left out (dulling {min(dullings)} to {max(dullings)})", list(left_out)))
    for title, some in (("pyranometers", ground), ("region", inside), ("abroad", abroad)):
        print(_summary(f"{title}: the atlas", [trials[station.site] for station in some]))
        print(_summary(f"{title}: true means", list(map(on_true_means, some))))
        long_enough = (station for station in some if len(station.record.power_w) > 2 * 365)
        print(_summary(f"{title}: one season", [each for s in long_enough for each in on_one_season(s)]))
    for station in ground:
        holds = years_that_hold(station)
        print(f"| {station.site.name} | {holds.sum()} of {len(holds)} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
