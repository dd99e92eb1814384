import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from pvui.kit.memory import remembered_in_turn


def test_slow_work_is_done_once_a_key_and_one_at_a_time_whoever_watches():
    events = []

    @remembered_in_turn(most_kept=2)
    def square(number, *, watcher):
        events.append("start")
        time.sleep(0.01)
        events.append("end")
        return number**2

    with ThreadPoolExecutor(6) as visitors:
        assert list(visitors.map(lambda n: square(n, watcher=object()), [2, 3] * 3)) == [4, 9] * 3
    assert events == ["start", "end"] * 2
    assert [square(n, watcher=None) for n in (4, 5, 2)] == [16, 25, 4] and events.count("start") == 5


def test_work_that_was_cut_short_is_done_again():
    @remembered_in_turn(most_kept=2)
    def share(number, *, among):
        return number / among

    with pytest.raises(ZeroDivisionError):
        share(6, among=0)
    assert share(6, among=2) == 3
