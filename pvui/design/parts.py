"""The second step: what is known of the parts."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from pvcore.design import Design, Supply
from pvcore.equipment.batteries import battery_sheet
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.equipment.generators import GeneratorSheet
from pvcore.equipment.modules import module_sheet
from pvcore.equipment.parts import BUS_VOLTAGES_V, STRATEGIES
from pvcore.project.quoting import with_figures
from pvcore.project.study import Study
from pvui.frame.state import current_study, revise, update_part
from pvui.kit import refusals, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound
from pvui.report import fields
from pvui.workspace import forms


def section(study: Study, option: Design | Supply | None) -> None:
    design = option if isinstance(option, Design) else None
    st.caption(md("Type in a data sheet, in any order. An empty field takes the grey figure shown in it."))
    if study.build:
        _generator(study, option.generator if option else None)
    forms.heading(tr("Module"))
    _model(study, "module", tr("Module's make and model"))
    forms.part(study, "module", fields.MODULE, _taken(study, design, "module"))
    _price_reminder(study, "module")
    forms.heading(tr("Battery"))
    chemistry(study, "chemistry")
    if study.parts.battery.chemistry == "lead-acid" and study.parts.battery.is_open:
        st.caption(md("These are gel blocks. Give their capacity, or a large bank steps up to OPzV cells."))
    if study.other_batteries:
        kept = [CHEMISTRIES[other.battery.chemistry] for other in study.other_batteries]
        st.caption(md("Each type keeps its own figures and price. Yours are kept for: {types}.", types=kept))
    _model(study, "battery", tr("Battery's make and model"))
    battery = _taken(study, design, "battery")
    forms.part(study, "battery", fields.BATTERY, battery)
    st.caption(
        md(
            "A rate is the data sheet's current over the capacity. These are {charge:n} A in and "
            "{discharge:n} A out.",
            charge=battery["charge_rate_per_h"] * battery["capacity_ah"],
            discharge=battery["discharge_rate_per_h"] * battery["capacity_ah"],
        )
    )
    _price_reminder(study, "battery")
    widgets.folded(
        tr("The battery's life and losses"),
        "battery",
        lambda: forms.part(study, "battery", fields.BATTERY_DETAILS, battery),
    )
    forms.heading(tr("Controller and inverter"))
    _model(study, "controller", tr("Controller's make and model"))
    forms.part(study, "controller", fields.CONTROLLER, _taken(study, design, "controller"))
    _price_reminder(study, "controller")
    _model(study, "inverter", tr("Inverter's make and model"))
    forms.part(study, "inverter", fields.INVERTER, _taken(study, design, "inverter"))
    _price_reminder(study, "inverter")
    forms.heading(tr("Wiring"))
    _wiring(study, design)


def _generator(study: Study, chosen: GeneratorSheet | None) -> None:
    def change(**figures: Any) -> None:
        revise(with_figures(current_study(), "generator", **figures))

    given, taken = study.parts.generator, fields.generator_taken(chosen) if chosen else None
    forms.heading(tr("Generator"))
    _model(study, "generator", tr("Generator's make and model"))
    forms.part(study, "generator", [fields.GENERATOR_RATING], taken)
    label = tr("It is there already, so only its replacements are bought")
    bound(
        st.toggle,
        label,
        "generator.owned",
        given.is_owned,
        lambda on: change(is_owned=on),
        disabled=not (given.power_kw or given.is_owned),
    )
    _price_reminder(study, "generator")
    titles = {"": tr("Automatic"), **{name: tr(title) for name, title in STRATEGIES.items()}}
    bound(
        st.pills,
        tr("Strategy"),
        "strategy",
        given.strategy or "",
        lambda name: change(strategy=name or None),
        options=list(titles),
        format_func=titles.get,
        required=True,
        wrap=True,
        help=tr(
            "Following the load, it makes only what the bank lacks. Cycle charging runs it hard until the "
            "bank is charged, for fewer hours."
        ),
    )

    def details() -> None:
        forms.part(study, "generator", [*fields.GENERATOR, fields.STOP_CHARGE], taken)
        forms.part(study, "lengths", [fields.GENERATOR_CABLE])

    widgets.folded(tr("The generator's fuel and life"), "generator", details)


def _taken(study: Study, design: Design | None, part: str) -> dict[str, Any]:
    if design:
        return fields.figures_taken(design, part)
    sheets = {"module": module_sheet(study.parts.module), "battery": battery_sheet(study.parts.battery)}
    return vars(sheets[part]) if part in sheets else {}


def _price_reminder(study: Study, part: str) -> None:
    """A changed figure may mend a slip, so the price stays."""
    if price := getattr(study.parts, part).price:
        st.caption(
            md(
                "It is priced at **{price:,.10g} {currency}**. For another part, change its price too.",
                price=round(price, 2),
                currency=study.economics.currency,
            )
        )


def _model(study: Study, part: str, label: str) -> None:
    def change(**figures: Any) -> None:
        revise(with_figures(current_study(), part, **figures))

    forms.model(part, label, getattr(study.parts, part).model, change)


def use_chemistry(name: str) -> None:
    """An entry that was refused was meant for the other type."""
    refusals.discard_all("sheet.battery.", "sheet.price.battery", "bill.battery", "prices.battery")
    revise(current_study().with_chemistry(name))


def chemistry(study: Study, key: str, apply: Callable[[str], None] = use_chemistry) -> None:
    bound(
        st.segmented_control,
        tr("Battery type"),
        key,
        study.parts.battery.chemistry,
        apply,
        options=list(CHEMISTRIES),
        format_func=lambda name: tr(CHEMISTRIES[name]),
        required=True,
        width="stretch",
        label_visibility="collapsed",
    )


def _wiring(study: Study, design: Design | None) -> None:
    bound(
        st.segmented_control,
        tr("Bus"),
        "bus",
        study.parts.bus_v or 0,
        lambda volts: update_part("parts", bus_v=volts or None),
        options=[0, *BUS_VOLTAGES_V],
        format_func=lambda volts: tr("{volts:.0f} V", volts=volts) if volts else tr("Automatic"),
        required=True,
        width="stretch",
    )
    taken = {"modules_in_series": design.modules_in_series} if design else None
    forms.numbers(
        "parts", study.parts, [fields.IN_SERIES], lambda **changes: update_part("parts", **changes), taken
    )
    forms.part(study, "lengths", fields.LENGTHS)
