import pandas as pd

from pvcore.tables.export import csv_bytes


def test_a_users_text_stays_text():
    exported = csv_bytes(pd.DataFrame({"=a": ["=1+1", " @x", "ok"], "b": [-1.5, 2, 3]})).decode("utf-8-sig")
    assert exported.splitlines() == ["'=a,b", "'=1+1,-1.5", "' @x,2", "ok,3"]
