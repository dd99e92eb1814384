"""The words for time, in English, French, Spanish and Arabic."""

import re

from pvcore.tables.vocabulary import any_of, spaced

TIME = any_of(
    "time* date* fecha* horodat* temps tiempo heure hora stamp period* epoch unix ts utc day jour dia تاريخ "
    "وقت زمن (?:created|updated|recorded|measured|start|end)_at last_(?:changed|updated)"
)
TIME_PARTS = {
    "year": any_of("year yr yyyy yy annee an ano anio سنه عام"),
    "day_of_year": any_of(
        "doy day_of_(?:the_)?year jday julian* jour_julien jour_de_l_annee dia_juliano dia_del_ano"
    ),
    "month": any_of("month mo mon mois mes mm شهر"),
    "day": any_of("day dy dd jour jj dia يوم"),
    "hour": any_of("hour* hora_min hr hh hhmm h heure hora time [ecmp]st lst utc ساعه وقت"),
    "minute": any_of("minute* minuto min mn mi دقيقه"),
    "second": any_of("second* segundo sec ss ثانيه"),
}
INTERVAL_END = any_of("end ending fin نهايه")
INTERVAL_START = any_of("start* begin* debut inicio بدايه")
INTERVAL_MIDDLE = any_of("mid middle midpoint cent(?:er|re)d? milieu منتصف")
_MONTHS = (
    "jan* ene* يناير جانفي كانون_ثاني",
    "feb* fev* فبراير فيفري شباط",
    "mar mars march marzo مارس اذار",
    "apr* avr* abr* ابريل افريل نيسان",
    "may* mai مايو ماي ايار",
    "jun* juin يونيو جوان حزيران",
    "jul* juil* يوليو* جويليه تموز",
    "aug* aou* ago* اغسطس اوت غشت اب",
    "sep* set* سبتمبر ايلول",
    "oct* اكتوبر تشرين_اول",
    "nov* نوفمبر تشرين_ثاني",
    "dec* dic* ديسمبر كانون_اول",
)
_MONTH_PATTERNS = tuple(map(any_of, _MONTHS))


def is_a_time_word(name: str) -> bool:
    return any(word.fullmatch(spaced(name)) for word in (TIME, *TIME_PARTS.values()))


def month_named(text: str) -> int | None:
    """From 1. The last name wins, since a Spanish or French weekday may look like March."""
    words = spaced(re.sub(r"\d", " ", text))
    found = [(m.start(), month) for month, p in enumerate(_MONTH_PATTERNS, 1) for m in p.finditer(words)]
    return max(found)[1] if found else None
