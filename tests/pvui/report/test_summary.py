from dataclasses import replace

import numpy as np
import pytest

from pvcore.project.cover import Cover
from pvcore.reliability.shortage import Shortages
from pvui.kit.i18n import speaking, tr
from pvui.report.summary import file_stem, shortage_sentence


def short_on(design, days_by_month):
    days = np.array(days_by_month, float)
    return shortage_sentence(replace(design, short_days_a_year=days.sum(), shortages=Shortages(days, 3, 20)))


@pytest.mark.parametrize(
    ("days", "words"),
    [
        ([2, *[0] * 10, 7], "about 9 days a year**, mostly in December."),
        ([4, *[0] * 10, 4], "about 8 days a year**, mostly in December and January."),
        ([0] * 5 + [3, 3, 3] + [0] * 4, "about 9 days a year**, mostly from June to August."),
        ([0.1] * 12, "about one day a year**, in any season."),
        ([0.2, *[0] * 11], "about one day in 5 years**, mostly in January."),
        ([30] * 12, "short nearly every day**."),
        ([0] * 12, "even at its oldest."),
    ],
)
def test_reliability_in_plain_words(design, days, words):
    assert tr(short_on(design, days)).endswith(words)


def test_french_months_have_no_capital(design):
    with speaking("fr"):
        assert tr(short_on(design, [*[0] * 11, 7])).endswith("surtout en décembre.")


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("École de Messaâd, lot 2", "École-de-Messaâd-lot-2"),
        ("عيادة تيمّي", "عيادة-تيمي"),
        ('../..\\a:b?"', "a-b"),
        ("***", "shams"),
        ("", "b-x-b-y"),
    ],
)
def test_files_are_named_after_the_project_or_else_the_site(study, name, stem):
    assert file_stem(replace(study, cover=Cover(project=name))) == stem
