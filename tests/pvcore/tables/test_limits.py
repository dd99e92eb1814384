import gzip
import io

import pytest

from pvcore import ShamsError
from tests.pvcore.tables.samples import SUN, zipped
from tests.sunny import csv_text


def test_limits(read, monkeypatch):
    with pytest.raises(ShamsError, match="too large"):
        read(csv_text(SUN, None, number=lambda value: ",".join(["1.5"] * 2001)))
    with pytest.raises(ShamsError, match="too large"):
        read(b"1,2\n" * 20_001_000)
    monkeypatch.setattr("pvcore.tables.containers.MOST_BYTES", 100_000)
    for packed in (gzip.compress(b"0" * 200_000), zipped(a=b"0" * 60_000, b=b"0" * 60_000)):
        with pytest.raises(ShamsError, match="too large"):
            read(packed)


def test_a_far_cell_does_not_blow_up_a_workbook(read):
    import openpyxl

    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = book.active["BAA1000000"] = 1
    book.save(buffer)
    with pytest.raises(ShamsError, match="too large"):
        read(buffer.getvalue())
