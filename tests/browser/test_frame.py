import sys

import pytest
from playwright.sync_api import expect

from tests.driver import ADDRESSES, Server, Visitor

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
        expect(visitor.page.get_by_label("LOLP target (%)", exact=True)).to_be_visible()
        assert visitor.page.url.partition("?")[0] == f"{server.url}/{address}"
        visitor.sees("How it works").settle().context.close()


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
    visitor.open().go("Storage").enter("Load (Wh a day)", 1500).enter("LOLP target (%)", 2).page.go_back()
    expect(visitor.settle().answer).to_contain_text("1,500 Wh")
    assert "load-wh=1500" in visitor.page.url


def test_an_optional_number_can_be_emptied_again(visitor):
    visitor.open("sizing?tilt=40").click("Tilt and losses").enter("Tilt (°)", "32,5")
    assert "tilt=32.5" in visitor.page.url
    assert "tilt" not in visitor.enter("Tilt (°)", "").page.url
