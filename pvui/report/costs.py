"""What a design costs over its life: by year, and by part."""

from collections.abc import Iterator

from pvcore.design import Design
from pvcore.design.option import Option
from pvcore.equipment.cash_flow import CashFlow, Priced
from pvcore.equipment.generators import MOST_LIFE_YEARS
from pvcore.messages import Note, Plural
from pvcore.project.study import Study
from pvui.kit.charts import style
from pvui.kit.i18n import number, tr
from pvui.report.parts import ITEMS, Columns
from pvui.report.svg import Series


def lifetime_title(study: Study) -> str:
    return tr(
        Plural("Over {years} year ({currency})", "Over {years} years ({currency})", by="years"),
        years=study.economics.years,
        currency=study.economics.currency,
    )


def cash_flow_sentence(study: Study, design: Priced, flow: CashFlow) -> Note:
    return Note(
        Plural(
            "Over {years} year, **{spent:,.0f} {currency}** is spent at today's prices. Less the life left "
            "in the parts, and discounted at {rate:p} a year, that is a lifetime cost of **{cost:,.0f} "
            "{currency}**.",
            "Over {years} years, **{spent:,.0f} {currency}** is spent at today's prices. Less the life left "
            "in the parts, and discounted at {rate:p} a year, that is a lifetime cost of **{cost:,.0f} "
            "{currency}**.",
            by="years",
        ),
        years=study.economics.years,
        spent=float((flow.total + flow.salvage).sum()),
        rate=study.economics.discount_rate,
        cost=design.net_present_cost,
        currency=design.currency,
    )


def _energy_title(option: Priced) -> str:
    return tr("Electricity") if "electricity" in option.costs else tr("Fuel")


def spending(flow: CashFlow, option: Priced) -> list[Series]:
    """To stack, year by year."""
    batteries = flow.replacements.get("batteries", 0 * flow.purchase)
    series = [
        Series(tr("Purchase"), flow.purchase, style.SUN),
        Series(tr("Maintenance"), flow.maintenance, style.NEUTRAL),
        Series(_energy_title(option), flow.energy, style.DIESEL),
        Series(tr("New batteries"), batteries, style.BATTERY),
        Series(
            tr("Other replacements") if batteries.any() else tr("Replacements"),
            flow.replaced - batteries,
            style.PUBLISHED,
        ),
    ]
    return [one for one in series if one.values.any()]


def cash_flow_table(flow: CashFlow, option: Priced) -> Columns:
    """With its totals as the last row."""
    amounts = {
        tr("Purchase"): flow.purchase,
        tr("Maintenance"): flow.maintenance,
        **({_energy_title(option): flow.energy} if flow.energy.any() else {}),
        tr("Replacements"): flow.replaced,
        tr("Left at the end"): -flow.salvage,
        tr("Total ({currency})", currency=option.currency): flow.total,
        tr("Present value ({currency})", currency=option.currency): flow.present_value,
    }
    years = {tr("Year"): [*(number(year, "d") for year in range(len(flow.total))), tr("Total")]}
    return years | {
        title: [number(round(amount), ",") if round(amount) else "" for amount in (*values, values.sum())]
        for title, values in amounts.items()
    }


def lifetime_cost(design: Priced) -> Columns:
    costs = {tr(ITEMS[key]): cost for key, cost in design.costs.items() if cost.capital or cost.total}
    columns = {tr("Present value ({currency})", currency=design.currency): [*costs, tr("Total")]}
    for title, field, sign in (
        (tr("Purchase"), "capital", 1),
        (tr("Maintenance"), "maintenance", 1),
        *([(_energy_title(design), "energy", 1)] if any(cost.energy for cost in costs.values()) else []),
        (tr("Replacements"), "replacements", 1),
        (tr("Left at the end"), "salvage", -1),
        (tr("Total"), "total", 1),
    ):
        values = [sign * getattr(cost, field) for cost in costs.values()]
        columns[title] = [number(round(value), ",") for value in (*values, sum(values))]
    return columns


def life_sentences(option: Option) -> Iterator[Note]:
    if isinstance(option, Design):
        yield _battery_life(option)
    if option.generator:
        yield Note(
            Plural(
                "The generator lasts {life:.1f} year: {hours:,.0f} h of running, or {most} at most.",
                "The generator lasts {life:.1f} years: {hours:,.0f} h of running, or {most} at most.",
                by="life",
            ),
            life=option.costs["generator"].life_years,
            hours=option.generator.life_hours,
            most=_years(MOST_LIFE_YEARS),
        )


def _years(count: float) -> Note:
    return Note(Plural("{count:n} year", "{count:n} years"), count=count)


def _battery_life(design: Design) -> Note:
    battery = design.wiring.kit.battery
    return Note(
        Plural(
            "The battery lasts {life:.1f} year: the shorter of its cycles and its calendar life. It makes "
            "{rate} a year and is rated for {cycles:,.0f}, or more if they are shallow. Its calendar life "
            "is {calendar} at 25 °C, and follows the site's temperature.",
            "The battery lasts {life:.1f} years: the shorter of its cycles and its calendar life. It makes "
            "{rate} a year and is rated for {cycles:,.0f}, or more if they are shallow. Its calendar life "
            "is {calendar} at 25 °C, and follows the site's temperature.",
            by="life",
        ),
        life=design.battery_life_years,
        cycles=battery.cycle_life,
        rate=Note(Plural("{count:,.0f} full cycle", "{count:,.0f} full cycles"), count=design.cycles_a_year),
        calendar=_years(battery.calendar_life_years),
    )
