"""Visitors' runs take turns. All at once they fight over the interpreter, and each ends later."""

import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager


class Turns:
    """First come, first served. A turn that lasts over ``longest_s`` goes on, but holds no one up."""

    def __init__(self, at_once: int, longest_s: float) -> None:
        self._at_once, self._longest_s = at_once, longest_s
        self._changed = threading.Condition()
        self._waiting: deque[object] = deque()
        self._ends_s: dict[object, float] = {}

    @contextmanager
    def turn(self) -> Iterator[None]:
        ticket = object()
        with self._changed:
            self._waiting.append(ticket)
            while self._waiting[0] is not ticket:
                self._changed.wait()
            while wait_s := self._until_there_is_room_s():
                self._changed.wait(wait_s)
            self._ends_s[self._waiting.popleft()] = time.monotonic() + self._longest_s
            self._changed.notify_all()
        try:
            yield
        finally:
            with self._changed:
                del self._ends_s[ticket]
                self._changed.notify_all()

    def _until_there_is_room_s(self) -> float:
        now_s = time.monotonic()
        left_s = [end_s - now_s for end_s in self._ends_s.values() if end_s > now_s]
        return min(left_s) if len(left_s) >= self._at_once else 0
