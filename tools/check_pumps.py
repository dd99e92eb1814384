"""The trials behind docs/pumping.md: ``python -m tools.check_pumps FOLDER``, with the real records."""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from pvcore.equipment import Economics
from pvcore.pumping import Consumer, Pipe, Pump, Pumping, Tank, Water, Well, costs, design_pump
from pvcore.pumping.designing import pump_design
from pvcore.pumping.duty import TILTS_DEG, PumpDuty, Sizes
from pvcore.site import Site
from tests.pvcore.pumping.wells import delivered_share, duty_of
from tools.real_records import real_records

WELLS = {
    "hamlet": Pumping(Water(3), Well(60)),
    "farm": Pumping(Water(47), Well(25)),
    "herds": Pumping(Water(consumers=(Consumer("sheep", 800), Consumer("camels", 100))), Well(40)),
    "palms": Pumping(Water(consumers=(Consumer("palms", 400),)), Well(30)),
}
_SITES = (Site(36.75, 3.06), Site(32.49, 3.67), Site(22.79, 5.52))
_MOST_MODULES, _CASES = 70, 200
_FIRST_SEED = 1000
"""The tests and the search's tuning use lower ones."""


def on_real_records(
    folder: Path, target: float, south_of_deg: float = 90
) -> Iterator[tuple[Site, str, float, float]]:
    """The share that an aged design from the atlas delivers: of the need as entered, and with its margin."""
    for site, record in real_records(folder).items():
        for name, well in WELLS.items() if site.latitude_deg < south_of_deg else ():
            design, need = (
                design_pump(site, well, target_lolp=target),
                well.water.by_month_m3_day(site.latitude_deg),
            )
            yield (
                site,
                name,
                delivered_share(design, site, record, need),
                delivered_share(design, site, record, 1.1 * need),
            )


def random_duty(seed: int, years: int, tilt_deg: float | None = None) -> PumpDuty:
    random = np.random.RandomState(seed)
    m3_day, summer = random.uniform(1, 25), np.cos(2 * np.pi * (np.arange(12) - 6) / 12)
    pumping = Pumping(
        Water(monthly_m3_day=m3_day * (1 + random.choice([0, 0.2, 0.5]) * summer)),
        Well(random.uniform(8, 35), yield_m3_h=m3_day / 3 if random.rand() < 0.3 else None),
        tank=Tank(least_days=random.choice([0, 1, 2])),
        pipe=Pipe(length_m=random.uniform(40, 200), diameter_mm=41) if random.rand() < 0.5 else Pipe(),
        pump=Pump(start_share=random.uniform(0.1, 0.4)),
    )
    return duty_of(
        pumping,
        _SITES[seed % len(_SITES)],
        years,
        tilt_deg,
        target_lolp=random.choice([0.05, 0.01, 0.002]),
        economics=Economics(tank_per_m3=random.choice([20, 150, 400])),
    )


def brute_force_cost(duty: PumpDuty, tilts_deg: Iterable[float]) -> float:
    least_m3, target, found = costs.least_tank_m3(duty), duty.brief.target_lolp, []
    for tilt_deg in tilts_deg:
        for pump_w in (rating_w for rating_w in costs.ratings_w(0) if rating_w < 5000):
            for modules in range(1, _MOST_MODULES):
                engine = duty.engine(pump_w, tilt_deg).with_array(duty.pv_kwp(modules))
                if engine.pv.sum() >= (1 - target) * engine.demand:
                    tank_m3 = max(costs.tank_for_m3(engine.batteries(1, (target,))[0]), least_m3)
                    found.append((modules, pump_w, tank_m3, tilt_deg))
    # Of the tilts, only the smallest tank for each array and pump need be priced.
    smallest = {sizes[:2]: Sizes(*sizes) for sizes in sorted(found, reverse=True)}
    return min(
        sum(cost.total for cost in costs.costs_of(duty, sizes).values()) for sizes in smallest.values()
    )


if __name__ == "__main__":
    for target in (0.01, 0.001):
        print(f"Designs for {target:.1%}: the share delivered, of the need as entered and with its margin")
        for site, name, entered, with_margin in on_real_records(Path(sys.argv[1]), target):
            print(f"  {site.name:14}{site.latitude_deg:5.1f}°N  {name:8}{entered:9.2%}{with_margin:9.2%}")
    duties = (random_duty(seed, years=1) for seed in range(_FIRST_SEED, _FIRST_SEED + _CASES))
    over = np.array(
        [pump_design(one).net_present_cost / brute_force_cost(one, TILTS_DEG) - 1 for one in duties]
    )
    print(f"The very cheapest in {(over < 1e-9).sum()} of {_CASES} cases, and at worst {over.max():.2%} over")
