"""What to buy for a well, what it delivers and what it costs, in sentences and tables."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from pvcore.design.bill import Line
from pvcore.messages import MONTHS, Note, Plural
from pvcore.project.study import Study
from pvcore.pumping import PumpDesign, Pumping
from pvcore.system.load import MONTH_DAYS
from pvcore.system.parameters import shown_deg
from pvcore.system.water import THIRSTS
from pvui.kit.i18n import month_in_a_sentence, number, place, tr
from pvui.report import bill, summary
from pvui.report.costs import lifetime_title
from pvui.report.parts import ITEMS, Columns, in_columns, with_model

_SAME_COST = 0.05


def need_phrase(study: Study, pumping: Pumping) -> Note:
    by_month = pumping.water.by_month_m3_day(study.site.latitude_deg)
    if math.isclose(by_month.min(), by_month.max()):
        return Note("{m3:n} m³ a day", m3=float(by_month.max()))
    return Note("{least:n} to {most:n} m³ a day", least=float(by_month.min()), most=float(by_month.max()))


def purchase_sentence(study: Study, pumping: Pumping, design: PumpDesign) -> Note:
    values = {
        "site": place(study.site),
        "need": need_phrase(study, pumping),
        "lift": pumping.lift_m,
        "parts": Note(
            "**{modules:,} × {wp:g} Wp** of modules, a pump of **{watts:,.0f} W** and a tank of **{tank:,g} "
            "m³**",
            modules=design.modules,
            wp=design.module_wp,
            watts=design.pump_w,
            tank=design.tank_m3,
        ),
        "price": design.capital,
        "currency": design.currency,
    }
    if pumping.is_a_check:
        return Note(
            "At {site}, to lift {need} by {lift:,g} m, you are checking {parts}. They cost **{price:,.0f} "
            "{currency}**.",
            **values,
        )
    return Note(
        "At {site}, to lift {need} by {lift:,g} m, buy {parts}. They cost **{price:,.0f} {currency}**.",
        **values,
    )


def reliability_sentences(pumping: Pumping, design: PumpDesign) -> list[Note]:
    verdict = [summary.on_the_target(design.meets_target)] if pumping.is_a_check else []
    return [*verdict, summary.shortage_sentence(design)]


def condition_sentence(design: PumpDesign) -> Note:
    return Note(
        "With the array at its oldest and the need's margin, **{lolp:p}** of the water is not delivered: "
        "that is its LOLP. When new, with the need as entered, it is {new:p}.",
        lolp=design.lolp,
        new=design.lolp_new,
    )


def per_m3(cost_per_m3: float) -> str:
    return number(cost_per_m3) if math.isfinite(cost_per_m3) else "–"


def diesel_sentence(study: Study, design: PumpDesign) -> Note:
    if not design.diesel:
        return Note("This well could not give the water to a diesel pump either, even round the clock.")
    if not math.isfinite(design.cost_per_m3):
        return Note("This system delivers no water, so it has no cost for a m³.")
    costs = Note(
        "A m³ costs **{solar:n} {currency}**, and **{diesel:n} {currency}** from a diesel pump with fuel at "
        "{fuel:n} {currency} a litre.",
        solar=design.cost_per_m3,
        diesel=design.diesel.cost_per_m3,
        fuel=study.economics.fuel_per_l,
        currency=design.currency,
    )
    times = design.diesel.cost_per_m3 / design.cost_per_m3
    if abs(times - 1) < _SAME_COST:
        return Note("{costs} The two are about equal.", costs=costs)
    return (
        Note("{costs} The sun is cheaper.", costs=costs)
        if times > 1
        else Note("{costs} Diesel is cheaper.", costs=costs)
    )


DIESEL_BASIS = Note(
    "The diesel pump is a generator that drives a generic pump for up to 12 hours a day, into the tank that "
    "was given or else the least. It is taken never to fail, and whoever tends it is not paid."
)


def against_diesel(study: Study, design: PumpDesign) -> Columns | None:
    if not (diesel := design.diesel):
        return None
    currency = design.currency

    def both(name: str, spec: str) -> tuple[str, str]:
        return number(getattr(design, name), spec), number(getattr(diesel, name), spec)

    rows = {
        tr("Per m³ ({currency})", currency=currency): (
            per_m3(design.cost_per_m3),
            per_m3(diesel.cost_per_m3),
        ),
        tr("To buy ({currency})", currency=currency): both("capital", ",.0f"),
        lifetime_title(study): both("net_present_cost", ",.0f"),
        tr("Pump's power (W)"): both("pump_w", ",.0f"),
        tr("Tank's volume (m³)"): both("tank_m3", ",g"),
        tr("Generator (kW)"): ("–", number(diesel.generator_kw, ",g")),
        tr("Generator hours a year"): ("–", number(diesel.hours_a_year, ",.0f")),
        tr("Fuel (L a year)"): ("–", number(diesel.fuel_l_a_year, ",.0f")),
    }
    by_sun, by_diesel = map(list, zip(*rows.values(), strict=True))
    return {" ": list(rows), tr("Solar pump"): by_sun, tr("Diesel pump"): by_diesel}


def side_by_side(study: Study, designs: Mapping[str, PumpDesign]) -> Columns:
    """A column for each."""

    def cells(design: PumpDesign) -> dict[str, str]:
        return {
            tr("Modules"): tr("{count:,} × {wp:g} Wp", count=design.modules, wp=design.module_wp),
            tr("Pump's power (W)"): number(design.pump_w, ",.0f"),
            tr("Tank's volume (m³)"): number(design.tank_m3, ",g"),
            tr("To buy ({currency})", currency=design.currency): number(design.capital, ",.0f"),
            lifetime_title(study): number(design.net_present_cost, ",.0f"),
            tr("LOLP"): number(design.lolp, "p"),
            tr("Days short a year"): number(design.short_days_a_year, ".1f"),
        }

    return in_columns({title: cells(design) for title, design in designs.items()})


def life_sentences(design: PumpDesign) -> list[Note]:
    pump = design.costs["pump"]
    return [
        Note(
            Plural(
                "The pump should last about {life:g} year, and a new one costs {price:,.0f} {currency}.",
                "The pump should last about {life:g} years, and a new one costs {price:,.0f} {currency}.",
                by="life",
            ),
            life=pump.life_years,
            price=pump.price,
            currency=design.currency,
        )
    ]


def bill_rows(study: Study, pumping: Pumping, design: PumpDesign) -> list[bill.Row]:
    economics = study.economics

    def row(part: str, count: int, model: str, figures: Note, is_example: bool) -> bill.Row:
        line = Line(part, count, float(design.costs[part].capital) / count)
        return bill.Row(line, tr(ITEMS[part]), with_model(model, figures), is_example)

    modules = Note("{wp:g} Wp, tilted {tilt:n}°", wp=design.module_wp, tilt=shown_deg(design.tilt_deg))
    pump = Note(
        "{watts:,.0f} W with its drive, for {flow:n} m³/h at {head:n} m",
        watts=design.pump_w,
        flow=design.flow_m3_h,
        head=design.head_m,
    )
    tank = Note(
        Plural(
            "{m3:,g} m³, which is {days:.1f} day of the highest need",
            "{m3:,g} m³, which is {days:.1f} days of the highest need",
            by="days",
        ),
        m3=design.tank_m3,
        days=design.tank_days,
    )
    by_rates = pumping.pump.price is None and bill.has_an_example(economics, "per_pump", "pump_per_kw")
    return [
        row(
            "modules",
            design.modules,
            pumping.module.model,
            modules,
            pumping.module.price is None and bill.has_example_modules(study),
        ),
        row("pump", 1, pumping.pump.model, pump, by_rates),
        row("tank", 1, "", tank, bill.has_an_example(economics, "tank_per_m3")),
        row("installation", 1, "", Note("Well, pipe, mounting, cables, transport and labour"), False),
    ]


def who_it_serves(study: Study, pumping: Pumping) -> Iterator[Note]:
    by_month = pumping.water.by_month_m3_day(study.site.latitude_deg)
    yield Note("**{m3:n} m³** on an average day", m3=float(np.average(by_month, weights=MONTH_DAYS)))
    if not math.isclose(by_month.min(), by_month.max()):
        month = month_in_a_sentence(int(by_month.argmax()))
        yield Note("At most {m3:n} m³ a day, in {month}", m3=float(by_month.max()), month=month)
    for one in pumping.water.consumers:
        if one.count:
            yield Note("{kind}: {count:,g}", kind=THIRSTS[one.kind].title, count=one.count)


def months_table(design: PumpDesign) -> Columns:
    return {
        tr("m³ a day"): list(map(tr, MONTHS)),
        tr("Need, with its margin"): list(map(number, design.needed_m3_day)),
        tr("Delivered"): list(map(number, design.delivered_m3_day)),
    }
