"""“How it works”, and the lesson."""

from pvcore.messages import Note
from pvui.kit.lessons import Lesson
from pvui.kit.teaching import Explanation

EXPLANATION: Explanation = (
    Note(
        "Harrouni (2012) treats the battery as Hurst treated a reservoir on the Nile. Within a window "
        "of τ days the demand is the mean yield, and the range R of the accumulated balance is the "
        "storage that neither empties nor overflows."
    ),
    r"D(t,\tau) = \sum_{u=1}^{t} \left(E_g(u) - \langle E_g \rangle_\tau\right) \qquad "
    r"R = \max_t D - \min_t D",
    Note("So, unless you give an array, Shams takes the one whose mean yield is your load."),
    Note(
        "R is divided by the window's standard deviation S and averaged over the windows of each "
        "length, from 10 days to half the record. A straight line in log-log gives the law, which is "
        "then extended to years."
    ),
    r"(R/S)_\tau = (a\,\tau)^E \qquad R_n = (a\,\tau_n)^E\,S_{\max}",
    Note("The minimised range counts only the part of the first year's balance that is below zero."),
    r"R'_n = -\min_t D(t, 366) \cdot n^E",
    Note("The fractal dimension comes from the area A of rectangles that cover the curve at each scale."),
    r"A(\Delta\tau) = \sum \Delta\tau\,|f(t+\Delta\tau) - f(t)| \qquad "
    r"\log\frac{A}{\Delta\tau^2} = D \log\frac{1}{\Delta\tau} + c",
)

LESSON = Lesson(
    Note("A battery as a reservoir"),
    "storage?place=Algiers",
    (
        Note("Widen the window from 10 days to the whole year, and watch the range R grow."),
        Note("Remove the seasons, and read the exponent E again."),
        Note("Put the seasons back and open the backtest, then the storage really needed."),
    ),
    Note(
        "E is near 1 because of the seasons, not because the weather remembers. The seasons repeat, so "
        "the real range levels off while the law keeps climbing. A quarter more array replaces most of "
        "the battery."
    ),
)
