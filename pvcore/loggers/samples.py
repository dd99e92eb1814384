"""The shipped measurements, all by the US National Renewable Energy Laboratory."""

from dataclasses import dataclass

from pvcore.data import DATA_DIR
from pvcore.loggers.options import Reading
from pvcore.messages import Note
from pvcore.tables.containers import NamedBytes


@dataclass(frozen=True)
class Sample:
    name: str
    title: Note
    reading: Reading = Reading()

    @property
    def file_name(self) -> str:
        return f"{self.name}.csv"

    def file(self) -> NamedBytes:
        return self.file_name, (DATA_DIR / "samples" / f"{self.file_name}.gz").read_bytes()


# The log does not give its array's size, so its highest output stands for it.
PV_LOG = Sample("golden-pv-log", Note("2.7 years of PV output, Golden, Colorado"), Reading(array_kwp=3.4))
CLOUDY_DAY = Sample("boulder-cloudy-day", Note("A partly cloudy day, Boulder, Colorado"))
CLEAR_DAY = Sample("tucson-clear-day", Note("A clear day, Tucson, Arizona"))
SAMPLES = (PV_LOG, CLOUDY_DAY, CLEAR_DAY)

TEMPLATE = """# Latitude: 27.20
# Longitude: 2.48
time,GHI (W/m2)
2025-03-21 11:00,840
2025-03-21 12:00,935
2025-03-21 13:00,950
"""
