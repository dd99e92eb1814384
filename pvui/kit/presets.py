"""A preset's table of appliances, in each language."""

from dataclasses import replace
from functools import cache

from pvcore.system import Load
from pvcore.system.load import Appliance
from pvcore.system.presets import PRESETS, preset_load
from pvui.kit.i18n import LANGUAGES, speaking, tr


def matching_preset(load: Load) -> str | None:
    """The preset that this table still is, in whichever language it was chosen."""
    return _preset_tables().get(load.appliances) if load.appliances else None


@cache
def _preset_tables() -> dict[tuple[Appliance, ...], str]:
    tables: dict[tuple[Appliance, ...], str] = {}
    for code in LANGUAGES:
        with speaking(code):
            tables |= {preset_load(key, tr).appliances: key for key in PRESETS}
    return tables


def in_language(load: Load) -> Load:
    """A table that was edited is the user's own, and keeps its words."""
    preset = matching_preset(load)
    return replace(load, appliances=preset_load(preset, tr).appliances) if preset else load
