import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pvcore import ShamsError
from pvcore.equipment import Module
from pvcore.loggers.pumps import read_pump_table
from pvcore.project import Study, Weather
from pvcore.pumping import Pipe, Pump, Pumping, Tank, Water, Well
from pvcore.pumping.alternatives import tank_plane
from pvcore.pumping.installation import EXAMPLE
from pvcore.site import find_place
from pvcore.system import System
from pvui.kit.i18n import LANGUAGES, speaking, tr
from pvui.report import pump_report_html
from pvui.report.pumping.assumptions import assumptions
from pvui.report.pumping.sketch import sketch
from tests.pvcore.pumping.sunpumps import TABLE
from tests.pvcore.pumping.wells import GHARDAIA
from tests.pvui.report.reading import Read
from tests.records import years_of

WEATHER = Weather(GHARDAIA, years_of(GHARDAIA))


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_report_stands_alone_and_keeps_text_as_text(study, code):
    pump, module = Pump(table=TABLE, model="<script>**pump**"), Module(model="<a href=x>")
    study = replace(study, weather=WEATHER, pumping=Pumping(Water(12), Well(25), pump=pump, module=module))
    html = pump_report_html(study, study.pump_duty(), study.pump(), code)
    read = Read(html)
    assert study.cover.client in read.texts and "<script>**pump**" in "".join(read.texts)
    assert not {"script", "r", "link", "a"} & set(read.tags) and "://" not in html
    assert ("Against a diesel pump" in read.texts) == (code == "en")


def test_the_sketch_gives_each_height_that_there_is():
    def texts(pumping):
        return Read(sketch(pumping, Study(WEATHER, pumping=pumping).pump())).texts

    assert {"18 m", "4 m", "3 m", "Head 26.2 m: 25 m of lift and 1.2 m of friction"} <= set(texts(EXAMPLE))
    assert "Drawdown" not in texts(Pumping(Water(5), Well(40)))


def test_a_tilt_is_shown_as_it_was_given():
    study = Study(WEATHER, system=System(tilt_deg=32.5), pumping=EXAMPLE)
    text = " ".join(Read(pump_report_html(study, study.pump_duty(), study.pump(), "en")).texts)
    assert "Tilted 32.5°" in text and "modules at 32.5°" in text and not re.search(r"\b3[23]°", text)


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_header_that_each_language_suggests_is_read(code):
    with speaking(code):
        text = tr("head (m), power (W), flow (L/min)") + "\n10, 900, 1\n20, 900, 0.5"
    assert read_pump_table("pasted", text.encode()).rows == ((10, 900, 0.06), (20, 900, 0.03))


def spread(low, high):
    return st.floats(0, 1).map(lambda share: low * (high / low) ** share)


@settings(max_examples=60)
@given(
    st.builds(
        Pumping,
        st.builds(Water, spread(0.011, 19_000)),
        st.builds(Well, spread(0.3, 700), yield_m3_h=st.none() | spread(0.01, 1000)),
        tank=st.builds(
            Tank, least_days=st.floats(0, 30), volume_m3=st.none() | st.just(0) | spread(0.1, 1e5)
        ),
        pipe=st.builds(Pipe, length_m=st.none() | spread(20, 1e5), diameter_mm=st.none() | spread(8, 1900)),
        pump=st.builds(
            Pump,
            power_w=st.none() | spread(10, 1e6),
            start_share=st.floats(0, 0.9),
            table=st.sampled_from([(), (), TABLE]),
        ),
        modules=st.none() | st.integers(1, 3000),
    ),
    spread(1e-5, 0.9),
)
def test_any_well_gets_a_report_or_a_message(pumping, target_lolp):
    study = Study(WEATHER, pumping=pumping, target_lolp=target_lolp)
    try:
        design = study.pump()
    except ShamsError as error:
        assert error.setting
        return
    assert design.meets_target or pumping.is_a_check
    assert tank_plane(study.pump_duty(), design.pump_w, design.tilt_deg).kwp_per_c_a > 0
    assert not {"nan", "inf"} & set(
        " ".join(Read(pump_report_html(study, study.pump_duty(), design)).texts).split()
    )


def test_only_what_was_changed_in_the_example_well_counts_as_entered():
    pumping = replace(EXAMPLE, well=replace(EXAMPLE.well, depth_m=42.5))
    study = Study(Weather(find_place("Adrar")), pumping=pumping)
    rows = assumptions(study, pumping, study.balance().harvest, study.pump())["Well and pipe"]
    assert [str(row.source) for row in rows[:3]] == ["Entered", "Example", "Example"]
