"""“How it works”."""

from pvcore.messages import Note
from pvui.kit.teaching import Explanation

EXPLANATION: Explanation = (
    Note(
        "Shams searches the whole numbers of modules and batteries that can be wired to the bus. It "
        "keeps the one of least lifetime cost that meets the target when stepped through every hour."
    ),
    Note(
        "It does so with everything at its oldest: the modules aged, the battery worn and cold, the inverter "
        "always on, and the load varying, with its margin. That is why it is larger than the ideal sizes on "
        "the other pages."
    ),
    r"\mathrm{NPC} = C_0 + \sum_{y=1}^{N} \frac{M}{(1+r)^y} + "
    r"\sum_{k} \frac{C_k}{(1+r)^{t_k}} - \frac{S}{(1+r)^N}",
    Note(
        "That is the capital, the yearly maintenance M and each replacement, less the life S left in "
        "the parts at the end. The battery is replaced when its cycles or its calendar life run out. "
        "Deep cycles wear it more, and each 10 °C of heat halves its calendar life."
    ),
)
