"""“How it works”, and the lesson."""

from pvcore.messages import Note
from pvui.kit.lessons import Lesson
from pvui.kit.teaching import Explanation

EXPLANATION: Explanation = (
    Note(
        "Mellit and others (2004) train a network to give the cheapest C_A and C_S from latitude and "
        "longitude alone. It is a sum of 12 Gaussians, whose centres m, widths σ and weights w are all "
        "learnt with Rprop."
    ),
    r"(C_A, C_S) = b + \sum_{i=1}^{12} w_i \exp\left(-\frac{\lVert x - m_i \rVert^2}{2\sigma_i^2}\right)",
    Note(
        "Its examples are the exact optima at 200 sites, simulated on the atlas: 184 to train it and 16 "
        "to check it. A new target or price moves those optima, and the network is trained again."
    ),
    Note(
        "It is within about 2% of the simulation. The atlas's own error comes on top of that, and is larger."
    ),
)

LESSON = Lesson(
    Note("A network that learns a map"),
    "map?place=Ghardaia",
    (
        Note("Click the coast, then the far south, and pin both. How do their costs compare?"),
        Note("In the Lab, train with 2 units, and compare that network with the map's."),
        Note("Train 40 units with 150 sites kept for validation, and watch the two errors part."),
    ),
    Note(
        "Too few units miss the steep change across the Atlas mountains. Too many, on too few sites, "
        "learn those sites by heart and do worse on the others."
    ),
)
