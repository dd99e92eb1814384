import io

import openpyxl
import pytest

from pvui.kit.i18n import LANGUAGES, speaking
from pvui.report.bill import bill_spreadsheet, bill_table


def test_a_readers_own_arithmetic_gives_the_printed_bill(study, design):
    parts, _, *columns = bill_table(study, design).values()
    *lines, (_, _, total) = [
        [float(cell.replace(",", "").removesuffix(" m") or 0) for cell in row]
        for row in zip(*columns, strict=True)
        if row[-1] != "Not included"
    ]
    assert all(count * price == pytest.approx(amount, abs=0.0051) for count, price, amount in lines)
    assert sum(amount for *_, amount in lines) == pytest.approx(total, abs=0.02)
    assert lines[0][1] == 123.45 and parts[:2] == ["Modules", "Batteries *"]


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_spreadsheets_only_formulas_are_its_amounts(study, design, code):
    with speaking(code):
        content = bill_spreadsheet(study, design)
    bill, circuits = openpyxl.load_workbook(io.BytesIO(content))
    cover = study.cover
    assert [bill.cell(row, 2).value.strip() for row in (1, 2, 3)] == [
        cover.project,
        cover.client,
        cover.company,
    ]
    formulas = [cell for row in bill.iter_rows() for cell in row if cell.data_type == "f"]
    *amounts, total = formulas
    assert [cell.value for cell in amounts] == [f"=C{cell.row}*E{cell.row}" for cell in amounts]
    assert total.value == f"=SUM({amounts[0].coordinate}:{amounts[-1].coordinate})"
    products = [bill.cell(cell.row, 3).value * bill.cell(cell.row, 5).value for cell in amounts]
    assert sum(products) == pytest.approx(design.capital)
    assert bill.cell(amounts[0].row, 2).value.startswith("=1+1")
    assert circuits["B2"].value == design.circuits[0].cable_mm2
    assert bool(bill.sheet_view.rightToLeft) == (code == "ar")
