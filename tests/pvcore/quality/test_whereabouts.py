from dataclasses import replace

from pvcore.messages import Caution, Note
from pvcore.project import Study, Weather
from pvcore.project.file import parse_project, project_bytes
from pvcore.quality.whereabouts import cautions_in_order, is_unplaced, placed
from pvcore.site import find_place
from tests.pvcore.design.appraisers import SITE, first_years


def test_a_doubt_about_the_site_comes_first_and_outlasts_a_saved_project():
    record = placed(replace(first_years(1), name="mine.csv", notes=(Caution("Dust."), Note("Fine."))), None)
    reopened = parse_project("p.json", project_bytes(Study(Weather(SITE, record)))).weather.measured
    first, *others = cautions_in_order(reversed(reopened.notes))
    assert is_unplaced([first]) and str(first).startswith("mine.csv") and list(map(str, others)) == ["Dust."]


def test_once_placed_it_is_doubted_only_far_from_there():
    record = placed(placed(first_years(1), None), SITE)
    here, afar = (Weather(site, record).record().notes for site in (SITE, find_place("Tindouf")))
    assert not is_unplaced(here) and not any("km from" in str(note) for note in here)
    assert "km from the chosen site" in str(cautions_in_order(afar)[0])
