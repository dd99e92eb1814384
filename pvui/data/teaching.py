"""“How it works”."""

from pvcore.messages import Note
from pvui.kit.teaching import Explanation

EXPLANATION: Explanation = (
    Note(
        "Shams finds the table in your file, its time columns, and the column whose header means global "
        "sunlight or PV output. Where the file is truly ambiguous, it asks. It also uses any columns of air "
        "temperature, wind, and direct or diffuse sunlight."
    ),
    Note(
        "It then compares the readings with the sun at the site. The middle of each day's light gives "
        "the clock, and the sunlight above the atmosphere, G₀, sets a limit that shows a wrong unit or "
        "a spike."
    ),
    r"k = G / G_0",
    Note(
        "Gaps of up to two hours are filled by the clearness k on either side. For sizing, missing days "
        "are taken from the same season, and missing months from the atlas. A gap is never a dark day."
    ),
    Note("An upload stays in this server's memory. It is never written to disk or shown to another visitor."),
)
