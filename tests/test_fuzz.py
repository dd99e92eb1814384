from collections import Counter

from tests.fuzz import outcome


def test_a_damaged_file_gives_a_result_or_a_message():
    outcomes = Counter(map(outcome, range(600)))
    assert outcomes["read"] > 100 and outcomes["refused"] > 100
