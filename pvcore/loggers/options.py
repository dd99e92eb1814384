"""What a user may say about a file."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pvcore.messages import ShamsError, require_one_of
from pvcore.tables.date_order import DATE_ORDERS
from pvcore.tables.numbers import DECIMAL_MARKS

START, MIDDLE, END = 0.0, 0.5, 1.0
STAMP_POSITIONS = {"start": START, "middle": MIDDLE, "end": END}


@dataclass(frozen=True, kw_only=True)
class Reading:
    """Answers to the reader's questions. Whatever is left as None is worked out from the file.

    Attributes
    ----------
    column : str or int, or a sequence of them
        A name, or a number from 1. Several are added up.
    unit : str
        Such as "W/m2", "MJ/m2" or "kWh". Energies are per step.
    scale : float
        Multiplies each value first: a sensor's calibration.
    utc_offset_h : float
        The clock of the stamps.
    date_order : {"dmy", "mdy", "ymd"}
    decimal : {"point", "comma"}
    station : str, or a sequence of them
        Which site, device or sensor to take, from a file of several. Several are added up.
    stamps : {"start", "middle", "end"}
        Where in its interval each stamp falls.
    tilt_deg, azimuth_deg, array_kwp : float
        The measured plane and array. A tilt of 0 marks sunlight as horizontal.
    """

    column: str | int | Sequence[str | int] | None = None
    unit: str | None = None
    scale: float = 1.0
    utc_offset_h: float | None = None
    date_order: str | None = None
    decimal: str | None = None
    station: str | Sequence[str] | None = None
    stamps: str | None = None
    tilt_deg: float | None = None
    azimuth_deg: float | None = None
    array_kwp: float | None = None

    def __post_init__(self) -> None:
        for name in ("column", "station"):
            if isinstance(given := getattr(self, name), list):
                object.__setattr__(self, name, tuple(given))
        if not (math.isfinite(self.scale) and 1e-12 <= abs(self.scale) <= 1e12):
            raise ShamsError(
                "The scale must be a number other than zero, not {value:g}.",
                setting="scale",
                value=self.scale,
            )
        for value, known, setting in (
            (self.date_order, DATE_ORDERS, "date-order"),
            (self.decimal, DECIMAL_MARKS, "decimal"),
            (self.stamps, STAMP_POSITIONS, "stamps"),
        ):
            if value is not None:
                require_one_of(value, known, setting)

    @property
    def columns(self) -> tuple[str | int, ...]:
        return _several(self.column)

    @property
    def stations(self) -> tuple[str, ...]:
        return tuple(map(str, _several(self.station)))


def _several(given: Any) -> tuple:
    return () if given is None else given if isinstance(given, tuple) else (given,)
