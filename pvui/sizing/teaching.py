"""“How it works”, and the lesson."""

from pvcore.messages import Note
from pvui.kit.lessons import Lesson
from pvui.kit.teaching import Explanation

EXPLANATION: Explanation = (
    Note("The array and the battery are measured against the mean daily load L."),
    r"C_A = \frac{\bar E_{pv}}{L} \qquad C_S = \frac{C_U}{L} \qquad "
    r"\mathrm{LOLP} = \frac{\sum E_{\mathrm{deficit}}}{\sum E_L}",
    Note(
        "For one array, a single pass over all the hours counts the depth d of every discharge (rainflow "
        "counting). That gives the exact LOLP of every battery C at once."
    ),
    r"\mathrm{LOLP}(C) = \frac{\eta_d\,\eta_{inv} \sum_i \max(d_i - C,\,0)}{\sum E_L}",
    Note(
        "All sizes of one cost lie on a straight line. The cheapest that meet the target are "
        "where that line just touches the target's curve."
    ),
    Note("Kebaïli and Benalla (2015) give the curve and its tangent in closed form, for the worst month."),
    r"C_A = 1 - \mathrm{LOLP} + \frac{K\,C_S^{-b}}{\mathrm{LOLP}} \qquad "
    r"C_S^{*} = \left(\frac{K\,b\,\alpha}{\beta\,\mathrm{LOLP}}\right)^{\frac{1}{1+b}} \qquad "
    r"K = a\,(K_t\,\Delta\,\eta_{bat})^{-b}",
    Note(
        "The paper prints neither a nor b. Shams recovers b = 2.29 and each site's K from its Table 2, "
        "and redraws its curve in the simulation's terms."
    ),
)

LESSON = Lesson(
    Note("The cheapest system is a tangent"),
    "sizing?place=Algiers",
    (
        Note(
            "Drag the budget down until the line misses the curve, then up until it cuts it. What does "
            "each budget buy?"
        ),
        Note(
            "Snap to the tangent, then make the battery ten times cheaper. Which way does the optimum slide?"
        ),
        Note("Show the paper's analytical curve, and compare its battery with the simulation's."),
    ),
    Note(
        "Every curve turns upright near half a day of battery: no array, however large, can light the "
        "night. Near the tangent, quite different sizes cost almost the same."
    ),
)
