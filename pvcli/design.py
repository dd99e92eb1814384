"""``shams design``."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from pvcli.design_output import as_json, as_rows
from pvcli.options import Json, LoadFlags, LoadMargin, Lolp, PriceFlags, SiteFlags, SourceFlags, SystemFlags
from pvcli.output import emit, searching
from pvcli.parts import PartFlags
from pvcli.projects import CoverFlags, Lang, MoneyFlags, Report, Save, passed_over, require_own_files
from pvcli.rivals import RivalFlags
from pvcore.messages import Note, ShamsError

if TYPE_CHECKING:
    from pvcore.design import Comparison, Design, Supply
    from pvcore.project import Study
    from pvcore.reliability.sizing import Balance


@dataclass
class DesignFlags:
    lolp: Lolp = 0.01
    nine_years_in_ten: Annotated[
        bool, Option("--nine-years-in-ten", help="Meet the target that often, not only on average.")
    ] = False
    dc: Annotated[bool, Option("--dc", help="The whole load runs from the battery, with no inverter.")] = (
        False
    )
    load_margin: LoadMargin = 0.1
    autonomy_days: Annotated[
        float | None, Option(help="The least that the aged bank holds. [default: 0, or a preset's]")
    ] = None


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
class DesignCoverFlags(CoverFlags):
    appendix: Annotated[bool, Option("--appendix", help="Add the comparison of methods to the report.")] = (
        False
    )

    def applied(self, study: "Study") -> "Study":
        study = super().applied(study)
        return replace(study, cover=replace(study.cover, has_methods=True)) if self.appendix else study


def design(
    where: SiteFlags,
    source: SourceFlags,
    load: LoadFlags,
    choices: DesignFlags,
    money: MoneyFlags,
    parts: PartFlags,
    prices: PriceFlags,
    system: SystemFlags,
    counts: CountFlags,
    rivals: RivalFlags,
    cover: DesignCoverFlags,
    project: Annotated[
        Path | None, Option(help="Open this saved project, in place of the flags before --modules.")
    ] = None,
    report: Report = None,
    lang: Lang = "en",
    hourly: Annotated[Path | None, Option(help="Write every hour's energies to this CSV file.")] = None,
    save: Save = None,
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
        notes = passed_over(where, source, load, choices, money, parts, prices, system)
        study = open_project(project)
    else:
        study, notes = _study(where, source, load, choices, money, parts, prices, system)
    study = cover.applied(rivals.applied(counts.applied(study)))
    inputs = [path for path in (load.load_file, cover.logo, *(source.file or ())) if path]
    require_own_files({"report": report, "hourly": hourly, "save": save}, inputs, project)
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
    money: MoneyFlags,
    parts: PartFlags,
    prices: PriceFlags,
    system: SystemFlags,
) -> "tuple[Study, list[Note]]":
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
        economics=money.economics(),
        nine_years_in_ten=choices.nine_years_in_ten,
        load_margin=choices.load_margin,
        autonomy_days=usual_days if choices.autonomy_days is None else choices.autonomy_days,
    )
    return study, notes
