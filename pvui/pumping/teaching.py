"""“How it works”, and the lesson."""

from pvcore.messages import Note
from pvui.kit.lessons import Lesson
from pvui.kit.teaching import Explanation

EXPLANATION: Explanation = (
    Note(
        "The head H is the water's depth, the drawdown, the tank's height and the pipe's friction, which "
        "grows with the water's speed v (Darcy and Weisbach)."
    ),
    r"H = h_\mathrm{depth} + h_\mathrm{drawdown} + h_\mathrm{tank} + f\,\frac{L}{D}\,\frac{v^2}{2g}",
    Note(
        "Lifting 1 m³ by 1 m takes 2.725 Wh. In each hour the array's power P gives a flow Q, from the "
        "pump's starting power up to its rating, and within the well's yield. A data sheet's table replaces "
        "this formula."
    ),
    r"Q = \frac{\eta\,\min(P,\,P_\mathrm{rated})}{2.725\,H}, \qquad P \ge P_\mathrm{start}",
    Note(
        "A tank is a battery with no losses, and water is the load (Bakelli, Hadj Arab and Azoui, 2011). So "
        "one pass over the hours counts the depth d of every fall in its level, and gives the LOLP of every "
        "volume V."
    ),
    r"\mathrm{LOLP}(V) = \frac{\sum_i \max(d_i - V,\,0)}{\sum Q_\mathrm{need}}",
    Note(
        "Shams searches the modules, the pump, the tank and the tilt for the least lifetime cost that meets "
        "the target, with the array at its oldest and the need's margin."
    ),
)

LESSON = Lesson(
    Note("A tank is a battery"),
    "pumping?place=Ghardaia",
    (
        Note(
            "Work out by hand the energy that lifts 47 m³ by 25 m, and what a pump of 40% takes. How many "
            "kWp make that in five hours of full sun? Compare with the design."
        ),
        Note(
            "Drag the cost line until it touches the curve, then make the tank ten times cheaper. Do the "
            "same with the battery on the LOLP curves page."
        ),
        Note(
            "Choose “People, animals, palms” and add 150 date palms. What happens to the tilt, and to the "
            "hardest month?"
        ),
    ),
    Note(
        "The curves have a battery's shape, and turn upright near half a day: no array can pump at night. "
        "The sum by hand gives 3.2 kWh, 8 kWh and 1.6 kWp. Winter, losses, the margin and the pump's limits "
        "make up the rest."
    ),
)
