"""What a search is asked for, beside the weather and the load."""

from dataclasses import dataclass

from pvcore.equipment.economics import Economics
from pvcore.equipment.parts import Parts
from pvcore.system import Prices


@dataclass(frozen=True, kw_only=True)
class Brief:
    target_lolp: float = 0.01
    nine_years_in_ten: bool = False
    """Whether the target must hold that often, and not only on average."""
    parts: Parts = Parts()
    prices: Prices = Prices()
    economics: Economics = Economics()
