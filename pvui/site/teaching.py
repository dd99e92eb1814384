"""“How it works”."""

from pvcore.messages import Note
from pvui.kit.teaching import Explanation

EXPLANATION: Explanation = (
    Note(
        "The atlas holds, for each month, the distribution of daily clearness in NASA's MERRA-2 "
        "reanalysis, corrected against NASA POWER at 13 Algerian towns. In the north its dull days "
        "are darkened to match pyranometers. Away from Algeria it is a first estimate, with a margin."
    ),
    r"K_t = H / H_0",
    Note(
        "A Markov chain draws 20 synthetic years from it, so that dull days come in runs as real ones "
        "do. Each day is spread over its hours (Collares-Pereira and Rabl, 1979), turned onto the "
        "array's plane, and reduced for the horizon, the glass, heat and losses. The battery is then "
        "followed through every hour."
    ),
)
