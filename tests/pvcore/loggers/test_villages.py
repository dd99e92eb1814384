import io

import pandas as pd
import pytest

from pvcore import ShamsError
from pvcore.loggers.villages import TEMPLATE, read_villages
from pvcore.rbf.sizer import require_covered
from pvcore.site import Site, find_place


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


def listed(content):
    content = content.encode() if isinstance(content, str) else content
    villages = read_villages("list.csv", content, 1000, require_covered)
    return [(v.row, v.name, v.site or str(v.problem), v.load_wh_day) for v in villages]


def test_a_list_as_a_spreadsheet_saves_it():
    text = (
        'Nom,"Latitude\nnord",Longitude,Besoin,Remarque\n,deg,deg,kWh/j,\n'
        '"Ksar\nel Hirane",2.7E+01,"2,5",1.5e0,"puits, école"\n'
        'B,27°30\'0"N,2°30\'0"E,2,\n"C","27°30\'0""N",2.5,3,\nTotal,,,6.5,\n,,,6.5,\n'
    )
    assert listed(text) == [
        (3, "Ksar el Hirane", Site(27, 2.5), 1500),
        (4, "B", Site(27.5, 2.5), 2000),
        (5, "C", Site(27.5, 2.5), 3000),
    ]


@pytest.mark.parametrize("encoding", ["cp1256", "iso8859-6", "cp720", "utf-16"])
def test_arabic_in_any_code_page(encoding):
    text = "الاسم,خط العرض,خط الطول\nتيميمون,29.26,0.23\nالمجموع,,\n"
    assert listed(text.encode(encoding)) == [(2, "تيميمون", Site(29.26, 0.23), 1000)]


@pytest.mark.parametrize(
    "text",
    [
        "Timimoun\nDjanet\nNowhere at all\n",
        "Village\nTimimoun\nDjanet, Djanet\nNowhere at all\n",
        "Liste des villages\nN°;Commune;Wilaya\n1;Timimoun;\n2;Djanet;Djanet\n3;Nowhere at all;Adrar\n",
        "name,lat,lon\nTimimoun,,\nجانت,,\nNowhere at all,,\n",
    ],
)
def test_names_alone_are_looked_up(text):
    first, second, third = (site for _, _, site, _ in listed(text))
    assert (first, second) == (find_place("Timimoun"), find_place("Djanet"))
    assert "Nowhere at all" in third


def test_a_picture_is_named():
    with pytest.raises(ShamsError, match="is a picture"):
        listed(b"\x89PNG\r\n")


@pytest.mark.parametrize(
    ("header", "load"),
    [("Load (kWh/month)", 304.375), ("Demand\n,,,MWh/year", 3.6525), ("Charge (W)", 416.667)],
)
def test_a_load_over_another_period_becomes_a_days(header, load):
    [(*_, wh_day)] = listed(f"name,lat,lon,{header}\nA,27.9,-0.3,{load}\nSuma,,,{load}\n")
    assert wh_day == pytest.approx(10_000, rel=1e-5)


def test_beside_decimal_commas_a_point_marks_thousands():
    assert listed("nom;lat;lon;charge\nA;27,5;2,5;2.500\n") == [(2, "A", Site(27.5, 2.5), 2500)]


@pytest.mark.parametrize("count", [201, 20_000])
def test_a_list_is_bounded_by_its_villages_and_not_by_its_other_rows(count):
    header, row = "name,lat,lon\n", "A,27,2\n"
    assert len(listed(header + (row + "Total,,\n") * 200)) == 200
    with pytest.raises(ShamsError, match=r"up to 200 villages, and list\.csv has more"):
        listed(header + row * count)


def test_a_load_that_reads_two_ways_is_refused_unless_another_settles_it():
    rows = listed("nom;charge (Wh/j)\nDjanet;2.500\nIllizi;12.000\nAdrar;800\n")
    assert ["not a plain daily load" in str(site) for _, _, site, _ in rows] == [True, True, False]
    assert [row[-1] for row in listed("name,load (kWh)\nDjanet,2.500\nAdrar,0.800\n")] == [2500, 800]


def doubts(content):
    return [" ".join(map(str, one.doubts)) for one in read_villages("list", content, 1000, require_covered)]


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("nom;Puissance (kW)\nDjanet;40\n", "takes your 1,000 Wh a day"),
        ("nom;charge\nDjanet;40\n", "Check the column's unit"),
        ("name,load,notes\nDjanet,2,500\n", "Check the column's unit"),
    ],
)
def test_a_load_that_is_assumed_or_unlikely_is_doubted(text, doubt):
    assert doubt in doubts(text.encode())[0]


@pytest.mark.parametrize("header", ["load (kWh a day)", "charge (kWh/j)", "الحمل (kWh)", "Conso kWh"])
def test_the_headers_that_are_advised_are_read(header):
    text = f"name,{header}\nDjanet,40\n"
    assert listed(text)[0][-1] == 40_000 and doubts(text.encode()) == [""]


def test_a_second_sheet_of_villages_is_not_dropped_in_silence():
    with pd.ExcelWriter(file := io.BytesIO()) as book:
        for name in ("Djanet", "Adrar"):
            pd.DataFrame({"name": [name], "load": [900]}).to_excel(book, sheet_name=name, index=False)
    [doubt] = doubts(file.getvalue())
    assert "more than one list" in doubt
