import gzip
import json
from functools import reduce

import pytest

from pvcore import ShamsError
from tests.pvcore.tables.samples import SUN
from tests.sunny import ADRAR, sunlight

ROWS = [(f"{time:%FT%R}", int(time.timestamp()), value) for time, value in SUN.items()]
TEXTS, COUNTS, VALUES = map(list, zip(*ROWS, strict=True))
FRAME = SUN.rename("GHI (W/m2)").rename_axis("time").to_frame().assign(air=20.5)


def meter(name, share):
    return {"type": name, "values": [{"date": text, "value": share * value} for text, _, value in ROWS]}


DOCUMENTS = {
    "records": [{"time": text, "ghi": value, "ok": True} for text, _, value in ROWS],
    "lists within lists": reduce(
        lambda inner, _: [inner], range(17), [{"t": t, "ghi": w} for t, _, w in ROWS]
    ),
    "nested records": {"feed": [{"at": {"ts": n}, "solar": {"radiation": w}} for _, n, w in ROWS]},
    "columns, with units apart": {
        "hourly_units": {"time": "iso8601", "radiation": "kW/m²"},
        "hourly": {"time": TEXTS, "radiation": [value / 1000 for value in VALUES]},
        "daily": {"time": ["2024-03-11", "2024-03-12"], "radiation_sum": [20.1, 21.2]},
    },
    "columns under their times": {"timestamps": COUNTS, "data": {"rain": [0] * len(ROWS), "ghi": VALUES}},
    "keyed by time": {
        "parameter": {"T2M": dict.fromkeys(TEXTS, 15), "SWD": dict(zip(TEXTS, VALUES, strict=True))},
        "about": {"SWD": {"units": "Wh/m^2"}},
    },
    "pairs": [{"target": "irradiance", "datapoints": [[value, 1000 * n] for _, n, value in ROWS]}],
    "rows under names": {"series": [{"columns": ["time", "ghi"], "values": [[t, w] for t, _, w in ROWS]}]},
    "rows with a header": [["time", "GHI (W/m2)"], *([text, value] for text, _, value in ROWS)],
    "a page a day": {
        "days": [
            {
                "date": TEXTS[first][:10],
                "hours": [{"epoch": n, "ghi": w} for _, n, w in ROWS[first : first + 24]],
            }
            for first in (0, 24, 48)
        ]
    },
    "a list for each sensor": [
        [{"entity_id": name, "state": str(share * w), "last_changed": text} for text, _, w in ROWS]
        for name, share in (("sensor.fan", 0.1), ("sensor.solar_radiation", 1))
    ],
    "meters": {"unit": "Wh", "meters": [meter("Consumption", 0.3), meter("Production", 1)]},
    "two inverters": {"unit": "W", "devices": [meter("Inverter 1", 0.4), meter("Inverter 2", 0.6)]},
    "seconds from a start": {
        "inverter/1": {
            "Start": "2024-03-11T00:00:00+01:00",
            "Data": {"Energy_Produced": {"Unit": "Wh", "Values": {n - COUNTS[0]: w for _, n, w in ROWS}}},
        }
    },
    "counted index": json.loads(FRAME.to_json(orient="split", date_format="iso")) | {"index": COUNTS},
    "tagged series": [
        {"tags": {"inverter": side}, "columns": ["time", "pv_w"], "values": [[t, w / 2] for t, _, w in ROWS]}
        for side in ("east", "west")
    ],
    "ends": {"intervals": [{"end_at": n + 3600, "devices": 4, "wh": w} for _, n, w in ROWS]},
    **{
        f"pandas's {way}": json.loads(FRAME.to_json(orient=way, date_format="iso"))
        for way in ("columns", "index", "split", "table")
    },
}


@pytest.mark.parametrize("shape", DOCUMENTS)
def test_the_series_is_found(reads_as, shape):
    reads_as(SUN, json.dumps(DOCUMENTS[shape]))


def test_however_it_was_saved(reads_as):
    lines = "\n".join(map(json.dumps, DOCUMENTS["records"]))
    reads_as(SUN, lines + '\n{"time": "2024-03-14T00:00", "gh')
    reads_as(SUN, gzip.compress(json.dumps(DOCUMENTS["records"], indent=2).encode("utf-16")))


def test_what_it_says_of_its_site_and_clock_is_used(read):
    point = {"geometry": {"type": "Point", "coordinates": [-0.29, 27.87, 260]}, "utc_offset_seconds": 3600}
    record = read(json.dumps(point | DOCUMENTS["keyed by time"]))
    assert (record.measured_at, record.utc_offset_h) == (ADRAR, 1)


def test_days_from_a_start_and_a_bare_year(read):
    days = read(
        json.dumps(
            {
                "start_date": "2024-03-11",
                "unit": "Wh",
                "production": list(range(900, 700, -7))[::-1] + [800, 950] * 9,
            }
        )
    )
    assert (str(days.start)[:10], days.step_s, days.quantity) == ("2024-03-11", 86400, "pv")
    year = sunlight(365, start="2001-01-01")
    assert read(json.dumps({"outputs": {"ghi": year.tolist()}})).total_kwh == pytest.approx(year.sum() / 1000)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("[" * 100_000, "20 levels"),
        ('{"a":' * 21 + "1" + "}" * 21, "20 levels"),
        ("[" + "1," * 3_000_001 + "1]", "3,000,000 values"),
        ('["' + " " * 50_000_000 + '"]', "50 MB"),
        (json.dumps(DOCUMENTS["records"])[:500], "cut short, at line 1"),
        ('{"error": "[[[[[[[[[[[[[[[[[[[[[[[[ \\" no key"}', "no table"),
    ],
    ids=["open", "deep", "many", "large", "cut", "empty"],
)
def test_refusals(read, text, reason):
    with pytest.raises(ShamsError, match=reason):
        read(text)
