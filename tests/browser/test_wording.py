import json

from tests.pvcore.project.test_note_conversion import VERSION_1


def test_an_english_project_opens_in_french(visitor, tmp_path):
    project = json.loads((VERSION_1 / "clinic-on-a-record.shams.json").read_bytes())
    project["study"]["weather"]["measured"]["notes"].append({"text": "![](a.png) **Mind**", "warning": True})
    (tmp_path / "p.json").write_text(json.dumps(project))
    french = visitor.open("design?lang=fr").press("Projet", "tab")
    french.page.get_by_label("Ouvrir un projet enregistré").locator("input").set_input_files(
        tmp_path / "p.json"
    )
    french.sees("première version de Shams").settle()
    saved = json.loads(french.download("Enregistrer le projet"))
    assert "Réfrigérateur à vaccins" in [row["name"] for row in saved["study"]["load"]["appliances"]]
    french.go("Données").sees("2 mesures étaient marquées comme manquantes").sees("![](a.png) **Mind**")
