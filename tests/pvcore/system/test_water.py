import pytest

from pvcore import ShamsError
from pvcore.system.water import Consumer, Water


def test_a_village_and_its_herds_by_hand():
    herds = [Consumer("sheep", 300), Consumer("cattle", 10), Consumer("camels", 20)]
    by_month = Water(2, consumers=[Consumer("people", 200), *herds]).by_month_m3_day(30)
    assert by_month[0] == pytest.approx(2 + (200 * 25 + 300 * 8 + 10 * 40 + 20 * 40) / 1000)
    assert by_month[6] == pytest.approx(2 + (200 * 25 + 300 * 10 + 10 * 75 + 20 * 90) / 1000)


def test_palms_keep_their_mean_and_drink_most_in_their_own_summer():
    palms = Water(consumers=[Consumer("palms", 100, litres_a_day=250)])
    assert palms.by_month_m3_day(30).mean() == pytest.approx(25)
    assert (palms.by_month_m3_day(30).argmax(), palms.by_month_m3_day(-30).argmax()) == (6, 0)


@pytest.mark.parametrize(
    ("make", "setting"),
    [
        (lambda: Water(0), "water-m3"),
        (lambda: Water(-1), "water-m3"),
        (lambda: Water(float("nan")), "water-m3"),
        (lambda: Water(1e-9), "water-m3"),
        (lambda: Water(monthly_m3_day=[5] * 11), "water-monthly"),
        (lambda: Water(monthly_m3_day=[0] * 12), "water-monthly"),
        (lambda: Water(consumers=[Consumer("palms", 1e6)]), "water-for"),
        (lambda: Consumer("horses", 3), "water-for"),
    ],
)
def test_an_impossible_need_is_refused(make, setting):
    with pytest.raises(ShamsError) as refusal:
        make()
    assert refusal.value.setting == setting
