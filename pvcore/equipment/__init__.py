"""What can be bought: parts, their wiring and their cost over a project's life."""

from pvcore.equipment.economics import Economics
from pvcore.equipment.parts import Battery, Controller, Generator, Inverter, Lengths, Module, Parts

__all__ = ["Battery", "Controller", "Economics", "Generator", "Inverter", "Lengths", "Module", "Parts"]
