"""A pump's design against a battery's on the same record: ``python -m benchmarks.pumping``."""

from benchmarks.timing import best_s, report
from pvcore.project import Study, Weather
from pvcore.pumping import Consumer, Pipe, Pump, Pumping, Tank, Water, Well, design_pump
from pvcore.site import find_place
from tests.pvcore.pumping.sunpumps import TABLE

PIPE = Pipe(length_m=200, diameter_mm=51)
CASES = {
    "A hamlet, 2 m³ a day": Pumping(Water(2), Well(40)),
    "A farm, 47 m³ a day": Pumping(Water(47), Well(25)),
    "The farm, with a pipe and no least tank": Pumping(
        Water(47), Well(25), pipe=PIPE, tank=Tank(least_days=0)
    ),
    "A data sheet's pump, with a pipe": Pumping(Water(15), Well(25), pipe=PIPE, pump=Pump(table=TABLE)),
    "2,000 palms": Pumping(Water(consumers=[Consumer("palms", 2000)]), Well(60)),
    "A check that misses, with what to add": Pumping(
        Water(47), Well(25), modules=8, pump=Pump(power_w=1100), tank=Tank(volume_m3=30)
    ),
}


def ratio_and_time(place, pumping):
    """Each from the record to the answer, with its stress table. The pump also chooses its tilt."""
    battery = Study(Weather(find_place(place)))
    # In turns, so that a slow spell of the machine falls on both.
    turns = [
        (best_s(lambda: design_pump(battery.site, pumping), 1), best_s(battery.design, 1)) for _ in range(10)
    ]
    pump_s, battery_s = map(min, zip(*turns, strict=True))
    return pump_s / battery_s, pump_s


print("Against a battery design for 1 kWh a day on 20 hourly years, at the worse of Algiers and Adrar")
for name, case in CASES.items():
    ratio, pump_s = max(ratio_and_time(place, case) for place in ("Algiers", "Adrar"))
    report(f"{name} ({1000 * pump_s:.0f} ms)", ratio, at_most=2)
