"""A preset's table of appliances, in each language."""

from dataclasses import replace
from functools import cache

from pvcore.messages import Note
from pvcore.system import Load
from pvcore.system.load import Appliance
from pvcore.system.presets import COMMON_APPLIANCES, PRESETS, preset_load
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
    """The names that Shams gave follow the language. The user's own keep their words."""
    names = [tr(_titles()[item.name]) if item.name in _titles() else item.name for item in load.appliances]
    renamed = (replace(item, name=name) for item, name in zip(load.appliances, names, strict=True))
    return replace(load, appliances=tuple(renamed))


@cache
def _titles() -> dict[str, Note]:
    """By their words in each language."""
    rows = [*COMMON_APPLIANCES, *(row for preset in PRESETS.values() for row in preset.rows)]
    titles: dict[str, Note] = {}
    for code in LANGUAGES:
        with speaking(code):
            titles |= {tr(title): title for title, *_ in rows}
    return titles
