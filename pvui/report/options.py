"""Solar, diesel, both, or the grid: the comparison in words and as a table."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from pvcore.design import Check, Comparison
from pvcore.design.fuel_prices import Crossing, FuelCurves
from pvcore.design.option import GENERATOR, GRID, HYBRID, KINDS, SOLAR, Option
from pvcore.equipment.parts import CYCLE_CHARGING
from pvcore.messages import Caution, Note, Plural
from pvcore.project.study import Study
from pvui.kit.charts import style
from pvui.kit.i18n import number, tr
from pvui.report.costs import lifetime_title
from pvui.report.parts import Columns

COLOURS = {SOLAR: style.SUN, HYBRID: style.HYBRID, GENERATOR: style.DIESEL, GRID: style.NEUTRAL}
BASIS = Note(
    "Fuel, hours and CO₂ are those of the parts' mean age, with the load as entered. The payback is the time "
    "after which less has been spent than on diesel alone, with no discount."
)
_IN_A_SENTENCE = {
    SOLAR: Note("solar alone"),
    HYBRID: Note("the hybrid"),
    GENERATOR: Note("diesel alone"),
    GRID: Note("a line from the grid"),
}
_NONE = "–"
_HEADROOM, _DISTANT = 1.2, 2.5


def verdict(study: Study, comparison: Comparison) -> Iterator[Note]:
    best, built = comparison.cheapest, comparison.find(study.build or SOLAR)
    if best.kind in comparison.ruled_out:
        yield Note("**No option meets the target and the cap on fuel.**")
        return
    yield Note(
        "With fuel at {price:n} {currency} a litre, the cheapest is **{option}**, at **{cost:n} {currency}** "
        "a kWh.",
        price=study.economics.fuel_per_l,
        currency=best.currency,
        option=_IN_A_SENTENCE[best.kind],
        cost=best.cost_per_kwh,
    )
    if built and built.net_present_cost > best.net_present_cost:
        yield Note(
            Plural(
                "Your choice, {option}, costs {extra:,.0f} {currency} more over {years} year.",
                "Your choice, {option}, costs {extra:,.0f} {currency} more over {years} years.",
                by="years",
            ),
            option=_IN_A_SENTENCE[built.kind],
            extra=built.net_present_cost - best.net_present_cost,
            currency=best.currency,
            years=study.economics.years,
        )
    if comparison.break_even_km:
        yield Note(
            "The grid costs less than the others within **{km:n} km**.",
            km=roughly(comparison.break_even_km),
        )
    else:
        yield Note("The grid costs more at any distance.")
    yield from (note for note in comparison.notes if not isinstance(note, Caution))


def options_table(study: Study, comparison: Comparison) -> Columns:
    """A column for each."""
    currency, options = study.economics.currency, comparison.options

    def size(name: str, spec: str = "n") -> Callable[[Option], str]:
        return lambda option: number(value, spec) if (value := getattr(option, name)) else _NONE

    def rough(name: str) -> Callable[[Option], str]:
        return lambda option: number(roughly(getattr(option, name)))

    def amount(name: str, spec: str = ",.0f") -> Callable[[Option], str]:
        return lambda option: number(getattr(option, name), spec)

    rows = {
        tr("Per kWh ({currency})", currency=currency): amount("cost_per_kwh", "n"),
        tr("To buy ({currency})", currency=currency): amount("capital"),
        lifetime_title(study): amount("net_present_cost"),
        tr("Payback against diesel (years)"): _payback,
        tr("LOLP"): amount("lolp", "p"),
        tr("Array (kWp)"): size("pv_kwp"),
        tr("Useful battery (kWh)"): size("battery_useful_kwh"),
        tr("Generator (kW)"): size("generator_kw", ",g"),
        tr("Fuel (L a year)"): rough("fuel_l_a_year"),
        tr("Generator hours a year"): rough("generator_hours_a_year"),
        tr("CO₂ (kg a year)"): rough("co2_kg_a_year"),
        tr("Solar share"): amount("solar_share", ".0%"),
    }
    if comparison.ruled_out:
        rows[tr("Within the target and the cap")] = lambda one: (
            tr("No") if one.kind in comparison.ruled_out else tr("Yes")
        )
    return {" ": list(rows)} | {_title(one): [cell(one) for cell in rows.values()] for one in options}


def _title(option: Option) -> str:
    title = KINDS[option.kind]
    return tr("{option}, as checked", option=title) if isinstance(option, Check) else tr(title)


def _payback(option: Option) -> str:
    if option.kind not in (SOLAR, HYBRID):
        return _NONE
    return tr("Never") if option.payback_years is None else number(option.payback_years, ".1f")


def roughly(value: float) -> float:
    """To the two digits that the inputs can bear, but with all of its whole part."""
    return round(value, max(1 - math.floor(math.log10(value)), 0)) if value else 0


def _crossing_sentence(crossing: Crossing, currency: str) -> Note:
    return Note(
        "Above **{price:n} {currency}** a litre, {cheaper} costs less than {dearer}.",
        price=roughly(crossing.fuel_per_l),
        currency=currency,
        cheaper=_IN_A_SENTENCE[crossing.cheaper],
        dearer=_IN_A_SENTENCE[crossing.dearer],
    )


def crossing_sentences(curves: FuelCurves, currency: str) -> list[Note]:
    found = [_crossing_sentence(crossing, currency) for crossing in curves.crossings]
    if winner := curves.always_cheapest:
        found.insert(
            0, Note("At every price shown, the cheapest is **{option}**.", option=_IN_A_SENTENCE[winner])
        )
    return found


def highest_shown(curves: FuelCurves, fuel_per_l: float) -> float:
    """Of a chart's costs: each option at this price, but for a distant grid, and every crossing."""
    own = {
        kind: float(np.interp(fuel_per_l, curves.prices, costs))
        for kind, costs in curves.costs_per_kwh.items()
    }
    grid = own.pop(GRID, 0)
    highest = max([*own.values(), *(one.cost_per_kwh for one in curves.crossings)], default=grid)
    return _HEADROOM * (max(highest, grid) if grid < _DISTANT * highest else highest) or 1


def strategy_sentence(hybrid: Option) -> Note:
    if hybrid.generator and hybrid.strategy == CYCLE_CHARGING:
        return Note(
            "The hybrid's generator starts when the bank cannot cover the hour, and then charges it to "
            "{share:.0%} (cycle charging).",
            share=hybrid.generator.stop_share,
        )
    return Note(
        "The hybrid's generator starts when the bank cannot cover the hour, and makes only what is lacking, "
        "or its least output (load following)."
    )
