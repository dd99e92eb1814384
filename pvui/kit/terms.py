"""Tooltips for the field's terms."""

from pvcore.messages import Note

LOLP = Note(
    "Loss-of-load probability: the share of the energy demanded that the system fails to supply. "
    "1% is usual for a home, 0.1% for a clinic and 0.01% for a telecom relay."
)
ARRAY = Note("The array's rated power. C_A is its mean daily energy over the mean daily load.")
BATTERY = Note(
    "Useful energy: the rated capacity times the depth of discharge. C_S is that over the mean daily load."
)
CLEARNESS = Note("Sunlight on the ground over sunlight above the atmosphere. A cloudless day is near 0.75.")
ZONE = Note("The four zones of Kebaïli and Benalla, split at a mean clearness of 0.548, 0.609 and 0.671.")
