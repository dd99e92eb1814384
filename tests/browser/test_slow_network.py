"""A widget's code is fetched when it is first drawn, so a page can be used before it is there."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect


@contextmanager
def late(visitor, widget):
    held, visitor.awaits_widgets = [], False
    visitor.page.route(f"**/{widget}.*.js", lambda route: held.append(route))
    yield
    (route,) = held
    with visitor.page.expect_response(route.request.url):
        route.continue_()
    expect(visitor.page.get_by_test_id("stSkeleton")).to_have_count(0)


@pytest.mark.parametrize("widget", ["Checkbox", "ButtonGroup", "TextInput", "Slider"])
def test_a_widget_that_arrives_late_shows_the_study_and_leaves_it_alone(visitor, widget):
    with late(visitor, widget):
        page = visitor.open("design?place=Adrar&load-wh=4800&build=generator&fuel-price=0.3&tilt=40").page
        visitor.click("Tilt and losses").press("2. Parts", "tab")
        address, answer = page.url, visitor.answer.inner_text()
    expect(page.get_by_role("switch", name="Compare with diesel")).to_be_checked()
    expect(page.get_by_role("radio", name="Diesel alone")).to_be_checked()
    for label, text in [
        ("Load (Wh a day)", "4800"),
        ("Fuel, delivered (EUR per L)", "0.3"),
        ("Tilt (°)", "40"),
    ]:
        expect(page.get_by_label(label, exact=True)).to_have_value(text)
    visitor.press("3. Prices", "tab")
    assert (page.url, visitor.answer.inner_text()) == (address, answer)


def test_a_list_that_arrives_late_keeps_its_choice(visitor):
    with late(visitor, "Selectbox"):
        answer = visitor.open("storage").click("Tilt and losses").answer.inner_text()
    assert visitor.click("Tilt and losses").answer.inner_text() == answer
