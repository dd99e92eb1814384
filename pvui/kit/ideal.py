"""Only the design names what to buy. A page of ideal sizes says so, and how far from them the design lies."""

import streamlit as st

from pvcore.design import Design
from pvcore.design.option import KINDS, SOLAR
from pvcore.messages import Plural, ShamsError
from pvcore.project.study import Study
from pvui.kit import cached
from pvui.kit.i18n import md, place


def design_or_none(study: Study) -> Design | None:
    """For a page of ideal sizes, which know no generator. The Design page says why there is none."""
    if study.build not in (None, SOLAR):
        return None
    try:
        return cached.without_its_rivals(study)
    except ShamsError:
        return None


def point_to_the_design(study: Study) -> None:
    """Under ideal sizes: how far from them lies the one thing to buy."""
    if study.build not in (None, SOLAR):
        st.markdown(
            md(
                "These sizes are for solar alone. On the Design page you picked another option: {option}.",
                option=KINDS[study.build or SOLAR],
            )
        )
    if not (design := design_or_none(study)):
        return
    sizes = {"kwp": design.pv_kwp, "kwh": design.battery_useful_kwh}
    if study.existing:
        st.markdown(md("The system that you are checking has {kwp:n} kWp and {kwh:n} kWh.", **sizes))
        return
    sentences = [
        md(
            "What to buy at {site} is the **design**, of {kwp:n} kWp and {kwh:n} kWh. Unlike ideal sizes, "
            "it allows for ageing, real losses, a margin and whole parts.",
            site=place(study.site),
            **sizes,
        )
    ]
    if study.autonomy_days:
        sentences.append(
            md(
                Plural(
                    "It also has the {count:g} day of autonomy that is asked for.",
                    "It also has the {count:g} days of autonomy that are asked for.",
                ),
                count=study.autonomy_days,
            )
        )
    st.markdown(" ".join(sentences))
