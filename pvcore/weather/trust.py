"""What to know of synthetic weather at one site. docs/data.md has the trials behind the figures."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pvcore.messages import Caution, Note, Plural
from pvcore.site import Site
from pvcore.site.land import is_at_sea
from pvcore.weather.atlas import has_own_node
from pvcore.weather.region import atlas_margin, in_region


class Outcome(NamedTuple):
    """Of ideal sizes for a 1% LOLP, run on real records. Costs are over each record's own optimum."""

    records: int
    least_lolp: float
    most_lolp: float
    least_cost: float
    most_cost: float

    @property
    def note(self) -> Note:
        return Note(
            Plural(
                "On {records} real record, ideal sizes made this way for a 1% LOLP reached {least_lolp:.1%} "
                "to {most_lolp:.1%}, and cost {least_cost:.2f} to {most_cost:.2f} times the best.",
                "On {records} real records, ideal sizes made this way for a 1% LOLP reached "
                "{least_lolp:.1%} to {most_lolp:.1%}, and cost {least_cost:.2f} to {most_cost:.2f} times "
                "the best.",
                by="records",
            ),
            **self._asdict(),
        )


ATLAS_IN_REGION = Outcome(19, 0.002, 0.018, 0.84, 1.27)
ATLAS_ABROAD = Outcome(10, 0.000, 0.022, 0.87, 1.34)
MEANS_IN_REGION = Outcome(19, 0.003, 0.017, 0.85, 1.25)
MEANS_ABROAD = Outcome(10, 0.000, 0.010, 1.06, 1.72)
MOST_FOR_A_STRICT_TARGET = 0.004
"""The highest LOLP that sizes for 0.1% reached."""

_FIRST_ESTIMATE = Caution(
    "This is a first estimate. The atlas is calibrated around Algeria alone, so here a design counts on "
    "{margin:.0%} less sun than it shows. Download the site's weather, or measure it, before you buy."
)


def how_it_fared(site: Site, *, from_means: bool) -> Note:
    inside, abroad = (MEANS_IN_REGION, MEANS_ABROAD) if from_means else (ATLAS_IN_REGION, ATLAS_ABROAD)
    return Note(
        "{outcome} For a vital load, halve the target or bring measurements.",
        outcome=(inside if in_region(site) else abroad).note,
    )


def notes_on_the_atlas(site: Site) -> Iterator[Note]:
    if not in_region(site):
        yield Caution(_FIRST_ESTIMATE.template, margin=atlas_margin(site))
    if is_at_sea(site):
        yield Caution("{site} is at sea. Check the coordinates.", site=site.coordinates)
    elif not has_own_node(site):
        yield Caution("The atlas lacks this island, so its clouds are those of land that may be far away.")


def is_first_estimate(notes: Iterable[Note]) -> bool:
    return any(note.template == _FIRST_ESTIMATE.template for note in notes)
