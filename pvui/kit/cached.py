"""The results that several pages need."""

from dataclasses import replace

from pvcore.analytical.comparison import AnalyticalDesign, analytical_design
from pvcore.design.comparison import Comparison, compare
from pvcore.design.designing import bare_design
from pvcore.design.option import HYBRID, SOLAR
from pvcore.design.result import Design
from pvcore.design.supplies import Supply
from pvcore.harvest.hourly import Exposure, HourlyYield
from pvcore.project.study import Study, Weather
from pvcore.quality.summary import Summary, summarise
from pvcore.reliability.curves import Plane, plane_of
from pvcore.reliability.sizing import Balance, Sizing
from pvcore.system import Load, System
from pvcore.weather import SolarRecord
from pvui.kit.i18n import tr
from pvui.kit.memory import remembered, remembered_briefly
from pvui.kit.waiting import progress_if_slow


@remembered
def record(weather: Weather) -> SolarRecord:
    return weather.record()


@remembered
def summary(weather: Weather) -> Summary:
    return summarise(record(weather), weather.site)


@remembered_briefly
def _horizontal_exposure(weather: Weather) -> Exposure:
    return Exposure(record(weather), weather.site, System())


def exposure(weather: Weather, system: System) -> Exposure:
    """Most of the work is the sky's, which a change of tilt or losses leaves as it is."""
    if record(weather).quantity == "ghi":
        return _horizontal_exposure(weather).of(system)
    return Exposure(record(weather), weather.site, system)


def _with_usual_losses(weather: Weather, system: System) -> System:
    """Dust and wiring only scale what an array yields, unless that was measured."""
    if record(weather).quantity == "pv":
        return system
    return replace(system, dust_loss=System.dust_loss, wiring_loss=System.wiring_loss)


@remembered
def harvest(weather: Weather, system: System) -> HourlyYield:
    if (usual := _with_usual_losses(weather, system)) == system:
        return exposure(weather, system).harvest()
    found = harvest(weather, usual)
    return replace(found, kwh_per_kwp=found.kwh_per_kwp * (system.delivered_share / usual.delivered_share))


@remembered
def _balance(weather: Weather, system: System, load: Load) -> Balance:
    if (usual := _with_usual_losses(weather, system)) == system:
        return Balance(harvest(weather, system), load, system)
    return _balance(weather, usual, load).dimmed(harvest(weather, system), system)


def balance(study: Study) -> Balance:
    return _balance(study.weather, study.system, study.load)


@remembered
def cheapest(study: Study) -> Sizing:
    return balance(study).cheapest(study.target_lolp, study.prices)


def design(study: Study) -> Design | Supply:
    """The one thing to buy, on every page: the option that was picked, or the system being checked."""
    if study.existing or study.build in (None, SOLAR):
        return without_its_rivals(study)
    return comparison(study).to_build(study.build or SOLAR)


@remembered
def without_its_rivals(study: Study) -> Design:
    return study.checked(balance(study)) or bare_design(study.brief, balance(study))


def comparison(study: Study) -> Comparison:
    """It is the same whichever option is picked."""
    return _comparison(study if study.existing else replace(study, build=HYBRID))


@remembered
def _comparison(study: Study) -> Comparison:
    checked = without_its_rivals(study) if study.existing else None
    with progress_if_slow(tr("Searching the hybrids…")) as progress:
        return compare(study.brief, balance(study), checked=checked, progress=progress)


@remembered
def analytical(study: Study) -> AnalyticalDesign:
    return analytical_design(balance(study), study.target_lolp, study.prices)


@remembered
def _plane(weather: Weather, system: System, load: Load, target_lolp: float) -> Plane:
    return plane_of(_balance(weather, system, load).engine, target_lolp)


def plane(study: Study) -> Plane:
    return _plane(study.weather, study.system, study.load.pattern, study.target_lolp)
