import math

import pytest

from pvcore.messages import Note, Plural, ShamsError, require_between, require_positive


@pytest.mark.parametrize(
    ("spec", "count", "words"),
    [
        (".0f", 1.04, "1 day"),
        (",.0f", 0.6, "1 day"),
        (",.0f", 1.6, "2 days"),
        ("n", 1.0004, "1 day"),
        ("n", 1.04, "1.04 days"),
        (",", 1001, "1,001 days"),
        ("g", math.inf, "inf days"),
    ],
)
def test_a_noun_follows_its_number_as_it_is_shown(spec, count, words):
    assert str(Note(Plural(f"{{n:{spec}}} day", f"{{n:{spec}}} days", by="n"), n=count)) == words


def test_a_range_is_written_out():
    with pytest.raises(ShamsError, match=r"from 0\.000001 to 1,000,000,000,000, not 0\.00000002\.$"):
        require_positive(2e-8, Note("The load"))
    with pytest.raises(ShamsError, match=r"from 1 to 1,000,000, not 1000001\.$"):
        require_between(1_000_001, 1, 1e6, Note("The load"))
    with pytest.raises(ShamsError, match=r"not 1e\+300\.$"):
        require_positive(1e300, Note("The load"))
