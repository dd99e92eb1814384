"""A file that does not say where it was measured, until its user does."""

from collections.abc import Iterable
from dataclasses import replace

from pvcore.messages import Caution, Note
from pvcore.quality.sun_check import FROM_AFAR
from pvcore.site import Site
from pvcore.weather import SolarRecord


def unplaced(name: str) -> Caution:
    return Caution(
        "{name} does not say where it was measured, so it is taken to be from this site. If it is from "
        "elsewhere, this answer is wrong.",
        name=name,
    )


def is_unplaced(notes: Iterable[Note]) -> bool:
    return any(note.template == unplaced("").template for note in notes)


def cautions_in_order(notes: Iterable[Note]) -> list[Note]:
    """Each once. A doubt about the site comes first, since it may explain the others."""
    cautions = (note for note in dict.fromkeys(notes) if isinstance(note, Caution))
    return sorted(cautions, key=lambda note: note.template not in (unplaced("").template, FROM_AFAR.template))


def placed(record: SolarRecord, site: Site | None) -> SolarRecord:
    """As measured at that site. With none, a caution joins its notes, and so goes with every result."""
    notes = tuple(note for note in record.notes if not is_unplaced([note]))
    return replace(record, measured_at=site, notes=notes if site else (unplaced(record.name), *notes))
