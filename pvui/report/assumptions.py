"""What a design takes for granted, and what it leaves out."""

import math

from pvcore.design import Design
from pvcore.messages import Note
from pvcore.project.study import Study
from pvui.kit.i18n import tr
from pvui.report import tables

LIMITS = (
    Note("Shade, snow and faults are not simulated."),
    Note("Mounting, earthing, lightning protection, isolators and battery strings' own fuses are not sized."),
    Note(
        "The parts are generic, and the prices are those entered. Check both against data sheets and "
        "quotations."
    ),
)


def assumptions(study: Study, tilt_deg: float, design: Design) -> list[tuple[str, str]]:
    brief = study.brief
    criterion = (
        Note("on average, and in nine years out of ten") if study.nine_years_in_ten else Note("on average")
    )
    load = tr(
        "{wh:,.0f} Wh a day, varying by {variation:.0%} from day to day, with a margin of {margin:.0%}",
        wh=study.load.wh_day,
        variation=brief.load_variation,
        margin=brief.load_margin,
    )
    plane = Note(
        "Tilt {tilt:.0f}°, azimuth {azimuth:.0f}°",
        tilt=tilt_deg,
        azimuth=study.system.plane_deg(study.site)[1],
    )
    autonomy = Note(
        "{days:.1f} in the aged bank; at least {asked:g} asked for",
        days=design.autonomy_days,
        asked=brief.autonomy_days,
    )
    return [
        (tr("Load"), load + (f" ({study.load.name})" if study.load.name else "")),
        (
            tr("Target"),
            tr("A LOLP of {target:p}, {criterion}", target=study.target_lolp, criterion=criterion),
        ),
        (tr("Autonomy (days)"), tr(autonomy)),
        (tr("Plane"), tr(plane)),
        (tr("Modules"), tr(_modules(study, design))),
        (tr("Losses"), tr(_losses(study, design))),
        (tr("Batteries"), tr(_batteries(study, design))),
        (tr("Battery life (years)"), tr(tables.life_sentence(design))),
        (tr("Prices"), tr(_prices(study, design))),
    ]


def _modules(study: Study, design: Design) -> Note:
    kit = design.wiring.kit
    return Note(
        "{voc:g} V open and {isc:n} A shorted; a string reaches {cold:.0f} V in the cold. They lose "
        "{loss:p} a year, and are simulated at their oldest",
        voc=kit.module.open_circuit_voltage_v,
        isc=kit.module.short_circuit_a,
        cold=math.ceil(design.modules_in_series * kit.module.cold_open_circuit_v(kit.coldest_air_c)),
        loss=study.parts.module.yearly_loss,
    )


def _losses(study: Study, design: Design) -> Note:
    losses = Note(
        "Heat, hour by hour; dust {dust:p}; wiring {wiring:p}; controller {controller:p}",
        dust=study.system.dust_loss,
        wiring=study.system.wiring_loss,
        controller=1 - study.parts.controller.efficiency,
    )
    if not design.inverter_w:
        return losses
    return Note(
        "{losses}; inverter {conversion:p}, and {idle:n} W in every hour",
        losses=losses,
        conversion=study.system.conversion_loss,
        idle=design.inverter_idle_w,
    )


def _batteries(study: Study, design: Design) -> Note:
    battery = design.wiring.kit.battery
    charge_eff, discharge_eff = study.brief.efficiencies(battery)
    return Note(
        "Simulated at {aged:p} of their capacity, as at the end of their life, and less in the cold. "
        "Efficiency {charge:p} in and {discharge:p} out; rates up to {rate_in:g} C in and {rate_out:g} C "
        "out; self-discharge {leak:p} a month",
        aged=battery.end_of_life_share,
        charge=charge_eff,
        discharge=discharge_eff,
        rate_in=battery.charge_rate_per_h,
        rate_out=battery.discharge_rate_per_h,
        leak=battery.self_discharge_per_month,
    )


def _prices(study: Study, design: Design) -> Note:
    return Note(
        "{pv:,.0f} {currency} per kWp and {battery:,.0f} per useful kWh; discounted at {rate:p} a "
        "year; maintenance {upkeep:p} of the capital a year",
        pv=design.costs["modules"].capital / design.pv_kwp,
        battery=design.costs["batteries"].capital / design.battery_useful_kwh,
        currency=design.currency,
        rate=study.economics.discount_rate,
        upkeep=study.economics.maintenance_share,
    )
