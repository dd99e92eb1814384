"""The comparison with diesel and the grid, on the Design page."""

from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.driver import Visitor

SWITCH = "Compare with diesel and the grid"
ADRAR = ("design", "--place", "Adrar", "--load-wh", 200_000)


def test_one_switch_brings_the_options_and_everything_follows_the_pick(visitor, browser, shams, tmp_path):
    page = visitor.open("design?place=Adrar&load-wh=200000").page
    for tab in ("2. Parts", "3. Prices"):
        assert "enerator" not in visitor.press(tab, "tab").page.get_by_test_id("stMain").inner_text()
    solar_answer = visitor.answer.inner_text()
    visitor.click(SWITCH).enter("Fuel, delivered (EUR per L)", "0,2").click("Grid line")
    visitor.sees("Give the distance to the grid").enter("Distance to the grid (km)", 5)
    expected = shams.json(*ADRAR, "--generator", "--fuel-price", 0.2, "--grid-km", 5)
    options = {option["kind"]: option for option in expected["options"]}
    row = page.get_by_role("row").filter(has_text="Over 20 years")
    expect(row.get_by_role("cell")).to_contain_text(
        [f"{one['net_present_cost']:,.0f}" for one in options.values()]
    )
    for title, kind, drawn in [
        ("Grid line", "grid", "5 km of line"),
        ("Diesel alone", "generator", "12 kW"),
        ("Hybrid", "hybrid", "Generator"),
    ]:
        if kind != "grid":
            visitor.click(title)
        price = f"{options[kind]['capital']:,.0f}"
        expect(visitor.answer).to_contain_text(f"costs {price} EUR")
        expect(page.get_by_role("img", name="One-line diagram")).to_contain_text(drawn)
        visitor.press("Bill", "tab").sees(f"{options[kind]['capital']:,.2f}").press("Cash flow", "tab")
        assert f"{price} EUR" in visitor.download("Report").decode()
    for tab, text in [("Reliability", "The generator out of service"), ("Losses", "From the generator")]:
        visitor.press(tab, "tab").sees(text)

    (tmp_path / "p.json").write_bytes(visitor.download("Save the project"))
    assert shams.json("design", "--project", tmp_path / "p.json") == expected
    hybrid_answer, query = visitor.answer.inner_text(), urlsplit(page.url).query
    other = Visitor(browser, visitor.server).open(f"?{query}")
    assert other.answer.inner_text() == hybrid_answer
    other.go("LOLP curves").sees("you picked another option: Hybrid").context.close()

    visitor.enter("Cap on fuel (L a year)", "lots").sees("Out of date").click(SWITCH)
    assert visitor.answer.inner_text() == solar_answer
    assert visitor.click(SWITCH).answer.inner_text() == hybrid_answer
    expect(page.get_by_label("Distance to the grid (km)")).to_have_value("5")


def test_the_slider_follows_the_hand_and_changes_the_study_only_when_asked(visitor, shams):
    page = visitor.open("design?place=Adrar&load-wh=200000&build=hybrid").page
    answer, slider, ranking = (
        visitor.answer.inner_text(),
        page.locator("input[name=fuel]"),
        page.locator(".fuel li"),
    )
    visitor.sees("a litre, the hybrid costs less than diesel alone")
    expect(page.locator(".fuel .crossing")).to_have_count(2)
    expect(ranking.first).to_contain_text("Hybrid")
    slider.scroll_into_view_if_needed()
    box = slider.bounding_box()
    page.mouse.move(box["x"] + 0.4 * box["width"], box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] - 5, box["y"] + box["height"] / 2, steps=4)
    assert "Diesel alone" in ranking.first.inner_text()  # While the hand is still on it.
    page.mouse.up()
    slider.fill("0.3")
    expected = shams.json(*ADRAR, "--generator", "--fuel-price", 0.3)
    shown = float(ranking.first.locator("b").inner_text())
    assert abs(shown / expected["cost_per_kwh"] - 1) < 0.01 and visitor.settle().answer.inner_text() == answer
    visitor.sees(f"at this price has {expected['pv_kwp']:g} kWp").press("Design for 0.3")
    expect(visitor.answer).to_contain_text(f"burns {expected['fuel_l_a_year']:,.0f} L")
    expect(page.get_by_label("Fuel, delivered (EUR per L)")).to_have_value("0.3")


def test_a_generator_that_is_too_small_is_told_what_would_do(visitor):
    visitor.open("design?place=Adrar&load-wh=48000&build=generator").press("2. Parts", "tab")
    visitor.enter("Generator rating (kW)", 1).sees("a new one of 3 kW").click("Hybrid")
    expect(visitor.answer).to_contain_text("with a 1 kW generator")
    visitor.press("Check a system", "tab").press("Check this system").sees("It meets the target")
