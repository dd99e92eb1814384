"""The search for what to buy, at the least lifetime cost: solar alone, with a generator, or their rivals."""

from pvcore.design.checking import Check
from pvcore.design.comparison import Comparison
from pvcore.design.result import Design
from pvcore.design.supplies import Supply

__all__ = ["Check", "Comparison", "Design", "Supply"]
