import gc
import threading
import weakref

from pvui.kit.shelf import Shelf


def test_the_longest_unused_goes_when_it_is_full():
    shelf = Shelf(100, 60)
    for key in "aba":
        shelf.put(key, key.upper(), 40)
    shelf.put("c", "C", 40)
    shelf.put("d", "D", 101)
    assert [shelf.get(key) for key in "abcd"] == ["A", None, "C", None]


def test_time_counts_from_the_last_use():
    now_s = [0]
    shelf = Shelf(100, 60, lambda: now_s[0])
    shelf.put("a", "A", 1)
    shelf.put("b", "B", 1)
    now_s[0] = 50
    shelf.put("a", "A", 1)
    now_s[0] = 61
    assert (shelf.get("a"), shelf.get("b")) == ("A", None)


def test_memory_is_freed_though_no_one_comes():
    shelf, thing, is_freed = Shelf(100, 0.01), set(), threading.Event()
    weakref.finalize(thing, is_freed.set)
    shelf.put("a", thing, 1)
    del thing
    gc.collect()
    assert is_freed.wait(30)
