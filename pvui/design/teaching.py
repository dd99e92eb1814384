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
WITH_A_GENERATOR: Explanation = (
    *EXPLANATION,
    Note(
        "A hybrid's array, bank, generator and strategy are searched together. A running generator burns "
        "fuel for its rating as well as for its output (after Skarstein and Uhlen, 1989):"
    ),
    r"F = a\,P_\mathrm{rated} + b\,P, \qquad P_\mathrm{least} \le P \le P_\mathrm{rated}",
    Note(
        "So a large generator under a light load is dear, and it wears out by the hour. The grid breaks even "
        "at the distance d where its line, its upkeep and its electricity cost as much as the best other "
        "option."
    ),
    r"d = \frac{\mathrm{NPC}\cdot\mathrm{CRF} - \mathrm{tariff}\cdot E}{c_\mathrm{km}\,(\mathrm{CRF} + m)}",
)
