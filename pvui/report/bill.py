"""The bill of materials in words, for the page, the report and the spreadsheet alike."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pvcore.design import Design, Supply
from pvcore.design.bill import Line, bill_of
from pvcore.design.remarks import PROTECTION
from pvcore.equipment.cash_flow import Priced
from pvcore.equipment.economics import Economics, example_price
from pvcore.messages import Note
from pvcore.project.quoting import given_unit_price
from pvcore.project.study import Study
from pvcore.system import Prices
from pvcore.system.assumed import given
from pvcore.tables.spreadsheet import Cell, Formula, Sheet, spreadsheet_bytes
from pvui.kit.i18n import date, is_right_to_left, number, place, tr, without_direction_marks
from pvui.report import parts
from pvui.report.parts import Columns

EXAMPLE_MARK = "*"
EXAMPLES_NOTE = Note("A price marked {mark} is only an example, and not a quotation.", mark=EXAMPLE_MARK)
_MOST_DECIMALS = 4
_UNITS = {"cable": "m", "line": "km"}
_RATES = {
    "controller": ("controller_per_kwp",),
    "inverter": ("inverter_per_kw",),
    "generator": ("generator_per_kw",),
    "lone generator": ("generator_per_kw",),
    "charger": ("charger_per_kw",),
    "line": ("line_per_km",),
    "cable": ("cable_per_mm2_m",),
    "fuse": ("per_fuse", "fuse_per_a"),
}


class Row(NamedTuple):
    line: Line
    name: str
    description: str
    is_example: bool

    @property
    def quantity(self) -> str:
        count = self.line.quantity
        if self.line.part == "line":
            return tr("{km:,g} km", km=count)
        if self.line.part == "cable":
            return tr("{metres:,.10g} m", metres=round(count, 1))
        return number(count, ",")


def bill_rows(study: Study, design: Design | Supply) -> list[Row]:
    return [
        Row(line, *_words(line, design), _is_example(study, line))
        for line in bill_of(design, study.economics)
    ]


def _words(line: Line, design: Design | Supply) -> tuple[str, str]:
    match line.part:
        case "cable":
            return tr("Cable, {mm2:g} mm²", mm2=line.size), tr("Copper, one conductor")
        case "fuse":
            return tr("Fuse, {amps:g} A", amps=line.size), tr("With its holder")
        case "installation":
            return tr("Installation"), tr("Mounting, earthing, transport and labour")
        case "lone installation":
            return tr("Installation"), tr("Shelter, tank, earthing, transport and labour")
        case "lone generator":
            return parts.name_and_description(design, "generator")
    return parts.name_and_description(design, line.part)


def _is_example(study: Study, line: Line) -> bool:
    if given_unit_price(study, line.part, line.size) is not None or not line.unit_price:
        return False
    if line.part == "module":
        return has_example_modules(study)
    if line.part == "battery":
        return given(study.prices.battery_per_kwh) is None
    return has_an_example(study.economics, *_RATES[line.part])


def has_example_modules(study: Study) -> bool:
    return math.isclose(study.prices.pv_per_kwp, example_price(Prices.pv_per_kwp, study.economics.currency))


def has_an_example(economics: Economics, *rates: str) -> bool:
    examples = Economics(currency=economics.currency)
    return any(math.isclose(getattr(economics, rate), getattr(examples, rate)) for rate in rates)


def titles(currency: str) -> list[str]:
    return [
        tr("Part"),
        tr("Description"),
        tr("Quantity"),
        tr("Unit price ({currency})", currency=currency),
        tr("Amount ({currency})", currency=currency),
    ]


def money(amount: float, currency: str) -> str:
    return number(amount, f",.{_decimals(currency)}f")


def _decimals(currency: str) -> int:
    """No one counts a dinar's centimes."""
    return 0 if currency == "DZD" else 2


def _unit_price(line: Line, currency: str) -> str:
    """With the decimals that it takes for a reader's own multiplication to give the amount."""
    usual = _decimals(currency)
    enough = (
        decimals
        for decimals in range(usual, _MOST_DECIMALS)
        if abs(round(line.unit_price, decimals) * line.quantity - line.total) < 0.51 / 10**usual
    )
    return number(line.unit_price, f",.{next(enough, _MOST_DECIMALS)}f")


def bill_table(study: Study, design: Design | Supply) -> Columns:
    return table_of(bill_rows(study, design), design)


def table_of(bill: list[Row], design: Priced) -> Columns:
    """With its total as the last row."""
    currency = design.currency

    def cells(row: Row) -> tuple[str, ...]:
        if row.line.part.endswith("installation") and not row.line.total:
            return row.name, row.description, "", "", tr("Not included")
        name = f"{row.name} {EXAMPLE_MARK}" if row.is_example else row.name
        prices = _unit_price(row.line, currency), money(row.line.total, currency)
        return name, row.description, row.quantity, *prices

    rows = [*map(cells, bill), (tr("Total"), "", "", "", money(design.capital, currency))]
    return dict(zip(titles(currency), map(list, zip(*rows, strict=True)), strict=True))


def bill_spreadsheet(study: Study, design: Design | Supply) -> bytes:
    """Its amounts are formulas, which follow the prices that a supplier fills in."""
    heading = [*_heading(study), ()]
    first = len(heading) + 2
    rows: list[list[Cell]] = [
        [
            without_direction_marks(row.name),
            without_direction_marks(row.description),
            row.line.quantity,
            _UNITS.get(row.line.part, ""),
            row.line.unit_price,
            Formula(f"=C{place}*E{place}", row.line.total),
            tr("Example") if row.is_example else "",
        ]
        for place, row in enumerate(bill_rows(study, design), first)
    ]
    total = Formula(f"=SUM(F{first}:F{first + len(rows) - 1})", design.capital)
    *what, unit_price, amount = map(without_direction_marks, titles(design.currency))
    bill = Sheet(
        name=tr("Bill of materials"),
        heading=heading,
        titles=[*what, tr("Unit"), unit_price, amount, tr("Price")],
        rows=rows,
        footing=[[tr("Total"), None, None, None, None, total]],
        money_columns=(4, 5),
    )
    sheets = [bill, _circuits_sheet(design)] if design.circuits else [bill]
    return spreadsheet_bytes(sheets, right_to_left=is_right_to_left())


def _heading(study: Study) -> Iterator[tuple[str, str]]:
    cover = study.cover
    named = {tr("Project"): cover.project, tr("Client"): cover.client, tr("Company"): cover.company}
    yield from ((label, name) for label, name in named.items() if name)
    yield tr("Site"), place(study.site)
    yield tr("Date"), date(np.datetime64("today"))


def _circuits_sheet(design: Design | Supply) -> Sheet:
    names, *_ = (table := parts.circuits_table(design)).values()
    rows: list[list[Cell]] = [
        [
            name,
            one.cable_mm2 if one.cables == 1 else f"{one.cables} × {one.cable_mm2:g}",
            one.fuse_a,
            one.count,
            round(one.voltage_v, 1),
            round(one.current_a, 1),
            one.length_m,
            round(100 * one.drop, 1),
        ]
        for name, one in zip(names, design.circuits, strict=True)
    ]
    return Sheet(name=tr("Cables and fuses"), titles=list(table), rows=rows, footing=[(), (tr(PROTECTION),)])
