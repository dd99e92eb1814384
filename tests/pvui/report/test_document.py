import base64
import re
from dataclasses import replace

import pytest

from pvcore.equipment import Generator
from pvcore.messages import Note, Plural
from pvcore.project.file import project_bytes
from pvui.kit.i18n import LANGUAGES
from pvui.report import report_html
from pvui.report.assumptions import assumptions
from pvui.report.page import _rich
from tests.pictures import picture
from tests.pvui.report.reading import Read


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_report_stands_alone_and_keeps_text_as_text(study, design, code):
    html = report_html(study, study.balance(), design, [], code)
    read, cover = Read(html), study.cover
    assert {cover.project, cover.client, cover.company, study.site.name, "<script>fridge"} <= set(read.texts)
    assert not {"script", "r", "link", "a"} & set(read.tags) and read.tags.count("img") == 1
    assert not any(name.startswith("on") for name, _ in read.attributes) and "://" not in html
    pictures = [value for name, value in read.attributes if name in ("src", "href")]
    assert all(address.startswith("data:image/png;base64,") for address in pictures)
    assert b"script" not in base64.b64decode(pictures[0].partition(",")[2])


def test_a_counted_sentence_and_a_heading_are_marked_up_as_any_other():
    counted = Note(Plural("**{count} C_A**", "**{count} C_S** & {name}"), count=2, name="**C_A**")
    assert _rich(counted) == "<strong>2 C<sub>S</sub></strong> &amp; **C_A**"


def test_the_command_line_names_the_report_and_adds_the_appendix_when_asked(shams, study, tmp_path):
    def headings(*flags):
        shams.text("design", "--project", tmp_path / "p.json", "--report", tmp_path / "r.html", *flags)
        html = (tmp_path / "r.html").read_text(encoding="utf-8")
        return re.findall(r"<h[12]>(?:<bdi>)?([^<]*)", html)

    (tmp_path / "p.json").write_bytes(project_bytes(study))
    (tmp_path / "logo.png").write_bytes(picture())
    assert headings("--project-name", "Well 3", "--logo", tmp_path / "logo.png") == [
        *("Well 3", "One-line diagram", "Bill of materials", "Cables and fuses", "Losses", "Reliability"),
        *("Cash flow", "Assumptions and their sources"),
    ]
    assert headings("--appendix")[-1] == "Appendix: all the methods"
    (tmp_path / "logo.svg").write_text("<svg onload='run()'/>")
    assert "--logo" in shams.refusal("design", "--place", "Adrar", "--logo", tmp_path / "logo.svg")


def test_each_assumption_says_where_it_comes_from(study, design):
    study = replace(study, system=replace(study.system, dust_loss=0.08))
    rows = [row for rows in assumptions(study, study.balance().harvest, design).values() for row in rows]
    found = {row.label: (row.value, str(row.source)) for row in rows}
    assert found["Module power (Wp)"] == ("300", "Entered") and found["Dust loss (%)"] == ("8", "Entered")
    assert found["Wiring and mismatch loss (%)"] == ("4", "Default")
    assert found["Battery capacity (Ah)"] == (f"{design.battery_ah:g}", "Chosen")
    assert found["Cycles at that depth"] == ("2,500", "Typical")
    assert found["Batteries (per useful kWh)"] == ("350", "Example")
    assert found["Modules (per kWp)"][1] == "Entered"


@pytest.mark.parametrize(
    ("build", "title", "has_losses"),
    [
        ("solar", "Stand-alone solar system", True),
        ("hybrid", "Solar and diesel hybrid system", True),
        ("generator", "Diesel generator", False),
        ("grid", "Line from the grid", False),
    ],
)
def test_the_report_follows_the_option_that_was_picked(shams, study, tmp_path, build, title, has_losses):
    generator = Generator(power_kw=2, model="<script>genset")
    (tmp_path / "p.json").write_bytes(
        project_bytes(replace(study, parts=replace(study.parts, generator=generator)))
    )
    flags = (
        "--project",
        tmp_path / "p.json",
        "--build",
        build,
        "--grid-km",
        1,
        "--report",
        tmp_path / "r.html",
    )
    found = shams.json("design", *flags)
    read = Read((tmp_path / "r.html").read_text(encoding="utf-8"))
    assert {title, "Solar, diesel or the grid", f"{found['capital']:,.0f} EUR"} <= set(read.texts)
    assert {f"{option['net_present_cost']:,.0f}" for option in found["options"]} <= set(read.texts)
    assert ("Losses" in read.texts) == has_losses and "script" not in read.tags
    assert any("<script>genset" in text for text in read.texts) == bool(found["generator_kw"])


def test_a_report_says_so_when_no_option_will_do(shams, tmp_path):
    flags = ("--modules", 1, "--batteries", 1, "--build", "solar", "--fuel-cap", 0, "--inverter-w", 45)
    shams.text("design", "--place", "Adrar", *flags, "--report", tmp_path / "r.html")
    texts = Read((tmp_path / "r.html").read_text(encoding="utf-8")).texts
    assert {"No option meets the target and the cap on fuel.", "Solar alone, as checked"} <= set(texts)
