"""Short gaps in a record finer than a day, filled by clearness."""

import numpy as np

from pvcore.arrays import Floats, Mask, runs
from pvcore.calendar import HOUR_S
from pvcore.messages import Note, Plural
from pvcore.site import Site
from pvcore.weather.record import SolarRecord
from pvcore.weather.sun import extraterrestrial_w_m2

LONGEST_GAP_S = 2 * HOUR_S
_LOW_SUN_W_M2 = 100


def fill_short_gaps(record: SolarRecord, site: Site) -> tuple[Floats, Mask]:
    """The series with its nights at zero and its short gaps filled, and which daylight steps were filled.

    Clearness runs straight from one side of a gap to the other. Longer gaps stay NaN.
    """
    missing = np.isnan(record.power_w)
    if record.is_daily or not missing.any():
        return record.power_w, np.zeros(len(missing), bool)
    sun_w_m2 = extraterrestrial_w_m2(site, record.starts_utc_s(site), record.step_s)
    starts, stops = runs(missing & (sun_w_m2 > 0))
    beside_a_reading = ~missing[(starts - 1).clip(0)] | ~missing[stops.clip(max=len(missing) - 1)]
    short = ((stops - starts) * record.step_s <= LONGEST_GAP_S) & beside_a_reading
    marks = np.zeros(len(missing) + 1, np.int8)
    marks[starts[short]], marks[stops[short]] = 1, -1
    filled = np.cumsum(marks[:-1], dtype=np.int8) > 0
    anchors = np.flatnonzero(~missing & (sun_w_m2 > _LOW_SUN_W_M2))
    power_w = np.where(missing & (sun_w_m2 == 0), 0, record.power_w)
    if not len(anchors):
        return power_w, np.zeros(len(missing), bool)
    clearness = np.interp(np.flatnonzero(filled), anchors, record.power_w[anchors] / sun_w_m2[anchors])
    power_w[filled] = clearness * sun_w_m2[filled]
    return power_w, filled


def filling_notes(filled_steps: int) -> list[Note]:
    note = Note(
        Plural(
            "{steps:,} missing daylight step, in a gap of up to two hours, was filled by clearness.",
            "{steps:,} missing daylight steps, in gaps of up to two hours, were filled by clearness.",
            by="steps",
        ),
        steps=filled_steps,
    )
    return [note] if filled_steps else []
