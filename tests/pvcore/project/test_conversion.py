from dataclasses import fields, is_dataclass
from pathlib import Path

import msgspec

from pvcore.equipment.economics import CURRENCIES
from pvcore.project import schema
from pvcore.project.conversion import store
from pvcore.project.file import open_project

EVERY_KEY = Path(__file__).parent / "version-1" / "files" / "every-key.shams.json"


def count_values(value):
    """Through the first of a table's rows, and taking a series or a note as one value."""
    if is_dataclass(value):
        return sum(count_values(getattr(value, field.name)) for field in fields(value))
    if isinstance(value, msgspec.Struct) and not isinstance(value, schema.Note):
        return sum(map(count_values, msgspec.structs.astuple(value)))
    return count_values(value[0]) if isinstance(value, tuple) and value else 1


def test_no_attribute_of_a_study_lacks_a_stored_key():
    study = open_project("p", EVERY_KEY.read_bytes())
    assert count_values(store(study)) == count_values(study) > 60


def test_each_currency_has_a_stored_rate():
    assert set(CURRENCIES) <= set(schema.RATES)
