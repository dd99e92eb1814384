"""A record's air temperature against what is usual at its site."""

import numpy as np

from pvcore.calendar import DAY_S, as_dates, day_index
from pvcore.messages import Caution, Note
from pvcore.site import Site
from pvcore.weather import SolarRecord
from pvcore.weather.companions import AIR
from pvcore.weather.temperature import daily_air_c

_MOST_OFF_C, _MOST_OFF_IN_A_SPELL_C, _LONGEST_SPELL_S = 7, 15, 45 * DAY_S


def on_the_air(record: SolarRecord, site: Site) -> list[Note]:
    companions = record.companions
    if companions is None or AIR not in companions.series:
        return []
    air_c = companions.series[AIR]
    known = np.flatnonzero(~np.isnan(air_c))
    days = day_index(as_dates((companions.start_s + known * companions.step_s) // DAY_S))
    is_a_spell = len(known) * companions.step_s < _LONGEST_SPELL_S
    mean_c, usual_c = (float(c.sum()) / max(len(known), 1) for c in (air_c[known], daily_air_c(site)[days]))
    if abs(mean_c - usual_c) <= (_MOST_OFF_IN_A_SPELL_C if is_a_spell else _MOST_OFF_C):
        return []
    return [
        Caution(
            "The record's air averages {mean:.0f} °C, where {usual:.0f} °C is usual, and it sets the "
            "battery's capacity and life. If that column is not the outdoor air in °C, take it out of the "
            "file.",
            mean=mean_c,
            usual=usual_c,
        )
    ]
