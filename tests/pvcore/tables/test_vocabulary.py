"""A table of something other than the sun, read with its caller's words and units."""

from typing import NamedTuple

import numpy as np

from pvcore.tables.files import find_layouts
from pvcore.tables.table import Table
from pvcore.tables.timeline import find_timeline
from pvcore.tables.vocabulary import Vocabulary, any_of


class Volume(NamedTuple):
    name: str
    si: float
    kind: str = "volume"


WATER = Vocabulary(
    subjects=(any_of("debit flow"),),
    asides=(any_of("refilled"),),
    unit_in={"L": Volume("L", 1e-3), "hL": Volume("hL", 0.1)}.get,
)
WELL = """Puits;Refilled;Le;Débit
nord;cuve;lu;pompe
1;2024-01-05;2024-03-21;900 L
2;2024-02-09;2024-03-22;12 hL
3;2024-02-20;2024-03-23;800 L
""".encode()


def table_of(vocabulary):
    [(name, _, [layout])] = find_layouts([("well.csv", WELL)], vocabulary)
    return Table(name, [layout], vocabulary)


def test_the_words_find_the_header_and_the_time_and_the_units_convert():
    table = table_of(WATER)
    numbers = table.numbers(3)
    assert (table.names[3], find_timeline(table, None).columns) == ("Débit", (2,))
    assert (numbers.values.tolist(), numbers.unit_name) == ([900, 1200, 800], "L")


def test_without_them_it_knows_neither():
    table = table_of(Vocabulary())
    assert (table.names[3], find_timeline(table, None).columns) == ("pompe", (1,))
    assert np.isnan(table.numbers(3).values).all()
