"""``shams storage``."""

import re
from dataclasses import asdict
from typing import Annotated

from typer import Option

from pvcli.options import Json, SiteFlags, SourceFlags
from pvcli.output import emit
from pvcore.messages import ShamsError, rounded
from pvcore.text import ASCII_DIGITS


def storage(
    where: SiteFlags,
    source: SourceFlags,
    pv_kwp: Annotated[float | None, Option(help="The array. [default: 1 kWp, or a PV log's own]")] = None,
    tilt: Annotated[
        float | None,
        Option(help="The array's tilt. [default: a file's own plane; on the atlas, latitude + 10]"),
    ] = None,
    year: Annotated[
        int | None, Option(help="Fit this year alone. [default: all of a file; the atlas's first, 2001]")
    ] = None,
    start: Annotated[str | None, Option(metavar="MM-DD", help="The day on which that year starts.")] = None,
    remove_seasons: Annotated[bool, Option("--remove-seasons", help="Fit the weather's own memory.")] = False,
    json: Json = False,
) -> None:
    """Predict long-term storage by rescaled range. A file needs no site."""
    from pvcore.calendar import year_of
    from pvcore.harvest.hourly import describe_origin
    from pvcore.storage.daily import daily_energy
    from pvcore.storage.evidence import predicted_over_real
    from pvcore.storage.prediction import LIMITS, Period, analyse
    from pvcore.system import System

    record, site = source.checked(where)
    on_plane = (
        (where.required(site), System(tilt_deg=tilt)) if tilt is not None or record.is_synthetic else None
    )
    energy = daily_energy(record, pv_kwp, on_plane)
    if year is None and (record.is_synthetic or start):
        year = int(year_of(record.times[:1])[0])
    if not (day := re.fullmatch(r"([0-9]{1,2})-([0-9]{1,2})", (start or "01-01").translate(ASCII_DIGITS))):
        raise ShamsError("Write the start as month and day, such as 10-01.", setting="start")
    period = Period(year, int(day[1]), int(day[2]))
    analysis = analyse(energy, period, remove_seasons=remove_seasons)
    law, ratios = analysis.law, {} if remove_seasons else predicted_over_real(analysis, energy, period)
    result = {
        "exponent": law.exponent,
        "exponent_margin": analysis.exponent_margin,
        "a": law.a,
        "r2": law.r2,
        "fractal_dimension": analysis.fractal_dimension,
        "predictions": [
            asdict(row) | {"predicted_over_real": ratios.get(row.years)} for row in analysis.predictions
        ],
    }
    rows: list[tuple[str, ...]] = [
        ("Data", str(describe_origin(record, len(energy.known_kwh)))),
        ("Fitted", f"{analysis.dates[0]} to {analysis.dates[-1]}, {rounded(analysis.kwh.mean())} kWh a day"),
        (
            "Law",
            f"E = {law.exponent:.3f} ± {analysis.exponent_margin:.3f}, a = {law.a:.3g}, r² = {law.r2:.3f}",
        ),
        ("Fractal", f"D = {analysis.fractal_dimension:.2f}, H = {2 - analysis.fractal_dimension:.2f}"),
        (),
        ("Years", "Range (kWh)", "Days", "Minimised (kWh)", "Days", "Predicted / real"),
    ]
    for row in analysis.predictions:
        sizes = map(rounded, (row.range_kwh, row.days, row.minimised_kwh, row.minimised_days))
        rows.append((str(row.years), *sizes, f"{ratios[row.years]:.1f}" if row.years in ratios else "-"))
    emit(json, result, rows, (*analysis.notes, *record.notes, *LIMITS))
