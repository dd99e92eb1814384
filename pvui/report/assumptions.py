"""What a design takes for granted, and what it leaves out."""

from pvcore.design.appraisal import Design
from pvcore.messages import Note
from pvcore.project.study import Study
from pvui.kit.i18n import (
    tr,
)
from pvui.report import tables

LIMITS = (
    Note("Shade, snow and faults are not simulated, and the modules do not age."),
    Note(
        "Cables, fuses, mounting and earthing are not sized. Motors may need an inverter with a higher "
        "surge rating."
    ),
    Note(
        "The parts are generic, and the prices are those entered. Check both against data sheets and "
        "quotations."
    ),
)


def assumptions(study: Study, tilt_deg: float, design: Design) -> list[tuple[str, str]]:
    system, battery, economics, load = study.system, study.parts.battery, study.economics, study.load
    criterion = (
        Note("on average, and in nine years out of ten") if study.nine_years_in_ten else Note("on average")
    )
    return [
        (
            tr("Load"),
            tr(
                "{wh:,.0f} Wh a day, varying by {variation:.0%} from day to day",
                wh=load.wh_day,
                variation=load.variation,
            )
            + (f" ({load.name})" if load.name else ""),
        ),
        (
            tr("Target"),
            tr("A LOLP of {target:p}, {criterion}", target=study.target_lolp, criterion=criterion),
        ),
        (
            tr("Plane"),
            tr(
                "Tilt {tilt:.0f}°, azimuth {azimuth:.0f}°",
                tilt=tilt_deg,
                azimuth=system.plane_deg(study.site)[1],
            ),
        ),
        (
            tr("Losses"),
            tr(
                "Heat, hour by hour; dust {dust:p}; wiring {wiring:p}; controller and inverter "
                "{conversion:p}",
                dust=system.dust_loss,
                wiring=system.wiring_loss,
                conversion=system.conversion_loss,
            ),
        ),
        (
            tr("Batteries"),
            tr(
                "Simulated at {aged:p} of their capacity, as at the end of their life. Efficiency "
                "{charge:p} in and {discharge:p} out; rates up to {rate_in:g} C in and {rate_out:g} C out; "
                "self-discharge {leak:p} a month",
                aged=battery.end_of_life_share,
                charge=system.charge_eff,
                discharge=system.discharge_eff,
                rate_in=battery.charge_rate_per_h,
                rate_out=battery.discharge_rate_per_h,
                leak=battery.self_discharge_per_month,
            ),
        ),
        (tr("Battery life (years)"), tr(tables.life_sentence(study, design))),
        (
            tr("Prices"),
            tr(
                "{pv:,.0f} {currency} per kWp and {battery:,.0f} per useful kWh; discounted at {rate:p} a "
                "year; maintenance {upkeep:p} of the capital a year",
                pv=study.prices.pv_per_kwp,
                battery=study.prices.battery_per_kwh,
                currency=economics.currency,
                rate=economics.discount_rate,
                upkeep=economics.maintenance_share,
            ),
        ),
    ]
