import re

import pytest
from playwright.sync_api import expect

from pvui.kit.i18n import speaking, tr
from tests.driver import ADDRESSES, Visitor


@pytest.mark.parametrize(("locale", "direction"), [("fr-FR", "ltr"), ("ar-DZ", "rtl")])
def test_every_page_and_tab_in_the_browsers_language(browser, server, locale, direction):
    visitor = Visitor(browser, server, locale=locale)
    for address in ADDRESSES:
        page = visitor.open(address).page
        expect(visitor.answer).to_have_css("direction", direction)
        for index in range(page.get_by_role("tab").count()):
            page.get_by_role("tab").nth(index).click()
            assert not re.search(
                r"\b(the|and|with|your)\b", visitor.settle().page.get_by_test_id("stMain").inner_text()
            )
    expect(visitor.open("sizing").page.locator(".plot")).to_have_css("direction", "ltr")
    with speaking(locale[:2]):
        report = visitor.open("design").download(tr("Report")).decode()
        assert (
            f'dir="{direction}"' in report
            and tr("Assumptions and their sources") in report
            and "0,84" in report
        )
    visitor.context.close()


def test_the_address_is_the_study(visitor, browser):
    visitor.open("sizing?place=Oran&load-wh=2500&lolp=abc&fbclid=1").sees("lolp=abc")
    visitor.enter("LOLP target (%)", 5).go("Design").click("School").click("Français")
    expect(visitor.answer).to_contain_text("Oran")
    expect(visitor.page).to_have_url(re.compile("lang=fr"))
    other = Visitor(browser, visitor.server).open(visitor.page.url.removeprefix(visitor.server.url + "/"))
    assert "preset=school" in other.page.url and "lang=fr" in other.page.url
    expect(other.answer).to_have_text(visitor.answer.inner_text())
    other.context.close()


def test_a_lesson_stands_beside_its_chart_a_step_at_a_time(browser, server):
    visitor = Visitor(browser, server, 1280, 720).open("sizing").press("Lesson")
    link = visitor.page.get_by_role("link", name="Start from this link").get_attribute("href")
    visitor.open(link).sees("Algiers").sees("Step 1 of 3")
    lesson, chart = visitor.page.locator(".st-key-lesson"), visitor.page.locator(".plot").bounding_box()
    assert lesson.bounding_box()["x"] > chart["x"] + chart["width"] and chart["y"] < 360
    expect(lesson).to_be_in_viewport(ratio=1)
    visitor.press("Next").enter("Load (Wh a day)", 2000).sees("Snap to the tangent, then")
    expect(lesson).not_to_contain_text("Drag the budget")
    visitor.press("Next").press("Next").sees("What to notice").page.get_by_role(
        "button", name="Close"
    ).click()
    expect(lesson).to_have_count(0)
    visitor.context.close()


def test_a_phone_needs_no_sideways_scrolling(browser, server):
    visitor = Visitor(browser, server, width=390, height=800, color_scheme="dark")
    for address in ADDRESSES:
        main = visitor.open(address).page.get_by_test_id("stMain")
        assert main.evaluate("node => node.scrollWidth - node.clientWidth") <= 1, address
        expect(visitor.page).to_have_url(re.compile("lat="))
    visitor.context.close()
