"""The report's five charts."""

from markupsafe import Markup

from pvcore.harvest.climate import climate
from pvcore.harvest.hourly import HourlyYield
from pvcore.reliability.stepping import History
from pvcore.system import Load
from pvui.kit.charts import style
from pvui.kit.i18n import tr
from pvui.report.svg import Series, chart

_MOST_YEARS_NAMED = 8
_FULL_WIDTH = 700


def sunlight(harvest: HourlyYield) -> Markup:
    sun = climate(harvest)
    series = [
        Series(tr("Horizontal"), sun.ghi_kwh_m2_day, style.NEUTRAL),
        Series(tr("Tilted {tilt:.0f}°", tilt=harvest.tilt_deg), sun.poa_kwh_m2_day, style.SUN),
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
    noons = [
        f"{day:%d/%m}" if hour == 12 else "" for day in history.dates[week].tolist() for hour in range(24)
    ]
    series = [
        Series(tr("Battery charge"), history.charge_kwh[week].ravel(), style.BATTERY, is_line=True),
        Series(tr("Not served"), history.unserved_kwh[week].ravel(), style.SHORTAGE),
    ]
    return chart(tr("The worst week, hour by hour (kWh)"), noons, series, width=_FULL_WIDTH)
