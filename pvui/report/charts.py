"""The report's charts."""

import io

import numpy as np
from markupsafe import Markup

from pvcore.design import Design
from pvcore.design.fuel_prices import FuelCurves
from pvcore.design.option import KINDS
from pvcore.equipment import Economics
from pvcore.equipment.cash_flow import CashFlow, Priced
from pvcore.harvest.climate import climate
from pvcore.harvest.hourly import HourlyYield
from pvcore.reliability.dispatch import HybridHistory
from pvcore.reliability.stepping import History
from pvcore.system import Load
from pvcore.system.parameters import shown_deg
from pvui.kit.charts import style
from pvui.kit.i18n import number, tr
from pvui.report import costs, options
from pvui.report.evidence import ChargeYear
from pvui.report.svg import Mark, Series, chart, curves, picture

_MOST_YEARS_NAMED = 8
FULL_WIDTH = 700


def sunlight(harvest: HourlyYield) -> Markup:
    sun = climate(harvest)
    series = [
        Series(tr("Horizontal"), sun.ghi_kwh_m2_day, style.NEUTRAL),
        Series(tr("Tilted {tilt:n}°", tilt=shown_deg(harvest.tilt_deg)), sun.poa_kwh_m2_day, style.SUN),
    ]
    return chart(tr("Irradiation (kWh/m² a day)"), style.short_month_names(), series)


def mean_day(load: Load) -> Markup:
    hours = [str(hour) if hour % 3 == 0 else "" for hour in range(24)]
    return chart(
        tr("Mean load by clock hour (W)"), hours, [Series("", load.profile_w.mean(axis=0), style.NEUTRAL)]
    )


def lolp_by_month(history: History, target_lolp: float) -> Markup:
    series = [Series("", 100 * history.monthly_lolp(), style.SHORTAGE)]
    return chart(tr("LOLP by month (%)"), style.short_month_names(), series, 100 * target_lolp)


def lolp_by_year(history: History, target_lolp: float, *, synthetic: bool) -> Markup:
    years, lolp = history.yearly_lolp()
    years, every = years - years[0] + 1 if synthetic else years, len(years) // _MOST_YEARS_NAMED + 1
    labels = [str(year) if index % every == 0 else "" for index, year in enumerate(years)]
    return chart(tr("LOLP by year (%)"), labels, [Series("", 100 * lolp, style.SHORTAGE)], 100 * target_lolp)


def worst_week(history: History) -> Markup:
    week = history.worst_week()
    series = [
        Series(tr("Battery charge"), history.charge_kwh[week].ravel(), style.BATTERY, is_line=True),
        Series(tr("Not served"), history.unserved_kwh[week].ravel(), style.SHORTAGE),
    ]
    return chart(tr("The worst week, hour by hour (kWh)"), _noons(history, week), series, width=FULL_WIDTH)


def _noons(history: History, week: slice) -> list[str]:
    return [
        f"{day:%d/%m}" if hour == 12 else "" for day in history.dates[week].tolist() for hour in range(24)
    ]


def dispatch_week(history: HybridHistory) -> Markup:
    week = history.busiest_week()
    series = [
        Series(tr("Generator"), history.generator_kwh[week].ravel(), style.DIESEL),
        Series(tr("Array output"), history.pv_kwh[week].ravel(), style.SUN),
        Series(tr("Not served"), history.unserved_kwh[week].ravel(), style.SHORTAGE),
        Series(tr("Load"), history.load_kwh[week].ravel(), style.SIMULATED, is_line=True),
    ]
    title = tr("The hybrid in its generator's busiest week (kW)")
    return chart(
        title,
        _noons(history, week),
        [one for one in series if one.values.any()],
        width=FULL_WIDTH,
        is_stacked=True,
    )


def generator_hours(history: HybridHistory) -> Markup:
    series = [Series("", history.generator_hours_by_month(), style.DIESEL)]
    return chart(
        tr("The hybrid's generator hours, by month"), style.short_month_names(), series, width=FULL_WIDTH
    )


def fuel_prices(found: FuelCurves, economics: Economics) -> Markup:
    series = [
        Series(tr(KINDS[kind]), costs, options.COLOURS[kind]) for kind, costs in found.costs_per_kwh.items()
    ]
    marks = [
        Mark(tr("Your price"), economics.fuel_per_l),
        *(
            Mark(number(options.roughly(one.fuel_per_l)), one.fuel_per_l, one.cost_per_kwh)
            for one in found.crossings
        ),
    ]
    title = tr("Cost per kWh against the price of a litre ({currency})", currency=economics.currency)
    return curves(
        title, found.prices, series, options.highest_shown(found, economics.fuel_per_l), marks, FULL_WIDTH
    )


def short_days(design: Design) -> Markup:
    series = [Series("", design.shortages.days_by_month, style.SHORTAGE)]
    return chart(tr("Days with a shortage, in an average year"), style.short_month_names(), series)


def spending(flow: CashFlow, option: Priced, *, is_wide: bool = False) -> Markup:
    """A narrow one has no room for a key, and gives each year's total."""
    years, every = len(flow.total), 1 if is_wide and len(flow.total) <= 31 else 5
    labels = [str(year) if year % every == 0 else "" for year in range(years)]
    title = tr("Spending by year ({currency})", currency=option.currency)
    if is_wide:
        return chart(title, labels, costs.spending(flow, option), width=FULL_WIDTH, is_stacked=True)
    return chart(title, labels, [Series("", flow.total + flow.salvage, style.SUN)])


def charge(year: ChargeYear) -> Markup:
    from PIL import Image

    *scale, short = (list(bytes.fromhex(colour[1:])) for colour in (*style.EMPTY_TO_FULL, style.SHORTAGE))
    levels = np.linspace(0, 1, len(scale))
    pixels = np.stack([np.interp(year.share, levels, channel) for channel in np.transpose(scale)], axis=-1)
    pixels[year.is_short] = short
    png = io.BytesIO()
    Image.fromarray(pixels.transpose(1, 0, 2)[::-1].astype(np.uint8)).save(png, "PNG")
    names = style.short_month_names()
    labels = [names[day.month - 1] if day.day == 15 else "" for day in year.dates.tolist()]
    key = {number(level, ".0%"): colour for level, colour in zip(levels, style.EMPTY_TO_FULL, strict=True)}
    title = tr("The battery's charge in the hardest year, by day and clock hour")
    return picture(title, labels, png.getvalue(), key | {tr("Not served"): style.SHORTAGE}, FULL_WIDTH)
