"""Things held in memory for a while, within a bound. The longest unused go first."""

import threading
import time
from collections.abc import Callable, Hashable
from typing import Generic, NamedTuple, TypeVar, cast

Thing = TypeVar("Thing")


class _Held(NamedTuple):
    thing: object
    size_bytes: int
    until_s: float


class Shelf(Generic[Thing]):
    def __init__(self, most_bytes: int, life_s: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._most_bytes, self._life_s, self._clock = most_bytes, life_s, clock
        self._held: dict[Hashable, _Held] = {}
        self._lock = threading.RLock()
        self._alarm: threading.Timer | None = None

    def put(self, key: Hashable, thing: Thing, size_bytes: int) -> None:
        """Its time starts again. One too large for the whole shelf is not kept, and displaces nothing."""
        with self._lock:
            self.drop(key)
            if size_bytes <= self._most_bytes:
                self._held[key] = _Held(thing, size_bytes, self._clock() + self._life_s)
            self._tidy()

    def get(self, key: Hashable) -> Thing | None:
        with self._lock:
            self._tidy()
            return cast(Thing, self._held[key].thing) if key in self._held else None

    def drop(self, key: Hashable) -> None:
        with self._lock:
            self._held.pop(key, None)

    def _tidy(self) -> None:
        size_bytes, now_s = sum(held.size_bytes for held in self._held.values()), self._clock()
        for key, held in list(self._held.items()):
            if size_bytes <= self._most_bytes and held.until_s > now_s:
                self._wake_in(held.until_s - now_s)
                return
            size_bytes -= self._held.pop(key).size_bytes

    def _wake_in(self, wait_s: float) -> None:
        """So that a thing goes on time even if no one comes."""

        def wake() -> None:
            with self._lock:
                self._alarm = None
                self._tidy()

        if self._alarm is None:
            self._alarm = threading.Timer(wait_s, wake)
            self._alarm.daemon = True
            self._alarm.start()
