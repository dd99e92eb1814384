"""``shams inspect``."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument

from pvcli.options import FileFlags, Json, SiteFlags
from pvcli.output import emit
from pvcore.messages import ShamsError, rounded

if TYPE_CHECKING:
    from pvcore.loggers.monthly import MonthlyMeans
    from pvcore.site import Site


def inspect(
    where: SiteFlags,
    reading: FileFlags,
    paths: Annotated[
        list[Path] | None, Argument(metavar="PATH", help="A logger's file, or several to join. As --file.")
    ] = None,
    json: Json = False,
) -> None:
    """Show what Shams understands of a logger's file."""
    import numpy as np

    from pvcore.calendar import describe_duration
    from pvcore.loggers.monthly import MonthlyMeans
    from pvcore.quality.summary import QUANTITIES, summarise

    files = [*(paths or ()), *(reading.file or ())]
    if not files:
        raise ShamsError("Which file? Give its path.", setting="file")
    understood = reading.understand(files, where.optional())
    site = where.optional() or understood.measured_at
    if isinstance(understood, MonthlyMeans):
        _show_means(understood, site, json)
        return
    record = understood.record_at(site)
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


def _show_means(means: "MonthlyMeans", site: "Site | None", as_json: bool) -> None:
    from pvcore.quality.summary import QUANTITIES

    if site:
        means.record_at(site)  # It refuses means that the site cannot have.
    result = {
        "quantity": "ghi",
        "column": means.column.label,
        "unit": means.unit.name,
        **dict.fromkeys(("step_s", "start", "end", "utc_offset_h")),
        "n_valid": len(means.kwh_m2_day),
        "total_kwh": means.kwh_m2_year,
        "monthly_kwh_m2_day": means.kwh_m2_day,
    }
    rows = [
        ("Column", f"{means.column.label}: {QUANTITIES['ghi']}, in {means.unit.name}"),
        ("Means", " ".join(f"{mean:.2f}" for mean in means.kwh_m2_day) + " kWh/m² a day"),
        ("Site", site.coordinates if site else "unknown: give one to check the means against the sun"),
        ("Total", f"{rounded(means.kwh_m2_year, 5)} kWh/m² a year"),
    ]
    emit(as_json, result, rows, means.notes)
