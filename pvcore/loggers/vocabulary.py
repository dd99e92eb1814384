"""What headers mean, in English, French, Spanish and Arabic. Patterns match the output of ``spaced``."""

from pvcore.loggers.units import unit_in
from pvcore.tables.vocabulary import Vocabulary, any_of

LEVEL = any_of(r"ghi horiz* hor glob_hor g_h h\sh افقي")
GLOBAL_HORIZONTAL = any_of(
    r"ghi glob* glo glot horiz* g_h h\sh gh allsky_sfc_sw_dwn swd swdown swgdn sw_in dw_solar dw_psp ssrd "
    "rsds افقي كلي"
)
SUNLIGHT = any_of(
    "irrad* irr radiat* radiac* radmed rad srad solrad solar_?rad* short_wave* rayonnement* ensoleillement "
    "eclairement insolation insolacion pyrano* pirano* slr slrw slrk* slrmj sunlight gr rg rs اشعاع* سطوع"
)
TILTED = any_of(
    "poa g_poa gti tilt* inclin* gk glob_(?:inc|eff|shd|iam|slg) g_inc slope* geneigt* plane plano "
    r"g_i h\si plan_(?:des?|du) module* panel* panneau* array collector* capteurs facing vertical مائل*"
)
NOT_GLOBAL = any_of(
    "clear* clrsky clr cs csky ciel_clair despejado toa top_of extra* etr terrestrial dire[ck]t* dir dni bni "
    "bhi ebh hb beam normal* diffus* diff dif difus* dhi gb gd gr_i par ppfd photo_?synth* umol μmol uv* lux "
    "illum* lumin* net* refle* rear* back* arriere up upw* uw sw_out swu albedo long_wave* lw* ir infra* "
    "sqr sq sunshine sunrise sunset duration duree heures horas zenith azimuth angle elevation index kt "
    "warme* ratio pct cloud* temp* humid* wind* صافي مباشر منتشر مشتت حراره"
)
RAW_SIGNAL = any_of("mv m_v millivolt* volt* uv_raw raw")
STATISTIC = any_of(
    "std* stdev sd dev max* high hi low min minim* peak pic crete flag* qc qflag quality qualite calidad "
    "uncert* source status code count hst histo* err* forecast* theor* expected potential pot attendu* "
    "percent* pourcent* prevision* predict* rolling قصوي عظمي"
)
MODELLED = any_of(
    "modell?ed modelis* modelad* simul* estim* ideal synth* prevu* previst* target budget planned objectif "
    "soll available possible disponible pvgis pvsyst pvwatts solcast p(?:10|50|75|90|99) محاكاه متوقع*"
)
MEASURED = any_of("measured meas mesure* medid* observ* ground actual reel* ist مقاس* فعلي")
RUNNING_TOTAL = any_of("cumul* accum* acumul* counter compteur contador lifetime index tot_wh تراكمي*")
TOTAL = any_of("total* tot sum somme مجموع اجمالي")
SELF_CONSUMED = any_of("self auto_?consom* autoconsum* direct*")
NO_POWER = any_of("volt* tension current courant corriente amps? freq* reacti* factor جهد تيار")
PV_NAMED = any_of(
    "pv* solar* solaire yield* generation generated generad* generac* produc* produit* rendement "
    "rendimiento ertrag tot_wh_out e_?day e_?today e_?total pac ppv انتاج* توليد شمسي*"
)
ELECTRIC = any_of(
    "power puissance potencia leistung energy energie energia electricity output p ac dc قدره طاقه استطاعه"
)
LOAD = any_of(
    "load* demand* consum* consom* charge_(?:electrique|kw|w) carga used usage use حمل احمال استهلاك"
)
POWER = any_of("power puissance potencia leistung قدره استطاعه")
SO_FAR_TODAY = any_of("today daily e_day")
FLOW_FROM_PV = any_of("(?:pv|solar)_to")
NOT_PV = any_of(
    "generator genset diesel groupe grid reseau red export* import* feed* purchas* batter* bateria charg* "
    "discharg* soc reacti* apparent factor volt* tension current courant corriente freq* temp* specific "
    "p(?:dis)?charge p_?bat* returned loss* perte* rated nominal capacity بطاريه"
)
CHARGE_CONTROLLER = any_of("bulk absorption float victron batter* bateria بطاريه")

PER_DAY = any_of("day daily k?wh_d j jour* quotidien* dia diari* يوم*")
VALUE = any_of("values? val valeur valor wert state reading قيمه")
UNIT = any_of("units? unites? unidad* einheit uom وحده")
STATION = any_of(
    "entity* address slave mppt sensor capteur device* appareil serial* sn inverter onduleur charger "
    "controller meter station* estacion site plant source name nom id key channel canal topic tag param* "
    "variable metric field measurement محطه جهاز"
)

LATITUDE = any_of("lat latitud* خط_عرض")
LONGITUDE = any_of("lon long lng longitud* خط_طول")


FOR_TABLES = Vocabulary(
    subjects=(GLOBAL_HORIZONTAL, SUNLIGHT, PV_NAMED, ELECTRIC),
    asides=(STATISTIC, NOT_GLOBAL),
    titles=("TOA5",),
    unit_in=unit_in,
)
