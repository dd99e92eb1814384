"""The record that the page analyses: the visitor's own if it is fine enough, or else a sample."""

from dataclasses import dataclass
from functools import cache, cached_property

import streamlit as st

from pvcore.fluctuations.analysis import Analysis, Level, analyse
from pvcore.fluctuations.distributions import Distributions, distributions
from pvcore.fluctuations.forecast import Model, fit
from pvcore.loggers.opening import open_log
from pvcore.loggers.reader import Understood, understand
from pvcore.loggers.samples import CLOUDY_DAY
from pvcore.messages import Note, Plural
from pvcore.project.study import Study, Weather
from pvcore.weather.record import shows_clouds
from pvui.fluctuations.charts import duration
from pvui.kit import cached, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.memory import remembered


@dataclass(frozen=True, eq=False)
class Source:
    analysis: Analysis
    is_sample: bool

    @property
    def is_private(self) -> bool:
        return not self.is_sample

    @cached_property
    def model(self) -> Model:
        return fit(self.analysis)

    @cached_property
    def distributions(self) -> Distributions:
        return distributions(self.analysis)

    @cached_property
    def levels(self) -> list[Level]:
        return self.analysis.levels()


@cache
def _sample() -> Source:
    understood = understand(open_log([CLOUDY_DAY.file()]), CLOUDY_DAY.reading, None)
    assert isinstance(understood, Understood)
    record = understood.record
    assert record.measured_at is not None
    return Source(analyse(record, record.measured_at), is_sample=True)


@remembered
def _own(weather: Weather) -> Source:
    return Source(analyse(cached.record(weather), weather.site), is_sample=False)


def of(study: Study) -> Source:
    measured = study.weather.measured
    return _own(study.weather) if measured and shows_clouds(measured) else _sample()


def provenance(study: Study, shown: Source) -> None:
    record, measured = shown.analysis.clearness.record, study.weather.measured
    if not shown.is_sample:
        widgets.cautions(*record.notes, *shown.analysis.notes)
        origin = Plural("{name}, {days} day", "{name}, {days} days", by="days")
        widgets.provenance(
            Note(origin, name=record.name, days=len(shown.analysis.dates)), shown.analysis.notes
        )
        return
    if measured:
        st.warning(
            md(
                "{name} has a step of {step}, which has averaged the clouds away. This page needs 15 "
                "minutes or finer, so it shows the sample instead.",
                name=measured.name,
                step=duration(measured.step_s),
            ),
            icon=":material/warning:",
        )
    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption(
            md(
                "Data: a sample day, measured each minute by NREL near Boulder, Colorado. The atlas holds "
                "no fluctuations."
            ),
            width="content",
        )
        st.page_link("pages/data.py", label=tr("Upload your own record"), icon=":material/upload_file:")
