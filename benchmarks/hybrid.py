"""Dispatch and the search for a hybrid, against ``microgrids``: ``python -m benchmarks.hybrid``."""

import statistics
import subprocess
import sys
import threading
from dataclasses import replace

import microgrids

from benchmarks.timing import best_s, report
from pvcore.design.appraisal import Appraiser
from pvcore.design.comparison import compare
from pvcore.design.designing import bare_design
from pvcore.design.duty import Duty
from pvcore.design.fuel_prices import highest_price, hybrid_lines
from pvcore.equipment import Economics
from pvcore.project import Study, Weather
from pvcore.reliability.dispatch_kernels import WIDE_LANES
from pvcore.site import find_place
from pvcore.system import Load
from pvcore.system.presets import preset_load
from tests.peers import microgrid

YEARS, YEAR_H = 20, 8760
VILLAGE = preset_load("village")
LOADS = {
    "A home": preset_load("home"),
    "A telecom relay": preset_load("telecom"),
    "A village": VILLAGE,
    "2 MWh a day": VILLAGE.rescaled(2e6),
}
CHILD = """
import resource
from dataclasses import replace
from pvcore.project import Study, Weather
from pvcore.site import find_place
from pvcore.system.presets import preset_load
study = Study(Weather(find_place("Algiers")), preset_load("village").rescaled(2e6))
study.design()
before_kb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
study.compare()
print((resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before_kb) / 1024)
"""

bare = [Study(Weather(find_place(name)), VILLAGE) for name in ("Algiers", "Adrar")]
balances = {study.site: study.balance() for study in bare}
brief, balance = bare[0].brief, balances[bare[0].site]
hybrid = compare(brief, balance).to_build("hybrid")
appraiser = Appraiser(Duty(brief, balance), hybrid.wiring.kit)
plant, condition = appraiser.plant(hybrid.wiring.counts), appraiser.condition
first_year = condition.sun_kwh_per_kwp.ravel()[:YEAR_H], condition.demand.load_kwh.ravel()[:YEAR_H]
peer = microgrid(*first_year, plant.pv_kwp, plant.battery_useful_kwh, generator_kw=plant.generator_kw)


def peer_year_s():
    """Timed again beside each of ours, since a shared machine's speed drifts."""
    return best_s(lambda: microgrids.sim_operation(peer))


report("microgrids, one year", 1000 * peer_year_s(), "ms")
for name, stop_share in (("following the load", 0), ("cycle charging", 0.8)):
    one = plant._replace(stop_share=stop_share)
    year_s = best_s(lambda one=one: condition.dispatcher.hours(one), 20) / YEARS
    report(f"One system's every hour, {name}, times faster", peer_year_s() / year_s, at_least=150)
year_s = best_s(lambda: condition.lolps([plant] * WIDE_LANES)) / YEARS / WIDE_LANES
report("Systems side by side, as the search steps them", peer_year_s() / year_s, at_least=150)


def search_s(study):
    # A new balance each time, so that nothing is kept from the run before.
    return best_s(lambda: compare(study.brief, replace(balances[study.site], load=study.load)), 3)


print(
    "All four options on 20 years, in years of microgrids: the worst of two sites, two batteries, two prices"
)
for name, load in LOADS.items():
    studies = [
        replace(study, load=load, grid_km=5, economics=Economics(fuel_per_l=price)).with_chemistry(chemistry)
        for study in bare
        for chemistry in ("lifepo4", "lead-acid")
        for price in (0.2, 0.6)
    ]
    years, seconds = max(((seconds := search_s(study)) / peer_year_s(), seconds) for study in studies)
    report(f"{name} ({1000 * seconds:.0f} ms)", years, "", at_most=50)
curve_s = best_s(lambda: hybrid_lines(brief, balance, highest_price(brief)), 2)
report(f"The village's hybrid again at each price of fuel ({curve_s:.1f} s)", curve_s / peer_year_s(), "")

command = ["sh", "-c", '"$@"; true', "sh", sys.executable, "-c", CHILD]  # Or our own peak is inherited.
report(
    "Memory for 2 MWh a day, over a solar design's",
    float(subprocess.check_output(command)),
    "MB",
    at_most=200,
)


def another_visitor_s():
    return statistics.median(
        best_s(lambda: bare_design(brief, replace(balance, load=Load())), 1) for _ in range(15)
    )


def keep_searching():
    while not done.is_set():
        compare(brief, balance)


alone_s, done = another_visitor_s(), threading.Event()
(searcher := threading.Thread(target=keep_searching)).start()
report(
    f"Another visitor's design during a search, over alone ({1000 * alone_s:.0f} ms)",
    another_visitor_s() / alone_s,
)
done.set()
searcher.join()
