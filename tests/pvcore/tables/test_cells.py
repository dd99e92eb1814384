import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore.tables.cells import Cells

CELL = st.from_regex(r"(?:[a1](?:[a1, \n\"]{0,3}[a1])?)?", fullmatch=True)


@given(st.lists(st.tuples(CELL, CELL, CELL), min_size=1, max_size=60), st.sampled_from([400, 10_000]))
def test_what_the_csv_module_writes_is_read_back_across_blocks(rows, block_bytes):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("pvcore.tables.cells._BLOCK_BYTES", block_bytes)
        cells = Cells(text.getvalue().encode(), ",")
    columns = ([cell.replace('""', '"') for cell in cells.column(index).to_pylist()] for index in range(3))
    assert list(zip(*columns, strict=True)) == rows
