import pytest

from pvcore.system import Appliance, Load
from pvcore.system.presets import PRESETS, preset_load
from pvui.kit.i18n import speaking
from pvui.kit.presets import in_language, matching_preset


def test_shamss_names_follow_the_language_and_the_users_do_not():
    load = Load.of_appliances([Appliance("Fan", 50, 2, 3), Appliance("Fan of the ward", 45, 1, 8)])
    with speaking("fr"):
        french = in_language(load)
    assert [item.name for item in french.appliances] == ["Ventilateur", "Fan of the ward"]
    assert in_language(french) == load


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_stays_itself_through_every_language(name):
    load = preset_load(name)
    for code in ("ar", "fr", "en"):
        with speaking(code):
            load = in_language(load)
        assert matching_preset(load) == name
    assert load == preset_load(name)
