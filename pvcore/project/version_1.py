"""From version 1 of the format to version 2, in which a figure that the user has not given is null.

Version 1 stored every default as if it had been entered. Its figures are written out here, and never change.
"""

from pvcore.messages import Note, Plural
from pvcore.project.entries import Entries
from pvcore.quality.whereabouts import unplaced

_MODULE = {"power_wp": 200, "mpp_voltage_v": 20, "open_circuit_voltage_v": 24}
_LITHIUM = {
    "voltage_v": 12.8,
    "capacity_ah": 50,
    "depth_of_discharge": 0.8,
    "end_of_life_share": 0.8,
    "cycle_life": 4000,
    "calendar_life_years": 15,
    "charge_rate_per_h": 0.5,
    "discharge_rate_per_h": 1,
    "self_discharge_per_month": 0.02,
}
_LEAD_ACID = {
    "voltage_v": 12,
    "capacity_ah": 100,
    "depth_of_discharge": 0.5,
    "end_of_life_share": 0.8,
    "cycle_life": 1400,
    "calendar_life_years": 8,
    "charge_rate_per_h": 0.2,
    "discharge_rate_per_h": 0.3,
    "self_discharge_per_month": 0.04,
}
_BATTERY_PRICES = {"EUR": 350, "USD": 385, "DZD": 52_500}

# A preset's rows are known by their figures, since their names were in the user's language.
_ROW_DEFAULTS = {"power_w": 0, "hours": 0, "from_h": 0, "to_h": 24, "first_month": 1, "last_month": 12}
_VACCINE_FRIDGE = (80, 10, 0, 24, 1, 12)
_START_MULTIPLES = {
    (70, 9, 0, 24, 1, 12): 5,
    _VACCINE_FRIDGE: 5,
    (750, 6, 9, 16, 4, 9): 4,
    (750, 3, 10, 15, 10, 3): 4,
}
_DC_PRESETS = (
    {(250, 24, 0, 24, 1, 12), (40, 10, 10, 20, 5, 9), (10, 12, 18, 6, 1, 12)},
    {(40, 10, 20, 6, 4, 9), (40, 13, 18, 7, 10, 3)},
)
_VITAL_DAYS = 3
# A rescaled preset kept no rows, and is known by its peak over its mean. The keys that it gains, and whether
# it is vital:
_RESCALED: dict[float, tuple[Entries, bool]] = {
    4.924972: ({"start_to_mean": 4.942624}, False),
    7.473057: ({"start_to_mean": 2.462799}, True),
    5.329685: ({"start_to_mean": 15.989056}, False),
    1.145119: ({"dc": True}, True),
    2.087516: ({"dc": True}, True),
}


def to_version_2(entries: Entries) -> list[Note]:
    parts = entries.setdefault("parts", {})
    # What a link left out was lithium's figure, whatever the chemistry.
    battery = parts["battery"] = _LITHIUM | parts.get("battery", {})
    _drop_defaults(battery, _LEAD_ACID if battery.get("chemistry") == "lead-acid" else _LITHIUM)
    _drop_defaults(parts.get("module", {}), _MODULE)
    _drop_defaults(entries.get("system", {}), {"charge_eff": 0.95, "discharge_eff": 0.95})
    _drop_defaults(entries.get("load", {}), {"variation": 0})
    currency = str(entries.get("economics", {}).get("currency", "EUR"))
    entries.setdefault("prices", {}).setdefault("battery_per_kwh", _BATTERY_PRICES.get(currency))
    _doubt_the_site(entries.get("weather", {}).get("measured"))
    changed = Note(
        "This study is from the first release of Shams, and its design has changed. A design now allows for "
        "ageing, cold, the inverter's own draw and a margin on the load, and its cost includes cables and "
        "fuses. Your prices and entries are kept. Figures of the equipment that were only that release's "
        "defaults, such as a battery's efficiency and life, give way to corrected ones."
    )
    return [changed, *_complete_presets(entries)]


def _drop_defaults(entries: Entries, defaults: Entries) -> None:
    for key, default in defaults.items():
        if entries.get(key) == default and not isinstance(entries[key], bool):
            del entries[key]


def _doubt_the_site(record: Entries | None) -> None:
    """Version 1 took a file that named no site to be from the study's, and kept no word of that."""
    if record and record.get("source", "file") == "file" and not record.get("measured_at"):
        caution = {"text": str(unplaced(record.get("name", ""))), "warning": True}
        record["notes"] = [*record.get("notes", ()), caution]


def _complete_presets(entries: Entries) -> list[Note]:
    """A load that is still a preset's gets what it has gained: a motor's start, DC, and days of autonomy."""
    load = entries.get("load", {})
    is_dc, is_vital = _complete_rows(load["appliances"]) if load.get("appliances") else _complete_shape(load)
    if is_vital:
        entries.setdefault("autonomy_days", _VITAL_DAYS)
    return notes_on_the_load(is_vital=is_vital, is_dc=is_dc, has_table=bool(load.get("appliances")))


def notes_on_the_load(*, is_vital: bool, is_dc: bool, has_table: bool) -> list[Note]:
    notes = []
    if is_vital:
        notes.append(
            Note(
                Plural(
                    "Its load is a vital one, and so is given {days} day of autonomy.",
                    "Its load is a vital one, and so is given {days} days of autonomy.",
                    by="days",
                ),
                days=_VITAL_DAYS,
            )
        )
    if is_dc:
        notes.append(Note("Its appliances now run on DC, with no inverter."))
    elif has_table:
        notes.append(
            Note("Check each motor's starting multiple in the table of appliances: it sizes the inverter.")
        )
    return notes


def _complete_rows(appliances: list[Entries]) -> tuple[bool, bool]:
    rows = [tuple(appliance.get(*key) for key in _ROW_DEFAULTS.items()) for appliance in appliances]
    is_dc = set(rows) in _DC_PRESETS
    for appliance, row in zip(appliances, rows, strict=True):
        appliance.setdefault("start_multiple", _START_MULTIPLES.get(row, 1))
        appliance.setdefault("dc", is_dc)
    return is_dc, is_dc or _VACCINE_FRIDGE in rows


def _complete_shape(load: Entries) -> tuple[bool, bool]:
    gained, is_vital = _RESCALED.get(round(load.get("peak_to_mean") or 0, 6), ({}, False))
    load.update(gained)
    return "dc" in gained, is_vital
