"""Numba's compiler, as every inner loop uses it."""

from collections.abc import Callable
from typing import Any, TypeVar

from numba import njit

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(**options: bool | str) -> Callable[[Function], Function]:
    """Free of the interpreter's lock, so that visitors compute side by side, and kept on disk if it can be.

    Where no cache folder is writable, each process compiles what it uses, in a few seconds.
    """

    def decorate(function: Function) -> Function:
        jit: Any = njit
        try:
            return jit(cache=True, nogil=True, **options)(function)
        except RuntimeError:
            return jit(nogil=True, **options)(function)

    return decorate
