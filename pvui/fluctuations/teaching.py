"""“How it works”, and the lesson."""

from pvcore.messages import Note
from pvui.kit.lessons import Lesson
from pvui.kit.teaching import Explanation

EXPLANATION: Explanation = (
    Note(
        "Peled and Appelbaum (2013) divide sunlight by its value above the atmosphere, which leaves the "
        "clouds."
    ),
    r"k(t) = \frac{G(t)}{G_0(t)} \qquad "
    r"G_0 = 1367 \left(1 + 0.033 \cos\frac{360^\circ n}{365}\right) \cos z",
    Note(
        "The Haar wavelet splits k by persistence T: each detail D is half the step between two "
        "neighbouring means of that length. Only details that lie wholly within unbroken daylight count."
    ),
    r"T_j = 2^{j-1} \Delta t \qquad fp_j = \langle D_j^2 \rangle \qquad f_j(t) = 2\sqrt{fp_j}\;G_0(t)",
    Note(
        "The forecast classes days by their mean clearness, and keeps each class's typical and 95% "
        "step. The first line is the paper's; the other definitions are this project's, after Woyte, "
        "Belmans and Nijs."
    ),
)

LESSON = Lesson(
    Note("Clouds, scale by scale"),
    "fluctuations?place=Ghardaia",
    (
        Note("Find the time of day at which the fast details wake up."),
        Note("Rebuild the signal without the scales under 32 minutes. What is lost?"),
        Note("See what to do about it for a plant of 100 kWp, then for one of 100,000 kWp."),
    ),
    Note(
        "A wavelet says both how long a swing lasts and when it came. A plant's area smooths the fast "
        "swings for nothing, and the slow ones are what a buffer must pay for."
    ),
)
