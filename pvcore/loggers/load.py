"""A measured load, read as any logger's file is, and reduced to its mean day in each month."""

from dataclasses import replace

import numpy as np

from pvcore.arrays import ratio
from pvcore.calendar import DAY_S, HOUR_S, month_index
from pvcore.loggers.log import Log
from pvcore.loggers.options import Reading
from pvcore.loggers.reader import measure
from pvcore.messages import MONTHS, Caution, Note, ShamsError
from pvcore.site import Site
from pvcore.system import Load

_SPIKE = 20
_SETTINGS = {"file": "load-file", "column": "load-column", "unit": "load-unit", "monthly": "load-file"}


def read_load(table: Log, reading: Reading, site: Site | None) -> tuple[Load, list[Note]]:
    """Its stamps are taken for the site's clock unless the file says otherwise."""
    try:
        found = measure(table, reading, None, ("load",))
    except ShamsError as error:
        if error.setting == "unit" and reading.unit is None:
            raise ShamsError(
                "What is the unit of the load? The file does not say. Choose W, kW, Wh or kWh.",
                setting="load-unit",
            ) from error
        error.setting = _SETTINGS.get(error.setting or "", error.setting)
        raise
    if found.unit.is_sunlight:
        raise ShamsError(
            "“{column}” is in {unit}, which is sunlight and not a load.",
            setting="load-column",
            column=found.column.label,
            unit=found.unit.name,
        )
    series, notes = found.series, found.notes
    parts = int(np.ceil(series.step_s / HOUR_S))
    power_w = np.repeat(series.values, parts)
    shift_s = (
        0 if found.utc_offset_h is None or site is None else (site.utc_offset_h - found.utc_offset_h) * HOUR_S
    )
    seconds = series.start_s + shift_s + (np.arange(len(power_w)) + 0.5) * series.step_s / parts
    if (spikes := power_w > _SPIKE * np.nanquantile(power_w[power_w > 0], 0.998, method="lower")).any():
        notes.append(Caution("Impossibly high readings, left out: {count:,}.", count=int(spikes.sum())))
    known = ~np.isnan(power_w) & ~spikes
    power_w, (days, within_s) = power_w[known], np.divmod(seconds[known], DAY_S)
    cell = month_index(days.astype(np.int64).astype("datetime64[D]")) * 24 + (within_s // HOUR_S).astype(int)
    sums, counts = (np.bincount(cell, w, 12 * 24).reshape(12, 24) for w in (power_w, None))
    if not counts.any(axis=0).all():
        raise ShamsError(
            "The load's record does not cover every hour of the day. Give a whole day at least.",
            setting="load-file",
        )
    profile_w = np.where(counts > 0, ratio(sums, counts), sums.sum(axis=0) / counts.sum(axis=0))
    if lacking := [MONTHS[month] for month in np.flatnonzero(~counts.any(axis=1))]:
        notes.append(Caution("The load's record lacks {months}, which take its mean day.", months=lacking))
    if series.step_s == DAY_S:
        notes.append(Caution("The load's record is daily, so it is drawn evenly round the clock."))
    day = (days - days[0]).astype(int)
    whole = np.bincount(day) * series.step_s / parts > 0.9 * DAY_S
    against_usual = ratio(np.bincount(day, power_w), np.bincount(day, profile_w.ravel()[cell]), otherwise=1)[
        whole
    ]
    variation = min(round(float(against_usual.std()), 2), 1) if len(against_usual) > 1 else 0
    return replace(
        Load.of_profile(profile_w, float(power_w.max())), name=table.name, variation=variation
    ), notes
