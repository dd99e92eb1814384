"""What a design stands, where its sunlight goes, and how its cost grew from the ideal's."""

from itertools import pairwise

from pvcore.design import Design
from pvcore.design.energy import LOSSES
from pvcore.design.steps import STEPS, Step
from pvcore.design.stress import CASES
from pvcore.messages import Note
from pvui.kit.i18n import number, tr
from pvui.report.parts import Columns

_LEAST_SHARE = 0.0005
"""A smaller loss would print as nothing."""


def condition_sentence(design: Design) -> Note:
    return Note(
        "With everything at its oldest and the load's margin, the LOLP is {lolp:p}, and the days with a "
        "shortage number {days:,.0f} a year. When new, with the load as entered, it is {new:p}.",
        lolp=design.lolp,
        days=design.short_days_a_year,
        new=design.lolp_new,
    )


def stress_table(design: Design) -> Columns:
    return {
        tr("Stress, with everything at its oldest"): [tr(CASES[stress.case]) for stress in design.stress],
        tr("LOLP"): [number(stress.lolp, "p") for stress in design.stress],
    }


def energy_table(design: Design) -> Columns:
    """Losses are negative, so that each column adds up to its last row."""
    energy = design.energy
    rows = {
        tr("Sunlight, at the modules' rating"): energy.sunlight_kwh,
        **{
            tr(LOSSES[name]): -kwh
            for name, kwh in energy.losses_kwh.items()
            if abs(kwh) >= _LEAST_SHARE * energy.sunlight_kwh
        },
        tr("Served to the load"): energy.served_kwh,
    }
    return {
        tr("Energy, at its oldest"): list(rows),
        tr("kWh a year"): [
            number(kwh, ",.0f" if energy.sunlight_kwh > 1000 else ".1f") for kwh in rows.values()
        ],
        tr("Share"): [number(kwh / energy.sunlight_kwh, ".1%") for kwh in rows.values()],
    }


def steps_table(steps: list[Step], currency: str) -> Columns:
    costs = [round(step.cost) for step in steps]
    return {
        tr("From the ideal cost to the real one"): [tr(STEPS[step.step]) for step in steps],
        tr("Adds"): ["", *(number(after - before, "+,") for before, after in pairwise(costs))],
        tr("In all ({currency})", currency=currency): [number(cost, ",") for cost in costs],
    }
