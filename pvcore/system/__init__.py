"""The array, the load and the prices."""

from pvcore.system.load import Appliance, Load
from pvcore.system.parameters import Prices, System

__all__ = ["Appliance", "Load", "Prices", "System"]
