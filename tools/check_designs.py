"""Print the table of docs/design.md: ``python -m tools.check_designs FOLDER_OF_REAL_RECORDS``.

Each design is made on a record, and then lived through by the tests' own simulation, which shares no code
with it.
"""

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from pvcore.design import Design
from pvcore.design.designing import cheapest_design
from pvcore.equipment import Battery, Parts
from pvcore.equipment.catalogue import catalogue
from pvcore.project import Study, Weather
from pvcore.system import Load
from tests.life.least import least_cost
from tests.life.loads import SHAPES, hourly_load_kwh
from tests.life.simulation import Plant, live
from tests.life.weather import places
from tools.real_records import real_records

CHEMISTRIES = ("lifepo4", "lead-acid")
LOADS_WH_DAY = (1000, 4000)


@dataclass(frozen=True)
class Trial:
    lolp: float
    """That the default design reaches."""
    over_least: float
    """The cost with the best-fitting size of battery, over the least that reaches the target."""


def _plant(design: Design) -> Plant:
    controller_w = design.controller.count * design.controller.max_a * design.bus_v
    rated_kwh = design.batteries * design.battery_v * design.battery_ah / 1000
    return Plant(design.pv_kwp, design.chemistry, rated_kwh, design.inverter_w, controller_w)


def trials(folder: Path, name: str, wh_day: float) -> Iterator[tuple[str, str, Trial]]:
    """For each chemistry and shape of load, at one place."""
    place = places(folder)[name]
    site, record = next((site, record) for site, record in real_records(folder).items() if site.name == name)
    harvested = Study(Weather(site, record)).balance()
    for shape, hours in SHAPES.items():
        load, load_kwh = Load(wh_day, shape=(hours,) * 12), hourly_load_kwh(shape, wh_day, place)
        balance = replace(harvested, load=load)
        for chemistry in CHEMISTRIES:
            sizes_ah = [
                unit.capacity_ah for unit in catalogue().batteries[chemistry].units if unit.voltage_v < 13
            ]
            studies = [
                Study(Weather(site), load, parts=Parts(battery=Battery(chemistry=chemistry, capacity_ah=ah)))
                for ah in (None, *sizes_ah)
            ]
            default, *sized = (cheapest_design(study.brief, balance) for study in studies)
            best = min(sized, key=lambda design: design.net_present_cost)
            _, least = least_cost(place, load_kwh, chemistry, best.inverter_w, best.module_wp / 1000)
            over_least = live(place, _plant(best), load_kwh).lifetime_cost / least.lifetime_cost
            yield chemistry, shape, Trial(live(place, _plant(default), load_kwh).lolp, over_least)


def main(folder: Path) -> None:
    for name in places(folder):
        found = [trial for wh_day in LOADS_WH_DAY for trial in trials(folder, name, wh_day)]
        cells = []
        for chemistry in CHEMISTRIES:
            lolps = [trial.lolp for kind, _, trial in found if kind == chemistry]
            ratios = [trial.over_least for kind, _, trial in found if kind == chemistry]
            cells += [f"{min(lolps):.2%} to {max(lolps):.2%}", f"{min(ratios):.2f} to {max(ratios):.2f}"]
        print(f"| {name} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
