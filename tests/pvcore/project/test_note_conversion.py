"""A record's notes come back in any language, and a file cannot make them say more than text."""

import json
from pathlib import Path

import numpy as np
import pytest

from pvcore.loggers import read_record
from pvcore.messages import Caution, Note, ShamsError, fields_of
from pvcore.project.file import parse_project, project_bytes
from pvcore.project.study import Study, Weather
from pvcore.project.wordings import known_templates
from pvcore.weather import SolarRecord
from pvui.kit.i18n import md, speaking, tr, without_direction_marks
from tests.sunny import ADRAR, csv_text, sunlight
from tools import list_wordings

VERSION_1 = Path(__file__).parent / "version-1" / "files"
ROWS = "{rows:,} repeated rows were counted once."
ALSO = "Also read, and used: {columns}."


def saved(*notes):
    record = SolarRecord(np.datetime64("2024-03-11"), 86_400, np.full(3, 200.0), notes=notes)
    return json.loads(project_bytes(Study(Weather(ADRAR, record))))


def notes_of(project):
    return parse_project("p", json.dumps(project).encode()).weather.measured.notes


def opened(**stored):
    project = saved()
    project["study"]["weather"]["measured"]["notes"] = [stored]
    return notes_of(project)[0]


def said(note, code):
    with speaking(code):
        return without_direction_marks(tr(note))


def test_the_list_of_wordings_is_in_step():
    assert list_wordings.problems() == []


def test_a_logs_notes_read_the_same_after_saving(tmp_path):
    lines = csv_text(sunlight(), header="time,GHI (W/m2)").splitlines()
    rows = [f"{line},{20 + index % 5}" for index, line in enumerate(lines[1:])]
    rows[12] = "2024-03-11 12:00,-999,21"
    path = tmp_path / "log.csv"
    path.write_text("\n".join([f"{lines[0]},air temperature (C)", *rows, *rows[-2:]]), encoding="utf-8")
    notes = read_record(path, site=ADRAR).notes
    again = notes_of(saved(*notes))
    assert again == notes
    for code in ("fr", "ar"):
        assert [said(note, code) for note in again] == [said(note, code) for note in notes]
    arabic = " ".join(said(note, "ar") for note in again)
    assert "سطران مكرران" in arabic and "حرارة الهواء من «air temperature (C)»" in arabic


@pytest.mark.parametrize("words", known_templates())
def test_every_wording_is_restored_and_a_sentence_is_known_by_its_text(words):
    template = known_templates()[words]
    numbers = {name for name, spec in fields_of(words).items() if spec or name == getattr(template, "by", "")}
    values = {name: 1234 if name in numbers else "a, {b}" for name in fields_of(words)}
    note = Caution(template, **values)
    [restored] = notes_of(saved(note))
    assert restored == note and said(restored, "ar") == said(note, "ar")
    if words.endswith("."):
        from_text = opened(text=str(Note(words, **values)), warning=True)
        assert from_text == note and said(from_text, "fr") == said(note, "fr") != str(note)


def test_the_first_releases_notes_are_translated():
    dark, capped, unplaced = notes_of(json.loads((VERSION_1 / "measured-output.shams.json").read_bytes()))
    assert "pendant 2 jours" in said(dark, "fr") and "في يومين" in said(dark, "ar")
    assert isinstance(dark, Caution) and said(capped, "fr").startswith("La production d’un régulateur")
    assert "n’indique pas le lieu" in said(unplaced, "fr")


def test_a_phrase_in_an_old_note_is_translated_but_not_a_columns_name():
    note = opened(text="Also read, and used: air temperature from “T, out”, wind from “wind”.")
    assert (
        said(note, "fr")
        .replace("\u00a0", " ")
        .endswith("la température de l’air dans « T, out », le vent dans « wind ».")
    )


def nested(depth):
    return {"template": ALSO, "values": {"columns": nested(depth - 1)}} if depth else "x"


@pytest.mark.parametrize(
    "wording",
    [
        {"template": "{x.__class__}", "values": {"x": 1}},
        {"template": "{x:>999999999}", "values": {"x": 1}},
        {"template": "![](http://localhost/a.png)", "values": {}},
        {"template": ROWS, "values": {}},
        {"template": ROWS, "values": {"rows": 2, "other": 3}},
        {"template": ROWS, "values": {"rows": "many"}},
        {"template": ROWS, "values": {"rows": [1, 2]}},
        {"template": ROWS, "values": {"rows": float("nan")}},
        {"template": ROWS, "values": {"rows": 10**400}},
        {"template": ALSO, "values": {"columns": [{"template": "**{x}**", "values": {"x": 1}}]}},
        nested(50),
    ],
)
def test_an_unknown_or_unfit_wording_gives_way_to_the_text(wording):
    note = opened(text="*Mind* {x}", warning=True, wording=wording)
    assert isinstance(note, Caution) and md(note) == r"\*Mind\* \{x\}"


def test_a_known_wordings_values_stay_text():
    note = opened(text="", wording={"template": ALSO, "values": {"columns": ["![](a)", "{x.y}"]}})
    assert md(note) == r"Also read, and used: \!\[\]\(a\), \{x\.y\}."


def test_a_wording_of_any_depth_opens_or_is_refused():
    project = json.dumps(saved(Note("Mind it."))).encode()
    level = json.dumps(nested(1)).encode().partition(b'"x"')[0]
    outcomes = set()
    for depth in range(100, 1000, 10):
        deep = project.replace(b'"wording": null', b'"wording": ' + level * depth + b'"x"' + b"}}" * depth)
        try:
            outcomes.add(str(parse_project("p", deep).weather.measured.notes[0]))
        except ShamsError:
            outcomes.add("refused")
    assert outcomes - {"refused"} == {"Mind it."}
