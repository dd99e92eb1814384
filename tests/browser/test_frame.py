import asyncio
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from playwright.sync_api import expect

from benchmarks.classroom import PAGES, Student, faults
from tests.driver import ADDRESSES, ROOT, Server, Visitor

STREAMLIT_RUN = (
    sys.executable,
    "-m",
    "streamlit",
    "run",
    "app.py",
    "--server.headless=true",
    "--server.port",
)


@pytest.mark.parametrize("address", ADDRESSES)
def test_every_address_opens_on_an_answer_from_cold(browser, address):
    with Server(STREAMLIT_RUN) as server:
        visitor = Visitor(browser, server).open(address)
        expect(visitor.answer).to_be_visible()
        expect(visitor.page.get_by_test_id("stSidebar").get_by_text("Français")).to_be_visible()
        assert visitor.page.url.partition("?")[0] == f"{server.url}/{address}"
        visitor.sees("How it works").settle().context.close()


def test_a_class_can_arrive_at_a_server_that_has_just_started():
    async def arrive(server):
        students = [Student(server, seat) for seat in range(len(PAGES))]
        await asyncio.gather(*(student.lesson((0, 0), 0, 2) for student in students))

    with Server() as server, ThreadPoolExecutor(1) as pool:  # Playwright has this thread's event loop.
        pool.submit(asyncio.run, arrive(server)).result()
        assert faults == [] and "Traceback" not in server.log()


def test_inputs_hold_across_pages_and_a_bad_one_is_kept_with_its_reason(visitor):
    visitor.open().enter("Load (Wh a day)", 2500).go("LOLP curves")
    expect(visitor.answer).to_contain_text("2,500 Wh")
    visitor.enter("Array price (EUR per kWp)", -5).sees("must be a number above zero, not -5")
    expect(visitor.answer).to_contain_text("Out of date")
    expect(visitor.page.get_by_label("Array price (EUR per kWp)", exact=True)).to_have_value("-5")
    visitor.enter("LOLP target (%)", 0).sees("A target of zero cannot be met")
    visitor.enter("LOLP target (%)", 2).click("Tilt and losses").enter("Tilt (°)", 25).go("Site").sees(
        "Tilted 25°"
    )
    expect(visitor.go("LOLP curves").answer).to_contain_text("at most 2%")


def test_back_goes_to_the_last_page_whatever_was_edited(visitor):
    visitor.open().go("LOLP curves").enter("Load (Wh a day)", 1500).enter("LOLP target (%)", 2).page.go_back()
    expect(visitor.settle().answer).to_contain_text("1,500 Wh")
    assert "load-wh=1500" in visitor.page.url


@pytest.mark.parametrize(("locale", "half"), [("en-US", "0,5"), ("fr-FR", "0.5"), ("ar-DZ", "٠٫٥")])
def test_a_half_is_a_half_in_any_browser(browser, server, locale, half):
    visitor = Visitor(browser, server, locale=locale).open("sizing?lang=en")
    visitor.enter("LOLP target (%)", half).enter("Load (Wh a day)", "٢٤٠٠")
    expect(visitor.answer).to_contain_text("2,400 Wh a day, missing at most 0.5%")
    expect(visitor.page.get_by_label("Load (Wh a day)", exact=True)).to_have_attribute("inputmode", "decimal")
    visitor.context.close()


def test_a_number_that_reads_two_ways_follows_the_language_or_is_asked_about(visitor):
    expect(visitor.open("sizing").enter("Load (Wh a day)", "2,500").answer).to_contain_text("2,500 Wh")
    visitor.click("Français").enter("Consommation (Wh/jour)", "3,500").sees("3500")
    expect(visitor.page).to_have_url(re.compile("load-wh=2500&"))
    expect(visitor.page.locator(".st-key-stale")).to_contain_text("3,5")


def test_no_page_has_a_field_that_drops_a_comma():
    sources = [path.read_text(encoding="utf-8") for path in (ROOT / "pvui").rglob("*.[pj][ys]")]
    assert sources and not any(re.search(r'\.number_input[(,]|type: "number"', text) for text in sources)


def test_the_sidebar_shows_what_the_page_uses(visitor):
    def fields():
        return visitor.page.get_by_test_id("stSidebar").get_by_role("textbox").count()

    visitor.open().enter("Array price (EUR per kWp)", "dear")
    assert fields() == 4
    for title, count in (("Data", 0), ("Fluctuations", 0), ("Pumping", 1)):
        expect(visitor.go(title).answer).not_to_contain_text("Out of date")
        assert fields() == count, title
        expect(visitor.page.get_by_test_id("stSidebar").get_by_role("link", name="Ghardaïa")).to_be_visible()
    expect(visitor.go("Site").answer).to_contain_text("Out of date")
    visitor.go("Data").press("2.7 years of PV output").go("Site").click("Tilt and losses")
    expect(visitor.page.get_by_role("slider")).to_have_count(3)


def test_an_optional_number_can_be_emptied_again(visitor):
    visitor.open("sizing?tilt=40").click("Tilt and losses").enter("Tilt (°)", "32,5")
    assert "tilt=32.5" in visitor.page.url
    assert "tilt" not in visitor.enter("Tilt (°)", "").page.url


def test_the_old_answer_dims_while_the_new_one_is_slow_to_come(visitor):
    held = []

    def relay(page_side):
        def pass_on(message):
            if held or b"2,000 Wh a day" in message:
                held.append(partial(page_side.send, message))
            else:
                page_side.send(message)

        page_side.connect_to_server().on_message(pass_on)

    visitor.page.route_web_socket(re.compile("stream"), relay)
    answer = visitor.open().answer.get_by_test_id("stElementContainer").first
    visitor.page.get_by_label("Load (Wh a day)", exact=True).fill("2000")
    visitor.page.keyboard.press("Enter")
    expect(answer).to_have_css("opacity", "0.33")
    while held:
        held[0]()
        del held[0]
    expect(answer).to_contain_text("2,000 Wh")
    expect(visitor.settle().page.locator("html")).not_to_have_attribute("data-waiting", "")
