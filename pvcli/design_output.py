"""A design or a check, as JSON and as text."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from pvcore.messages import rounded

if TYPE_CHECKING:
    from pvcore.design import Design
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


def as_json(design: "Design", steps: "list[Step]") -> dict[str, Any]:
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


def as_rows(study: "Study", origin: "Note", design: "Design", steps: "list[Step]") -> list[tuple[str, ...]]:
    from pvcore.equipment.parts import PRICED_PARTS
    from pvui.report import bill_rows, circuits_table, energy_table, steps_table, stress_table

    brief, currency = study.brief, design.currency
    rows: list[tuple[str, ...]] = [
        ("Site", f"{study.site.name} {study.site.coordinates}".strip()),
        ("Data", str(origin)),
        (
            "Load",
            f"{rounded(study.load.wh_day)} Wh a day, with a margin of {_percent(brief.load_margin)} and "
            f"varying by {_percent(brief.load_variation)}",
        ),
        *(
            (row.name, f"{row.quantity} × {row.description}")
            for row in bill_rows(study, design)
            if row.line.part in PRICED_PARTS
        ),
        ("Sizes", f"{rounded(design.pv_kwp)} kWp and {rounded(design.battery_useful_kwh)} kWh useful"),
        (
            "LOLP",
            f"{_percent(design.lolp)} at its oldest; {_percent(design.lolp_new)} when new, with no margin",
        ),
        ("Short days", f"{rounded(design.short_days_a_year, 2)} a year"),
        ("Autonomy", f"{rounded(design.autonomy_days, 2)} days"),
        ("Battery life", f"{design.battery_life_years:.1f} years"),
        ("To buy", f"{rounded(design.capital)} {currency}"),
        (
            "Lifetime cost",
            f"{rounded(design.net_present_cost)} {currency}, or {rounded(design.cost_per_kwh)} per kWh",
        ),
    ]
    tables = [circuits_table(design), stress_table(design), energy_table(design)]
    for columns in [*tables, steps_table(steps, currency)] if steps else tables:
        rows += [(), tuple(columns), *zip(*columns.values(), strict=True)]
    return rows


def _percent(share: float) -> str:
    return f"{rounded(100 * share, 2)}%"
