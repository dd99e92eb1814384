import io

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcore import ShamsError
from pvcore.loggers.pumps import read_pump_table

ROWS = np.array([(14.1, 118, 0.96), (14.1, 366, 3), (28.2, 731, 3.54), (35.2, 200, 0)])


def read(text, encoding="utf-8"):
    return read_pump_table("pump.csv", text.encode(encoding))


@pytest.mark.parametrize(
    "text",
    [
        "14.1 118 16\n14.1 366 50\n28.2 731 59\n35.2 200 0",
        "14.1, 118, 0.96\n14.1, 366, 3\n\n28.2, 731, 3.54\n35.2, 200, 0\n\n",
        "14,1 118 0,96\n14,1 366 3\n28,2 731 3,54\n35,2 200 0",
        "14,1;118;960\r\n14,1;366;3000\r\n28,2;731;3540\r\n35,2;200;0",
        "(14.1, 118, 16), (14.1, 366, 50),\n(28.2, 731, 59), (35.2, 200, 0)",
        "head (m), power (W), flow (L/min)\n14.1,118,16\n14.1,366,50\n28.2,731,59\n35.2,200,0",
        "head power flow\n14.1 118 16\n14.1 366 50\n28.2 731 59\n35.2 200 0",
        "m W L/min\n14.1 118 16\n14.1 366 50\n28.2 731 59\n35.2 200 0",
        "head_m,power_w,flow_l_min\n14.1,118,16\n14.1,366,50\n28.2,731,59\n35.2,200,0",
        "Débit (m³/h)\tHMT (m)\tPuissance (kW)\n0,96\t14,1\t0,118\n3\t14,1\t0,366\n3,54\t28,2\t0,731\n0\t35,2\t0,2",
        "Q [m3/h];H [m];P [W]\n0,96;14,1;118\n3;14,1;366\n3,54;28,2;731\n0;35,2;200",
        "الارتفاع (م)؛ الاستطاعة (واط)؛ التدفق (لتر/دقيقة)\n١٤٫١؛١١٨؛١٦\n١٤٫١؛٣٦٦؛٥٠\n٢٨٫٢؛٧٣١؛٥٩\n٣٥٫٢؛٢٠٠؛٠",
        "14.1 m;118 W;16 lpm\n14.1 m;366 W;50 lpm\n28.2 m;731 W;59 lpm\n35.2 m;200 W;0 lpm",
        "Model SCS 12\nvoltage\ttdh\tcurrent\tflow\tpower\tefficiency\n30\t14.1\t3.9\t16\t118\t32\n"
        "45\t14.1\t8.1\t50\t366\t31\n60\t28.2\t12.2\t59\t731\t37\n45\t35.2\t4.5\t0\t200\t0\nFrom the maker",
        "Head,Flow,Power\nft,GPM,watts\n46.26,4.227,118\n46.26,13.209,366\n92.52,15.586,731\n115.49,0,200",
        "| head | power | flow |\n|---|---|---|\n| 14.1 | 118 | 16 |\n| 14.1 | 366 | 50 |\n| 28.2 | 731 | 59 |\n"
        "| 35.2 | 200 | 0 |",
        "Q;H;P2 (kW);P1 (kW)\n0,96;14,1;0,08;0,118\n3;14,1;0,26;0,366\n3,54;28,2;0,5;0,731\n0;35,2;0,14;0,2",
        "Type 4SR 2\nQ (m3/h) 0,96 3 3,54 0\nH (m) 14,1 14,1 28,2 35,2\nP1 (kW) 0,118 0,366 0,731 0,2",
        "head,14.1,14.1,28.2,35.2\npower,118,366,731,200\nflow,16,50,59,0",
        "Q\tm³/h\t0.96\t3\t3.54\t0\nQ\tl/min\t16\t50\t59\t0\nH\tm\t14.1\t14.1\t28.2\t35.2\nP\tW\t118\t366\t731\t200",
        "Flow in L/min\nHead (m) | 118 W | 200 W | 366 W | 731 W\n14.1 | 16 | | 50\n28.2 | - | - | - | 59\n35.2 | | 0",
        "Head (ft) 118W 200W 366W 731W\n46.26 16 - 50 -\n92.52 - - - 59\n115.49 - 0 - -",
        "Sold as 300 W, 750 W\nhead power flow\n14.1 118 16\n14.1 366 50\n28.2 731 59\n35.2 200 0",
        "Head range 14 35\nPower range 118 731\nhead power flow\n14.1 118 16\n14.1 366 50\n28.2 731 59\n35.2 200 0",
        '"Q","16","50","59","0",\n,,,,\n"H","14,1","14,1","28,2","35,2",\n"P","118","366","731","200",',
        "W,14.1 m,28.2 m,35.2 m\n118,16,,\n366,50,,\n731,,59,\n200,,,0",
        "kW;14,1 m;28,2 m;35,2 m\n0,118;0,96;;\n0,366;3;;\n0,731;;3,54;\n0,2;;;0\n0,9;;;",
    ],
)
def test_a_table_is_read_as_people_write_it(text):
    assert np.array(read(text).rows) == pytest.approx(ROWS, rel=2e-4)


def test_it_says_which_units_it_took():
    assert str(read("14.1 118 16\n28.2 731 59").note).endswith(
        "2 rows were read, with heads in m, powers in W and flows in L/min."
    )


def test_a_workbook():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in (("Head (m)", "Power (W)", "Flow (m³/h)"), *ROWS.tolist()):
        book.active.append(row)
    book.save(file)
    assert np.array(read_pump_table("pump.xlsx", file.getvalue()).rows) == pytest.approx(ROWS)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("no table here", "a row for each point"),
        ("10 40\n20 30\n30 10", "a row for each point"),
        ("30 14.1 16 118\n45 14.1 50 366", "a row for each point"),
        ("volts head flow\n30 14.1 16\n45 14.1 50", "but no power"),
        ("Q (m3/h) 0 1.2 2.4\nH (m) 46 44 40", "but no power"),
        ("Q H P2\nm3/h m kW\n1.2 44 0.3\n2.4 40 0.45", "“P2 kW” is the power at the shaft"),
        ("head;flow;power (hp)\n44;1.2;0.5\n40;2.4;0.75", "at the shaft"),
        ("Q 0 1.2 2.4\nH (m) 46 44\nP (W) 300 400 600", "“H .m.” has fewer figures than “Q”"),
        ("Q 0 1.2 2.4\nA: H (m) 46 44 40\nB: H (m) 70 66 60\nP (W) 300 400 600", "Keep this pump's alone"),
        ("Head (m) 200 W 400 W 750 W\n20 1.2 2.6 4\n40 1.1 2.5", "“40 1.1 2.5”"),
        ("Head (m);200 W;400 W\nn/a;1.2;2.6\n40;0.5;1.5\n50;0;1", "“n/a;1.2;2.6”"),
        ("HMT (m) Puissance (W) Débit (m3/h)\n20 400 3,1\n20 1 100 6,2", "thousands with no space"),
        ("14.1 118\n14.1 366 50\n28.2 731 59\n35.2 200 0", "“14.1 118”"),
        ("14.1 118 16\n14.1 366\n28.2 731 59\n35.2 200 0", "“14.1 366”"),
        ("l4.1 118 16\n14.1 366 50\n28.2 731 59\n35.2 200 0", "4.1 118 16”"),
        ("14.1 118 16\n14.1 366 5O\n28.2 731 59\n35.2 200 0", "“14.1 366 5O”"),
        ("14.1,118,16\n14,1,366,50\n28.2,731,59\n35.2,200,0\n49.3,580,25\n56,388,0", "“14 1 366 50”"),
        ("40\t1,100\t5\n50\t1,400\t5", "“1,100” reads two ways"),
        ("head (m);power (W);flow (m3/day)\n10;300;20\n20;300;10", "a day's water"),
        ("m3 per day\nHead;200 W;400 W\n20;9;18\n40;4;9", "a day's water"),
        ('{"rows": []}', "a row for each point"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_reason(text, reason):
    with pytest.raises(ShamsError, match=reason) as refusal:
        read(text)
    assert refusal.value.setting == "pump-table"


@given(st.text("0123456789 .,;\t\n()-mWhQP|/e:", max_size=60))
def test_any_text_gives_rows_or_a_message(text):
    try:
        rows = read(text).rows
    except ShamsError:
        return
    assert np.isfinite(rows).all()
