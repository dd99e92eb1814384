"""Which headers name the air, the wind, or a part of the sunlight, and in which units."""

import re
from typing import Literal

from pvcore.loggers import vocabulary as words
from pvcore.tables.vocabulary import any_of, spaced, without_brackets

Role = Literal["air", "some air", "hottest", "coldest", "wind", "normal", "level beam", "beam", "diffuse"]
"""“Some air” is a temperature that does not say whose, and “beam” does not say its plane."""

_TEMPERATURE = any_of("temp tempc temperatur* tmed tmoy tmean tavg tmax tmin حراره")
_AIR = any_of(
    "t2m t_air tair air_?t[cf]? air_?temp* t_amb* amb_?temp* dry_bulb t_ext t_out temp_?out* out_?temp*"
)
_OUTDOORS = any_of("air aire amb ambi* ext exterieur* outdoor outside 2m هواء جو محيط*")
_NOT_THE_AIR = any_of(
    "panel* panneau* mod modul* cell* celula pv back* surface skin batt* bateria logger intern* inside "
    "indoor in int inverter onduleur heatsink radiator cabinet box cpu board case dome body sensor pyr* cmp* "
    "dew* rosee rocio wet humide soil sol suelo ground water eau agua sky apparent feel* ressenti* chill "
    "heat range amplitude delta diff* coef* category hora heure time لوح بطاريه تربه ندي"
)
_HOTTEST, _COLDEST = any_of("max* tmax hi high* قصوي عظمي"), any_of("min minim* tmin lo low* دنيا صغري")
_WIND = any_of(
    "wind wind_?sp* wspd ws ws2m ws10m vent vitesse_du_vent viento vel_?viento vv vvmed vvent رياح"
)
_NOT_ITS_SPEED = any_of(
    "dir* wd deg* bearing gust* rafale* racha* chill run samp* power turbine energy k?wh? u v "
    "(?:[3-9][05]|[12]\\d\\d)_m اتجاه"
)
_NORMAL = any_of("dni bni gb_n dir_n direct_n normal* dn_?irr*")
_LEVEL_BEAM, _BEAM = any_of("bhi ebh gb_[hi] horiz*"), any_of("bhi ebh gb direct* beam مباشر")
_DIFFUSE = any_of("dhi gd dif diff diffus* difus* منتشر مشتت")
_NOT_A_PART = any_of(
    "clear* clrsky clr cs csky toa etr* extra* illum* lux lx par uv* fraction ratio index tilt* inclin* poa "
    "plane temp* wind* vent viento pressure consum* direction direccion current"
)
_PER_M_S = {
    r"km ?/? ?h|kph": 1 / 3.6,
    r"mph|mi ?/ ?h": 0.44704,
    r"\b(?:kn|kts?|knots?|n(?:oe|œ)uds?)\b": 0.51444,
}
_FAHRENHEIT = re.compile(r"\b(?:f|deg ?f|temp ?f|air ?tf|fahrenheit)\b")
_TIME_IN_A_HEADER = re.compile(r"\d+[ ]?-?min\w*")


def role_of(name: str, details: str) -> Role | None:
    header = spaced(_TIME_IN_A_HEADER.sub("", f"{name} {details}"))
    is_extreme = _HOTTEST.search(header) or _COLDEST.search(header)
    if words.STATISTIC.search(_COLDEST.sub("", _HOTTEST.sub("", header))):
        return None
    if _AIR.search(header) or _TEMPERATURE.search(header) or spaced(without_brackets(name)) in ("t", "ta"):
        return _as_air(header)
    if is_extreme or words.RAW_SIGNAL.search(header):
        return None
    if _WIND.search(header):
        return None if _NOT_ITS_SPEED.search(header) else "wind"
    return None if _NOT_A_PART.search(header) else _as_a_part(header)


def _as_air(header: str) -> Role | None:
    if _NOT_THE_AIR.search(header):
        return None
    if _HOTTEST.search(header):
        return "hottest"
    if _COLDEST.search(header):
        return "coldest"
    return "air" if _AIR.search(header) or _OUTDOORS.search(header) else "some air"


def _as_a_part(header: str) -> Role | None:
    if _DIFFUSE.search(header):
        return "diffuse"
    if _NORMAL.search(header):
        return "normal"
    if _BEAM.search(header):
        return "level beam" if _LEVEL_BEAM.search(header) else "beam"
    return None


def m_s_per_unit(header: str) -> float:
    """Metres a second, unless the header names another unit."""
    text = header.lower().replace("_", " ")
    return next((factor for pattern, factor in _PER_M_S.items() if re.search(pattern, text)), 1)


def is_fahrenheit(header: str) -> bool:
    return bool(_FAHRENHEIT.search(spaced(header.replace("º", "°"))))
