"""The hybrid's search against brute force, on random cases: ``python -m tools.check_hybrids YEARS CASES``."""

import random
import sys
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import numpy as np

from pvcore.design.designing import solar_choice
from pvcore.design.duty import Duty
from pvcore.design.hybrid.search import HybridSearch
from pvcore.design.hybrid.sizes import Sizes
from pvcore.design.hybrid.space import Point, Space
from pvcore.design.hybrid.trials import Trials
from pvcore.equipment import Battery, Economics, Generator, Parts
from pvcore.project import Study, Weather
from pvcore.site import find_place
from pvcore.system import Load
from pvcore.system.presets import PRESETS, preset_load
from pvcore.weather import atlas_record

_LITRES_A_YEAR_PER_WH_DAY = 0.13
"""About what diesel alone would burn, to set a cap against."""


def random_study(seed: int, years: int) -> Study:
    pick = random.Random(f"{years} {seed}").choice
    site, wh_day = find_place(pick(["Algiers", "Batna", "Adrar"])), pick([1.5, 3, 6, 12, 25, 50]) * 1000
    record = atlas_record(site)
    generator = Generator(
        power_kw=pick([None, None, None, pick([0.5, 1, 3]) * wh_day / 24_000 + 0.05]),
        least_output_share=pick([0, 0.25, 0.25, 0.5]),
    )
    return Study(
        Weather(site, replace(record, power_w=record.power_w[: int(365.25 * years)])),
        pick([Load(), *map(preset_load, PRESETS)]).rescaled(wh_day),
        target_lolp=pick([0.001, 0.01, 0.01, 0.05]),
        nine_years_in_ten=pick([True, False, False, False]),
        parts=Parts(
            battery=Battery(chemistry=pick(["lifepo4", "lifepo4", "lead-acid"])), generator=generator
        ),
        economics=Economics(fuel_per_l=pick([0.1, 0.2, 0.4, 0.6, 1, 2])),
        fuel_cap_l_a_year=pick(
            [None, None, None, pick([0.01, 0.1, 0.4]) * wh_day * _LITRES_A_YEAR_PER_WH_DAY]
        ),
    )


def all_that_could_cost_less(space: Space, cost: float) -> Iterator[Point]:
    """A hybrid costs at least its main parts, and its generator if that never ran."""
    economics = space.duty.brief.economics
    unused = [sheets[0].costs(economics, 0, 0)["generator"].total for sheets in space.generators]
    for place, (appraiser, strings, clusters) in enumerate(space.banks):
        for modules in (clusters * each for each in space.arrays):
            parts = appraiser.main_costs(modules, strings, clusters, appraiser.calendar_life_years)
            spare = cost - sum(one.total for one in parts.values())
            if spare < 0:
                break
            ratings = (rating for rating, least in enumerate(unused) if least <= spare)
            yield from (
                Point(*one, place, modules) for one in product(ratings, range(len(space.generators[0])))
            )


def excess_over_the_least(study: Study) -> float:
    duty = Duty(study.brief, study.balance())
    search = HybridSearch(duty, solar_choice(duty).appraiser.kit)
    found = search.cheapest(study.economics.fuel_per_l)
    every = Trials(Sizes(search.space))
    every.add(all_that_could_cost_less(search.space, found.cost))
    every.contenders(1)
    return found.cost / (every.best() or found).cost - 1


if __name__ == "__main__":
    years, cases = map(int, sys.argv[1:])
    excesses = np.array([excess_over_the_least(random_study(seed, years)) for seed in range(cases)])
    print(
        f"The very cheapest in {(excesses < 1e-9).sum()} of {cases}. At worst {excesses.max():.2%} over it."
    )
