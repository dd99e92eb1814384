import threading
import time

import pytest

from pvui.frame.turns import Turns


def test_runs_start_in_their_order_and_never_more_than_allowed():
    turns, started, threads = Turns(1, 600), [], []

    def run(number):
        with turns.turn():
            started.append(number)

    with turns.turn():
        for number in range(8):
            threads.append(threading.Thread(target=run, args=(number,)))
            threads[-1].start()
            while len(turns._waiting) <= number:
                time.sleep(0.001)
        assert started == []
    for thread in threads:
        thread.join()
    assert started == list(range(8))


def test_a_long_run_and_a_failed_one_hold_no_one_up():
    turns = Turns(1, 0.01)
    with turns.turn(), pytest.raises(ZeroDivisionError), turns.turn():
        raise ZeroDivisionError
    assert not turns._ends_s and not turns._waiting
