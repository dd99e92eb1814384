"""What to know of the atlas's weather at one site. docs/data.md has the trials behind the figures."""

from collections.abc import Iterable, Iterator

from pvcore.messages import Caution, Note
from pvcore.site import Site
from pvcore.site.land import is_at_sea
from pvcore.weather.atlas import has_own_node
from pvcore.weather.region import atlas_margin, in_region

_FIRST_ESTIMATE = Caution(
    "This is a first estimate: the atlas is calibrated around Algeria alone, so here it is sized on "
    "{margin:.0%} less sun. At ten sites abroad, ideal sizes for a 1% LOLP reached 0% to 2.3%, and cost "
    "from 14% less to 35% more than was needed. Download the site's weather, or measure it, before you buy."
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
