"""``shams design``."""

from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option

from pvcli.design_output import as_json, as_rows
from pvcli.options import Json, LoadFlags, Lolp, PriceFlags, SiteFlags, SourceFlags, SystemFlags
from pvcli.output import emit, searching
from pvcli.parts import PartFlags
from pvcli.rivals import RivalFlags
from pvcore.messages import Note, ShamsError

if TYPE_CHECKING:
    from pvcore.design import Comparison, Design, Supply
    from pvcore.project import Study
    from pvcore.reliability.sizing import Balance

_ONCE_DEFAULTS = {
    "module_wp": 200,
    "pv_price": 800,
    "battery_price": 350,
    "charge_eff": 0.95,
    "discharge_eff": 0.95,
}
"""The first release let these pass beside --project, so programs may give them."""


@dataclass
class DesignFlags:
    lolp: Lolp = 0.01
    nine_years_in_ten: Annotated[
        bool, Option("--nine-years-in-ten", help="Meet the target that often, not only on average.")
    ] = False
    dc: Annotated[bool, Option("--dc", help="The whole load runs from the battery, with no inverter.")] = (
        False
    )
    load_margin: Annotated[float, Option(help="Design for this fraction more than the load.")] = 0.1
    autonomy_days: Annotated[
        float | None, Option(help="The least that the aged bank holds. [default: 0, or a preset's]")
    ] = None
    currency: Annotated[
        str, Option(help="EUR, USD or DZD. Prices that are not given are restated in it.")
    ] = "EUR"
    project_years: Annotated[int, Option(help="The project's life.")] = 20
    discount_rate: Annotated[float, Option(help="A fraction, net of inflation.")] = 0.06


@dataclass
class CountFlags:
    modules: Annotated[
        int | None, Option(help="With --batteries: check this system, in place of searching.")
    ] = None
    batteries: Annotated[int | None, Option(help="How many it has, in all.")] = None
    controllers: Annotated[int | None, Option(help="How many it has. [default: enough for its array]")] = None

    def applied(self, study: "Study") -> "Study":
        from pvcore.design.existing import Existing

        if self == CountFlags():
            return study
        if self.modules is None or self.batteries is None:
            raise ShamsError(
                "To check a system, give both --modules and --batteries.",
                setting="modules" if self.modules is None else "batteries",
            )
        return replace(study, existing=Existing(self.modules, self.batteries, self.controllers))


@dataclass
class CoverFlags:
    project_name: Annotated[str | None, Option(help="The report's title. [default: the site's name]")] = None
    client: Annotated[str | None, Option(help="The client's name, for the report.")] = None
    company: Annotated[str | None, Option(help="Your company's name, for the report.")] = None
    logo: Annotated[Path | None, Option(help="A PNG or JPEG picture, for the report.")] = None
    appendix: Annotated[bool, Option("--appendix", help="Add the comparison of methods to the report.")] = (
        False
    )

    def applied(self, study: "Study") -> "Study":
        from pvcore.tables.containers import read_files

        given: dict[str, Any] = {
            "project": self.project_name,
            "client": self.client,
            "company": self.company,
            "logo": read_files([self.logo], setting="logo")[0][1] if self.logo else None,
            "has_methods": self.appendix or None,
        }
        changes = {name: value for name, value in given.items() if value is not None}
        return replace(study, cover=replace(study.cover, **changes))


def design(
    where: SiteFlags,
    source: SourceFlags,
    load: LoadFlags,
    choices: DesignFlags,
    parts: PartFlags,
    prices: PriceFlags,
    system: SystemFlags,
    counts: CountFlags,
    rivals: RivalFlags,
    cover: CoverFlags,
    project: Annotated[
        Path | None, Option(help="Open this saved project, in place of the flags before --modules.")
    ] = None,
    report: Annotated[Path | None, Option(help="Write the report to this HTML file.")] = None,
    lang: Annotated[str, Option(help="The report's language: en, fr or ar.")] = "en",
    hourly: Annotated[Path | None, Option(help="Write every hour's energies to this CSV file.")] = None,
    save: Annotated[Path | None, Option(help="Save the project to this file.")] = None,
    json: Json = False,
) -> None:
    """Choose whole parts at the least lifetime cost, or check a system."""
    import pandas as pd

    from pvcore.design import Design
    from pvcore.design.fuel_prices import searched_fuel_curves
    from pvcore.design.result import history_of
    from pvcore.design.steps import cost_steps
    from pvcore.project import open_project, save_project
    from pvcore.tables.export import csv_bytes, write_file
    from pvui.report import hourly_results, report_html

    if project:
        notes = _passed_over(where, source, load, choices, parts, prices, system)
        study = open_project(project)
    else:
        study, notes = _study(where, source, load, choices, parts, prices, system)
    study = cover.applied(rivals.applied(counts.applied(study)))
    inputs = [path for path in (load.load_file, cover.logo, *(source.file or ())) if path]
    _require_own_files({"report": report, "hourly": hourly, "save": save}, inputs, project)
    brief, balance = study.brief, study.balance()
    result, comparison = _results(study, balance)
    steps = [] if study.existing else cost_steps(result, brief, balance)
    if hourly and not isinstance(result, Design):
        raise ShamsError("Only solar or a hybrid is stepped through the hours.", setting="hourly")
    if report:
        both = (
            (comparison, searched_fuel_curves(brief, balance, comparison, searching()))
            if comparison
            else None
        )
        write_file(report, report_html(study, balance, result, steps, lang, rivals=both).encode(), "report")
    if hourly and isinstance(result, Design):
        write_file(
            hourly, csv_bytes(pd.DataFrame(hourly_results(history_of(result, brief, balance)))), "hourly"
        )
    if save:
        save_project(study, save)
    rows = as_rows(study, balance.harvest.origin, result, steps, comparison)
    notes += comparison.notes if comparison else ()
    emit(json, as_json(result, steps, comparison), rows, (*study.notes, *result.notes, *notes))


def _results(study: "Study", balance: "Balance") -> "tuple[Design | Supply, Comparison | None]":
    from pvcore.design import Design
    from pvcore.design.comparison import compare
    from pvcore.design.designing import cheapest_design, completed

    brief, checked = study.brief, study.checked(balance)
    if not study.build:
        return checked or cheapest_design(brief, balance), None
    comparison = compare(brief, balance, checked=checked, progress=searching())
    result = comparison.to_build(checked.kind if checked else study.build)
    if isinstance(result, Design) and not checked:
        result = completed(result, brief, balance)
    return result, comparison


def _study(
    where: SiteFlags,
    source: SourceFlags,
    load: LoadFlags,
    choices: DesignFlags,
    parts: PartFlags,
    prices: PriceFlags,
    system: SystemFlags,
) -> "tuple[Study, list[Note]]":
    from pvcore.equipment import Economics
    from pvcore.project import Study
    from pvcore.system.presets import PRESETS

    if parts.price_per_module is not None and prices.pv_price is not None:
        raise ShamsError("Give one price for the array: --pv-price or --price-per-module.")
    if parts.price_per_battery is not None and prices.battery_price is not None:
        raise ShamsError("Give one price for the bank: --battery-price or --price-per-battery.")
    weather = source.weather(where)
    demand, notes = load.load(weather.site)
    usual_days = PRESETS[load.preset].autonomy_days if load.preset else 0
    study = Study(
        weather,
        replace(demand, dc=True) if choices.dc else demand,
        target_lolp=choices.lolp,
        prices=prices.prices(),
        system=system.system(),
        parts=parts.parts(),
        economics=Economics(
            currency=choices.currency.upper(),
            years=choices.project_years,
            discount_rate=choices.discount_rate,
        ),
        nine_years_in_ten=choices.nine_years_in_ten,
        load_margin=choices.load_margin,
        autonomy_days=usual_days if choices.autonomy_days is None else choices.autonomy_days,
    )
    return study, notes


def _passed_over(*groups: Any) -> list[Note]:
    """A project holds the whole study, so the flags for one are refused."""
    flags = []
    for group in groups:
        for field in fields(group):
            value, flag = getattr(group, field.name), field.name.replace("_", "-")
            if value not in (field.default, _ONCE_DEFAULTS.get(field.name)):
                raise ShamsError(
                    "A project holds the whole study, so this flag cannot go with --project.", setting=flag
                )
            flags += [f"--{flag}"] if value != field.default else []
    return [Note("The project's own figures stand, in place of: {flags}.", flags=flags)] if flags else []


def _require_own_files(outputs: dict[str, Path | None], inputs: list[Path], project: Path | None) -> None:
    """No output is written over an input or over another, though a project may be saved over itself."""
    written: list[Path] = []
    for setting, path in outputs.items():
        if path is None:
            continue
        others = [*inputs, *written, *([project] if project and setting != "save" else [])]
        if any(_is_same(path, other) for other in others):
            raise ShamsError(
                "{name} is one of the inputs, or of the other outputs. Choose another name.",
                setting=setting,
                name=str(path),
            )
        written.append(path)


def _is_same(path: Path, other: Path) -> bool:
    try:
        return path.samefile(other)
    except OSError:
        return path.absolute() == other.absolute()
