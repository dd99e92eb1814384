"""The one way into and out of the stored format, for files and links alike."""

import re
from dataclasses import replace
from typing import Any

import msgspec
import numpy as np

from pvcore.messages import ShamsError
from pvcore.project import schema
from pvcore.project.conversion import restore, store
from pvcore.project.entries import Entries, merged, nested, value_at
from pvcore.project.migrations import migrated
from pvcore.project.study import Study

_COMPLAINT = re.compile(
    r"""(?: Object[ ](?P<fault>contains[ ]unknown|missing[ ]required)[ ]field[ ]`(?P<key>.*?)` | .*? )
    (?: [ ]-[ ]at[ ]`\$(?P<path>[^`]*)` )?
    """,
    re.VERBOSE | re.DOTALL,
)
"""How msgspec words a fault, which is all that it gives."""


class UnknownEntry(ShamsError):
    """A later Shams may have added it, within the same version of the format."""


def entries_of(study: Study) -> Entries:
    """In the latest version, with every key."""
    return msgspec.to_builtins(store(study), enc_hook=_plain_number)


def _plain_number(number: Any) -> float:
    """Of NumPy's own, or of a default."""
    return number.item() if isinstance(number, np.generic) else float(number)


def default_entries(currency: str) -> Entries:
    """What stands for each key that is left out. The site has no default, and is a placeholder here."""
    entries: Entries = msgspec.to_builtins(schema.Study(schema.Weather(schema.Site(0, 0))))
    rate = schema.RATES.get(currency, 1)
    for path in schema.PRICES:
        entries = merged(entries, nested(path, float(f"{value_at(entries, path) * rate:.9g}")))
    return entries


def study_of(entries: object, version: int) -> Study:
    """Raises ShamsError, which names the entry at fault."""
    if not isinstance(entries, dict):
        raise _wrong_entry("study")
    try:
        latest, notes = migrated(entries, version)
    except (LookupError, TypeError, AttributeError, ValueError, RecursionError) as error:
        raise _wrong_entry("study") from error
    defaults = default_entries(str(value_at(latest, "economics.currency")))
    del defaults["weather"]
    try:
        return replace(restore(msgspec.convert(merged(defaults, latest), schema.Study)), notes=tuple(notes))
    except (msgspec.ValidationError, UnicodeError) as error:
        raise _explained(str(error)) from None
    except RecursionError:
        raise _wrong_entry("study") from None


def _explained(complaint: str) -> ShamsError:
    found = _COMPLAINT.fullmatch(complaint)
    fault, key, path = found.group("fault", "key", "path") if found else (None, None, None)
    entry = ".".join(filter(None, ("study" + (path or ""), key)))
    if fault == "contains unknown":
        return UnknownEntry(
            "This Shams does not know its entry “{entry}”. Update Shams if a newer one saved it, or else "
            "mend that entry.",
            entry=entry,
        )
    return _wrong_entry(entry)


def _wrong_entry(entry: str) -> ShamsError:
    return ShamsError("Its entry “{entry}” is missing or of the wrong kind.", entry=entry)
