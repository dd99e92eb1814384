"""Add what Shams offers today to the record of what it has released: ``python -m tools.record_release``.

Run it at a release. It only ever adds, and tests/promises/ fails when anything in the record goes.
"""

import contextlib
import importlib
import inspect
import io
import json
import pkgutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import typer

import pvcore
from pvcli.main import cli, main
from pvcore.data import DATA_DIR

ROOT = Path(__file__).resolve().parents[1]
RECORD = ROOT / "tests" / "promises" / "released.json"
_MINUTES = str(DATA_DIR / "samples" / "boulder-cloudy-day.csv.gz")
EXAMPLES = {
    "size": ["--place", "Adrar"],
    "check": ["--place", "Adrar", "--pv-kwp", "0.3", "--battery-useful-kwh", "1"],
    "inspect": [_MINUTES],
    "storage": ["--place", "Adrar"],
    "predict": ["--place", "Adrar"],
    "fluctuations": ["--file", _MINUTES],
    "design": ["--place", "Adrar"],
    "pump": ["--place", "Adrar", "--water-m3", "47", "--head-m", "25"],
}
"""For each command that has ``--json``, arguments that bring out all its keys."""
_INTERNAL = {
    "pvcore.ShamsError": "afresh",
    "pvcore.loggers.Reading": "columns stations",
    "pvcore.system.Load": "ac_share appliances hourly_kwh name of_profile pattern peak_to_mean peak_w "
    "profile_w rescaled start_to_mean",
    "pvcore.system.Appliance": "allowed may_run mean_w window_h",
    "pvcore.system.System": "inverter_eff",
    "pvcore.equipment.Module": "is_open",
    "pvcore.equipment.Battery": "is_open",
    "pvcore.equipment.Economics": "annuity cables_price discount fuse_price fuses_price "
    "in_currency metre_price over_life purchases running",
    "pvcore.project.Weather": "record",
    "pvcore.project.Study": "balance brief checked cover existing other_batteries pump_brief "
    "pump_duty set_aside",
    "pvcore.pumping.Water": "by_month_m3_day setting",
    "pvcore.pumping.Consumer": "each_l_day",
    "pvcore.pumping.Pump": "rating_w",
    "pvcore.pumping.Pumping": "is_a_check lift_m",
    "pvcore.pumping.PumpDesign": "costs curve origin shortages sizes yearly_lolp years",
    "pvcore.design.Design": "costs cycles_a_year generator shortages wiring yearly_lolp years",
    "pvcore.design.Check": "costs cycles_a_year generator shortages wiring yearly_lolp years",
    "pvcore.design.Supply": "clusters costs generator grid_km peak_w",
    "pvcore.design.Comparison": "completed find obstacles ruled_out to_build",
}
"""What public classes have that docs/api.md does not offer."""
_RESULTS = (
    *(f"pvcore.design.{name}" for name in ("Design", "Check", "Supply", "Comparison")),
    "pvcore.pumping.PumpDesign",
)
"""To read, and not to build."""


def flags() -> dict[str, list[str]]:
    """Each command's flags. One that must be given ends in ``!``, and one that may be repeated in ``…``."""
    root: Any = typer.main.get_command(cli)
    return {
        name: [
            flag + "!" * parameter.required + "…" * parameter.multiple
            for parameter in command.params
            for flag in (*parameter.opts, *parameter.secondary_opts)
        ]
        for name, command in {"": root, **root.commands}.items()
    }


def json_keys(command: str) -> list[str]:
    """Paths such as ``lolp`` and ``levels.power``."""
    with contextlib.redirect_stdout(io.StringIO()) as output, contextlib.suppress(SystemExit):
        main([command, *EXAMPLES[command], "--json"])
    return list(dict.fromkeys(_paths(json.loads(output.getvalue()))))


def _paths(value: Any, prefix: str = "") -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            yield from _paths(item, prefix)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield prefix + key
            yield from _paths(item, f"{prefix}{key}.")


def _public_names() -> dict[str, Any]:
    packages = [f"pvcore.{module.name}" for module in pkgutil.iter_modules(pvcore.__path__) if module.ispkg]
    return {
        f"{package.__name__}.{name}": getattr(package, name)
        for package in (pvcore, *map(importlib.import_module, packages))
        for name in getattr(package, "__all__", ())
    }


def signature(function: Any) -> list[str]:
    """Its parameters as Python writes them, without types, and with a bare ``=`` for a default."""
    parameters = [
        parameter.replace(annotation=parameter.empty, default=... if has_default else parameter.empty)
        for parameter in inspect.signature(function).parameters.values()
        for has_default in [parameter.default is not parameter.empty]
    ]
    return str(inspect.Signature(parameters))[1:-1].replace("=Ellipsis", "=").split(", ")


def members(kind: type) -> list[str]:
    return sorted(
        name for name in {*vars(kind), *getattr(kind, "__dataclass_fields__", ())} if name[0] != "_"
    )


def _offered() -> dict[str, dict[str, list[str]]]:
    names = _public_names()
    attributes = {
        name: [member for member in members(kind) if member not in _INTERNAL.get(name, "").split()]
        for name, kind in names.items()
        if inspect.isclass(kind)
    }
    methods = {
        f"{name}.{member}": method
        for name, listed in attributes.items()
        for member in listed
        if inspect.isfunction(method := getattr(names[name], member, None))
    }
    return {
        "flags": flags(),
        "json keys": {command: json_keys(command) for command in EXAMPLES},
        "signatures": {
            name: signature(function) for name, function in (names | methods).items() if name not in _RESULTS
        },
        "attributes": attributes,
    }


def record() -> None:
    """Link keys, page addresses, choices and the attributes of results are added to the record as text."""
    released = json.loads(RECORD.read_text(encoding="utf-8"))
    for section, offered in _offered().items():
        known = released.setdefault(section, {})
        for name, entries in offered.items():
            # A signature that still accepts every released call takes the released one's place.
            kept = [] if section == "signatures" else known.get(name, [])
            known[name] = list(dict.fromkeys([*kept, *entries]))
    sections = (
        f'  "{section}": {{\n'
        + ",\n".join(f'    "{name}": {json.dumps(row, ensure_ascii=False)}' for name, row in rows.items())
        + "\n  }"
        for section, rows in released.items()
    )
    RECORD.write_text("{\n" + ",\n".join(sections) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    record()
