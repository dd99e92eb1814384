"""Sunlight over three days, a month and a year."""

from tests.sunny import sunlight

SUN, MONTH = sunlight(), sunlight(30)
DAILY = sunlight(366, start="2024-01-01").resample("D").mean()


def says(record, text):
    return any(text in str(note) for note in record.notes)
