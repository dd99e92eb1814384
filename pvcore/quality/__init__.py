"""Readings against the sun: their clock, their scale and their faults."""
