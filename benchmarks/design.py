"""A design against plain stepping of the same record: ``python -m benchmarks.design``."""

from dataclasses import replace

from benchmarks.timing import best_s, report
from pvcore.design.designing import cheapest_design
from pvcore.design.steps import cost_steps
from pvcore.equipment import Battery, Module, Parts
from pvcore.project import Study, Weather
from pvcore.site import find_place
from pvcore.system import Load
from pvcore.system.presets import preset_load

LOADS_WH_DAY = (100, 1000, 1500, 4000, 12_000, 60_000, 300_000, 2_000_000)
SMALL_PARTS = Parts(module=Module(power_wp=200), battery=Battery(capacity_ah=50))


def steppings(study, balance):
    """For the design with its choice of parts, stress table and advice; and for the steps of its cost."""
    balance = replace(balance, load=study.load)
    design = cheapest_design(study.brief, balance)
    stepping_s = best_s(lambda: balance.history(design.pv_kwp, design.battery_useful_kwh), 10)
    # A new balance each time, so that nothing is kept from the run before.
    design_s = best_s(lambda: cheapest_design(study.brief, replace(balance)), 3)
    steps_s = best_s(lambda: cost_steps(design, study.brief, balance), 2)
    return design_s / stepping_s, steps_s / stepping_s, design_s


def worst(studies):
    return [
        max(column) for column in zip(*(steppings(one, balances[one.site]) for one in studies), strict=True)
    ]


bare = [Study(Weather(find_place(name))) for name in ("Algiers", "Adrar")]
balances = {study.site: study.balance() for study in bare}
both = [study.with_chemistry(chemistry) for study in bare for chemistry in ("lifepo4", "lead-acid")]
cases = {f"{wh:,} Wh a day": [replace(study, load=Load(wh)) for study in both] for wh in LOADS_WH_DAY}
cases["A clinic with 3 days"] = [
    replace(study, load=preset_load("clinic"), autonomy_days=3) for study in both
]
cases["2 MWh from 200 Wp and 50 Ah"] = [replace(study, load=Load(2e6), parts=SMALL_PARTS) for study in bare]
print("Steppings of 20 hourly years, at the worse of Algiers and Adrar, and of lithium and lead-acid")
for name, studies in cases.items():
    design, steps, design_s = worst(studies)
    report(f"{name} ({1000 * design_s:.0f} ms)", design, at_most=80)
    report("  and then the steps from the ideal cost", steps)
