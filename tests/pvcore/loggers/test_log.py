import pytest

from pvcore import ShamsError
from tests.pvcore.tables.samples import SUN, TEXT
from tests.sunny import csv_text


def test_files_join_only_when_their_columns_match(read, reads_as):
    reads_as(SUN, *(csv_text(SUN[day : day + 24], stamp="%m/%d/%Y %H:%M") for day in (48, 0, 24)))
    with pytest.raises(ShamsError, match="cannot be joined"):
        read(TEXT, csv_text(SUN, "time,GHI (kW/m2)"))
    with pytest.raises(ShamsError, match="columns change"):
        read(
            csv_text(SUN[:40], "t,GHI,T", number="{},20".format)
            + csv_text(SUN[40:], "t,T,GHI", number="20,{}".format)
        )
