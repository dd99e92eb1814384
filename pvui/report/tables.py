"""A design in words and tables, for the page and the report alike."""

import numpy as np

from pvcore.design.appraisal import Design
from pvcore.equipment.parts import CHEMISTRIES
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.reliability.stepping import History
from pvcore.system import Load
from pvui.kit.i18n import number, place, tr

Columns = dict[str, list[str]]
METHODS_NOTE = Note(
    "Each method's sizes before they are made whole, the price of that array and battery, and the LOLP that "
    "they reach with a new battery."
)
_ITEMS = {
    "modules": Note("Modules"),
    "batteries": Note("Batteries"),
    "controller": Note("MPPT controller"),
    "inverter": Note("Inverter"),
    "installation": Note("Installation"),
}


def design_sentence(study: Study, design: Design) -> Note:
    return Note(
        "At {site}, for {load:,.0f} Wh a day: **{modules:,} × {wp:g} Wp** of modules and **{batteries:,} × "
        "{volts:g} V {ah:g} Ah** of {chemistry} batteries on a {bus} V bus. They reach a LOLP of "
        "**{lolp:p}** and cost **{cost:,.0f} {currency}** over {years} years.",
        site=place(study.site),
        load=study.load.wh_day,
        modules=design.modules,
        wp=study.parts.module.power_wp,
        batteries=design.batteries,
        volts=study.parts.battery.voltage_v,
        ah=study.parts.battery.capacity_ah,
        chemistry=CHEMISTRIES[study.parts.battery.chemistry],
        bus=design.wiring.bus_v,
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


def parts_rows(study: Study, design: Design) -> list[tuple[str, int, str, float]]:
    """Each part's name, number, description and price."""
    wiring, module, battery = design.wiring, study.parts.module, study.parts.battery
    in_series = wiring.modules_in_series(design.modules) or 1
    controllers, amps, volts = wiring.controllers(design.modules)

    def wired(count: int, series: int) -> Note:
        return Note("{series} in series, {parallel:,} in parallel", series=series, parallel=count // series)

    described = {
        "modules": (
            design.modules,
            tr(
                "{wp:g} Wp, {volts:g} V; {wired}",
                wp=module.power_wp,
                volts=module.mpp_voltage_v,
                wired=wired(design.modules, in_series),
            ),
        ),
        "batteries": (
            design.batteries,
            tr(
                "{chemistry}, {volts:g} V, {ah:g} Ah, used to {depth:.0%}; {wired}",
                chemistry=CHEMISTRIES[battery.chemistry],
                volts=battery.voltage_v,
                ah=battery.capacity_ah,
                depth=battery.depth_of_discharge,
                wired=wired(design.batteries, wiring.batteries_in_series),
            ),
        ),
        "controller": (
            controllers,
            tr(
                "{amps} A at {bus} V, for an array of up to {volts} V",
                amps=amps,
                bus=wiring.bus_v,
                volts=volts,
            ),
        ),
        "inverter": (
            1,
            tr(
                "{watts:,} W continuous at {bus} V, for a peak of {peak:,.0f} W",
                watts=wiring.inverter_w,
                bus=wiring.bus_v,
                peak=study.load.peak_w,
            ),
        ),
    }
    if study.economics.installation:
        described["installation"] = (1, "")
    return [
        (tr(_ITEMS[key]), count, text, round(design.costs[key].capital, 2))
        for key, (count, text) in described.items()
    ]


def parts_list(study: Study, design: Design) -> Columns:
    names, counts, descriptions, prices = zip(*parts_rows(study, design), strict=True)
    return {
        tr("Part"): list(names),
        tr("Number"): [number(count, ",") for count in counts],
        tr("Description"): list(descriptions),
        tr("To buy ({currency})", currency=study.economics.currency): [
            number(price, ",.0f") for price in prices
        ],
    }


def lifetime_cost(study: Study, design: Design) -> Columns:
    costs = {tr(_ITEMS[key]): cost for key, cost in design.costs.items() if cost.capital}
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
    }


def appliances(load: Load) -> Columns:
    def cell(value: str | float) -> str:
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


def life_sentence(study: Study, design: Design) -> Note:
    return Note(
        "The battery lasts {life:.1f} years: the shorter of {cycles:,.0f} cycles at {rate:,.0f} a year, and "
        "a calendar life of {calendar:g} years cut by the site's heat.",
        life=design.battery_life_years,
        cycles=study.parts.battery.cycle_life,
        rate=design.cycles_a_year,
        calendar=study.parts.battery.calendar_life_years,
    )


def hourly_results(history: History) -> dict[str, np.ndarray]:
    hours = (history.dates[:, None] + np.arange(24).astype("timedelta64[h]")).astype("datetime64[s]")
    series = {name: values.ravel().round(6) for name, values in vars(history).items() if name != "dates"}
    return {"time": hours.ravel(), **series}
