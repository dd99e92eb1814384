"""A network's ideal sizes at a point, beside the simulation's."""

from dataclasses import replace
from typing import NamedTuple

from pvcore.project.study import Study, Weather
from pvcore.rbf.sizer import Sizer
from pvcore.reliability import Sizing
from pvcore.site import Site
from pvcore.site.places import nearest_place
from pvui.kit import cached
from pvui.kit.i18n import number, place, tr
from pvui.kit.memory import remembered
from pvui.report.parts import Columns, in_columns


class Estimate(NamedTuple):
    """Both are on the atlas. The network's sizes have the LOLP that they really reach."""

    network: Sizing
    exact: Sizing


def estimate_at(study: Study, sizer: Sizer, point: Site) -> Estimate:
    return _estimate(replace(study, weather=Weather(point)), sizer)


@remembered
def _estimate(study: Study, sizer: Sizer) -> Estimate:
    sizes = sizer.at(study.site, study.load.wh_day, study.prices)
    reached = cached.balance(study).of_sizes(sizes["pv_kwp"], sizes["battery_useful_kwh"], study.prices)
    return Estimate(replace(reached, c_a=sizes["c_a"]), cached.cheapest(study))


def cost_title(study: Study) -> str:
    return tr("Ideal cost ({currency})", currency=study.economics.currency)


def _size_cells(study: Study, sizing: Sizing) -> dict[str, str]:
    return {
        "C_A": number(sizing.c_a, ".2f"),
        "C_S": number(sizing.c_s, ".2f"),
        tr("Array (kWp)"): number(sizing.pv_kwp),
        tr("Array area (m²)"): number(sizing.pv_kwp / study.system.module_eff),
        tr("Useful battery (kWh)"): number(sizing.battery_useful_kwh),
        cost_title(study): number(sizing.cost, ",.0f"),
        tr("LOLP reached"): number(sizing.lolp, "p"),
    }


def sizes_table(study: Study, sizings: dict[str, Sizing]) -> Columns:
    return in_columns({title: _size_cells(study, sizing) for title, sizing in sizings.items()})


def place_name(point: Site) -> str:
    if point.name:
        return place(point)
    near = place(nearest_place(point).site)
    return tr("{coordinates}, near {place}", coordinates=point.coordinates, place=near)
