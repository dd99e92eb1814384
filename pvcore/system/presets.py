"""Typical tables of appliances. They are examples to edit, not surveys."""

from collections.abc import Callable
from typing import NamedTuple

from pvcore.messages import Note, require_one_of
from pvcore.system.load import Appliance, Load

PUMP_START_MULTIPLE = 4
_FRIDGE_START, _VITAL_DAYS = 5, 3


class Preset(NamedTuple):
    title: Note
    rows: list[tuple]
    """Each a name, watts, number, hours of use, and then the clock times and months if it has any."""
    dc: bool = False
    autonomy_days: float = 0.0


_START_MULTIPLES = {
    Note("Refrigerator"): _FRIDGE_START,
    Note("Vaccine fridge"): _FRIDGE_START,
    Note("Freezer"): _FRIDGE_START,
    Note("Air conditioner"): _FRIDGE_START,
    Note("Oxygen concentrator"): _FRIDGE_START,
    Note("Evaporative cooler"): PUMP_START_MULTIPLE,
    Note("Washing machine"): PUMP_START_MULTIPLE,
    Note("Water pump"): PUMP_START_MULTIPLE,
    Note("Pump, in summer"): PUMP_START_MULTIPLE,
    Note("Pump, in winter"): PUMP_START_MULTIPLE,
}
PRESETS = {
    "home": Preset(
        Note("Rural home"),
        [
            (Note("LED lamp"), 9, 5, 4, 18, 23),
            (Note("Television"), 50, 1, 4, 18, 23),
            (Note("Refrigerator"), 70, 1, 9),
            (Note("Phone charger"), 8, 3, 2, 18, 23),
            (Note("Fan"), 45, 2, 8, 12, 24, 5, 9),
        ],
    ),
    "school": Preset(
        Note("School"),
        [
            (Note("LED lamp"), 18, 16, 4, 8, 16, 9, 6),
            (Note("Computer"), 60, 6, 4, 8, 16, 9, 6),
            (Note("Projector"), 200, 1, 2, 9, 15, 9, 6),
            (Note("Fan"), 45, 6, 5, 10, 16, 4, 6),
            (Note("Outdoor light"), 15, 2, 11, 19, 6),
        ],
    ),
    "clinic": Preset(
        Note("Clinic"),
        [
            (Note("Vaccine fridge"), 80, 1, 10),
            (Note("LED lamp"), 12, 8, 6, 8, 22),
            (Note("Outdoor light"), 15, 2, 11, 19, 6),
            (Note("Computer"), 60, 1, 6, 8, 16),
            (Note("Steriliser"), 600, 1, 1, 11, 14),
            (Note("Fan"), 45, 3, 8, 10, 18, 5, 9),
        ],
        autonomy_days=_VITAL_DAYS,
    ),
    "telecom": Preset(
        Note("Telecom relay"),
        [
            (Note("Radio equipment"), 250, 1, 24),
            (Note("Fan"), 40, 1, 10, 10, 20, 5, 9),
            (Note("Beacon"), 10, 1, 12, 18, 6),
        ],
        dc=True,
        autonomy_days=_VITAL_DAYS,
    ),
    "pump": Preset(
        Note("Water pump"),
        [
            (Note("Pump, in summer"), 750, 1, 6, 9, 16, 4, 9),
            (Note("Pump, in winter"), 750, 1, 3, 10, 15, 10, 3),
        ],
    ),
    "street-light": Preset(
        Note("Street light"),
        [
            (Note("Lamp, in summer"), 40, 1, 10, 20, 6, 4, 9),
            (Note("Lamp, in winter"), 40, 1, 13, 18, 7, 10, 3),
        ],
        dc=True,
        autonomy_days=_VITAL_DAYS,
    ),
    "village": Preset(
        Note("Village of 60 homes"),
        [
            (Note("LED lamp"), 9, 300, 4, 18, 23),
            (Note("Television"), 50, 50, 4, 17, 23),
            (Note("Refrigerator"), 70, 45, 9),
            (Note("Phone charger"), 8, 120, 2, 18, 23),
            (Note("Fan"), 45, 90, 8, 12, 24, 5, 9),
            (Note("Freezer"), 120, 6, 10),
            (Note("Computer"), 60, 8, 6, 8, 16),
            (Note("Outdoor light"), 30, 25, 11, 19, 6),
            (Note("Water pump"), 2200, 1, 5, 9, 16),
        ],
    ),
}


COMMON_APPLIANCES = (
    (Note("LED lamp"), 9, 1, 5, 18, 23),
    (Note("Fluorescent tube"), 36, 1, 5, 18, 23),
    (Note("Outdoor light"), 15, 1, 11, 19, 6),
    (Note("Phone charger"), 8, 1, 2, 18, 23),
    (Note("Radio"), 10, 1, 4, 7, 22),
    (Note("Television"), 50, 1, 4, 18, 23),
    (Note("Satellite receiver"), 15, 1, 4, 18, 23),
    (Note("Router"), 10, 1, 24),
    (Note("Computer"), 60, 1, 6, 8, 16),
    (Note("Printer"), 300, 1, 0.5, 8, 16),
    (Note("Projector"), 200, 1, 2, 9, 15),
    (Note("Refrigerator"), 70, 1, 9),
    (Note("Freezer"), 120, 1, 10),
    (Note("Vaccine fridge"), 80, 1, 10),
    (Note("Fan"), 45, 1, 8, 12, 24, 5, 9),
    (Note("Evaporative cooler"), 200, 1, 8, 11, 20, 5, 9),
    (Note("Air conditioner"), 900, 1, 6, 12, 22, 6, 9),
    (Note("Washing machine"), 400, 1, 0.5, 10, 15),
    (Note("Kettle"), 1500, 1, 0.25, 7, 20),
    (Note("Water pump"), 370, 1, 2, 10, 15),
    (Note("Steriliser"), 600, 1, 1, 11, 14),
    (Note("Oxygen concentrator"), 350, 1, 4),
)
"""To add to a table, as a preset's rows."""


def appliance_of(row: tuple, translate: Callable[[Note], str] = str, *, dc: bool = False) -> Appliance:
    title, *rest = row
    return Appliance(translate(title), *rest, start_multiple=_START_MULTIPLES.get(title, 1), dc=dc)


def preset_load(name: str, translate: Callable[[Note], str] = str) -> Load:
    require_one_of(name, PRESETS, "preset")
    preset = PRESETS[name]
    return Load.of_appliances([appliance_of(row, translate, dc=preset.dc) for row in preset.rows])
