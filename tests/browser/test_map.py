import re
import sys

from playwright.sync_api import expect

from pvcore.loggers.villages import TEMPLATE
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
    expect(page.locator(".tip")).to_contain_text("Cost: ")
    page.mouse.click(town["x"], town["y"] - 10)
    expect(visitor.answer).to_contain_text("near Illizi")
    latitude, longitude = re.search(r"([\d.]+)°N ([\d.]+)°E", visitor.answer.inner_text()).groups()
    for lolp in (0.01, 0.05):
        expected = shams.json("predict", "--lat", latitude, "--lon", longitude, "--lolp", lolp)
        expect(visitor.enter("LOLP target (%)", 100 * lolp).answer).to_contain_text(
            f"{expected['pv_kwp']:.3g} kWp"
        )
    visitor.press("Pin it").sees("Clear the pins").press("Make this the site")

    visitor.press("Lab", "tab").sees("Units: 12")
    page.get_by_role("slider", name="Gaussian units").press("ArrowLeft")
    visitor.press("Train").sees("Units: 11")
    expect(page.locator(".centre")).to_have_count(11)
    visitor.press("Table 3", "tab").sees("never published").enter("Longitude", 40).sees(
        "does not extrapolate"
    )
    expect(visitor.go("Site").answer).to_contain_text(f"{latitude}°N")


def test_villages_and_a_system_that_differs(visitor, tmp_path):
    (tmp_path / "villages.csv").write_text(TEMPLATE + "=1+1,3,30,500\n")
    visitor.open("map").press("Villages", "tab").upload(tmp_path / "villages.csv").sees("Row 4:").sees(
        "swapped"
    )
    rows = visitor.download("Download their sizes").decode("utf-8-sig").splitlines()
    assert len(rows) == 4 and rows[3].startswith("4,'=1+1,")
    visitor.click("Tilt and losses").enter("Azimuth (°)", 0).sees("Recompute for my system").sees(
        "well short of the target"
    )


def test_without_torch_the_shipped_network_answers_and_the_page_says_why(browser, shams, tmp_path):
    with Server((sys.executable, "-c", WITHOUT_TORCH, *SHAMS_APP[3:])) as server:
        visitor = Visitor(browser, server).open("map?place=Adrar")
        shipped = f"{shams.json('predict', '--place', 'Adrar')['pv_kwp']:.3g} kWp"
        expect(visitor.answer).to_contain_text(shipped)
        expect(visitor.page.get_by_text("PyTorch")).to_have_count(0)

        visitor.press("Lab", "tab").sees("This is the shipped network").sees("python tasks.py setup")
        expect(visitor.page.get_by_role("button", name="Train")).to_have_count(0)

        visitor.enter("LOLP target (%)", 5).sees("for a LOLP of 1% and the default prices, and not for yours")
        expect(visitor.answer).to_contain_text(shipped)
        (tmp_path / "villages.csv").write_text(TEMPLATE)
        visitor.press("Villages", "tab").upload(tmp_path / "villages.csv").sees("Download their sizes")
        expect(visitor.page.get_by_text("not for yours")).to_have_count(2)
        assert "Traceback" not in server.log()
        visitor.context.close()
