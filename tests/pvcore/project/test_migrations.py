"""The chain of steps, with two that are made up."""

import json

import pytest

from pvcore import ShamsError
from pvcore.project import migrations
from pvcore.project.file import parse_project, project_bytes
from pvcore.project.link import from_query, to_query

SITE = {"site": {"latitude_deg": 27.2, "longitude_deg": 2.48}}


def rename_strict(entries):
    entries["nine_years_in_ten"] = entries.pop("strict", False)
    return []


def write_in_an_old_default(entries):
    entries.setdefault("system", {}).setdefault("dust_loss", 0.3 if entries.get("nine_years_in_ten") else 0.2)
    return []


@pytest.fixture(autouse=True)
def three_versions(monkeypatch):
    monkeypatch.setattr(migrations, "STEPS", [rename_strict, write_in_an_old_default])


def project(version, **entries):
    study = {"weather": SITE, **entries}
    return json.dumps({"format": "shams-project", "version": version, "study": study}).encode()


@pytest.mark.parametrize(
    ("version", "key", "dust_loss"),
    [(1, "strict", 0.3), (2, "nine_years_in_ten", 0.3), (3, "nine_years_in_ten", 0.04)],
)
def test_files_and_links_take_the_steps_from_their_own_version_on(version, key, dust_loss):
    study = parse_project("p", project(version, **{key: True}))
    assert (study.nine_years_in_ten, study.system.dust_loss) == (True, dust_loss)
    query = {"lat": "27.2", "lon": "2.48", "design": json.dumps({key: True})}
    assert from_query(query | ({"version": str(version)} if version > 1 else {})) == (study, [])


def test_what_is_saved_is_of_the_latest_version_and_is_not_migrated_again():
    study = parse_project("p", project(3))
    assert (json.loads(project_bytes(study))["version"], to_query(study)["version"]) == (3, "3")
    assert parse_project("p", project_bytes(study)) == from_query(to_query(study))[0] == study


def test_a_file_that_trips_a_step_is_damaged():
    with pytest.raises(ShamsError, match="p is damaged"):
        parse_project("p", project(1, system=7))
