"""What a design stands, where its sunlight goes, and how its cost grew from the ideal's."""

from itertools import pairwise
from typing import NamedTuple

from pvcore.arrays import Dates, Floats, Mask
from pvcore.calendar import YEAR_DAYS
from pvcore.design import Design
from pvcore.design.energy import LOSSES
from pvcore.design.steps import STEPS, Step
from pvcore.design.stress import CASES
from pvcore.harvest.hourly import HourlyYield
from pvcore.messages import Note, Plural
from pvcore.project.study import Study
from pvcore.pumping.result import PUMP_CASES, PumpDesign
from pvcore.reliability.stepping import History, record_years
from pvui.kit.i18n import number, tr
from pvui.report.parts import Columns

_LEAST_SHARE = 0.0005
"""A smaller loss would print as nothing."""


def condition_sentence(design: Design) -> Note:
    return Note(
        Plural(
            "With everything at its oldest and the load's margin, the LOLP is {lolp:p}, and there is a "
            "shortage on {days:,.0f} day a year. When new, with the load as entered, it is {new:p}.",
            "With everything at its oldest and the load's margin, the LOLP is {lolp:p}, and there is a "
            "shortage on {days:,.0f} days a year. When new, with the load as entered, it is {new:p}.",
            by="days",
        ),
        lolp=design.lolp,
        days=design.short_days_a_year,
        new=design.lolp_new,
    )


def confidence_sentence(study: Study, design: Design | PumpDesign) -> Note:
    return Note(
        Plural(
            "The target of {target:p} is met in **{met} of {years}** year, and the worst reaches {worst:p}.",
            "The target of {target:p} is met in **{met} of {years}** years, and the worst reaches {worst:p}.",
            by="years",
        ),
        target=study.target_lolp,
        met=int((design.yearly_lolp <= study.target_lolp).sum()),
        years=len(design.years),
        worst=float(design.yearly_lolp.max()),
    )


def sunlight_sentence(harvest: HourlyYield, design: Design) -> Note:
    return Note(
        "Each year {poa:,.0f} kWh/m² of sunlight falls on the {kwp:n} kWp of modules. This is where it "
        "goes, with everything at its oldest and the load's margin.",
        poa=YEAR_DAYS * float(harvest.poa_kwh_m2.mean()),
        kwp=design.pv_kwp,
    )


class ChargeYear(NamedTuple):
    """Day × hour. ``share`` is of the aged bank's useful energy."""

    dates: Dates
    share: Floats
    is_short: Mask


def hardest_year(history: History, design: Design) -> ChargeYear:
    """The one with the most shortage, or else with the lowest charge."""
    _, year_index = record_years(history.dates)
    if design.short_days_a_year:
        days = year_index == design.yearly_lolp.argmax()
    else:
        days = year_index == year_index[history.charge_kwh.min(axis=1).argmin()]
    aged_kwh = design.battery_useful_kwh * design.wiring.kit.battery.end_of_life_share
    is_short = history.unserved_kwh[days] > 1e-9 * history.load_kwh.mean()
    return ChargeYear(history.dates[days], (history.charge_kwh[days] / aged_kwh).clip(0, 1), is_short)


def stress_table(design: Design | PumpDesign) -> Columns:
    cases = CASES if isinstance(design, Design) else PUMP_CASES
    return {
        tr("Stress, with everything at its oldest"): [tr(cases[stress.case]) for stress in design.stress],
        tr("LOLP"): [number(stress.lolp, "p") for stress in design.stress],
    }


def energy_rows(design: Design) -> dict[str, float]:
    """In kWh a year. Losses are negative, so that the rows add up to the last."""
    energy = design.energy
    rows = {tr("Sunlight, at the modules' rating"): energy.sunlight_kwh}
    for name, kwh in energy.losses_kwh.items():
        if name == "wasted" and energy.generator_kwh:
            rows[tr("From the generator")] = energy.generator_kwh
        if abs(kwh) >= _LEAST_SHARE * energy.supplied_kwh:
            is_chargers = name == "inverter" and not design.inverter_w
            rows[tr("The charger's loss") if is_chargers else tr(LOSSES[name])] = -kwh
    return rows | {tr("Served to the load"): energy.served_kwh}


def energy_table(design: Design) -> Columns:
    rows, supplied_kwh = energy_rows(design), design.energy.supplied_kwh
    return {
        tr("Energy, at its oldest"): list(rows),
        tr("kWh a year"): [number(kwh, ",.0f" if supplied_kwh > 1000 else ".1f") for kwh in rows.values()],
        tr("Share"): [number(kwh / supplied_kwh, ".1%") for kwh in rows.values()],
    }


def steps_table(steps: list[Step], currency: str) -> Columns:
    costs = [round(step.cost) for step in steps]
    return {
        tr("From the ideal cost to the real one"): [tr(STEPS[step.step]) for step in steps],
        tr("Adds ({currency})", currency=currency): [
            "",
            *(number(after - before, "+,") for before, after in pairwise(costs)),
        ],
        tr("In all ({currency})", currency=currency): [number(cost, ",") for cost in costs],
    }
