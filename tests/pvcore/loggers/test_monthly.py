import calendar
import json

import pytest

from pvcore import ShamsError
from pvcore.loggers import Reading
from pvcore.loggers.opening import open_log
from pvcore.loggers.reader import understand
from pvcore.weather import monthly_record
from tests.sunny import ADRAR

MEANS = [3.8, 4.7, 5.8, 7.0, 7.2, 7.4, 7.4, 7.0, 6.3, 5.0, 4.0, 3.5]
NAMES = calendar.month_abbr[1:]
FRENCH = ["janv.", "févr.", "mars", "avril", "mai", "juin", "juil.", "août", "sept.", "oct.", "nov.", "déc."]


def down(header, row, years=(2019,)):
    rows = (
        row(year, month, mean, calendar.monthrange(year, month)[1])
        for year in years
        for month, mean in enumerate(MEANS, 1)
    )
    return "\n".join([header, *rows]) + "\n"


def across(factor=1.0):
    return ",".join(f"{factor * mean:.4f}" for mean in MEANS)


TABLES = {
    "numbered": down("Month,GHI (kWh/m2/day)", lambda y, m, mean, days: f"{m},{mean}"),
    "named, with no unit": down("Month,Irradiation", lambda y, m, mean, days: f"{NAMES[m - 1]},{mean}"),
    "French sums and their total": down(
        "Mois;Irradiation globale (kWh/m²)",
        lambda y, m, mean, days: f"{FRENCH[m - 1]};{mean * days:.2f}".replace(".", ","),
    )
    + "Année;2104\n",
    "PVGIS": down(
        "year\t\tmonth\t\tH(i_opt)_m\t\tH(h)_m",
        lambda y, m, mean, days: f"{y}\t\t{NAMES[m - 1]}\t\t190\t\t{mean * days:.2f}",
        (2019, 2020),
    ),
    "year and month": down("date,GHI (MJ/m2)", lambda y, m, mean, days: f"{y}-{m:02},{3.6 * mean:.3f}"),
    "a spreadsheet's months": down(
        "Period,GHI (Wh/m2)", lambda y, m, mean, days: f"{NAMES[m - 1]}-19,{1000 * mean}"
    ),
    "firsts of the month": down(
        "date,GHI (W/m2)", lambda y, m, mean, days: f"01/{m:02}/{y},{mean / 0.024:.3f}", (2018, 2019)
    ),
    "ends of the month": down(
        "date,GHI (kWh/m2)", lambda y, m, mean, days: f"{y}-{m:02}-{days},{mean * days:.2f}"
    ),
    "NASA POWER": "ALLSKY_SFC_SW_DWN  All sky (kW-hr/m^2/day)\n-END HEADER-\nPARAMETER,YEAR,"
    + ",".join(NAMES).upper()
    + f",ANN\nT2M,2019,{across(4)},23\nALLSKY_SFC_SW_DWN,2019,{across(1.1)},6\n"
    + f"ALLSKY_SFC_SW_DWN,2020,{across(0.9)},5\nALLSKY_SFC_SW_DWN,2021{',-999' * 13}\n",
    "one row under a title": f"Global radiation (kWh/m2)\n{','.join(NAMES)}\n{across()}\n",
    "a mean day for each month": f"GHI (W/m2)\nHour,{','.join(NAMES)}\n"
    + "".join(f"{hour},{across(100)}\n" for hour in range(7, 17)),
    "JSON by name": json.dumps({"ghi": dict(zip([*NAMES, "ANN"], [*MEANS, 5.8], strict=True))}),
    "JSON by number": json.dumps({"ghi": {f"2019{m:02}": mean for m, mean in enumerate([*MEANS, 5.8], 1)}}),
}


def means_of(text, **answers):
    return understand(open_log([("table", text.encode())]), Reading(**answers), None).kwh_m2_day


@pytest.mark.parametrize("shape", TABLES)
def test_a_monthly_table_becomes_twelve_means(shape):
    assert means_of(TABLES[shape]) == pytest.approx(MEANS, abs=1e-3)


def test_its_record_is_that_of_the_means_and_needs_a_site(read):
    record = read(TABLES["numbered"], site=ADRAR)
    assert record.is_synthetic and (record.power_w == monthly_record(ADRAR, MEANS).power_w).all()
    with pytest.raises(ShamsError, match="need a site"):
        read(TABLES["numbered"])


def test_sums_with_no_unit_might_be_watts():
    text = down("Month,GHI", lambda y, m, mean, days: f"{m},{mean * days:.2f}")
    with pytest.raises(ShamsError, match="W/m2, kWh/m2"):
        means_of(text)
    assert means_of(text, unit="kWh/m2") == pytest.approx(MEANS)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (TABLES["numbered"].replace("\n4,7.0", ""), "none for April"),
        (TABLES["numbered"].replace("GHI", "POA"), "not horizontal"),
        (TABLES["numbered"].replace("GHI (kWh/m2/day)", "Yield (kWh)"), "not horizontal"),
        (TABLES["numbered"].replace("kWh", "Wh"), "no place gets"),
    ],
)
def test_what_gives_no_twelve_means(text, reason):
    with pytest.raises(ShamsError, match=reason):
        means_of(text)
