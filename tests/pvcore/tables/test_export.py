import io
from datetime import datetime

import openpyxl
import pandas as pd

from pvcore.tables.export import csv_bytes
from pvcore.tables.spreadsheet import table_bytes


def test_a_users_text_stays_text():
    exported = csv_bytes(pd.DataFrame({"=a": ["=1+1", " @x", "ok"], "b": [-1.5, 2, 3]})).decode("utf-8-sig")
    assert exported.splitlines() == ["'=a,b", "'=1+1,-1.5", "' @x,2", "ok,3"]


def test_no_formula_starts_inside_a_text_whatever_the_spreadsheet_splits_it_at():
    table = pd.DataFrame({"name": ["x;=1+1;", "x,@a", "x\r=1+1\r", "27.87, -0.29"], "n": 1})
    assert csv_bytes(table).decode("utf-8-sig") == (
        'name,n\nx;\'=1+1;,1\n"x,\'@a",1\n"x\n\'=1+1\n",1\n"27.87, -0.29",1\n'
    )


def test_a_large_sum_keeps_its_units():
    table = pd.DataFrame({"dzd": [1_754_726_412.0, 0.5], "mixed": [151_776_001.0, "n.a."]})
    assert csv_bytes(table, decimal_mark=",").decode().splitlines()[1:] == [
        "1754726412;151776001",
        "0,5;n.a.",
    ]


TABLE = pd.DataFrame(
    {
        "time": pd.to_datetime(["2024-03-01 12:00", "2024-03-01 13:00", None]),
        "name": ["=A; b.c", "عين صالح", "Total"],
        "kwh": [1234.5, float("nan"), -0.25],
        "mixed": [1.5, "n.a.", None],
    }
)


def test_a_french_csv_has_semicolons_and_decimal_commas():
    assert csv_bytes(TABLE, decimal_mark=",").decode().splitlines() == [
        "\ufefftime;name;kwh;mixed",
        '2024-03-01 12:00:00;"\'=A; b.c";1234,5;1,5',
        "2024-03-01 13:00:00;عين صالح;;n.a.",
        ";Total;-0,25;",
    ]


def test_a_workbook_has_times_numbers_and_text():
    sheet = openpyxl.load_workbook(io.BytesIO(table_bytes(TABLE, right_to_left=True))).active
    assert list(sheet.values) == [
        ("time", "name", "kwh", "mixed"),
        (datetime(2024, 3, 1, 12), "=A; b.c", 1234.5, 1.5),
        (datetime(2024, 3, 1, 13), "عين صالح", None, "n.a."),
        (None, "Total", -0.25, None),
    ]
    assert sheet["B2"].data_type == "s" and sheet.sheet_view.rightToLeft
