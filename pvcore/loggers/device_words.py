"""What in a header tells one device from another. Headers are the output of ``spaced``."""

import re

from pvcore.loggers import vocabulary as words
from pvcore.tables.vocabulary import any_of

_SIDE = any_of(
    "east west north south est ouest nord sud este oeste norte sur ost sued left right شرق* غرب* شمال* جنوب*"
)
WHICH_ONE = re.compile(
    rf"""\b\w*\d{{5}}\w*                     # a serial number
    | (?<!\d) \d{{1,3}} (?![\d_])            # PV1, L2
    | (?<=[ ]) [abc]\b | (?<=phase[ ]) [rst]\b
    | {_SIDE.pattern}
    """,
    re.VERBOSE,
)
KINDS_OF_DEVICE = any_of("inverter onduleur meter compteur charger controller mppt [ad]c_coupled")
_DURATION = re.compile(r"\b\d+ ?(?:min|sec|s\b|h\b|hour|d\b|day)\w*")
_CASE = re.compile(
    r"\b(month|mois|mes|day|jour|week|year|annee|season|scenario|case|option|variant\w*) ?(\d+)"
)
_OF_ANY_DEVICE = re.compile(
    "|".join(
        pattern.pattern
        for pattern in (
            words.PV_NAMED,
            words.ELECTRIC,
            words.TOTAL,
            words.RUNNING_TOTAL,
            words.LOAD,
            words.MEASURED,
            any_of(
                "watt* in out on input entree sortie active real instant* average avg mean moy* now current "
                "today yesterday daily day monthly month yearly year hourly hour min jour* de du d la of the "
                "system overview plant site analog smp value del l phase"
            ),
        )
    )
)


def family_of(header: str) -> str:
    """Without its unit, and with a mark for what tells one device from the next. A month does not."""
    plain = _CASE.sub(r"\1\2_", re.sub(r"\b[km]?wh?\b", "", header))
    plain = _DURATION.sub(lambda duration: re.sub(r"(\d+) ?", r"\1_", duration[0]), plain)
    return " ".join(re.sub(r"#(?: ?#)+", "#", WHICH_ONE.sub("#", plain)).split())


def own_words(header: str) -> set[str]:
    """Those that not every device's header could have."""
    plain = family_of(re.sub(r"\b([ad]c) coupled", r"\1coupled", _DURATION.sub("", header)))
    return set(_OF_ANY_DEVICE.sub("", plain.replace("#", " ")).split())
