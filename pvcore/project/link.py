"""A study as the query of an address, so that it can be handed out. An upload never goes into one.

A link holds the entries of a project file that differ from their defaults. The usual ones have keys of their
own, named as the command line's flags, and ``design`` holds the rest as JSON.
"""

import json
from collections.abc import Callable, Mapping
from dataclasses import replace

import msgspec

from pvcore.messages import Caution, Note
from pvcore.project import schema
from pvcore.project.entries import Entries, differences, merged, nested, value_at, without
from pvcore.project.migrations import latest_version
from pvcore.project.stored import default_entries, entries_of, study_of
from pvcore.project.study import Study
from pvcore.project.version_1 import notes_on_the_load
from pvcore.site import Site, find_place
from pvcore.site.coordinates import parse_site
from pvcore.site.places import places
from pvcore.system.parameters import parse_horizon
from pvcore.system.presets import PRESETS, preset_load
from pvcore.typed import ReadsTwoWays, read_number, read_numbers, read_share, written
from pvcore.weather import monthly_record

Query = Mapping[str, str]
DEFAULT_PLACE = "Ghardaïa"
LACKS_DATA = Caution(
    "This study used a file or a download, which an address does not hold. Load it again, or open a saved "
    "project."
)
_NUMBERS = {
    "load-wh": "load.wh_day",
    "load-variation": "load.variation",
    "load-margin": "load_margin",
    "autonomy-days": "autonomy_days",
    "lolp": "target_lolp",
    "pv-price": "prices.pv_per_kwp",
    "battery-price": "prices.battery_per_kwh",
    "tilt": "system.tilt_deg",
    "azimuth": "system.azimuth_deg",
    "dust-loss": "system.dust_loss",
    "wiring-loss": "system.wiring_loss",
    "conversion-loss": "system.conversion_loss",
    "charge-eff": "system.charge_eff",
    "discharge-eff": "system.discharge_eff",
    "module-eff": "system.module_eff",
    "generator-kw": "parts.generator.power_kw",
    "fuel-price": "economics.fuel_per_l",
    "fuel-cap": "fuel_cap_l_a_year",
    "grid-km": "grid_km",
    "water-m3": "pumping.water.m3_day",
    "depth-m": "pumping.well.depth_m",
    "drawdown-m": "pumping.well.drawdown_m",
    "well-yield": "pumping.well.yield_m3_h",
    "tank-height-m": "pumping.tank.height_m",
}
"""Each key's entry, the same in every version. A link is migrated after its keys have become entries."""
_SHARES = (
    *("lolp", "load-variation", "load-margin", "dust-loss", "wiring-loss", "conversion-loss"),
    *("charge-eff", "discharge-eff", "module-eff"),
)
_KEYS = (
    "place",
    "lat",
    "lon",
    "monthly",
    "currency",
    "design",
    "appliances",
    "build",
    *_NUMBERS,
    "head-m",
    "horizon",
)
"""As they are read: a later one overrides an earlier."""
_ALWAYS_WRITTEN = ("load-wh", "lolp", "pv-price", "battery-price", "water-m3", "depth-m")
_IN_EVERY_VERSION_1_LINK = ("lolp", "pv-price", "battery-price")
_VERSION_OF_TYPED_LINKS = 2
_NOT_IN_DESIGN = (
    *_NUMBERS.values(),
    *("weather.site", "weather.measured", "weather.monthly_kwh_m2_day", "economics.currency"),
    *("load.appliances", "load.shape", "load.peak_to_mean", "load.start_to_mean", "load.name"),
    "system.horizon_deg",
    "cover.logo",
    "build",
)
_LONGEST_VALUE, _LONGEST_NAME, _LONGEST_QUOTE = 100_000, 80, 30
_UNUSABLE = (ValueError, TypeError, OverflowError, RecursionError, msgspec.ValidationError)


def to_query(study: Study, *, preset: str | None = None) -> dict[str, str]:
    """``preset`` names the study's appliances, if they are a preset's."""
    entries = entries_of(replace(study, weather=replace(study.weather, measured=None)))
    weather, load, currency = entries["weather"], entries["load"], entries["economics"]["currency"]
    usual = default_entries(currency)
    for key, empty in (("set_aside", schema.SetAside()), ("pumping", schema.Pumping())):
        if entries[key]:  # Or every one of its keys would differ from null.
            usual[key] = msgspec.to_builtins(empty)
    changes = differences(usual, entries)
    numbers = {
        key: value_at(entries if key in _ALWAYS_WRITTEN else changes, path) for key, path in _NUMBERS.items()
    }
    if load["appliances"] or load["name"]:
        del numbers["load-wh"]
    if preset:  # It brings its own autonomy.
        is_own = study.autonomy_days == PRESETS[preset].autonomy_days
        numbers["autonomy-days"] = None if is_own else study.autonomy_days
    if load["name"]:  # A meter's figures are as private as its file.
        del numbers["load-variation"]
    rows = list(map(_row, load["appliances"]))
    design = without(changes, _NOT_IN_DESIGN)
    lacks_shape = load["name"] or (load["shape"] and not rows)
    query = {
        "lat": written(weather["site"]["latitude_deg"]),
        "lon": written(weather["site"]["longitude_deg"]),
        "name": weather["site"]["name"],
        "preset": preset,
        "appliances": _compact(rows) if rows and not preset else None,
        **{key: written(number) for key, number in numbers.items() if number is not None},
        "horizon": " ".join(map(written, entries["system"]["horizon_deg"])),
        "build": entries["build"],
        "currency": currency if currency != schema.Economics().currency else None,
        "design": _compact(design) if design else None,
        "lacks": "data" if study.weather.measured or lacks_shape else None,
        "monthly": " ".join(map(written, weather["monthly_kwh_m2_day"] or ())),
        "version": str(latest_version()),
    }
    return {key: text for key, text in query.items() if text}


def _row(appliance: Entries) -> list[object]:
    """Less its last values, as far as they are the defaults."""
    row, defaults = list(appliance.values()), list(schema.Appliance.__struct_defaults__)
    while defaults and row[-1] == defaults.pop():
        row.pop()
    return row


def _compact(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def from_query(query: Query, translate: Callable[[Note], str] = str) -> tuple[Study, list[Note]]:
    """A bad value keeps its default and gets a note. Unknown keys, which messengers add, are ignored.

    ``translate`` names a preset's appliances.
    """
    query = {key: text[:_LONGEST_VALUE] for key, text in query.items()}
    version, notes = _version(query)
    # A search would first index every commune's names.
    usual = next(place.site for place in places() if place.site.name == DEFAULT_PLACE)
    entries, refused, questions = _at(usual), [], []
    for key in filter(query.__contains__, _KEYS):
        try:
            changed = merged(entries, _entries_for(key, query))
            study = study_of(changed, version)
            if key == "monthly":
                monthly_record(study.site, study.weather.monthly_kwh_m2_day or ())
            entries = changed
        except _UNUSABLE as error:
            refused.append(key)
            if isinstance(error, ReadsTwoWays) and len(query[key]) <= _LONGEST_QUOTE:
                questions.append(error.note.as_caution())
    version, _ = _version({key: text for key, text in query.items() if key not in refused})
    study = study_of(entries, version)
    if "preset" in query and not study.load.appliances:
        try:
            load = preset_load(query["preset"], translate)
            study = replace(study, load=replace(load, variation=study.load.variation, dc=study.load.dc))
            preset, own_days = PRESETS[query["preset"]], "autonomy_days" in entries
            if not own_days:
                study = replace(study, autonomy_days=preset.autonomy_days)
            if version == 1:  # A preset's name is no entry, so the migration has not seen it.
                is_vital = preset.autonomy_days > 0 and not own_days
                gained = notes_on_the_load(is_vital=is_vital, is_dc=preset.dc, has_table=True)
                study = replace(study, notes=(*study.notes, *gained))
        except _UNUSABLE:
            refused.append("preset")
    if refused:
        notes += [unusable(query, refused), *questions]
    if "lacks" in query:
        notes.append(LACKS_DATA)
    return study, notes


def unusable(query: Query, keys: list[str]) -> Note:
    return Caution(
        "This link has values that cannot be used, so the defaults stand in for them: {entries}.",
        entries=[f"{key}={query[key][:_LONGEST_QUOTE]}" for key in keys],
    )


def _version(query: Query) -> tuple[int, list[Note]]:
    """A link without one is the first release's, unless it was typed and so holds none of its defaults."""
    is_written = "design" in query or all(key in query for key in _IN_EVERY_VERSION_1_LINK)
    otherwise = 1 if is_written else _VERSION_OF_TYPED_LINKS
    text = query.get("version", str(otherwise))
    if text in map(str, range(1, latest_version() + 1)):
        return int(text), []
    if not text.isdecimal():
        return otherwise, [unusable(query, ["version"])]
    newer = Caution("This link is from a newer Shams, so it may open as another study here. Update Shams.")
    return latest_version(), [newer]


def _entries_for(key: str, query: Query) -> Entries:
    text = query[key]
    match key:
        case "place":
            return _at(find_place(text))
        case "lat" | "lon":
            site = parse_site(query.get("lat", ""), query.get("lon", ""))
            return _at(replace(site, name=query.get("name", "")[:_LONGEST_NAME]))
        case "monthly":
            return nested("weather.monthly_kwh_m2_day", read_numbers(text, "monthly", are_small=True))
        case "horizon":
            return nested("system.horizon_deg", parse_horizon(text))
        case "appliances":
            return nested("load.appliances", _appliances(text))
        case "currency":
            return nested("economics.currency", text.upper())
        case "build":
            return {"build": text.lower()}
        case "head-m":
            well = {"depth_m": read_number(text), "drawdown_m": 0}
            return {"pumping": {"well": well, "tank": {"height_m": 0}}}
        case "design":
            return without(msgspec.convert(json.loads(text), Entries), ["weather", "cover.logo"])
        case _:
            return nested(_NUMBERS[key], read_share(text) if key in _SHARES else read_number(text))


def _at(site: Site) -> Entries:
    point = {"latitude_deg": site.latitude_deg, "longitude_deg": site.longitude_deg}
    return nested("weather.site", point | {"name": site.name})


def _appliances(text: str) -> list[Entries]:
    """Rows of values, which may stop short of those that have defaults."""
    keys, rows = schema.Appliance.__struct_fields__, msgspec.convert(json.loads(text), list[list])
    if not rows or max(map(len, rows)) > len(keys):
        raise ValueError("no appliances, or a row with values to spare")
    named = [dict(zip(keys, row, strict=False)) for row in rows]
    # As someone may type them: 2.0 for a count, or a number between quotes.
    typed = msgspec.to_builtins(msgspec.convert(named, list[schema.Appliance], strict=False))
    return [{key: whole[key] for key in given} for given, whole in zip(named, typed, strict=True)]
