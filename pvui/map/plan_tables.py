"""A plan's villages and their total: as a table, as paragraphs for a phone, and for a spreadsheet."""

from typing import Any, NamedTuple

import pandas as pd

from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.messages import Note
from pvcore.project.plan import Plan, Planned, plan_rows
from pvcore.project.study import Study
from pvui.kit.i18n import md, number, place, tr, without_direction_marks
from pvui.report.costs import lifetime_title


class _Line(NamedTuple):
    title: str
    modules: str
    batteries: str
    sums: dict[str, float]


def name(one: Planned) -> str:
    """As the list has it. A place that Shams knows by that name follows the language."""
    site = one.study.site
    return place(site) if one.village.name in ("", site.name) else one.village.name


def title(one: Planned) -> str:
    return f"{one.number}. {name(one)}"


def _line(one: Planned) -> _Line:
    design = one.design
    bank = tr(
        "{count:,} × {volts:g} V {ah:g} Ah",
        count=design.batteries,
        volts=design.battery_v,
        ah=design.battery_ah,
    )
    return _Line(
        title(one),
        tr("{count:,} × {wp:g} Wp", count=design.modules, wp=design.module_wp),
        f"{bank} {tr(CHEMISTRIES[design.chemistry])}",
        one.sums,
    )


def _lines(plan: Plan) -> list[_Line]:
    totals = plan.totals
    total = _Line(
        tr("Total"),
        tr("{kwp:n} kWp", kwp=totals["pv_kwp"]),
        tr("{kwh:n} useful kWh", kwh=totals["battery_useful_kwh"]),
        totals,
    )
    return [*map(_line, plan.planned), total]


def columns(study: Study, plan: Plan) -> dict[str, list[str]]:
    lines, currency = _lines(plan), study.economics.currency

    def figures(key: str, spec: str = ",.0f") -> list[str]:
        return [number(line.sums[key], spec) for line in lines]

    generators = {
        tr("Generator (kW)"): figures("generator_kw", ",g"),
        tr("Fuel (L a year)"): figures("fuel_l_a_year"),
    }
    lifetime = lifetime_title(study)
    return {
        tr("Village"): [line.title for line in lines],
        tr("Load (Wh a day)"): figures("load_wh_day"),
        tr("Modules"): [line.modules for line in lines],
        tr("Batteries"): [line.batteries for line in lines],
        tr("Inverter (W)"): figures("inverter_w"),
        **(generators if plan.totals["generator_kw"] else {}),
        tr("To buy ({currency})", currency=currency): figures("capital"),
        lifetime: figures("net_present_cost"),
    }


def paragraphs(study: Study, plan: Plan) -> str:
    return "\n\n".join(_paragraph(line, study.economics.currency) for line in _lines(plan))


def _paragraph(line: _Line, currency: str) -> str:
    sums = line.sums
    inverter = [md("Inverter: {watts:,.0f} W", watts=sums["inverter_w"])] if sums["inverter_w"] else []
    generator = md(
        "Generator: {kw:,g} kW, {litres:,} L a year", kw=sums["generator_kw"], litres=sums["fuel_l_a_year"]
    )
    return "  \n".join(
        (
            md("**{village}** · {wh:,.0f} Wh a day", village=line.title, wh=sums["load_wh_day"]),
            md("Modules: {modules}", modules=line.modules),
            md("Batteries: {batteries}", batteries=line.batteries),
            *inverter,
            *([generator] if sums["generator_kw"] else []),
            md(
                "**{capital:,} {currency}** to buy, {lifetime:,} {currency} over its life",
                capital=sums["capital"],
                lifetime=sums["net_present_cost"],
                currency=currency,
            ),
        )
    )


def _cell(value: Any) -> Any:
    if isinstance(value, list):
        return " ".join(map(_cell, value))
    return without_direction_marks(tr(value)) if isinstance(value, Note) else value


def spreadsheet(plan: Plan) -> pd.DataFrame:
    """Whole numbers stay whole beside blanks."""
    rows = [{key: _cell(value) for key, value in row.items()} for row in plan_rows(plan)]
    table = pd.DataFrame(rows, dtype=object)
    fractional = {key for row in rows for key, value in row.items() if isinstance(value, float)}
    return table.astype(dict.fromkeys(fractional, float))
