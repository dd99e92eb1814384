"""A LOLP when one more thing goes wrong."""

from dataclasses import dataclass

from pvcore.system import System

_MORE_DUST = 0.1


@dataclass(frozen=True)
class Stress:
    case: str
    lolp: float


def dusty_share(system: System) -> float:
    """Of the array's output, once it is no longer cleaned."""
    return max(1 - _MORE_DUST / (1 - system.dust_loss), 0)
