"""What a user is shown of a record that was read."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from pvcore.arrays import Floats, Mask, ratio
from pvcore.calendar import DAY_S
from pvcore.messages import Caution, Note
from pvcore.site import Site
from pvcore.weather import SolarRecord
from pvcore.weather.companions import AIR, DIFFUSE, DIRECT, WIND
from pvcore.weather.gaps import fill_short_gaps, filling_notes
from pvcore.weather.sun import extraterrestrial_w_m2

QUANTITIES = {"ghi": Note("horizontal sunlight"), "poa": Note("tilted sunlight"), "pv": Note("PV output")}
_HEADERS = {
    "ghi": "GHI (W/m2)",
    "poa": "POA irradiance (W/m2)",
    "pv": "PV power (W)",
    AIR: "Air temperature (C)",
    WIND: "Wind speed (m/s)",
    DIRECT: "DNI (W/m2)",
    DIFFUSE: "DHI (W/m2)",
}


@dataclass(frozen=True, eq=False)
class Summary:
    record: SolarRecord
    cleaned_w: Floats
    filled: Mask
    coverage: float
    """The share of the daylight that has readings; without a site, the share of all steps."""
    notes: tuple[Note, ...]

    def cleaned_table(self) -> pd.DataFrame:
        """A tidy table, which Shams reads back as it is."""
        record = self.record
        stamps = np.datetime_as_string(
            record.times, "D" if record.is_daily else "ms" if record.step_s % 1 else "s"
        )
        if record.utc_offset_h is not None and not record.is_daily:
            hours, minutes = divmod(round(abs(record.utc_offset_h) * 60), 60)
            stamps = np.char.add(stamps, f"{'+-'[record.utc_offset_h < 0]}{hours:02}:{minutes:02}")
        columns = {"time": stamps, _HEADERS[record.quantity]: self.cleaned_w}
        if companions := record.companions:
            middles_s = record.start_s + (np.arange(len(stamps)) + 0.5) * record.step_s
            columns |= {_HEADERS[name]: companions.at(name, middles_s) for name in companions.series}
        return pd.DataFrame(columns | {"filled flag": self.filled.astype(int)})


def summarise(record: SolarRecord, site: Site | None) -> Summary:
    known = ~np.isnan(record.power_w)
    cleaned_w, filled, coverage = record.power_w, np.zeros(len(known), bool), float(known.mean())
    if site and not record.is_daily:
        cleaned_w, filled = fill_short_gaps(record, site)
        daylight = extraterrestrial_w_m2(site, record.starts_utc_s(site), record.step_s) > 0
        coverage = float(ratio((known & daylight).sum(), daylight.sum()))
    notes = [*record.notes, *filling_notes(int(filled.sum()))]
    if known.sum() * record.step_s < DAY_S / 4:
        notes.append(Caution("The record holds under six hours of readings, too few for any daily result."))
    elif coverage < 0.9 and (site or record.is_daily):
        notes.append(
            Caution(
                "Readings cover {coverage:.0%} of the record's daylight. Long gaps are left as gaps.",
                coverage=coverage,
            )
        )
    return Summary(record, cleaned_w, filled, coverage, tuple(notes))
