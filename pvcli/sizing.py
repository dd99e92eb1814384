"""``shams size`` and ``shams check``."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

from typer import Option

from pvcli.options import Json, LoadFlags, Lolp, PriceFlags, SiteFlags, SourceFlags, SystemFlags
from pvcli.output import emit
from pvcore.messages import MONTHS, rounded

if TYPE_CHECKING:
    from pvcore.reliability.sizing import Balance, Sizing


def size(
    where: SiteFlags,
    source: SourceFlags,
    load: LoadFlags,
    prices: PriceFlags,
    system: SystemFlags,
    lolp: Lolp = 0.01,
    json: Json = False,
) -> None:
    """Find the cheapest array and battery that meet a LOLP target."""
    balance = _balance(where, source, system, load)
    _report(balance, balance.cheapest(lolp, prices.prices()), prices, json)


def check(
    where: SiteFlags,
    pv_kwp: Annotated[float, Option(help="The array, in kWp.")],
    battery_useful_kwh: Annotated[float, Option(help="The battery's useful energy, in kWh.")],
    source: SourceFlags,
    load: LoadFlags,
    prices: PriceFlags,
    system: SystemFlags,
    json: Json = False,
) -> None:
    """Find the LOLP that a given array and battery reach."""
    balance = _balance(where, source, system, load)
    _report(balance, balance.of_sizes(pv_kwp, battery_useful_kwh, prices.prices()), prices, json)


def _balance(where: SiteFlags, source: SourceFlags, flags: SystemFlags, demand: LoadFlags) -> "Balance":
    from pvcore.harvest.hourly import hourly_yield
    from pvcore.reliability.sizing import Balance

    system, (record, site) = flags.system(), source.sunlight(where)
    load, notes = demand.load(site)
    harvest = hourly_yield(record, site, system=system)
    return Balance(replace(harvest, notes=(*harvest.notes, *notes)), load, system)


def _report(balance: "Balance", sizing: "Sizing", prices: PriceFlags, as_json: bool) -> None:
    from pvcore.harvest.climate import climate
    from pvcore.system.parameters import shown_deg

    harvest, sun = balance.harvest, climate(balance.harvest)
    ghi_kwh_m2_day = harvest.ghi_kwh_m2.mean()
    result = {
        name: getattr(sizing, name) for name in ("pv_kwp", "battery_useful_kwh", "c_a", "c_s", "lolp", "cost")
    }
    result |= {
        "ghi_kwh_m2_day": ghi_kwh_m2_day,
        "ghi_monthly": sun.ghi_kwh_m2_day,
        "source": str(harvest.origin),
        "years": round(harvest.years, 2),
    }
    rows = [
        ("Site", f"{harvest.site.name} {harvest.site.coordinates}".strip()),
        ("Data", str(harvest.origin)),
        ("Sunlight", f"{ghi_kwh_m2_day:.2f} kWh/m² a day, horizontal; worst in {MONTHS[sun.worst_month]}"),
        ("Load", f"{rounded(balance.load.wh_day)} Wh a day"),
        (
            "Array",
            f"{rounded(sizing.pv_kwp)} kWp, tilted {shown_deg(harvest.tilt_deg):g}° (C_A {sizing.c_a:.2f})",
        ),
        ("Battery", f"{rounded(sizing.battery_useful_kwh)} kWh useful (C_S {sizing.c_s:.2f})"),
        ("LOLP", f"{rounded(100 * sizing.lolp)}%"),
        ("Cost", f"{rounded(sizing.cost)} {prices.currency}"),
    ]
    emit(as_json, result, rows, (*sizing.notes, *prices.notes))
