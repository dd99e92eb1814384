"""``shams fluctuations``."""

from dataclasses import asdict

from pvcli.options import FileFlags, Json, SiteFlags
from pvcli.output import counted, emit
from pvcore.messages import ShamsError


def fluctuations(where: SiteFlags, source: FileFlags, json: Json = False) -> None:
    """Split a record's cloud fluctuations by how long they last. It needs a step of 15 minutes or finer."""
    from pvcore.calendar import describe_duration
    from pvcore.fluctuations.analysis import analyse

    found = source.understood(where.optional())
    if found is None:
        raise ShamsError("Fluctuations need a measured record. The atlas holds none.", setting="file")
    site = where.required(found.measured_at)
    record = found.record_at(site)
    analysis = analyse(record, site)
    levels = analysis.levels()
    days = counted(f"{len(analysis.dates):,}", "day")
    rows: list[tuple[str, ...]] = [
        ("Data", f"{record.name}, {days} at {site.coordinates}"),
        ("Clearness", f"{analysis.mean_clearness.mean():.2f} on average; steps below are in its units"),
        (),
        ("Persistence", "Power", "RMS step", "95% step"),
        *(
            (
                str(describe_duration(row.persistence_s)),
                f"{row.power:.6f}",
                f"{row.rms_step:.4f}",
                f"{row.p95_step:.4f}",
            )
            for row in levels
        ),
    ]
    emit(json, {"levels": [asdict(level) for level in levels]}, rows, (*analysis.notes, *record.notes))
