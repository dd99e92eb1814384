"""The load, the methods and the hours as tables, for the page and the report alike."""

import numpy as np

from pvcore.messages import Note
from pvcore.reliability.dispatch import HybridHistory
from pvcore.reliability.stepping import History
from pvcore.system import Appliance, Load
from pvui.kit.charts.style import short_month_names
from pvui.kit.i18n import number, tr
from pvui.report.parts import Columns

METHODS_NOTE = Note(
    "These are ideal sizes, to compare the methods and not to buy: each method's array and battery, their "
    "price alone, and the LOLP that they reach with a new battery."
)
_HOURLY = (
    *("pv_kwh", "load_kwh", "charge_kwh", "unserved_kwh", "spilled_kwh"),
    *("battery_loss_kwh", "inverter_loss_kwh", "idle_kwh"),
)


def season(item: Appliance) -> str:
    if (item.last_month - item.first_month) % 12 == 11:
        return tr("All year")
    months = short_month_names()
    return tr("{first}–{last}", first=months[item.first_month - 1], last=months[item.last_month - 1])


def appliances(load: Load) -> Columns:
    items = load.appliances
    return {
        tr("Appliance"): [item.name for item in items],
        tr("Power (W)"): [number(item.power_w, ",g") for item in items],
        tr("Number"): [number(item.count, ",") for item in items],
        tr("Hours a day"): [number(item.hours, "g") for item in items],
        tr("Clock time"): [tr("{start:g}–{end:g}", start=item.from_h, end=item.to_h) for item in items],
        tr("Months"): list(map(season, items)),
        tr("Supply"): [tr("DC") if item.dc or load.dc else tr("AC") for item in items],
        tr("Start (×)"): [number(item.start_multiple, "g") for item in items],
        tr("Wh a day"): [number(item.power_w * item.count * item.hours, ",.0f") for item in items],
    }


def hours_of(history: History) -> np.ndarray:
    return (history.dates[:, None] + np.arange(24).astype("timedelta64[h]")).astype("datetime64[s]").ravel()


def hourly_results(history: History) -> dict[str, np.ndarray]:
    names = (*_HOURLY, "generator_kwh", "wasted_kwh") if isinstance(history, HybridHistory) else _HOURLY
    series = {name: getattr(history, name).ravel().round(6) for name in names}
    return {"time": hours_of(history), **series}
