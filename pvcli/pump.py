"""``shams pump``."""

from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option

from pvcli.options import ArrayFlags, Json, LoadMargin, Lolp, SiteFlags, SourceFlags, given_flags
from pvcli.output import emit, percent
from pvcli.projects import CoverFlags, Lang, MoneyFlags, Report, Save, passed_over, require_own_files
from pvcli.well import PumpPartFlags, WaterFlags, WellFlags
from pvcore.messages import ShamsError, rounded

if TYPE_CHECKING:
    from pvcore.project import Study
    from pvcore.pumping import PumpDesign, Pumping

_PLAIN_KEYS = (
    *("modules", "module_wp", "pv_kwp", "tilt_deg", "pump_w", "tank_m3", "tank_days"),
    *("head_m", "friction_m", "flow_m3_h", "needed_m3_day", "delivered_m3_day"),
    *("lolp", "lolp_new", "meets_target", "short_days_a_year"),
    *("capital", "net_present_cost", "cost_per_m3", "currency"),
)
_DIESEL_KEYS = (
    *("pump_w", "generator_kw", "tank_m3", "hours_a_year", "fuel_l_a_year"),
    *("capital", "net_present_cost", "cost_per_m3"),
)


@dataclass
class PumpChoiceFlags:
    lolp: Lolp = 0.01
    load_margin: LoadMargin = 0.1
    pv_price: Annotated[float | None, Option(help="The array's price per kWp. [default: 800 EUR]")] = None


def pump(
    where: SiteFlags,
    source: SourceFlags,
    choices: PumpChoiceFlags,
    array: ArrayFlags,
    money: MoneyFlags,
    water: WaterFlags,
    well: WellFlags,
    parts: PumpPartFlags,
    cover: CoverFlags,
    tank_price: Annotated[float | None, Option(help="Per m³. [default: 150 EUR]")] = None,
    fuel_price: Annotated[
        float | None, Option(help="Of a litre, for the diesel pump. [default: 0.60 EUR]")
    ] = None,
    project: Annotated[
        Path | None, Option(help="Open this saved project, in place of the flags before --water-m3.")
    ] = None,
    report: Report = None,
    lang: Lang = "en",
    save: Save = None,
    json: Json = False,
) -> None:
    """Choose the modules, pump and tank for a well, or check them."""
    from pvcore.project import Study, open_project, save_project
    from pvcore.pumping.designing import pump_design
    from pvcore.system import Prices
    from pvcore.tables.export import write_file
    from pvui.report import pump_report_html

    if project:
        notes, study = passed_over(where, source, choices, array, money), open_project(project)
    elif parts.price_per_module is not None and choices.pv_price is not None:
        raise ShamsError("Give one price for the array: --pv-price or --price-per-module.")
    else:
        notes, study = (
            [],
            Study(
                source.weather(where),
                target_lolp=choices.lolp,
                load_margin=choices.load_margin,
                prices=Prices(**given_flags(pv_per_kwp=choices.pv_price)),
                system=array.system(),
                economics=money.economics(),
            ),
        )
    pumping, on_the_table = parts.applied(well.applied(water.water(), study.pumping))
    economics = replace(study.economics, **given_flags(tank_per_m3=tank_price, fuel_per_l=fuel_price))
    study = cover.applied(replace(study, pumping=pumping, economics=economics))
    inputs = [path for path in (parts.pump_table, cover.logo, *(source.file or ())) if path]
    require_own_files({"report": report, "save": save}, inputs, project)
    duty = study.pump_duty()
    design = pump_design(duty)
    if report:
        write_file(report, pump_report_html(study, duty, design, lang).encode(), "report")
    if save:
        save_project(study, save)
    emit(json, _as_json(design), _as_rows(study, pumping, design), (*design.notes, *on_the_table, *notes))


def _as_json(design: "PumpDesign") -> dict[str, Any]:
    return {key: getattr(design, key) for key in _PLAIN_KEYS} | {
        "stress": list(map(asdict, design.stress)),
        "diesel": design.diesel and {key: getattr(design.diesel, key) for key in _DIESEL_KEYS},
        "addition": design.addition and asdict(design.addition),
    }


def _as_rows(study: "Study", pumping: "Pumping", design: "PumpDesign") -> list[tuple[str, ...]]:
    from pvui.report import pump_words, stress_table

    modules, pump, tank, _ = pump_words.bill_rows(study, pumping, design)
    per_m3 = pump_words.per_m3(design.cost_per_m3)
    rows: list[tuple[str, ...]] = [
        ("Site", f"{study.site.name} {study.site.coordinates}".strip()),
        ("Data", str(design.origin)),
        ("Water", f"{pump_words.need_phrase(study, pumping)}, with a margin of {percent(study.load_margin)}"),
        ("Head", f"{rounded(design.head_m)} m, of which {rounded(design.friction_m)} m is friction"),
        ("Modules", f"{modules.quantity} × {modules.description}"),
        ("Pump", pump.description),
        ("Tank", tank.description),
        (
            "LOLP",
            f"{percent(design.lolp)} at its oldest; {percent(design.lolp_new)} when new, with no margin",
        ),
        ("Short days", f"{rounded(design.short_days_a_year, 2)} a year"),
        ("To buy", f"{rounded(design.capital)} {design.currency}"),
        (
            "Lifetime cost",
            f"{rounded(design.net_present_cost)} {design.currency}, or {per_m3} per m³",
        ),
    ]
    tables = pump_words.against_diesel(study, design), pump_words.months_table(design), stress_table(design)
    for columns in filter(None, tables):
        rows += [(), tuple(columns), *zip(*columns.values(), strict=True)]
    return rows
