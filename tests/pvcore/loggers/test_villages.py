import pytest

from pvcore import ShamsError
from pvcore.loggers.villages import TEMPLATE, read_villages
from pvcore.rbf.sizer import require_covered


def test_bad_villages_are_reported_by_row_and_the_rest_come_back():
    text = (
        "Liste\nVillage;Longitude;Latitude;Consommation "
        "(kWh/j)\nAïn;2,48;27°12'N;2,5\n\nB;27,2;2,5;1\nC;x;27;1\nD;2;27;-1\nE;2;27\n=1+1;3;30;800 Wh\n"
    )
    villages = read_villages("list.csv", text.encode("cp1252"), 1000, require_covered)
    assert [(v.row, v.name, v.load_wh_day) for v in villages if v.site] == [
        (3, "Aïn", 2500),
        (9, "=1+1", 800),
    ]
    problems = {v.row: str(v.problem) for v in villages if v.problem}
    assert list(problems) == [5, 6, 7, 8] and "swapped" in problems[5]
    assert [v.load_wh_day for v in read_villages("t.csv", TEMPLATE.encode(), 1, require_covered)] == [
        2500,
        1200,
    ]
    with pytest.raises(ShamsError, match="needs a header"):
        read_villages("t.csv", b"a,b\n1,2\n", 1, require_covered)
