"""``shams inspect``."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from pvcli.options import Json, ReadingFlags, SiteFlags
from pvcli.output import emit
from pvcore.messages import rounded


def inspect(
    paths: Annotated[list[Path], Argument(metavar="PATH...", help="A logger's file, or several to join.")],
    where: SiteFlags,
    reading: ReadingFlags,
    json: Json = False,
) -> None:
    """Show what Shams understands of a logger's file."""
    import numpy as np

    from pvcore.calendar import describe_duration
    from pvcore.quality.summary import QUANTITIES, summarise
    from pvcore.quality.sun_check import against_sun

    understood = reading.understand(paths, where.optional())
    site = where.optional() or understood.record.measured_at
    record = against_sun(understood.record, site) if site else understood.record
    summary = summarise(record, site)
    start, end = (str(np.datetime_as_string(time, "s")) for time in (record.start, record.end))
    result = {
        "quantity": record.quantity,
        "column": understood.column.label,
        "unit": understood.unit.name,
        "step_s": int(record.step_s) if record.step_s % 1 == 0 else record.step_s,
        "start": start,
        "end": end,
        "utc_offset_h": record.utc_offset_h,
        "n_valid": np.count_nonzero(~np.isnan(record.power_w)),
        "total_kwh": record.total_kwh,
    }
    clock = "not stated" if record.utc_offset_h is None else f"UTC{record.utc_offset_h:+.3g}"
    rows = [
        ("Column", f"{understood.column.label}: {QUANTITIES[record.quantity]}, in {understood.unit.name}"),
        ("Step", str(describe_duration(record.step_s))),
        ("Span", f"{start} to {end}".replace("T", " ")),
        ("Clock", "local days" if record.is_daily else clock),
        ("Site", site.coordinates if site else "unknown: give one to check the record against the sun"),
        ("Readings", f"{result['n_valid']:,} ({summary.coverage:.1%})"),
        ("Total", f"{rounded(record.total_kwh, 5)} {'kWh' if record.quantity == 'pv' else 'kWh/m²'}"),
    ]
    emit(json, result, rows, summary.notes)
