"""The report's charts of water."""

import numpy as np
from markupsafe import Markup

from pvcore.pumping import PumpDesign
from pvcore.reliability.stepping import History
from pvui.kit.charts import style
from pvui.kit.i18n import tr
from pvui.report.charts import FULL_WIDTH
from pvui.report.svg import Series, chart

WORST_WEEKS = 3


def months(design: PumpDesign) -> Markup:
    delivered_m3_day = np.array(design.delivered_m3_day)
    series = [
        Series(tr("Delivered"), delivered_m3_day, style.BATTERY),
        Series(tr("Lacking"), design.needed_m3_day - delivered_m3_day, style.SHORTAGE),
    ]
    return chart(tr("Water by month (m³ a day)"), style.short_month_names(), series, is_stacked=True)


def worst_weeks(history: History) -> Markup:
    weeks = history.worst_week(WORST_WEEKS)
    days = enumerate(history.dates[weeks].tolist())
    labels = [
        f"{day:%d/%m}" if hour == 12 and index % 2 == 0 else "" for index, day in days for hour in range(24)
    ]
    series = [
        Series(tr("Water in the tank"), history.charge_kwh[weeks].ravel(), style.BATTERY, is_line=True),
        Series(tr("Lacking"), history.unserved_kwh[weeks].ravel(), style.SHORTAGE),
    ]
    return chart(tr("The worst three weeks, hour by hour (m³)"), labels, series, width=FULL_WIDTH)
