"""A regional plan: a design for each village of a list, and their totals."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from pvcore.design.comparison import compare
from pvcore.design.designing import bare_design
from pvcore.design.option import HYBRID
from pvcore.design.result import Design
from pvcore.loggers.villages import Village
from pvcore.messages import Caution, Note, ShamsError
from pvcore.project.cover import Cover
from pvcore.project.quoting import as_design, with_figures
from pvcore.project.study import Study, Weather
from pvcore.rbf.sizer import is_covered, require_covered
from pvcore.site import Site
from pvcore.site.places import communes_like

Outcome = Design | Note
"""What to buy, or why nothing can be named."""


def require_in_algeria(site: Site) -> None:
    latitude_deg, longitude_deg = site.latitude_deg, site.longitude_deg
    if not is_covered(latitude_deg, longitude_deg) and not is_covered(longitude_deg, latitude_deg):
        raise ShamsError(
            "{site} is outside Algeria, which is all that a plan covers. Size it on the Design page.",
            site=site.label,
        )
    require_covered(site)  # It points out swapped coordinates.


def village_study(study: Study, site: Site, load_wh_day: float) -> Study:
    """The study moved to a village, less what belongs to its own site. Its load keeps its shape."""
    study = as_design(study)
    if study.parts.generator.is_owned:
        study = with_figures(study, "generator", power_kw=None, price=None, is_owned=False, model="")
    return replace(
        study,
        weather=Weather(site),
        load=study.load if load_wh_day == study.load.wh_day else study.load.rescaled(load_wh_day),
        system=replace(study.system, horizon_deg=()),
        build=HYBRID if study.build == HYBRID else None,
        grid_km=None,
        pumping=None,
        set_aside=None,
        cover=Cover(),
    )


def outcome_of(study: Study) -> Outcome:
    """Of a village's study."""
    try:
        if study.build != HYBRID:
            return bare_design(study.brief, study.balance())
        hybrid = compare(study.brief, study.balance()).to_build(HYBRID)
    except ShamsError as error:
        return error.note
    assert isinstance(hybrid, Design)
    return hybrid


def amounts(design: Design) -> dict[str, float]:
    """What adds up over villages. Money is in whole units, so that a total is the sum of what is shown."""
    return {
        "modules": design.modules,
        "pv_kwp": design.pv_kwp,
        "batteries": design.batteries,
        "battery_useful_kwh": design.battery_useful_kwh,
        "inverter_w": design.inverter_w,
        "generator_kw": design.generator_kw,
        "fuel_l_a_year": round(design.fuel_l_a_year),
        "capital": round(design.capital),
        "net_present_cost": round(design.net_present_cost),
    }


@dataclass(frozen=True)
class Planned:
    number: int
    """From 1, as on the map."""
    village: Village
    study: Study
    design: Design

    @property
    def sums(self) -> dict[str, float]:
        return {"load_wh_day": self.study.load.wh_day} | amounts(self.design)

    @property
    def is_rough(self) -> bool:
        """Whether its name put it at the middle of a vast commune."""
        site = self.study.site
        return any(commune.is_rough and commune.site == site for commune in communes_like(site.name))

    @property
    def cautions(self) -> list[Note]:
        return [note for note in self.design.notes if isinstance(note, Caution)]


@dataclass(frozen=True)
class Plan:
    planned: tuple[Planned, ...]
    left_out: tuple[Village, ...]
    """Each with its problem."""

    @property
    def totals(self) -> dict[str, float]:
        rows = [one.sums for one in self.planned]
        return {name: sum(row[name] for row in rows) for name in (rows[0] if rows else ())}


def regional_plan(
    study: Study, villages: Iterable[Village], design: Callable[[Study], Outcome] = outcome_of
) -> Plan:
    """``design`` is there for a caller that remembers outcomes, or shows progress."""
    planned: list[Planned] = []
    left_out = []
    for village in villages:
        if not village.site:
            left_out.append(village)
            continue
        there = village_study(study, village.site, village.load_wh_day)
        if isinstance(outcome := design(there), Design):
            planned.append(Planned(len(planned) + 1, village, there, outcome))
        else:
            left_out.append(replace(village, problem=outcome))
    return Plan(tuple(planned), tuple(left_out))


def plan_rows(plan: Plan) -> list[dict[str, Any]]:
    """For a spreadsheet: the villages, their total, and under it those left out. Words are notes."""
    rows = list(map(_row, plan.planned))
    if rows:
        rows.append({"name": Note("Total"), "currency": rows[0]["currency"], **plan.totals})
    return rows + [{"row": one.row, "name": one.name, "problem": one.problem} for one in plan.left_out]


def _row(one: Planned) -> dict[str, Any]:
    site, design = one.study.site, one.design
    return {
        "number": one.number,
        "row": one.village.row,
        "name": one.village.name,
        "latitude": site.latitude_deg,
        "longitude": site.longitude_deg,
        "load_wh_day": one.study.load.wh_day,
        "module_wp": design.module_wp,
        "chemistry": design.chemistry,
        "battery_v": design.battery_v,
        "battery_ah": design.battery_ah,
        **amounts(design),
        "currency": design.currency,
        "lolp": design.lolp,
        "warnings": [*one.village.doubts, *one.cautions],
    }
