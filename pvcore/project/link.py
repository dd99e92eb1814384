"""A study as the query of an address, so that it can be handed out. An upload never goes into one."""

import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, astuple, replace

from pvcore.messages import Caution, Note
from pvcore.project.file import open_project, project_bytes
from pvcore.project.study import Study, Weather
from pvcore.site import find_place
from pvcore.site.coordinates import parse_site
from pvcore.system import Load, System
from pvcore.system.load import Appliance
from pvcore.system.presets import preset_load
from pvcore.text import parse_number, parse_numbers
from pvcore.weather import monthly_record
from pvui.frame.state import default_study, matching_preset
from pvui.kit.i18n import LANGUAGES, tr

_DESIGN_FIELDS = ("parts", "economics", "nine_years_in_ten")
_LONGEST_VALUE = 8000
_SYSTEM_KEYS = {
    "tilt": "tilt_deg",
    "azimuth": "azimuth_deg",
    **{
        field.replace("_", "-"): field
        for field in (
            "dust_loss",
            "wiring_loss",
            "conversion_loss",
            "charge_eff",
            "discharge_eff",
            "module_eff",
        )
    },
}


def to_query(study: Study, language: str) -> dict[str, str]:
    """The keys are the command line's flags."""
    site, load = study.site, study.load
    query: dict[str, float | str] = {"lat": site.latitude_deg, "lon": site.longitude_deg}
    if site.name:
        query["name"] = site.name
    if preset := matching_preset(load):
        query["preset"] = preset
    elif load.appliances:
        query["appliances"] = json.dumps(
            [astuple(item) for item in load.appliances], ensure_ascii=False, separators=(",", ":")
        )
    elif not load.name:
        query["load-wh"] = load.wh_day
    if load.variation and not load.name:
        query["load-variation"] = load.variation
    query |= {
        "lolp": study.target_lolp,
        "pv-price": study.prices.pv_per_kwp,
        "battery-price": study.prices.battery_per_kwh,
    }
    if study.economics.currency != default_study().economics.currency:
        query["currency"] = study.economics.currency
    query |= {
        key: value
        for key, field in _SYSTEM_KEYS.items()
        if (value := getattr(study.system, field)) != getattr(System(), field)
    }
    usual = default_study().in_currency(study.economics.currency)
    if design := _changes(asdict(usual), asdict(replace(study, weather=usual.weather)), _DESIGN_FIELDS):
        query["design"] = json.dumps(design, separators=(",", ":"))
    if study.weather.measured or load.name:
        query["lacks"] = "data"
    if means := study.weather.monthly_kwh_m2_day:
        query["monthly"] = " ".join(f"{mean:.10g}" for mean in means)
    return {key: value if isinstance(value, str) else f"{value:.10g}" for key, value in query.items()} | {
        "lang": language
    }


def _changes(usual: dict, chosen: dict, keys: Iterable[str]) -> dict:
    differing = {key: chosen[key] for key in keys if chosen[key] != usual[key]}
    return {
        key: _changes(usual[key], value, value) if isinstance(value, dict) else value
        for key, value in differing.items()
    }


def _with_design(study: Study, text: str) -> Study:
    """The entries are those of a project file, which checks them."""

    def merge(stored: dict, changes: dict) -> None:
        for key, value in changes.items():
            if isinstance(stored[key], dict):
                merge(stored[key], value)
            else:
                stored[key] = value

    project = json.loads(project_bytes(study))
    merge(project["study"], {key: value for key, value in json.loads(text).items() if key in _DESIGN_FIELDS})
    return open_project("", json.dumps(project).encode())


def _with(study: Study, part: str, **changes: object) -> Study:
    return replace(study, **{part: replace(getattr(study, part), **changes)})


def _with_means(study: Study, text: str) -> Study:
    means = parse_numbers(text, "monthly")
    monthly_record(study.site, means)
    return _with(study, "weather", monthly_kwh_m2_day=means)


def _with_appliances(study: Study, text: str) -> Study:
    table = [
        Appliance(
            str(name), float(watts), int(count), float(hours), float(start), float(end), int(first), int(last)
        )
        for name, watts, count, hours, start, end, first, last in json.loads(text)
    ]
    return replace(study, load=Load.of_appliances(table))


def from_query(query: Mapping[str, str]) -> tuple[Study, list[Note]]:
    """A bad value keeps its default and gets a note. Unknown keys, which messengers add, are ignored."""

    def point(study: Study, _: str) -> Study:
        site = parse_site(query.get("lat", ""), query.get("lon", ""))
        return replace(study, weather=Weather(replace(site, name=query.get("name", "")[:80])))

    def field(part: str, name: str) -> Callable[[Study, str], Study]:
        return lambda study, text: _with(study, part, **{name: parse_number(text)})

    readers: dict[str, Callable[[Study, str], Study]] = {
        "place": lambda study, text: replace(study, weather=Weather(find_place(text))),
        "lat" if "lat" in query else "lon": point,
        "monthly": _with_means,
        "load-wh": lambda study, text: replace(study, load=Load(parse_number(text))),
        "preset": lambda study, text: replace(study, load=preset_load(text, tr)),
        "appliances": _with_appliances,
        "load-variation": field("load", "variation"),
        "lolp": lambda study, text: replace(study, target_lolp=parse_number(text)),
        "currency": lambda study, text: study.in_currency(text.upper()),
        "design": _with_design,
        "pv-price": field("prices", "pv_per_kwp"),
        "battery-price": field("prices", "battery_per_kwh"),
        **{key: field("system", name) for key, name in _SYSTEM_KEYS.items()},
    }
    study, refused = default_study(), ["lang"] * (query.get("lang", "en") not in LANGUAGES)
    for key, read in readers.items():
        try:
            study = read(study, query[key][:_LONGEST_VALUE]) if key in query else study
        except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError):
            refused += [axis for axis in ("lat", "lon") if axis in query] if read is point else [key]
    entries = [f"{key}={query[key][:30]}" for key in refused]
    notes: list[Note] = []
    if entries:
        notes.append(
            Caution(
                "This link has values that cannot be used, so the defaults stand in for them: {entries}.",
                entries=entries,
            )
        )
    if "lacks" in query:
        notes.append(
            Caution(
                "This study used a file or a download, which an address does not hold. Load it again, or "
                "open a saved project."
            )
        )
    return study, notes
