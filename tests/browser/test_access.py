"""What axe-core finds in the pages, and the mirror image that Arabic takes."""

import os

import pytest
from playwright.sync_api import expect

from tests.driver import ADDRESSES, ROOT, Visitor

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
SERIOUS = """async () => {
  const { violations } = await axe.run(document, { resultTypes: ["violations"] });
  return violations
    .filter((found) => ["serious", "critical"].includes(found.impact))
    .flatMap((found) => found.nodes.map((node) => `${found.id}: ${node.html} ${node.failureSummary}`));
}"""


@pytest.fixture
def axe():
    if not AXE.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs axe-core: run npm ci")
    return AXE


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious(browser, server, axe, theme):
    visitor, found = Visitor(browser, server, color_scheme=theme, reduced_motion="reduce"), {}
    for address in ADDRESSES:
        page = visitor.open(f"{address}?lesson=1&build=solar&preset=school").page
        page.add_script_tag(path=axe)
        found[address] = page.evaluate(SERIOUS)
    assert {address: faults for address, faults in found.items() if faults} == {}
    visitor.context.close()


def test_a_table_too_wide_for_a_phone_takes_the_keyboard(browser, server):
    visitor = Visitor(browser, server, 390, 800).open("sizing?lang=fr").press("Tableau 2", "tab")
    expect(visitor.page.get_by_test_id("stTable").locator("div:has(> table)")).to_have_attribute(
        "tabindex", "0"
    )
    visitor.context.close()


@pytest.mark.parametrize(("locale", "code"), [("ar-DZ", "ar"), ("en-GB", "ar"), ("ar-DZ", "en")])
def test_the_pages_language_alone_sets_the_direction(browser, server, locale, code):
    def is_before(first, second):
        first_x, second_x = (one.bounding_box()["x"] for one in (first, second))
        return first_x > second_x if code == "ar" else first_x < second_x

    visitor = Visitor(browser, server, locale=locale).open(f"map?lang={code}")
    page, sidebar = visitor.page, visitor.page.get_by_test_id("stSidebar")
    links, titles = page.get_by_test_id("stTopNavLink"), page.get_by_role("columnheader")
    assert is_before(sidebar, visitor.answer)
    assert is_before(links.nth(0), links.nth(1)) and is_before(titles.nth(0), titles.nth(1))

    sidebar.locator("summary").click()
    slider = visitor.settle().page.get_by_test_id("stSlider").first
    track = slider.locator("[role=group] > div > div").first
    box, thumb = track.bounding_box(), slider.get_by_test_id("stSliderThumbValue").bounding_box()
    share = (thumb["x"] + thumb["width"] / 2 - box["x"]) / box["width"]
    assert share == pytest.approx(0.9 if code == "ar" else 0.1, abs=0.03)  # 4 of 40.
    expect(track).to_have_css("scale", "-1 1" if code == "ar" else "none")
    visitor.context.close()


def test_a_phones_menu_closes_on_the_page_that_is_chosen(browser, server):
    visitor = Visitor(browser, server, 390, 800).open()
    sidebar = visitor.page.get_by_test_id("stSidebar")
    visitor.page.get_by_test_id("stExpandSidebarButton").click()
    sidebar.get_by_role("link", name="Pumping").click()
    expect(visitor.page.get_by_role("heading", level=1)).to_have_text("Pumping")
    expect(sidebar).not_to_be_in_viewport()
    visitor.settle().context.close()
