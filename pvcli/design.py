"""``shams design``."""

from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option

from pvcli.options import Json, LoadFlags, Lolp, PriceFlags, SiteFlags, SourceFlags, SystemFlags
from pvcli.output import emit
from pvcore.messages import ShamsError, rounded

if TYPE_CHECKING:
    from pvcore.project.study import Study


@dataclass
class DesignFlags:
    lolp: Lolp = 0.01
    nine_years_in_ten: Annotated[
        bool, Option("--nine-years-in-ten", help="Meet the target that often, not only on average.")
    ] = False
    battery: Annotated[str, Option(help="lifepo4 or lead-acid.")] = "lifepo4"
    battery_ah: Annotated[
        float | None, Option(help="One battery's capacity. [default: 50, or 100 for lead-acid]")
    ] = None
    module_wp: Annotated[float, Option(help="One module's power.")] = 200
    bus: Annotated[int | None, Option(help="12, 24 or 48 V. [default: from the load]")] = None
    currency: Annotated[
        str, Option(help="EUR, USD or DZD. Prices left at their default are restated in it.")
    ] = "EUR"
    project_years: Annotated[int, Option(help="The project's life.")] = 20
    discount_rate: Annotated[float, Option(help="A fraction, net of inflation.")] = 0.06

    def applied(self, study: "Study") -> "Study":
        from pvcore.equipment.economics import Economics
        from pvcore.equipment.parts import BATTERIES, Battery, Module, Parts

        battery = BATTERIES[Battery(chemistry=self.battery.lower()).chemistry]
        battery = battery if self.battery_ah is None else replace(battery, capacity_ah=self.battery_ah)
        return replace(
            study,
            target_lolp=self.lolp,
            nine_years_in_ten=self.nine_years_in_ten,
            parts=Parts(module=Module(power_wp=self.module_wp), battery=battery, bus_v=self.bus),
            economics=Economics(years=self.project_years, discount_rate=self.discount_rate),
        ).in_currency(self.currency.upper())


def design(
    where: SiteFlags,
    source: SourceFlags,
    load: LoadFlags,
    choices: DesignFlags,
    prices: PriceFlags,
    system: SystemFlags,
    project: Annotated[
        Path | None, Option(help="Open this saved project, in place of all the flags above.")
    ] = None,
    report: Annotated[Path | None, Option(help="Write the report to this HTML file.")] = None,
    lang: Annotated[str, Option(help="The report's language: en, fr or ar.")] = "en",
    save: Annotated[Path | None, Option(help="Save the project to this file.")] = None,
    json: Json = False,
) -> None:
    """Choose whole modules and batteries at the least lifetime cost."""
    from pvcore.design.search import cheapest_design
    from pvcore.harvest.hourly import hourly_yield
    from pvcore.project.file import open_project, project_bytes
    from pvcore.project.study import Study
    from pvcore.reliability.sizing import Balance
    from pvcore.system import Prices
    from pvcore.tables.containers import read_files
    from pvui.report import parts_rows, report_html

    notes: list = []
    if project:
        _require_defaults(where, source, load, choices, prices, system)
        study = open_project(*read_files([project], setting="project")[0])
    else:
        weather = source.weather(where)
        demand, notes = load.load(weather.site)
        study = choices.applied(Study(weather, demand, system=system.system()))
        given = {
            name: price for name, price in vars(prices.prices()).items() if price != getattr(Prices(), name)
        }
        study = replace(study, prices=replace(study.prices, **given))
    balance = Balance(
        hourly_yield(study.weather.record(), study.site, system=study.system), study.load, study.system
    )
    best = cheapest_design(study.brief, balance)
    inputs = [path for path in (project, load.load_file, *(source.file or ())) if path]
    if report:
        _write(report, report_html(study, balance, best, lang).encode(), "report", inputs)
    if save:
        _write(save, project_bytes(study), "save", [path for path in inputs if path != project])
    keys = (
        "modules",
        "batteries",
        "pv_kwp",
        "battery_useful_kwh",
        "lolp",
        "net_present_cost",
        "cost_per_kwh",
    )
    currency = study.economics.currency
    rows = [
        ("Site", f"{study.site.name} {study.site.coordinates}".strip()),
        ("Data", str(balance.harvest.origin)),
        ("Load", f"{rounded(study.load.wh_day)} Wh a day"),
        *((name, f"{count:,} × {text}") for name, count, text, _ in parts_rows(study, best) if text),
        ("Sizes", f"{rounded(best.pv_kwp)} kWp and {rounded(best.battery_useful_kwh)} kWh useful"),
        (
            "LOLP",
            f"{rounded(100 * best.lolp, 2)}%; {rounded(100 * best.yearly_lolp.max(), 2)}% in the worst year",
        ),
        ("To buy", f"{rounded(best.capital)} {currency}"),
        (
            "Lifetime cost",
            f"{rounded(best.net_present_cost)} {currency}, or {rounded(best.cost_per_kwh)} per kWh",
        ),
    ]
    emit(
        json, {key: getattr(best, key) for key in keys} | {"currency": currency}, rows, (*best.notes, *notes)
    )


def _require_defaults(*groups: Any) -> None:
    for group in groups:
        for field in fields(group):
            if getattr(group, field.name) != field.default:
                raise ShamsError(
                    "A project holds the whole study, so this flag cannot go with --project.",
                    setting=field.name.replace("_", "-"),
                )


def _write(path: Path, content: bytes, setting: str, inputs: list[Path]) -> None:
    try:
        if path.exists() and any(path.samefile(other) for other in inputs):
            raise ShamsError(
                "{name} is one of the inputs. Choose another name.", setting=setting, name=str(path)
            )
        path.write_bytes(content)
    except OSError as error:
        raise ShamsError(
            "{name} cannot be written: {reason}.",
            setting=setting,
            name=str(path),
            reason=str(error.strerror).lower(),
        ) from error
