"""What to buy and how far it can be relied on, in plain words. Every page that names parts uses these."""

import re
from collections.abc import Mapping

from pvcore.design import Check, Design, Supply
from pvcore.equipment.cash_flow import cash_flow
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.messages import Note, Plural
from pvcore.project.study import Study
from pvcore.pumping import PumpDesign
from pvui.kit.i18n import md, month_in_a_sentence, number, place, tr
from pvui.report.costs import lifetime_title
from pvui.report.options import roughly
from pvui.report.parts import in_columns

_MOST_DAYS = 300
_LONGEST_STEM = 60


def answer_markdown(study: Study, design: Design | Supply) -> tuple[str, str]:
    return md(purchase_sentence(study, design)), " ".join(map(md, reliability_sentences(study, design)))


def purchase_sentence(study: Study, design: Design | Supply) -> Note:
    values = {
        "site": place(study.site),
        "load": study.load.wh_day,
        "parts": _parts(design),
        "price": design.capital,
        "currency": design.currency,
    }
    if isinstance(design, Check):
        return Note(
            "At {site}, for {load:,.0f} Wh a day, you are checking {parts}. The whole system costs "
            "**{price:,.0f} {currency}**.",
            **values,
        )
    if isinstance(design, Supply) and design.generator and design.generator.given.is_owned:
        return Note(
            "At {site}, for {load:,.0f} Wh a day, run your own **{kw:,g} kW** generator. What it still needs "
            "costs **{price:,.0f} {currency}**.",
            kw=design.generator_kw,
            **values,
        )
    return Note(
        "At {site}, for {load:,.0f} Wh a day, buy {parts}. The whole system costs **{price:,.0f} "
        "{currency}**.",
        **values,
    )


def _parts(design: Design | Supply) -> Note:
    if isinstance(design, Design) and design.generator:
        values = {"parts": _solar_parts(design), "kw": design.generator_kw}
        if design.generator.given.is_owned:
            return Note("{parts}, to go with your own **{kw:,g} kW** generator", **values)
        return Note("{parts}, with a **{kw:,g} kW** generator", **values)
    if isinstance(design, Design):
        return _solar_parts(design)
    if design.generator:
        return Note("a **{kw:,g} kW** diesel generator", kw=design.generator_kw)
    return Note("**{km:,g} km** of line from the grid", km=design.grid_km)


def _solar_parts(design: Design) -> Note:
    return Note(
        "**{modules:,} × {wp:g} Wp** of modules and **{batteries:,} × {volts:g} V {ah:g} Ah** of {chemistry} "
        "batteries",
        modules=design.modules,
        wp=design.module_wp,
        batteries=design.batteries,
        volts=design.battery_v,
        ah=design.battery_ah,
        chemistry=CHEMISTRIES[design.chemistry],
    )


def reliability_sentences(study: Study, design: Design | Supply) -> list[Note]:
    if isinstance(design, Supply):
        return [running_sentence(study, design)]
    return [*shortage_sentences(design), *([running_sentence(study, design)] if design.generator else [])]


def shortage_sentences(design: Design) -> list[Note]:
    """A check's verdict comes first."""
    return [*([verdict(design)] if isinstance(design, Check) else []), shortage_sentence(design)]


def running_sentence(study: Study, design: Design | Supply) -> Note:
    if not design.generator:
        flow = cash_flow(design, study.economics)
        return Note(
            "Its electricity and its upkeep then cost **{price:,.0f} {currency}** a year.",
            price=float((flow.energy + flow.maintenance).max()),
            currency=design.currency,
        )
    values = {"hours": roughly(design.generator_hours_a_year), "litres": roughly(design.fuel_l_a_year)}
    if isinstance(design, Supply):
        return Note("The generator runs **{hours:n} h** and burns **{litres:n} L** a year.", **values)
    return Note(
        "In an average year the generator runs **{hours:n} h** and burns **{litres:n} L**, or "
        "{oldest:n} L at the system's oldest.",
        oldest=roughly(design.fuel_oldest_l_a_year),
        **values,
    )


def verdict(check: Check) -> Note:
    if check.unsafe:
        return Note("**It is unsafe as it stands.**")
    return on_the_target(check.meets_target)


def on_the_target(is_met: bool) -> Note:
    return Note("**It meets the target.**") if is_met else Note("**It misses the target.**")


def shortage_sentence(design: Design | PumpDesign) -> Note:
    days, season = design.short_days_a_year, _season(design.shortages.season)
    if not days:
        return Note("It is **never short** in the weather simulated, even at its oldest.")
    if days > _MOST_DAYS:
        return Note("At its oldest it is **short nearly every day**.")
    if round(1 / days) > 1:
        rarely = Plural(
            "At its oldest it is short on **about one day in {years:.0f} year**, {season}.",
            "At its oldest it is short on **about one day in {years:.0f} years**, {season}.",
            by="years",
        )
        return Note(rarely, years=1 / days, season=season)
    yearly = Plural(
        "At its oldest it is short on **about one day a year**, {season}.",
        "At its oldest it is short on **about {days:.0f} days a year**, {season}.",
        by="days",
    )
    return Note(yearly, days=days, season=season)


def _season(months: list[int]) -> Note:
    match list(map(month_in_a_sentence, months)):
        case [month]:
            return Note("mostly in {month}", month=month)
        case [first, last]:
            return Note("mostly in {first} and {last}", first=first, last=last)
        case [first, *_, last]:
            return Note("mostly from {first} to {last}", first=first, last=last)
    return Note("in any season")


def headline_figures(study: Study, design: Design | Supply) -> list[tuple[str, str]]:
    per_kwh = number(design.cost_per_kwh) if design.lolp < 1 else "–"
    figures = [
        (lifetime_title(study), number(design.net_present_cost, ",.0f")),
        (tr("Per kWh ({currency})", currency=design.currency), per_kwh),
    ]
    if isinstance(design, Supply):
        if design.generator:
            figures.append(
                (tr("Generator life (years)"), number(design.costs["generator"].life_years, ".1f"))
            )
        return [*figures, (tr("CO₂ (kg a year)"), number(design.co2_kg_a_year, ",.0f"))]
    figures.append((tr("Battery life (years)"), number(design.battery_life_years, ".1f")))
    if design.generator:
        return [*figures, (tr("Solar share"), number(design.solar_share, ".0%"))]
    return [*figures, (tr("Autonomy (days)"), number(design.autonomy_days, ".1f"))]


def side_by_side(study: Study, designs: Mapping[str, Design]) -> dict[str, list[str]]:
    """A column for each."""

    def cells(title: str, design: Design) -> dict[str, str]:
        kind = tr(CHEMISTRIES[design.chemistry])
        bank = tr(
            "{count:,} × {volts:g} V {ah:g} Ah",
            count=design.batteries,
            volts=design.battery_v,
            ah=design.battery_ah,
        )
        return {
            tr("Modules"): tr("{count:,} × {wp:g} Wp", count=design.modules, wp=design.module_wp),
            tr("Batteries"): bank if kind == title else f"{bank} {kind}",
            **(_generator_cells(design) if design.generator else {}),
            tr("To buy ({currency})", currency=design.currency): number(design.capital, ",.0f"),
            **dict(headline_figures(study, design)),
            tr("LOLP"): number(design.lolp, "p"),
            tr("Days short a year"): number(design.short_days_a_year, ".1f"),
        }

    return in_columns({title: cells(title, design) for title, design in designs.items()})


def _generator_cells(design: Design) -> dict[str, str]:
    return {
        tr("Generator (kW)"): number(design.generator_kw, ",g"),
        tr("Fuel (L a year)"): number(design.fuel_l_a_year, ",.0f"),
    }


def project_name(study: Study) -> str:
    return study.cover.project or place(study.site)


def file_stem(study: Study) -> str:
    """The project's name in letters and digits of any script, which every file system takes."""
    words = re.findall(r"[^\W_]+", re.sub(r"[\u064b-\u0652]", "", project_name(study)))
    stem = "-".join(words)[:_LONGEST_STEM].strip("-")
    return stem or "shams"
