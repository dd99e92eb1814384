"""“How it works”: each method's steps, equations and source. Plain strings are LaTeX."""

import streamlit as st

from pvcore.messages import Note
from pvui.kit.i18n import language, md, tr
from pvui.lessons import LESSONS

_TOPICS: dict[str, tuple[Note | str, ...]] = {
    "site": (
        Note(
            "The atlas holds, for each month, the distribution of daily clearness in NASA's MERRA-2 "
            "reanalysis, corrected against NASA POWER at 13 Algerian towns."
        ),
        r"K_t = H / H_0",
        Note(
            "A Markov chain draws 20 synthetic years from it, so that dull days come in runs as real ones "
            "do. Each day is spread over its hours (Collares-Pereira and Rabl, 1979), turned onto the "
            "array's plane, and reduced for heat and losses. The battery is then followed through every "
            "hour."
        ),
    ),
    "data": (
        Note(
            "Shams finds the table in your file, its time columns, and the column whose header means global "
            "sunlight or PV output. Where the file is truly ambiguous, it asks."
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
        Note(
            "An upload stays in this server's memory. It is never written to disk or shown to another "
            "visitor."
        ),
    ),
    "storage": (
        Note(
            "Harrouni (2012) treats the battery as Hurst treated a reservoir on the Nile. Within a window "
            "of τ days the demand is the mean yield, and the range R of the accumulated balance is the "
            "storage that neither empties nor overflows."
        ),
        r"D(t,\tau) = \sum_{u=1}^{t} \left(E_g(u) - \langle E_g \rangle_\tau\right) \qquad "
        r"R = \max_t D - \min_t D",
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
    ),
    "network": (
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
            "It is within about 1.5% of the simulation. The atlas's own error comes on top of that, and is "
            "larger."
        ),
    ),
    "fluctuations": (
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
    ),
    "design": (
        Note(
            "Shams searches the whole numbers of modules and batteries that can be wired to the bus. It "
            "keeps the one of least lifetime cost that meets the target when stepped through every hour."
        ),
        r"\mathrm{NPC} = C_0 + \sum_{y=1}^{N} \frac{M}{(1+r)^y} + "
        r"\sum_{k} \frac{C_k}{(1+r)^{t_k}} - \frac{S}{(1+r)^N}",
        Note(
            "That is the capital, the yearly maintenance M and each replacement, less the life S left in "
            "the parts at the end. The battery is replaced when its cycles or its calendar life run out, "
            "and each 10 °C above 25 halves the calendar life."
        ),
    ),
    "lolp": (
        Note("The array and the battery are measured against the mean daily load L."),
        r"C_A = \frac{\bar E_{pv}}{L} \qquad C_S = \frac{C_U}{L} \qquad "
        r"\mathrm{LOLP} = \frac{\sum E_{\mathrm{deficit}}}{\sum E_L}",
        Note(
            "For one array, a single pass over all the hours counts the depth d of every discharge (rainflow "
            "counting). That gives the exact LOLP of every battery C at once."
        ),
        r"\mathrm{LOLP}(C) = \frac{\eta_d \sum_i \max(d_i - C,\,0)}{\sum E_L}",
        Note(
            "All designs of one cost lie on a straight line. The cheapest design that meets the target is "
            "where that line just touches the target's curve."
        ),
        Note(
            "Kebaïli and Benalla (2015) give the curve and its tangent in closed form, for the worst month."
        ),
        r"C_A = 1 - \mathrm{LOLP} + \frac{K\,C_S^{-b}}{\mathrm{LOLP}} \qquad "
        r"C_S^{*} = \left(\frac{K\,b\,\alpha}{\beta\,\mathrm{LOLP}}\right)^{\frac{1}{1+b}} \qquad "
        r"K = a\,(K_t\,\Delta\,\eta_{bat})^{-b}",
        Note(
            "The paper prints neither a nor b. Shams recovers b = 2.29 and each site's K from its Table 2, "
            "and redraws its curve in the simulation's terms."
        ),
    ),
}


def how_it_works(topic: str) -> None:
    with st.expander(tr("How it works"), icon=":material/function:"):
        for part in _TOPICS[topic]:
            if isinstance(part, Note):
                st.markdown(md(part))
            else:
                st.latex(part)
    if lesson := LESSONS.get(topic):
        with st.expander(md("Lesson: {title}", title=lesson.title), icon=":material/school:"):
            st.markdown(f"[{md('Start from this link.')}]({lesson.address}&lang={language()})")
            st.markdown("\n".join(f"1. {md(step)}" for step in lesson.steps))
            st.markdown(md("**What to notice.** {text}", text=lesson.to_notice))
