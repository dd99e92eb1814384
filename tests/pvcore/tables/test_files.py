import gzip
import io

import numpy as np
import pandas as pd
import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from pvcore import ShamsError
from tests.pvcore.tables.samples import SUN, TEXT, zipped
from tests.sunny import ADRAR, csv_text, sunlight

ARABIC_DIGITS = str.maketrans("0123456789.", "٠١٢٣٤٥٦٧٨٩٫")


def xlsx(**sheets):
    buffer = io.BytesIO()
    with pd.ExcelWriter(buffer) as writer:
        for name, frame in sheets.items():
            frame.to_excel(writer, sheet_name=name, startrow=2)
    return buffer.getvalue()


def xls():
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet, dated = book.add_sheet("log"), xlwt.easyxf(num_format_str="DD/MM/YYYY HH:MM")
    for row, (time, value) in enumerate([("Date", "GHI (W/m²)"), *SUN.items()]):
        sheet.write(row, 0, time, dated)
        sheet.write(row, 1, value)
    book.save(buffer)
    return buffer.getvalue()


FRAME = SUN.rename("Rayonnement global (W/m²)").rename_axis("Date").to_frame()
LINES = TEXT.splitlines(keepends=True)
FILES = {
    "gzip": lambda: gzip.compress(TEXT.encode()),
    "zip of two and a read-me": lambda: zipped(b=csv_text(SUN[:30]), a=csv_text(SUN[24:]), readme="Logger 7"),
    "xlsx after a notes sheet": lambda: xlsx(notes=pd.DataFrame({"a": ["text"]}), log=FRAME),
    "xlsx of two sheets, zipped": lambda: zipped(book=xlsx(one=FRAME[:30], two=FRAME[30:])),
    "xls": xls,
    "arabic": lambda: csv_text(SUN, "التاريخ;الإشعاع الشمسي (واط/م2)", separator=";").encode("cp1256"),
    "arabic digits": lambda: csv_text(SUN, "الوقت؛الإشعاع الكلي (واط/م²)", separator="؛").translate(
        ARABIC_DIGITS
    ),
    "spanish": lambda: csv_text(SUN, "Fecha;Radiación (W/m²)", "%d-mar-%y %H:%M", ";").encode("cp1252"),
    "french months": lambda: csv_text(SUN, "Date;Éclairement W.m-2", "%d mars %Y %Hh%M", ";"),
    "arabic months": lambda: csv_text(SUN, "t;GHI W/m2", "%d مارس %Y %H:%M", ";"),
    "thousands": lambda: csv_text(
        SUN * 3600,
        "t;Global (J/m2)",
        separator=";",
        number=lambda v: f"{v:,.1f}".replace(",", "\u202f").replace(".", ","),
    ),
    "quoted thousands": lambda: csv_text(SUN * 3600, "t,Global (J/m2)", number='"{:,.0f}"'.format),
    "units in cells": lambda: csv_text(SUN, "t,Irradiance", number="{} W/m²".format),
    "unit row": lambda: csv_text(SUN / 1000, "TIMESTAMP,Pyranometer\n,kW/m2\n,Avg"),
    "titles and footer": lambda: "Station report\nLogger:,CR300\n\n" + TEXT + "\nTotal,9000\nEnd of report\n",
    "repeated header and empty rows": lambda: "".join([*LINES[:20], "\n", ",\n", LINES[0], *LINES[20:]]),
    "newest first": lambda: csv_text(SUN[::-1]),
    "duplicates": lambda: "".join(LINES + LINES[30:40]),
    "small negatives": lambda: csv_text(SUN.replace(0, -3.2)),
    "stray date": lambda: TEXT + "0224-03-12 12:00,500\n2924-03-12 12:00,500\n",
    "cut short": lambda: TEXT.replace("\n", ",21.5\n").replace("),21.5", "),T") + "2024-03-14 00:00,7",
    "one name over date and time": lambda: csv_text(SUN, "timestamp GHI (W/m2)", separator="   "),
    "serials": lambda: csv_text(
        SUN, stamp=lambda t: f"{(t - pd.Timestamp('1899-12-30')) / pd.Timedelta('1D'):.5f}"
    ),
    "unix": lambda: csv_text(SUN, stamp=lambda t: int(t.timestamp())),
    "unix ms": lambda: csv_text(SUN, stamp=lambda t: int(t.timestamp() * 1000)),
    "day of year": lambda: csv_text(SUN, "Year,DOY,HHMM,GHI (W/m2)", "%Y,%j,%H%M"),
    "parts": lambda: csv_text(SUN, "Année;Mois;Jour;Heure;GHI (W/m2)", "%Y;%m;%d;%H", ";"),
    "hours to 24": lambda: csv_text(SUN, "Date,Hour,GHI (W/m2)", lambda t: f"{t:%d/%m/%Y},{t.hour + 1}"),
    "24:00": lambda: csv_text(SUN, stamp=lambda t: f"{t:%Y-%m-%d} {t.hour + 1}:00"),
    "period end": lambda: csv_text(SUN.shift(freq="1h"), "period_end,ghi", "%Y-%m-%dT%H:%M:%SZ"),
    "dates written once a day": lambda: csv_text(
        SUN, "Date,Heure,GHI (W/m2)", lambda t: f"{'' if t.hour else t.date()},{t:%H:%M}"
    ),
    "a and p": lambda: csv_text(
        SUN, "Date,Time,Hi Solar Rad,Solar Rad", lambda t: f"{t:%m/%d/%y,%I:%M} {'ap'[t.hour > 11]},5"
    ),
    "zone names": lambda: csv_text(SUN, stamp="%a %b %d %Y %T GMT+0100 (CET)"),
    "defined in the preamble": lambda: csv_text(
        SUN * 0.36, "# Q = Global radiation (in J/cm2)\n# T = Temperature\n\ndate,T,Q", "%F %R,7"
    ),
    "bare midnights": lambda: TEXT.replace(" 00:00", ""),
    "hours with a zone": lambda: csv_text(SUN, "Date,Hour,GHI (W/m2)", "%F,%H%M UTC"),
    "hours with a Z": lambda: csv_text(SUN, "Date,Hour,GHI (W/m2)", "%F,%HZ"),
    "a clock with no colon": lambda: csv_text(SUN, stamp="%d/%m/%Y %H%M"),
    "stamps in brackets": lambda: csv_text(SUN, stamp="[%F %T]"),
    "stamps in parentheses": lambda: csv_text(SUN, "Date Time GHI(W/m2)", "(%F %R)", " "),
    "metadata wider than the table": lambda: (
        "Station,Start date,End date,Sensor,Energy class\n17,11/03/2024,13/03/2024,CMP3,A\n" + TEXT
    ),
    "metadata in words": lambda: "Site,Period,Source,Radiation sensor\nAdrar,March,Logger,CMP\n" + TEXT,
    "metadata that looks like a row": lambda: csv_text(
        SUN, "Id,Lat,Lon,Zone,Height\n7,27.9,-0.3,1,260\nYear,Month,Day,Hour,GHI (W/m2)", "%Y,%m,%d,%H"
    ),
    "rows wider than the header": lambda: csv_text(SUN, number="{:.1f},0,1".format),
    "rows far wider than the header": lambda: csv_text(
        SUN, "time;Door;GHI (W/m2)", "%F %R;shut", ";", lambda value: f"{value}" + ";0" * 9
    ),
    "row labels with no name": lambda: csv_text(SUN, stamp=lambda t: f"{t.hour + 1},{t}"),
    "inches and quoted commas": lambda: csv_text(
        SUN, "time,Pipe,Remark,Rain,GHI (W/m2)", '%F %R,2","dust, ""much"" of it",1"'
    ),
    "arabic in ISO 8859-6": lambda: csv_text(SUN, "الوقت,الإشعاع الشمسي (واط/م2)").encode("iso8859-6"),
    "arabic from DOS": lambda: csv_text(SUN, "الوقت,الإشعاع الشمسي (واط/م2)").encode("cp720"),
    "a terminal's stamps": lambda: csv_text(SUN, "[2024-03-10 23:59:58] T,GHI (W/m2)", "[%F %T] 21.5"),
    "names in two rows of fixed width": lambda: csv_text(
        SUN,
        "                  Hi Solar   Solar  In Air\n  Date     Time       Rad.    Rad.    Temp",
        "%F %R",
        "  ",
        lambda value: f"{1.5 * value:8.1f}{value:8.1f}    20.5",
    ),
    "a terminal's pairs": lambda: csv_text(SUN, None, "[%F %T] T=21.5", " ", "GHI={}W/m2".format),
    "a legend of columns": lambda: csv_text(
        SUN, "* 1 year\n* 2 day of year\n* 3 hour\n* 4 wind\n* 5 irradiance (W m-2)", "%Y %j %H 2.5", " "
    ),
    "a square lost in the wrong code page": lambda: csv_text(SUN, "time,Irradiance (W/mï¿½)"),
    "a unit in a column": lambda: csv_text(SUN * 0.36, "time,Radiation,Unit", number="{},J/cm2".format),
    "units that change down their column": lambda: csv_text(
        SUN, "time,Value,", number=lambda value: f"{value},W/m2" if value < 600 else f"{value / 1000},kW/m2"
    ),
    "a unit after a flag": lambda: csv_text(SUN / 1000, "time,Value,Flag,Unit", number="{},1,kW/m2".format),
    "another column's unit": lambda: csv_text(SUN, "time,Unit,Fan,GHI (W/m2)", number="kW,0.1,{}".format),
    "a unit among the metadata": lambda: csv_text(SUN / 1000, "Sensor: CMP3\nUnit: kW/m2\ntime,value"),
    "time first": lambda: csv_text(SUN, stamp="%H:%M %d.%m.%Y"),
    "decoys": lambda: csv_text(
        SUN,
        "t,Clear sky GHI,TOA (W/m2),DNI (W/m2),Diffuse (W/m2),PAR,Global_mV,GHI_max,GHI (W/m2)",
        number=lambda v: f"{v + 50}," * 7 + str(v),
    ),
}


@pytest.mark.parametrize("quirk", FILES)
def test_quirk(reads_as, quirk):
    assert reads_as(SUN, FILES[quirk]()).quantity == "ghi"


@settings(max_examples=150)
@given(
    step=st.sampled_from(["10min", "1h"]),
    marks=st.sampled_from([",.", ";,", ";.", "\t.", "\t,", "|.", " .", " ,"]),
    date=st.sampled_from(["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%Y/%m/%d", "%d-%b-%Y", "%Y%m%d"]),
    clock=st.sampled_from(["%H:%M", "%H:%M:%S", "%I:%M%p", "%H:%M:%S.000"]),
    two_columns=st.booleans(),
    unit=st.sampled_from(
        [("W/m²", 1, 0), ("Wh/m2", 1, 1), ("kWh/m²", 1e-3, 1), ("MJ/m2", 0.0036, 1), ("J/cm2", 0.36, 1)]
    ),
    name=st.sampled_from(["GHI", "Irradiation", "Radiación", "Rayonnement_global"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    preamble=st.sampled_from(["", "# Logger 12, firmware 3.1\n\n", "sep={}\n"]),
    quoted=st.booleans(),
    backwards=st.booleans(),
)
def test_any_dialect_reads_back(
    reads_as,
    step,
    marks,
    date,
    clock,
    two_columns,
    unit,
    name,
    encoding,
    line_end,
    preamble,
    quoted,
    backwards,
):
    series, (separator, decimal) = sunlight(4, step, "2024-02-27"), marks
    values = series * unit[1] * (pd.Timedelta(step) / pd.Timedelta("1h")) ** unit[2]
    rows = [[*(["Date", "Time"] if two_columns else ["Date"]), "Temp", f"{name} ({unit[0]})"]]
    for time, value in list(values.items())[:: -1 if backwards else 1]:
        stamp = [time.strftime(date), time.strftime(clock)]
        rows.append(
            [
                *(stamp if two_columns else [" ".join(stamp)]),
                f"21{decimal}5",
                f"{value:.7f}".replace(".", decimal),
            ]
        )
    text = preamble.format(separator) + "".join(
        separator.join(f'"{c}"' if quoted else c for c in row) + "\n" for row in rows
    )
    reads_as(series, text.replace("\n", line_end).encode(encoding))


@settings(max_examples=300)
@given(
    st.sampled_from(sorted(FILES)),
    st.lists(
        st.tuples(
            st.floats(0, 1),
            st.integers(0, 40),
            st.binary(max_size=6) | st.sampled_from([b'"', b"\n", b",", b"9999", b":", b"e9"]),
        ),
        min_size=1,
        max_size=6,
    ),
    st.booleans(),
)
def test_damage_gives_a_record_or_a_message(read, quirk, wounds, with_site):
    content = FILES[quirk]()
    content = content.encode() if isinstance(content, str) else content
    for where, length, patch in wounds:
        at = int(where * len(content))
        content = content[:at] + patch + content[at + length :]
    try:
        record = read(content, site=ADRAR if with_site else None)
    except ShamsError as error:
        assert error.setting
    else:
        if not record.notes and len(record.power_w) == len(SUN):
            survives = ~np.isnan(record.power_w)  # A wound may take whole rows, which are then gaps.
            assert record.total_kwh == pytest.approx(SUN[survives].sum() / 1000, rel=0.25)


@pytest.mark.parametrize(
    "content",
    [
        "",
        "time,GHI\n",
        "hello",
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" * 9,
        '{"a": 1}',
        b"PK\x03\x04xx",
        b"\x1f\x8b\x08",
    ],
)
def test_what_is_no_table(read, content):
    with pytest.raises(ShamsError, match=r"log0\.CSV"):
        read(content)
