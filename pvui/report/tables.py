"""A design in words and tables, for the page and the report alike."""

import numpy as np

from pvcore.design import Design
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.reliability.stepping import History
from pvcore.system import Load
from pvui.kit.i18n import number, place, tr
from pvui.report.parts import ITEMS, Columns

METHODS_NOTE = Note(
    "Each method's sizes before they are made whole, the price of that array and battery, and the LOLP that "
    "they reach with a new battery."
)
_HOURLY = (
    *("pv_kwh", "load_kwh", "charge_kwh", "unserved_kwh", "spilled_kwh"),
    *("battery_loss_kwh", "inverter_loss_kwh", "idle_kwh"),
)


def design_sentence(study: Study, design: Design) -> Note:
    return Note(
        "At {site}, for {load:,.0f} Wh a day: **{modules:,} × {wp:g} Wp** of modules and **{batteries:,} × "
        "{volts:g} V {ah:g} Ah** of {chemistry} batteries on a {bus} V bus. They reach a LOLP of "
        "**{lolp:p}** and cost **{cost:,.0f} {currency}** over {years} years.",
        site=place(study.site),
        load=study.load.wh_day,
        modules=design.modules,
        wp=design.module_wp,
        batteries=design.batteries,
        volts=design.battery_v,
        ah=design.battery_ah,
        chemistry=CHEMISTRIES[design.chemistry],
        bus=design.bus_v,
        lolp=design.lolp,
        cost=design.net_present_cost,
        currency=study.economics.currency,
        years=study.economics.years,
    )


def headline_figures(study: Study, design: Design) -> list[tuple[str, str]]:
    currency = study.economics.currency
    return [
        (tr("Array"), tr("{kwp:n} kWp", kwp=design.pv_kwp)),
        (tr("Useful battery"), tr("{kwh:n} kWh", kwh=design.battery_useful_kwh)),
        (tr("To buy ({currency})", currency=currency), number(design.capital, ",.0f")),
        (tr("Per kWh served ({currency})", currency=currency), number(design.cost_per_kwh)),
        (tr("Battery life (years)"), number(design.battery_life_years, ".1f")),
    ]


def lifetime_cost(study: Study, design: Design) -> Columns:
    costs = {tr(ITEMS[key]): cost for key, cost in design.costs.items() if cost.capital}
    columns = {tr("Present value ({currency})", currency=study.economics.currency): [*costs, tr("Total")]}
    for title, field, sign in (
        (tr("Capital"), "capital", 1),
        (tr("Maintenance"), "maintenance", 1),
        (tr("Replacements"), "replacements", 1),
        (tr("Left at the end"), "salvage", -1),
        (tr("Total"), "total", 1),
    ):
        values = [sign * getattr(cost, field) for cost in costs.values()]
        columns[title] = [number(round(value), ",") for value in (*values, sum(values))]
    return columns


def appliance_titles() -> dict[str, str]:
    return {
        "name": tr("Appliance"),
        "power_w": tr("Power (W)"),
        "count": tr("Number"),
        "hours": tr("Hours a day"),
        "from_h": tr("From (hour)"),
        "to_h": tr("To (hour)"),
        "first_month": tr("First month"),
        "last_month": tr("Last month"),
        "start_multiple": tr("Start (×)"),
        "dc": tr("DC"),
    }


def appliances(load: Load) -> Columns:
    def cell(value: str | float) -> str:
        if isinstance(value, bool):
            return "✓" if value else ""
        return value if isinstance(value, str) else number(value, "g")

    return {
        title: [cell(getattr(item, key)) for item in load.appliances]
        for key, title in appliance_titles().items()
    }


def confidence_sentence(study: Study, design: Design) -> Note:
    return Note(
        "The target of {target:p} is met in **{met} of {years}** years, and the worst reaches {worst:p}.",
        target=study.target_lolp,
        met=int((design.yearly_lolp <= study.target_lolp).sum()),
        years=len(design.years),
        worst=float(design.yearly_lolp.max()),
    )


def life_sentence(design: Design) -> Note:
    battery = design.wiring.kit.battery
    return Note(
        "The battery lasts {life:.1f} years: the shorter of its cycles and its calendar life. It makes "
        "{rate:,.0f} full cycles a year and is rated for {cycles:,.0f}, or more if they are shallow. Its "
        "{calendar:n} years at 25 °C are cut by the site's heat.",
        life=design.battery_life_years,
        cycles=battery.cycle_life,
        rate=design.cycles_a_year,
        calendar=battery.calendar_life_years,
    )


def hourly_results(history: History) -> dict[str, np.ndarray]:
    hours = (history.dates[:, None] + np.arange(24).astype("timedelta64[h]")).astype("datetime64[s]")
    series = {name: getattr(history, name).ravel().round(6) for name in _HOURLY}
    return {"time": hours.ravel(), **series}
