"""The search for what to buy: whole modules and batteries, at the least lifetime cost."""

from pvcore.design.checking import Check
from pvcore.design.result import Design

__all__ = ["Check", "Design"]
