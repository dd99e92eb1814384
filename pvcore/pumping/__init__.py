"""Water pumped into a tank: the array, the pump and the tank of least lifetime cost."""

from pvcore.pumping.designing import design_pump
from pvcore.pumping.installation import Pipe, Pump, Pumping, Tank, Well
from pvcore.pumping.result import PumpDesign
from pvcore.system.water import Consumer, Water

__all__ = ["Consumer", "Pipe", "Pump", "PumpDesign", "Pumping", "Tank", "Water", "Well", "design_pump"]
