"""The results that several pages need."""

from dataclasses import dataclass

import numpy as np

from pvcore.analytical.comparison import AnalyticalDesign, analytical_design
from pvcore.arrays import Floats
from pvcore.design.checking import check_system
from pvcore.design.designing import bare_design
from pvcore.design.result import Design
from pvcore.harvest.hourly import HourlyYield, hourly_yield
from pvcore.project.study import Study, Weather
from pvcore.quality.summary import Summary, summarise
from pvcore.reliability.curves import LARGEST_C_A, LARGEST_C_S, Curve, iso_curves
from pvcore.reliability.sizing import Balance, Sizing
from pvcore.system import Load, System
from pvcore.weather import SolarRecord
from pvui.kit.memory import remembered

STANDARD_TARGETS = (0.1, 0.05, 0.01, 0.001)


@dataclass(frozen=True)
class Plane:
    """All that the explorer needs to answer in the browser. It does not depend on prices."""

    curves: tuple[Curve, ...]
    c_a: Floats
    c_s: Floats
    lolp: Floats


@remembered
def record(weather: Weather) -> SolarRecord:
    return weather.record()


@remembered
def summary(weather: Weather) -> Summary:
    return summarise(record(weather), weather.site)


@remembered
def harvest(weather: Weather, system: System) -> HourlyYield:
    return hourly_yield(record(weather), weather.site, system=system)


@remembered
def _balance(weather: Weather, system: System, load: Load) -> Balance:
    return Balance(harvest(weather, system), load, system)


def balance(study: Study) -> Balance:
    return _balance(study.weather, study.system, study.load)


@remembered
def cheapest(study: Study) -> Sizing:
    return balance(study).cheapest(study.target_lolp, study.prices)


@remembered
def design(study: Study) -> Design:
    """The one thing to buy, on every page: the cheapest design, or the system that is being checked."""
    if study.existing:
        return check_system(study.brief, balance(study), *study.existing)
    return bare_design(study.brief, balance(study))


@remembered
def analytical(study: Study) -> AnalyticalDesign:
    return analytical_design(balance(study), study.target_lolp, study.prices)


@remembered
def _plane(weather: Weather, system: System, load: Load, target_lolp: float) -> Plane:
    engine = _balance(weather, system, load).engine
    c_a = np.concatenate([[0], np.geomspace(0.2, 5, 70), np.geomspace(5.5, LARGEST_C_A, 14)])
    c_s = np.concatenate([[0], np.geomspace(0.1, 3, 90), np.geomspace(3.3, LARGEST_C_S, 24)])
    curves = iso_curves(engine, tuple(sorted({*STANDARD_TARGETS, target_lolp}, reverse=True)))
    return Plane(curves, c_a, c_s, np.array([near.lolp(array, c_s) for near, array in engine.across(c_a)]))


def plane(study: Study) -> Plane:
    return _plane(study.weather, study.system, study.load.pattern, study.target_lolp)
