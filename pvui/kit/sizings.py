"""Ideal sizes in words and tables, for any page and for the report."""

from pvcore.project.study import Study
from pvcore.reliability import Sizing
from pvui.kit.i18n import md, number, place, tr


def sizings_table(by_method: dict[str, Sizing], currency: str) -> dict[str, list[str]]:
    rows = by_method.values()
    return {
        tr("Method"): list(by_method),
        tr("Array (kWp)"): [number(row.pv_kwp) for row in rows],
        tr("Useful battery (kWh)"): [number(row.battery_useful_kwh) for row in rows],
        "C_A": [number(row.c_a, ".2f") for row in rows],
        "C_S": [number(row.c_s, ".2f") for row in rows],
        tr("Cost ({currency})", currency=currency): [number(row.cost, ",.0f") for row in rows],
        tr("LOLP reached"): [number(row.lolp, "p") for row in rows],
    }


def cheapest_sentence(study: Study, best: Sizing) -> str:
    return md(
        "At {site}, the cheapest ideal sizes that supply {load:,.0f} Wh a day, missing at most {target:p} of "
        "it (LOLP), are **{kwp:n} kWp** of array and **{kwh:n} kWh** of useful battery. These two cost "
        "**{cost:,.0f} {currency}**.",
        currency=study.economics.currency,
        site=place(study.site),
        load=study.load.wh_day,
        target=study.target_lolp,
        kwp=best.pv_kwp,
        kwh=best.battery_useful_kwh,
        cost=best.cost,
    )
