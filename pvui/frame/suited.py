"""The study as one page takes it: with weather that the page can use, and the cautions about its files."""

from dataclasses import replace

from pvcore.calendar import DAY_S
from pvcore.messages import Caution, Plural, ShamsError
from pvcore.project.study import Study, Weather
from pvcore.weather.atlas import atlas
from pvcore.weather.hours import measured_days
from pvui.frame import needs
from pvui.frame.state import cautions_about, current_study, site_for_the_atlas
from pvui.kit import cached
from pvui.kit.memory import remembered


def study_for(page: str) -> Study:
    """Its cautions come first among its notes. The visitor's own study is not changed."""
    study = current_study()
    weather, wanted = study.weather, needs.of(study, page)
    used, needed = wanted.inputs, wanted.fewest_days
    cautions = [
        *(cautions_about(weather.monthly_kwh_m2_day) if needs.DATA in used else ()),
        *(cautions_about(study.load.name) if needs.LOAD in used else ()),
    ]
    if weather.measured and is_too_short(weather, needed):
        too_short = Caution(
            Plural(
                "The atlas is used here: {name} has {count} whole day, and this needs {needed}.",
                "The atlas is used here: {name} has {count} whole days, and this needs {needed}.",
            ),
            name=weather.measured.name,
            count=whole_days(weather),
            needed=needed,
        )
        weather, cautions = Weather(site_for_the_atlas()), [too_short, *cautions]
    return replace(study, weather=weather, notes=(*cautions, *study.notes)) if cautions else study


def is_too_short(weather: Weather, needed_days: int) -> bool:
    """And the atlas can stand in for it."""
    return (
        bool(weather.measured and needed_days)
        and whole_days(weather) < needed_days
        and atlas().covers(site_for_the_atlas())
    )


@remembered
def whole_days(weather: Weather) -> int:
    try:
        return len(measured_days(cached.record(weather), weather.site).dates)
    except ShamsError:  # It does not fit the site, which a page that uses it will say.
        record = weather.measured
        return int(len(record.power_w) * record.step_s // DAY_S) if record else 0
