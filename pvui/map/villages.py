"""A list of villages, each sized by the network."""

from typing import Any

import numpy as np
import streamlit as st

from pvcore.loggers.villages import TEMPLATE, Village, read_villages
from pvcore.project.study import Study
from pvcore.rbf.sizer import Sizer, require_covered
from pvui.kit import widgets
from pvui.kit.i18n import md, tr
from pvui.kit.memory import remembered
from pvui.map import training
from pvui.map.point import size_titles

_MOST_PROBLEMS_SHOWN = 8
_read = remembered(read_villages)


def section(study: Study, sizer: Sizer) -> None:
    file = st.file_uploader(
        tr("A list of villages, by name or by latitude and longitude, with any daily load, as CSV or Excel"),
        max_upload_size=10,
    )
    widgets.template_button("villages-template", tr("Template"), TEMPLATE)
    if file:
        st.session_state["map.villages"] = (file.name, file.getvalue())
    if "map.villages" in st.session_state:
        with widgets.explained_errors():
            name, content = st.session_state["map.villages"]
            villages = _read(name, content, study.load.wh_day, require_covered)
            if training.is_stand_in(study, sizer):
                training.warn_of_stand_in()
            _show(villages, _columns(study, sizer, villages))


def _columns(study: Study, sizer: Sizer, villages: list[Village]) -> dict[str, list[Any]]:
    """A row for each village. One with a problem has that in place of its figures."""
    usable = [
        (one.site.latitude_deg, one.site.longitude_deg, one.load_wh_day) for one in villages if one.site
    ]
    given = np.array(usable).reshape(-1, 3)
    sizes = sizer.sizes(given[:, :2], given[:, 2], study.prices)
    figures = dict(zip(("latitude", "longitude", "load_wh_day"), given.T, strict=True)) | sizes

    def with_blanks(values: np.ndarray) -> list[float | None]:
        in_turn = iter(values)
        return [round(float(next(in_turn)), 4) if village.site else None for village in villages]

    return {
        "row": [village.row for village in villages],
        "name": [village.name for village in villages],
        **{key: with_blanks(values) for key, values in figures.items()},
        "problem": [tr(village.problem) if village.problem else "" for village in villages],
    }


def _show(villages: list[Village], columns: dict[str, list[Any]]) -> None:
    problems = [
        md("Row {row}: {problem}", row=one.row, problem=one.problem) for one in villages if one.problem
    ]
    sized = len(villages) - len(problems)
    st.markdown(
        md(
            "Villages given ideal sizes by the network: **{good:,}** of {count:,}. The Design page names "
            "what to buy for each.",
            good=sized,
            count=len(villages),
        )
    )
    if problems:
        st.warning(
            "  \n".join(problems[:_MOST_PROBLEMS_SHOWN] + ["…"] * (len(problems) > _MOST_PROBLEMS_SHOWN))
        )
    titles = {
        "row": tr("Row"),
        "name": tr("Name"),
        "latitude": tr("Latitude"),
        "longitude": tr("Longitude"),
        "load_wh_day": tr("Load (Wh a day)"),
        **size_titles(),
        "problem": tr("Problem"),
    }
    st.dataframe({title: columns[key] for key, title in titles.items()}, hide_index=True)
    widgets.csv_button("villages", lambda: columns, tr("Download their sizes"))
