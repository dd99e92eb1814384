"""Numba's compiler, as every inner loop uses it."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys

Function = TypeVar("Function", bound=Callable[..., Any])
_TRIED_NUMBA = (0, 68)
"""``_QuickCache`` reaches into numba, so any other version loads in its own way."""


class _QuickCache(FunctionCache):
    """Numba sets up its whole compiler to load compiled code, in 0.2 s. These loops need only its runtime."""

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        rtsys.initialize(target_context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(sig, target_context)


def compiled(**options: bool | str) -> Callable[[Function], Function]:
    """Free of the interpreter's lock, so that visitors compute side by side, and kept on disk if it can be.

    Where no cache folder is writable, each process compiles what it uses, in a few seconds.
    """

    def decorate(function: Function) -> Function:
        jit: Any = numba.njit
        try:
            loop = jit(cache=True, nogil=True, **options)(function)
        except RuntimeError:
            return jit(nogil=True, **options)(function)
        if numba.version_info.short == _TRIED_NUMBA:
            loop._cache = _QuickCache(function)
        return loop

    return decorate
