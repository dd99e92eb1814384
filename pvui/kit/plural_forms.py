"""A count's wordings, for a component that counts in the browser."""

from pvcore.messages import Plural
from pvui.kit.i18n import Translator, language

_A_COUNT_OF_EACH_CATEGORY = {"zero": 0, "one": 1, "two": 2, "few": 3, "many": 11, "other": 100}


def plural_forms(template: Plural) -> dict[str, str]:
    """By Unicode's categories, for ``formFor`` in numbers.js."""
    translate = Translator().translate_plural
    forms = {category: translate(template, count) for category, count in _A_COUNT_OF_EACH_CATEGORY.items()}
    return forms | {"language": language()}
