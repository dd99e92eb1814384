from pvcore.messages import Plural
from pvui.kit.i18n import speaking
from pvui.kit.plural_forms import plural_forms


def test_each_category_has_its_arabic_form():
    with speaking("ar"):
        forms = plural_forms(
            Plural("Range R = {kwh} kWh, or {count} day", "Range R = {kwh} kWh, or {count} days")
        )
    endings = {"one": "واحد", "two": "يومان", "few": "أيام", "many": "يومًا", "other": "يوم", "language": "ar"}
    assert {category: forms[category].split()[-1] for category in endings} == endings
