"""What a user may say about a file."""

import math
from dataclasses import dataclass

from pvcore.messages import ShamsError, require_one_of
from pvcore.tables.date_order import DATE_ORDERS
from pvcore.tables.numbers import DECIMAL_MARKS


@dataclass(frozen=True, kw_only=True)
class Reading:
    """Answers to the reader's questions. Whatever is left as None is worked out from the file.

    Attributes
    ----------
    column : str or int
        A name, or a number from 1.
    unit : str
        Such as "W/m2", "MJ/m2" or "kWh". Energies are per step.
    scale : float
        Multiplies each value first: a sensor's calibration.
    utc_offset_h : float
        The clock of the stamps.
    date_order : {"dmy", "mdy", "ymd"}
    decimal : {"point", "comma"}
    station : str
        Which site or device to take, from a file of several.
    tilt_deg, azimuth_deg, array_kwp : float
        The measured plane and array. A tilt of 0 marks sunlight as horizontal.
    """

    column: str | int | None = None
    unit: str | None = None
    scale: float = 1.0
    utc_offset_h: float | None = None
    date_order: str | None = None
    decimal: str | None = None
    station: str | None = None
    tilt_deg: float | None = None
    azimuth_deg: float | None = None
    array_kwp: float | None = None

    def __post_init__(self) -> None:
        if not (math.isfinite(self.scale) and 1e-12 <= abs(self.scale) <= 1e12):
            raise ShamsError(
                "The scale must be a number other than zero, not {value:g}.",
                setting="scale",
                value=self.scale,
            )
        for value, known, setting in (
            (self.date_order, DATE_ORDERS, "date-order"),
            (self.decimal, DECIMAL_MARKS, "decimal"),
        ):
            if value is not None:
                require_one_of(value, known, setting)
