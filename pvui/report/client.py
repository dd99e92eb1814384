"""The report's first page, for a client who reads no further."""

from collections.abc import Iterator

import numpy as np

from pvcore.design import Design, Supply
from pvcore.equipment.cash_flow import CashFlow, Priced
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.equipment.wiring import MAINS_V
from pvcore.messages import Note, Plural
from pvcore.project.study import Study
from pvcore.reliability.stress import Stress
from pvcore.system import Load
from pvui.kit.i18n import number, tr
from pvui.report.bill import bill_rows
from pvui.report.summary import running_sentence, shortage_sentences

SOME_EXAMPLES = Note("Some prices are only examples, and the bill of materials marks them.")
_MOST_APPLIANCES_NAMED = 8
_LEAST_SHARE_SHOWN = 0.0001


def key_figures(study: Study, design: Design | Supply) -> list[tuple[str, str]]:
    if isinstance(design, Design):
        return [*price_figures(study, design), served_figure(design.lolp)]
    per_kwh = tr("Per kWh ({currency})", currency=design.currency), number(design.cost_per_kwh)
    return [*price_figures(study, design), per_kwh]


def price_figures(study: Study, system: Priced) -> list[tuple[str, str]]:
    def price(amount: float) -> str:
        return tr("{amount:,.0f} {currency}", amount=amount, currency=system.currency)

    return [
        (tr("Price to buy"), price(system.capital)),
        (
            tr(
                Plural("Cost over {years} year", "Cost over {years} years", by="years"),
                years=study.economics.years,
            ),
            price(system.net_present_cost),
        ),
    ]


def served_figure(lolp: float) -> tuple[str, str]:
    """Rounded to 100%, a system that is sometimes short would seem never to be."""
    served = 1 - max(lolp, _LEAST_SHARE_SHOWN) if lolp else 1
    return tr("Share of the need that is met"), number(served, ".2%" if lolp else ".0%")


def what_it_is(design: Design | Supply) -> Iterator[Note]:
    if isinstance(design, Design):
        yield from _solar_parts(design)
    elif design.generator:
        yield Note(
            "A diesel generator of **{kw:,g} kW**, which runs whenever there is a load",
            kw=design.generator_kw,
        )
        yield Note("Cables and fuses, as in the bill of materials")
    else:
        yield Note("**{km:,g} km** of line from the grid", km=design.grid_km)


def _solar_parts(design: Design) -> Iterator[Note]:
    yield Note(
        "**{count:,} × {wp:g} Wp** of solar modules, which make the electricity",
        count=design.modules,
        wp=design.module_wp,
    )
    yield Note(
        "**{count:,} × {volts:g} V {ah:g} Ah** of {chemistry} batteries, which store it for nights and dull "
        "days",
        count=design.batteries,
        volts=design.battery_v,
        ah=design.battery_ah,
        chemistry=CHEMISTRIES[design.chemistry],
    )
    if design.inverter_w:
        yield Note(
            "**{watts:,.0f} W** of inverter, which gives {mains} V for ordinary appliances",
            watts=design.inverter_w,
            mains=MAINS_V,
        )
    if design.generator:
        yield Note(
            "A diesel generator of **{kw:,g} kW**, for when the batteries run low", kw=design.generator_kw
        )
    yield Note("Charge control, cables and fuses, as in the bill of materials")


def what_it_powers(load: Load) -> Iterator[Note]:
    yield Note("**{kwh:n} kWh** on an average day", kwh=load.wh_day / 1000)
    used = sorted(load.appliances, key=lambda item: -item.mean_w().sum())
    named = [
        Note(
            "{count:,}\u00a0×\u00a0{name}",
            count=item.count,
            name=item.name or tr("{watts:,.0f} W", watts=item.power_w),
        )
        for item in used[:_MOST_APPLIANCES_NAMED]
        if item.mean_w().any()
    ]
    if len(used) > _MOST_APPLIANCES_NAMED:
        yield Note("{appliances}, and the others in the table of appliances", appliances=named)
    elif named:
        yield Note("{appliances}", appliances=named)


def what_to_expect(study: Study, design: Design | Supply, flow: CashFlow) -> Iterator[list[Note]]:
    """Each point's sentences."""
    if isinstance(design, Design):
        yield from _on_shortages(design)
    if design.generator:
        yield [running_sentence(study, design), *_fuel_and_new_generator(study, design, flow)]
    elif isinstance(design, Supply):
        yield [running_sentence(study, design)]
    batteries = [_new_batteries(design, flow)] if isinstance(design, Design) else []
    yield [*batteries, upkeep(design, flow)]
    if caveats := list(_on_the_price(study, design)):
        yield caveats


def _fuel_and_new_generator(study: Study, design: Design | Supply, flow: CashFlow) -> Iterator[Note]:
    yield Note(
        "At {price:n} {currency} a litre, fuel costs **{amount:n} {currency}** in an average year.",
        price=study.economics.fuel_per_l,
        amount=float(flow.energy.max()),
        currency=design.currency,
    )
    if "generator" in flow.replacements:
        yield Note(
            Plural(
                "The generator should last about {life:.1f} year, and a new one costs {price:,.0f} "
                "{currency}.",
                "The generator should last about {life:.1f} years, and a new one costs {price:,.0f} "
                "{currency}.",
                by="life",
            ),
            life=design.costs["generator"].life_years,
            price=design.costs["generator"].price,
            currency=design.currency,
        )


def _on_shortages(design: Design) -> Iterator[list[Note]]:
    outage = Note(
        "On such a day, the power fails for about {hours:.0f} h.", hours=design.shortages.hours_a_day
    )
    yield [*shortage_sentences(design), *([outage] if design.short_days_a_year else [])]
    yield [
        Note(
            "With no sun at all, full batteries last about {hours:,.0f} h at their oldest.",
            hours=24 * design.autonomy_days,
        )
    ]
    yield [a_quarter_more(design.stress)]


def a_quarter_more(stress: tuple[Stress, ...]) -> Note:
    return Note(
        "If a quarter more is used than was allowed for, {share:p} of the need is not met.",
        share=stress[0].lolp,
    )


def _new_batteries(design: Design, flow: CashFlow) -> Note:
    if "batteries" not in flow.replacements:
        return Note("The batteries should outlast the project.")
    return Note(
        Plural(
            "The batteries should last **about {life:.1f} year**, and new ones cost {price:,.0f} {currency} "
            "at today's prices.",
            "The batteries should last **about {life:.1f} years**, and new ones cost {price:,.0f} "
            "{currency} at today's prices.",
            by="life",
        ),
        life=design.battery_life_years,
        price=design.costs["batteries"].capital,
        currency=design.currency,
    )


def upkeep(design: Priced, flow: CashFlow) -> Note:
    values = {"price": float(np.max(flow.maintenance)), "currency": design.currency}
    if isinstance(design, Supply):
        return Note("Allow {price:,.0f} {currency} a year for upkeep.", **values)
    return Note("Allow {price:,.0f} {currency} a year for upkeep, and keep the modules clean.", **values)


def _on_the_price(study: Study, design: Design | Supply) -> Iterator[Note]:
    if "installation" in design.costs and not design.costs["installation"].capital:
        yield Note("The price leaves out mounting, earthing, transport and labour.")
    if any(row.is_example for row in bill_rows(study, design)):
        yield SOME_EXAMPLES
