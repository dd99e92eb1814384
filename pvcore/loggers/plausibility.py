"""Whether readings fit the sun in a given unit."""

from collections.abc import Sequence

import numpy as np

from pvcore.calendar import DAY_S
from pvcore.loggers.units import UNITS, USUAL_UNITS, Unit
from pvcore.messages import Note, ShamsError
from pvcore.quality.brightness import bright_level, share_of_clear_sky
from pvcore.site import Site
from pvcore.tables.grid import Series

# The bright readings of real records, as shares of a clear sky's.
_FITTING = (0.55, 1.4)
_BRIGHTEST, _DIMMEST_YEAR, _DIMMEST_DAY = 1.65, 0.3, 0.004
_HOLDS_A_SUMMER_S = 200 * DAY_S


def _fitting(brightness: float, step_s: float, candidates: tuple[Unit, ...]) -> list[Unit]:
    """Units that differ only in name at this step, as W/m² and Wh/m² do hourly, count once."""
    low, high = _FITTING
    fits = {
        unit.watts(step_s): unit
        for unit in reversed(candidates)
        if unit.is_sunlight and low <= brightness * unit.watts(step_s) <= high
    }
    return list(fits.values())[::-1]


def infer_unit(series: Series, label: str, site: Site | None, notes: list[Note]) -> Unit:
    """For a column known to be sunlight, whose values are still as the file gives them."""
    fits = _fitting(share_of_clear_sky(series, site), series.step_s, USUAL_UNITS)
    # Without a site, a dull winter in one unit looks like a summer in another. Nothing looks brighter than
    # noon in W/m².
    is_plain_watts = series.step_s < DAY_S and [unit.name for unit in fits] == ["W/m2"]
    if len(fits) != 1 or not (
        site or is_plain_watts or len(series.values) * series.step_s > _HOLDS_A_SUMMER_S
    ):
        raise unit_question(label, series, fits if len(fits) > 1 else USUAL_UNITS)
    said = read_as(label, fits[0])
    notes.append(said if is_plain_watts else said.as_caution())
    return fits[0]


def read_as(label: str, unit: Unit) -> Note:
    return Note(
        "The file gives no unit for “{column}”. It was read as {unit}, the only usual one that fits the sun.",
        column=label,
        unit=unit.name,
    )


def unit_question(label: str, series: Series, units: Sequence[Unit] = USUAL_UNITS) -> ShamsError:
    return ShamsError(
        "What is the unit of “{column}”? The file does not say. Its high values are near {bright:n}. Choose "
        "one of: {units}. A raw signal, such as millivolts, also needs its scale.",
        setting="unit",
        choices=[unit.name for unit in units],
        column=label,
        bright=bright_level(series.values),
        units=[unit.name for unit in units],
    )


def require_sunlike(series_w_m2: Series, label: str, unit: Unit) -> None:
    """Refuse what no place on Earth could give. Finer faults need the site."""
    brightness = share_of_clear_sky(series_w_m2, None)
    days = np.count_nonzero(~np.isnan(series_w_m2.values)) * series_w_m2.step_s / DAY_S
    dimmest = _DIMMEST_YEAR if days > 330 else _DIMMEST_DAY if days > 0.4 else 0
    if not dimmest <= brightness <= _BRIGHTEST:
        raise _wrong_unit(label, unit, brightness, series_w_m2.step_s)


def _wrong_unit(label: str, unit: Unit, brightness: float, step_s: float) -> ShamsError:
    as_given = brightness / unit.watts(step_s)
    fits = _fitting(as_given, step_s, USUAL_UNITS) or _fitting(as_given, step_s, tuple(UNITS.values()))
    found = Note(
        "Read as {unit}, the brightest values of “{column}” are {times:n} times a clear sky's.",
        unit=unit.name,
        column=label,
        times=brightness,
    )
    if fits:
        return ShamsError(
            "{found} They would fit in {units}. Which unit is right?",
            setting="unit",
            choices=[u.name for u in fits],
            found=found,
            units=[u.name for u in fits],
        )
    return ShamsError(
        "{found} Check the column and its unit. A raw signal, such as millivolts, needs its scale.",
        setting="unit",
        found=found,
    )
