"""A power that the file gives only as a voltage and a current."""

import re
from dataclasses import dataclass

from pvcore.loggers import vocabulary as words
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import Column, Meaning, Rank, Term
from pvcore.loggers.units import UNITS
from pvcore.tables.vocabulary import any_of, spaced

_VOLTS = any_of("volt* tension* spannung [uv] [km]v [uv](?:pv|dc|ac|mpp?|bat*|in|load) جهد توتر فولط*")
_AMPS = any_of(
    "current* courant* corriente* intensi* strom amp* [ia] ma i(?:pv|dc|ac|mpp?|in|load) تيار امبير"
)
_ARRAY = any_of(
    "[uvi]?pv solar* solaire* panel* panneau* array* module* string* mppt [uvi]mpp? input [uvi]in "
    "لوح الواح شمسي*"
)
_BATTERY = any_of("[uv]?bat* bus بطاريه")
_CHARGING = any_of("charg* شحن")
_ELSEWHERE = any_of("grid reseau generator genset [uv]oc isc open short supply vcc logger signal sensor")
_LOAD = re.compile(rf"{words.LOAD.pattern}|\b[uvi]load\b")
_PREFIXES = ((re.compile(r"\bm[va]\b|\bmilli"), 1e-3), (re.compile(r"\bkv\b"), 1e3))


@dataclass(frozen=True)
class _Signal:
    index: int
    whose: str
    number: tuple[str, ...]
    factor: float


def power_from_signals(log: Log, indexes: list[int], meaning: Meaning) -> Column | None:
    """Each current times its own voltage. A charger's or a load's current flows at the battery's."""
    volts, amps = ([_signal(log, i) for i in indexes if _is(log, i, kind)] for kind in (_VOLTS, _AMPS))
    volts = [signal for signal in volts if signal not in amps or "volt" in log.words(signal.index)]
    amps = [signal for signal in amps if signal not in volts]
    if meaning == "load":
        pairs = (("load", "load"), ("battery", "load"), ("", ""))
    else:
        pairs = (("array", "array"), ("battery", "charging"), ("", ""))
    for voltage_of, current_of in pairs:
        own_volts = [signal for signal in volts if signal.whose == voltage_of]
        own_amps = [signal for signal in amps if signal.whose == current_of]
        if terms := _paired(own_volts, own_amps):
            label = " + ".join(f"{log.label(term.times or 0)} × {log.label(term.index)}" for term in terms)
            return Column(terms[0].index, label, meaning, UNITS["W"], Rank.PV, terms)
    return None


def _is(log: Log, index: int, kind: re.Pattern[str]) -> bool:
    header = log.words(index)
    is_other = words.STATISTIC.search(header) or words.SUNLIGHT.search(header) or _ELSEWHERE.search(header)
    return bool(kind.search(header)) and not is_other


def _signal(log: Log, index: int) -> _Signal:
    header = log.words(index)
    owners = (("load", _LOAD), ("charging", _CHARGING), ("battery", _BATTERY), ("array", _ARRAY))
    whose = next((name for name, pattern in owners if pattern.search(re.sub(r"\bcharger\b", "", header))), "")
    factor = next((factor for prefix, factor in _PREFIXES if prefix.search(header)), 1.0)
    number = tuple(re.findall(r"\d+", spaced(log.names[index])))
    return _Signal(index, whose, number, factor)


def _paired(volts: list[_Signal], amps: list[_Signal]) -> tuple[Term, ...]:
    """Strings may share one voltage. Currents that no number tells apart need a voltage each."""
    if len(volts) == 1 and len({signal.number for signal in amps}) == len(amps):
        amps = [signal for signal in amps if not signal.number] or amps
        volts = volts * len(amps)
    volts, amps = (sorted(signals, key=lambda signal: signal.number) for signals in (volts, amps))
    if len(volts) != len(amps):
        return ()
    return tuple(Term(i.index, i.factor * v.factor, v.index) for v, i in zip(volts, amps, strict=True))
