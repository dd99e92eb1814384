"""The demand: flat, from a table of appliances, or with a measured shape."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace

import numpy as np

from pvcore.arrays import Dates, Floats, Mask, ratio
from pvcore.calendar import month_index
from pvcore.messages import Note, Plural, ShamsError, require_between, require_positive
from pvcore.system.assumed import Assumed

MONTH_DAYS = np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
LOAD_MARGIN = 0.1
_SEED = 1


def require_margin(load_margin: float) -> None:
    require_between(load_margin, 0, 2, Note("The load's margin, as a fraction,"), "load-margin")


@dataclass(frozen=True)
class Appliance:
    """It runs for ``hours`` a day, spread evenly between two clock times, in a range of months from 1 to 12.

    Either range may wrap round: 18 to 6 is the night, and 11 to 2 the winter. A motor draws
    ``start_multiple`` times its power as it starts. A ``dc`` appliance needs no inverter.
    """

    name: str
    power_w: float
    count: int
    hours: float
    from_h: float = 0.0
    to_h: float = 24.0
    first_month: int = 1
    last_month: int = 12
    _: KW_ONLY
    start_multiple: float = 1.0
    dc: bool = False

    def __post_init__(self) -> None:
        for value, low, high, what in (
            (self.power_w, 0, 1e7, Note("The power of “{name}”", name=self.name)),
            (self.count, 0, 1e6, Note("The number of “{name}”", name=self.name)),
            (self.from_h, 0, 24, Note("The starting hour of “{name}”", name=self.name)),
            (self.to_h, 0, 24, Note("The ending hour of “{name}”", name=self.name)),
            (self.first_month, 1, 12, Note("The first month of “{name}”", name=self.name)),
            (self.last_month, 1, 12, Note("The last month of “{name}”", name=self.name)),
            (self.start_multiple, 1, 20, Note("The starting multiple of “{name}”", name=self.name)),
        ):
            require_between(value, low, high, what)
        if not 0 <= self.hours <= self.window_h + 1e-9:
            raise ShamsError(
                Plural(
                    "“{name}” cannot run for {hours:g} hour between {start:g} and {end:g} o'clock. Widen "
                    "its times, or shorten its use.",
                    "“{name}” cannot run for {hours:g} hours between {start:g} and {end:g} o'clock. Widen "
                    "its times, or shorten its use.",
                    by="hours",
                ),
                name=self.name,
                hours=self.hours,
                start=self.from_h,
                end=self.to_h,
            )

    @property
    def window_h(self) -> float:
        return (self.to_h - self.from_h) % 24 or 24

    def allowed(self) -> Floats:
        """Month × hour: the share of each hour in which it may run."""
        hours = np.arange(48)
        overlap = (np.minimum(hours + 1, self.from_h + self.window_h) - np.maximum(hours, self.from_h)).clip(
            0
        )
        in_season = (np.arange(1, 13) - self.first_month) % 12 <= (self.last_month - self.first_month) % 12
        return in_season[:, None] * overlap.reshape(2, 24).sum(axis=0)

    def may_run(self) -> Mask:
        return self.allowed() * self.hours * self.count > 0

    def mean_w(self) -> Floats:
        """Month × hour, of all its number."""
        return self.power_w * self.count * self.hours / self.window_h * self.allowed()


@dataclass(frozen=True)
class Load:
    """``wh_day`` is the year's mean. Without a ``shape`` it is drawn evenly round the clock.

    Attributes
    ----------
    shape : 12 rows of 24 numbers, or None
        Relative demand by month and hour of the site's clock.
    variation : float
        The standard deviation of a day's energy, as a share of its usual value. Unless it is given, ideal
        sizes take none and a design takes 15%.
    dc : bool
        Whether all of it runs from the battery, with no inverter. Ideal sizes take no account of that.
    peak_to_mean : float or None
        The highest power over the mean. None takes the shape's highest hour.
    start_to_mean : float
        What the largest motor adds as it starts, over the mean power, where there are no appliances to say.
    appliances, name
        What the shape was made from: a table, or the file of that name.
    """

    wh_day: float = 1000.0
    _: KW_ONLY
    shape: tuple[tuple[float, ...], ...] | None = None
    variation: float = Assumed(0)
    dc: bool = False
    peak_to_mean: float | None = None
    start_to_mean: float = 0.0
    appliances: tuple[Appliance, ...] = ()
    name: str = ""

    def __post_init__(self) -> None:
        require_positive(self.wh_day, Note("The daily load"), "load-wh")
        require_between(self.variation, 0, 1, Note("The load's variation, as a fraction,"), "load-variation")
        if self.peak_to_mean is not None:
            require_positive(self.peak_to_mean, Note("The load's peak"))
        require_between(self.start_to_mean, 0, 1e12, Note("The load's peak"))
        if self.shape is not None:
            rows = tuple(tuple(map(float, row)) for row in self.shape)
            if [len(row) for row in rows] != [24] * 12 or not (
                np.min(rows) >= 0 and 0 < np.max(rows) < np.inf
            ):
                raise ShamsError(
                    "A load's shape needs 12 months of 24 hours, none negative and not all zero."
                )
            object.__setattr__(self, "shape", rows)

    @classmethod
    def of_profile(cls, power_w: Floats, peak_w: float) -> "Load":
        """From the mean power in each month and hour."""
        mean_w = float(np.average(power_w.mean(axis=1), weights=MONTH_DAYS))
        if not mean_w > 0:
            raise ShamsError("The load is zero throughout, so there is nothing to supply.")
        return cls(
            round(24 * mean_w, 6), shape=(power_w / mean_w).round(6).tolist(), peak_to_mean=peak_w / mean_w
        )

    @classmethod
    def of_appliances(cls, appliances: Sequence[Appliance]) -> "Load":
        """The peak is that of all the appliances that may run in one hour, running at once."""
        mean_w, most_w = np.zeros((2, 12, 24))
        for item in appliances:
            mean_w += item.mean_w()
            most_w += item.power_w * item.count * item.may_run()
        return replace(cls.of_profile(mean_w, float(most_w.max())), appliances=tuple(appliances))

    def rescaled(self, wh_day: float) -> "Load":
        """The same shape, peak and start, in proportion. It is DC if all its appliances were."""
        if not self.appliances:
            return replace(self, wh_day=wh_day)
        start_w = max((item.start_multiple - 1) * item.power_w for item in self.appliances)
        is_dc = self.dc or all(item.dc for item in self.appliances)
        return replace(self, wh_day=wh_day, appliances=(), dc=is_dc, start_to_mean=24 * start_w / self.wh_day)

    def ac_share(self, dates: Dates) -> Floats | float:
        """Day × hour, or one number if it is the same throughout."""
        if self.dc or not any(item.dc for item in self.appliances):
            return float(not self.dc)
        ac_w = sum(item.mean_w() for item in self.appliances if not item.dc)
        return ratio(ac_w, sum(item.mean_w() for item in self.appliances))[month_index(dates)]

    @property
    def profile_w(self) -> Floats:
        """The mean power, month × hour."""
        shape = np.ones((12, 24)) if self.shape is None else np.array(self.shape)
        return shape / np.average(shape.mean(axis=1), weights=MONTH_DAYS) * self.wh_day / 24

    @property
    def peak_w(self) -> float:
        return (
            float(self.profile_w.max()) if self.peak_to_mean is None else self.peak_to_mean * self.wh_day / 24
        )

    @property
    def pattern(self) -> "Load":
        """All that C_A and C_S depend on."""
        return Load(shape=self.shape, variation=self.variation)

    def hourly_kwh(self, dates: Dates) -> Floats:
        """Day × hour of the site's clock. The variation is log-normal, from a fixed seed."""
        kwh = self.profile_w[month_index(dates)] / 1000
        if self.variation and len(dates):
            factors = np.exp(
                np.log1p(self.variation**2) ** 0.5 * np.random.RandomState(_SEED).standard_normal(len(dates))
            )
            kwh *= (factors / factors.mean())[:, None]
        return kwh
