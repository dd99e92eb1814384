"""Whether readings fit the sun in a given unit."""

import numpy as np

from pvcore.calendar import DAY_S, day_index
from pvcore.loggers.units import UNITS, USUAL_UNITS, Unit
from pvcore.messages import Caution, Note, ShamsError
from pvcore.quality.screening import bright_level
from pvcore.site import Site
from pvcore.tables.grid import Series
from pvcore.weather.sun import daily_extraterrestrial_wh_m2, sun_height

# A clear sky almost anywhere: the day's mean in summer, and noon's.
_CLEAR_DAY_W_M2, _CLEAR_NOON_W_M2 = 330, 950


def _brightness(series: Series, site: Site | None) -> float:
    """The bright readings, as a share of what a clear sky gives when the values are taken for W/m²."""
    if site is None:
        return bright_level(series.values) / (_CLEAR_NOON_W_M2 if series.step_s < DAY_S else _CLEAR_DAY_W_M2)
    if series.step_s < DAY_S:
        days = np.arange(len(series.values) * series.step_s // DAY_S + 1) + series.start_s // DAY_S
        noons, _ = sun_height(site, (days + 0.5 - site.longitude_deg / 360) * DAY_S)
        return bright_level(series.values) / (_CLEAR_NOON_W_M2 * max(noons.max(), 0.1))
    dates = (series.start_s // DAY_S + np.arange(len(series.values))).astype(np.int64).astype("datetime64[D]")
    clear_w_m2 = 0.75 * daily_extraterrestrial_wh_m2(site.latitude_deg)[day_index(dates)] / 24
    return bright_level(series.values / np.maximum(clear_w_m2, 30))


def _fitting(brightness: float, step_s: float, candidates: tuple[Unit, ...]) -> list[Unit]:
    """Units that differ only in name at this step, as W/m² and Wh/m² do hourly, count once."""
    fits = {
        u.watts(step_s): u
        for u in reversed(candidates)
        if u.is_sunlight and 0.55 <= brightness * u.watts(step_s) <= 1.4
    }
    return list(fits.values())[::-1]


def infer_unit(series: Series, label: str, site: Site | None, notes: list[Note]) -> Unit:
    """For a column known to be sunlight, whose values are still as the file gives them."""
    fits = _fitting(_brightness(series, site), series.step_s, USUAL_UNITS)
    # Without a site, a dull winter in one unit looks like a summer in another. Nothing looks brighter than
    # noon in W/m².
    is_plain_watts = series.step_s < DAY_S and [unit.name for unit in fits] == ["W/m2"]
    if len(fits) != 1 or not (site or is_plain_watts or len(series.values) * series.step_s > 200 * DAY_S):
        raise unit_question(label, series)
    said = Note(
        "The file gives no unit for “{column}”. It was read as {unit}, the only usual one that fits the sun.",
        column=label,
        unit=fits[0].name,
    )
    notes.append(said if is_plain_watts else Caution(said.template, **said.values))
    return fits[0]


def unit_question(label: str, series: Series) -> ShamsError:
    return ShamsError(
        "What is the unit of “{column}”? The file does not say. Its high values are near {bright:n}. Choose "
        "one of: {units}. A raw signal, such as millivolts, also needs its scale.",
        setting="unit",
        choices=[unit.name for unit in USUAL_UNITS],
        column=label,
        bright=bright_level(series.values),
        units=[unit.name for unit in USUAL_UNITS],
    )


def require_sunlike(series_w_m2: Series, label: str, unit: Unit) -> None:
    """Refuse what no place on Earth could give. Finer faults need the site."""
    brightness = _brightness(series_w_m2, None)
    days = np.count_nonzero(~np.isnan(series_w_m2.values)) * series_w_m2.step_s / DAY_S
    dimmest = 0.3 if days > 330 else 0.004 if days > 0.4 else 0
    if not dimmest <= brightness <= 1.65:
        raise wrong_unit(label, unit, brightness, series_w_m2.step_s)


def wrong_unit(label: str, unit: Unit, brightness: float, step_s: float) -> ShamsError:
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
