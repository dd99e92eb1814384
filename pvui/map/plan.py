"""A regional plan on screen: its totals, its map, each village's design, and what it rests on."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path

import streamlit as st

from pvcore.design.option import GENERATOR, GRID, HYBRID
from pvcore.messages import Note, Plural
from pvcore.project.plan import Plan, Planned
from pvcore.project.study import Study
from pvcore.site import Site
from pvui.frame.state import current_study
from pvui.kit import algeria_map, files, widgets
from pvui.kit.i18n import md, number, tr
from pvui.kit.inputs import choice
from pvui.map import plan_tables, visit
from pvui.report import summary

CHOSEN = "map.village"
_MOST_LINES = 8


@cache
def _style() -> str:
    return Path(__file__).with_suffix(".css").read_text(encoding="utf-8")


def show(study: Study, plan: Plan, source: str) -> None:
    st.html(f"<style>{_style()}</style>")
    if plan.planned:
        with st.container(key="plan-answer"):
            st.markdown(_answer(study, plan))
    _left_out(plan)
    _warn(list(_cautions(plan, lambda one: one.village.doubts)))
    files.table_buttons("plan", lambda: plan_tables.spreadsheet(plan), tr("The plan"))
    if plan.planned:
        _map_and_village(plan)
        with st.container(key="plan-wide"):
            widgets.table(plan_tables.columns(study, plan), height="content")
        with st.container(key="plan-narrow"):
            st.markdown(plan_tables.paragraphs(study, plan))
        _warn(list(_cautions(plan, lambda one: one.cautions)))
    st.caption(" ".join((source, *map(md, (*_inherited(study), *_on_positions(plan))))))


def _answer(study: Study, plan: Plan) -> str:
    totals = plan.totals
    return md(
        Plural(
            "For **{count:,} village**, the plan has **{kwp:n} kWp** of modules and **{kwh:n} kWh** of "
            "useful battery, and costs **{capital:,.0f} {currency}** to buy and **{lifetime:,.0f} "
            "{currency}** over its life.",
            "For **{count:,} villages**, the plan has **{kwp:n} kWp** of modules and **{kwh:n} kWh** of "
            "useful battery, and costs **{capital:,.0f} {currency}** to buy and **{lifetime:,.0f} "
            "{currency}** over its life.",
        ),
        count=len(plan.planned),
        kwp=totals["pv_kwp"],
        kwh=totals["battery_useful_kwh"],
        capital=totals["capital"],
        lifetime=totals["net_present_cost"],
        currency=study.economics.currency,
    )


def _left_out(plan: Plan) -> None:
    lines = [
        md("Row {row}, {name}: {problem}", row=one.row, name=one.name, problem=one.problem)
        if one.name
        else md("Row {row}: {problem}", row=one.row, problem=one.problem)
        for one in plan.left_out
    ]
    heading = Plural(
        "**{count:,} row is left out of the plan and its totals.**",
        "**{count:,} rows are left out of the plan and its totals.**",
    )
    _warn(lines, md(heading, count=len(lines)))


def _cautions(plan: Plan, of: Callable[[Planned], Iterable[Note]]) -> Iterator[str]:
    villages: dict[Note, list[int]] = defaultdict(list)
    for one in plan.planned:
        for caution in of(one):
            villages[caution].append(one.number)
    for caution, numbers in villages.items():
        if len(numbers) == len(plan.planned):
            yield md(caution)
        else:
            yield md("No. {numbers}: {caution}", numbers=numbers, caution=caution)


def _warn(lines: list[str], *heading: str) -> None:
    rest = [md("The download has the rest.")] if len(lines) > _MOST_LINES else []
    if lines:
        st.warning("  \n".join((*heading, *lines[:_MOST_LINES], *rest)), icon=":material/warning:")


def _map_and_village(plan: Plan) -> None:
    def choose(site: Site) -> None:
        nearest = min(plan.planned, key=lambda one: site.distance_km(one.study.site))
        st.session_state[CHOSEN] = nearest.village.row

    by_row = {one.village.row: one for one in plan.planned}
    region, beside = st.columns([6, 5], gap="large")
    with beside, st.container(key="plan-village"):
        titles = {row: plan_tables.title(one) for row, one in by_row.items()}
        chosen = by_row[choice(st.selectbox, tr("Village"), CHOSEN, titles)]
        st.markdown("\n\n".join(summary.answer_markdown(chosen.study, chosen.design)))
        widgets.figures(
            *summary.headline_figures(chosen.study, chosen.design)[:2],
            (tr("LOLP"), number(chosen.design.lolp, "p")),
            key="village",
        )
        visit.button(current_study(), chosen.study)
    with region:
        pins = [(plan_tables.name(one), one.study.site) for one in plan.planned]
        algeria_map.show(
            "plan-map", chosen.study.site, height_px=420, on_click=choose, pins=pins, picks_pins=True
        )


def _inherited(study: Study) -> Iterator[Note]:
    yield Note(
        "Each village has the design that the Design page gives it on the atlas's synthetic weather, with "
        "your LOLP target of {target:p} and your parts, prices and margins. The network plays no part.",
        target=study.target_lolp,
    )
    if study.load.shape:
        yield Note("A village's load has the shape of yours, scaled to its daily energy.")
    else:
        yield Note(
            "A village's load is drawn evenly round the clock, until you give yours a shape on the Design "
            "page."
        )
    if study.build == HYBRID:
        yield Note("As you chose a hybrid, each has a new generator of its own.")
        if study.fuel_cap_l_a_year is not None:
            yield Note(
                "Your cap of {litres:,.0f} L of fuel a year holds for each.", litres=study.fuel_cap_l_a_year
            )
    elif study.build in (GENERATOR, GRID):
        yield Note("The plan is of solar alone, though you picked another option on the Design page.")
    if study.existing:
        yield Note("The system that you are checking is set aside.")
    if study.system.tilt_deg is not None:
        yield Note("Every array has your tilt of {tilt:g}°.", tilt=study.system.tilt_deg)
    if study.system.azimuth_deg is not None:
        yield Note("Every array has your azimuth of {azimuth:g}°.", azimuth=study.system.azimuth_deg)
    if study.system.horizon_deg:
        yield Note("Your horizon belongs to your own site, and is left out.")


def _on_positions(plan: Plan) -> Iterator[Note]:
    if rough := [plan_tables.name(one) for one in plan.planned if one.is_rough]:
        yield Note(
            Plural(
                "{count:,} village stands at the middle of a vast commune, for want of its coordinates: "
                "{names}.",
                "{count:,} villages stand at the middle of a vast commune, for want of their coordinates: "
                "{names}.",
            ),
            count=len(rough),
            names=rough,
        )
