"""A design or a check, as JSON and as text."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from pvcli.output import counted, percent
from pvcore.messages import rounded

if TYPE_CHECKING:
    from pvcore.design import Comparison, Design, Supply
    from pvcore.design.steps import Step
    from pvcore.messages import Note
    from pvcore.project import Study

_PLAIN_KEYS = (
    *("modules", "module_wp", "modules_in_series", "pv_kwp"),
    *("batteries", "chemistry", "battery_v", "battery_ah", "batteries_in_series", "battery_useful_kwh"),
    *("bus_v", "clusters", "inverter_w", "inverter_idle_w"),
    *("lolp", "lolp_new", "short_days_a_year", "autonomy_days", "battery_life_years"),
    *("capital", "net_present_cost", "cost_per_kwh", "currency"),
)
_OPTION_KEYS = (
    *("kind", "generator_kw", "strategy", "generator_hours_a_year", "fuel_l_a_year", "co2_kg_a_year"),
    *("modules", "pv_kwp", "batteries", "battery_useful_kwh", "solar_share"),
    *("lolp", "capital", "net_present_cost", "cost_per_kwh", "payback_years"),
)


def as_json(
    result: "Design | Supply", steps: "list[Step]", comparison: "Comparison | None"
) -> dict[str, Any]:
    from pvcore.design import Design

    if isinstance(result, Design):
        keys = _of_a_design(result, steps)
        keys |= {"fuel_oldest_l_a_year": result.fuel_oldest_l_a_year} if comparison else {}
    else:
        keys = {"currency": result.currency, "circuits": list(map(asdict, result.circuits))}
    if not comparison:
        return keys
    return (
        keys
        | _of_an_option(result)
        | {
            "charger_w": result.charger_w,
            "options": list(map(_of_an_option, comparison.options)),
            "cheapest": comparison.cheapest.kind,
            "break_even_km": comparison.break_even_km,
        }
    )


def _of_an_option(option: "Design | Supply") -> dict[str, Any]:
    return {key: getattr(option, key) for key in _OPTION_KEYS}


def _of_a_design(design: "Design", steps: "list[Step]") -> dict[str, Any]:
    from pvcore.design import Check

    result = {key: getattr(design, key) for key in _PLAIN_KEYS} | {
        "controller": asdict(design.controller),
        "circuits": list(map(asdict, design.circuits)),
        "stress": list(map(asdict, design.stress)),
        "energy": asdict(design.energy),
    }
    if not isinstance(design, Check):
        return result | {"steps": list(map(asdict, steps))}
    return result | {
        "meets_target": design.meets_target,
        "limit": design.limit,
        "unsafe": list(map(str, design.unsafe)),
        "addition": asdict(design.addition) if design.addition else None,
    }


def as_rows(
    study: "Study",
    origin: "Note",
    result: "Design | Supply",
    steps: "list[Step]",
    comparison: "Comparison | None",
) -> list[tuple[str, ...]]:
    from pvcore.design import Design
    from pvcore.design.option import KINDS
    from pvui.report import bill_rows, circuits_table, energy_table, options_table, steps_table, stress_table

    brief, currency = study.brief, result.currency
    rows: list[tuple[str, ...]] = [
        ("Site", f"{study.site.name} {study.site.coordinates}".strip()),
        ("Data", str(origin)),
        (
            "Load",
            f"{rounded(study.load.wh_day)} Wh a day, with a margin of {percent(brief.load_margin)} and "
            f"varying by {percent(brief.load_variation)}",
        ),
        *(
            (row.name, row.quantity if row.line.part == "line" else f"{row.quantity} × {row.description}")
            for row in bill_rows(study, result)
            if row.line.part not in ("cable", "fuse", "installation", "lone installation")
        ),
        *(_solar_rows(result) if isinstance(result, Design) else ()),
        *(_fuel_rows(result) if result.generator else ()),
        ("To buy", f"{rounded(result.capital)} {currency}"),
        (
            "Lifetime cost",
            f"{rounded(result.net_present_cost)} {currency}, or {rounded(result.cost_per_kwh)} per kWh",
        ),
    ]
    tables = [circuits_table(result)] if result.circuits else []
    if comparison:
        rows += [
            ("Cheapest", str(KINDS[comparison.cheapest.kind])),
            ("Break-even", f"{rounded(comparison.break_even_km)} km from the grid"),
        ]
        tables.insert(0, options_table(study, comparison))
    if isinstance(result, Design):
        tables += [stress_table(result), energy_table(result)]
    for columns in [*tables, steps_table(steps, currency)] if steps else tables:
        rows += [(), tuple(columns), *zip(*columns.values(), strict=True)]
    return rows


def _solar_rows(design: "Design") -> list[tuple[str, str]]:
    return [
        ("Sizes", f"{rounded(design.pv_kwp)} kWp and {rounded(design.battery_useful_kwh)} kWh useful"),
        (
            "LOLP",
            f"{percent(design.lolp)} at its oldest; {percent(design.lolp_new)} when new, with no margin",
        ),
        ("Short days", f"{rounded(design.short_days_a_year, 2)} a year"),
        ("Autonomy", counted(rounded(design.autonomy_days, 2), "day")),
        ("Battery life", f"{design.battery_life_years:.1f} years"),
    ]


def _fuel_rows(option: "Design | Supply") -> list[tuple[str, str]]:
    from pvcore.design import Design

    fuel = f"{rounded(option.fuel_l_a_year)} L in {rounded(option.generator_hours_a_year)} h a year"
    if not isinstance(option, Design):
        return [("Fuel", fuel)]
    return [
        ("Fuel", f"{fuel} on average; {rounded(option.fuel_oldest_l_a_year)} L at its oldest"),
        ("Strategy", str(option.strategy).replace("-", " ")),
    ]
