import re
import sys

import pytest
from playwright.sync_api import expect

from tests.driver import SHAMS_APP, Server, Visitor

WITHOUT_TORCH = """
import sys

class NoTorch:
    def find_spec(name, path, target=None):
        if name == "torch":
            raise ModuleNotFoundError(name, name=name)

sys.meta_path.insert(0, NoTorch)
from pvcli.main import main
main()
"""


def test_a_click_gives_the_networks_answer_and_it_retrains(visitor, shams):
    page = visitor.open("map").page
    town = page.locator(".town-name", has_text="Illizi").bounding_box()
    page.mouse.move(town["x"], town["y"] - 10)
    expect(page.locator(".tip")).to_contain_text("Ideal cost (EUR): ")
    page.mouse.click(town["x"], town["y"] - 10)
    expect(visitor.answer).to_contain_text("near Illizi")
    latitude, longitude = re.search(r"([\d.]+)°N ([\d.]+)°E", visitor.answer.inner_text()).groups()
    for lolp in (0.01, 0.05):
        expected = shams.json("predict", "--lat", latitude, "--lon", longitude, "--lolp", lolp)
        expect(visitor.enter("LOLP target (%)", 100 * lolp).answer).to_contain_text(
            f"{expected['pv_kwp']:.3g} kWp"
        )
    visitor.press("Pin it").sees("Clear the pins").press("Make this the site")

    visitor.sees("It was trained again for this study").press("Table 3", "tab").sees("its answers differ")
    visitor.enter("Longitude", 40).sees("does not extrapolate").press("Lab", "tab").sees("has 12 units")
    expect(visitor.go("Site").answer).to_contain_text(f"{latitude}°N")


def test_the_page_says_which_network_answers_and_warns_only_of_a_wide_miss(visitor, shams):
    page = (
        visitor.open("map?currency=DZD").sees("It is the shipped network").sees("A small error in size").page
    )
    expect(page.get_by_test_id("stAlert")).to_have_count(0)
    expect(page.locator(".legend")).to_contain_text("Ideal cost (DZD)")
    network, exact = (
        f"{shams.json(name, '--place', 'Ghardaïa')['pv_kwp']:.3g}" for name in ("predict", "size")
    )
    visitor.press("Pin it").sees(f"{network} ({exact})")

    visitor.press("Lab", "tab").sees("the very network that colours the map")
    page.get_by_role("slider", name="Gaussian units").press("Home")
    visitor.press("Train").sees("This network has 1 unit.").sees("a second network")
    expect(page.locator(".centre")).to_have_count(1)
    arrays = page.get_by_role("tabpanel").get_by_role("row").filter(has_text="Array (kWp)")
    labs, *others = arrays.inner_text().split()[2:]
    assert others == [network, exact] and labs != network
    expect(visitor.answer).to_contain_text(f"{network} kWp")

    visitor.press("Table 3", "tab").click("Tilt and losses").enter("Azimuth (°)", 0)
    visitor.sees("Recompute for my system").sees("far from the target")


def test_the_map_works_from_the_keyboard(visitor):
    page = visitor.open("map").page
    algeria = page.get_by_role("application", name="Map of Algeria")
    page.get_by_role("button", name="Zoom in").focus()
    page.keyboard.press("Shift+Tab")
    expect(algeria).to_be_focused()
    expect(algeria).to_have_css("outline-style", "solid")
    visitor.sees("Enter picks")

    def south_after(*keys):
        for key in keys:
            page.keyboard.press(key)
        return 32.49 - float(re.match(r"[\d.]+", page.locator(".foot [aria-live]").inner_text())[0])

    step_deg = south_after("ArrowDown")
    closer_deg = south_after("Escape", "+", "ArrowDown")
    assert step_deg > 0 and closer_deg == pytest.approx(step_deg / 2, abs=0.01)
    expect(visitor.settle().answer).to_contain_text("At Ghardaïa")
    page.keyboard.press("Enter")
    expect(visitor.answer).to_contain_text(f"{32.49 - closer_deg:.2f}°N 3.67°E")
    expect(algeria).to_be_focused()


def test_without_torch_the_shipped_network_answers_and_the_page_says_why(browser, shams):
    with Server((sys.executable, "-c", WITHOUT_TORCH, *SHAMS_APP[3:])) as server:
        visitor = Visitor(browser, server).open("map?place=Adrar")
        shipped = f"{shams.json('predict', '--place', 'Adrar')['pv_kwp']:.3g} kWp"
        expect(visitor.answer).to_contain_text(shipped)
        expect(visitor.page.get_by_text("PyTorch")).to_have_count(0)

        visitor.press("Lab", "tab").sees("This is the shipped network").sees("python tasks.py setup")
        expect(visitor.page.get_by_role("button", name="Train")).to_have_count(0)

        visitor.enter("LOLP target (%)", 5).sees("for a LOLP of 1% and the default prices, and not for yours")
        expect(visitor.answer).to_contain_text(shipped)
        assert "Traceback" not in server.log()
        visitor.context.close()
