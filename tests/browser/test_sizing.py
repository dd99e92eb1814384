import re

from playwright.sync_api import expect


def middle(locator):
    """The chart is drawn anew on each change, so the element is found and measured in one step."""
    locator.wait_for()
    [box] = locator.evaluate_all("nodes => nodes.map(node => node.getBoundingClientRect().toJSON())")
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_the_line_follows_the_hand(visitor):
    page = visitor.open("sizing").sees("The line touches the curve").page
    x, y = middle(page.locator("input[name=budget]"))
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 60, y, steps=3)
    visitor.sees("The line cuts the curve")
    page.mouse.move(x - 100, y, steps=3)
    visitor.sees("The line misses the curve")
    page.mouse.up()
    visitor.press("Snap to the tangent").sees("The line touches the curve")

    x, y = middle(page.locator(".dot.simulated"))
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 60, y - 30, steps=3)
    visitor.sees("The line cuts the curve")
    page.mouse.up()


def test_the_price_slider_moves_the_optimum_and_leaves_the_studys_price(visitor, shams):
    page = visitor.open("sizing?place=Ghardaia&battery-price=350").page
    expect(page.locator(".dot.design")).to_be_visible()
    before, _ = middle(page.locator(".dot.simulated"))
    page.locator("input[name=price]").fill("-1")
    best = shams.json("size", "--place", "Ghardaia", "--battery-price", 35)
    sizes = f"{best['pv_kwp']:.3g} kWp"
    expect(page.locator(".verdict")).to_contain_text(sizes)
    assert middle(page.locator(".dot.simulated"))[0] > before + 50
    expect(visitor.answer).to_contain_text(sizes)
    expect(visitor.answer).to_contain_text("Your study keeps its 350 EUR")
    design = shams.json("design", "--place", "Ghardaia", "--battery-price", 350)
    expect(visitor.settle().go("Design").answer).to_contain_text(f"costs {design['capital']:,.0f} EUR")
    expect(page.get_by_label("Battery price (EUR per useful kWh)", exact=True)).to_have_value("350")


def test_a_click_shows_those_sizes_and_each_tab_opens(visitor):
    page = visitor.open("sizing").press("CA–CS").sees("Battery CS (days of load)").page
    expect(page.locator(".axes sub")).to_have_text(["A", "S"])
    expect(page.locator(".explorer svg .sub")).to_have_text(["S", "A"])
    x, y = middle(page.locator(".dot.simulated"))
    page.mouse.click(x + 150, y - 120)
    visitor.sees("The sizes that you clicked").settle()
    visitor.click("Show the paper's analytical curve")
    expect(page.locator(".curve.paper")).to_be_visible()
    visitor.press("The analytical method", "tab").sees("times as much").sees("Cost (EUR)")
    visitor.press("The paper's Table 2", "tab").sees("All 32 rows")
    visitor.press("The paper's eight sites", "tab").sees("Array area (m²)")


def test_the_explorer_from_the_keyboard_alone_in_its_currency(visitor, shams):
    page = visitor.open("sizing?place=Ghardaia&currency=USD&pv-price=800&battery-price=350").page
    best = shams.json("size", "--place", "Ghardaia", "--pv-price", 800, "--battery-price", 350)
    budget = page.get_by_role("slider", name="Budget", exact=True)
    expect(budget).to_have_attribute("aria-valuetext", f"{best['cost']:.0f}\u00a0USD")
    budget.press("ArrowLeft")
    expect(page.locator(".verdict")).to_contain_text(f"is {0.005 * best['cost']:.3g} USD short")

    page.keyboard.press("Shift+Tab")
    expect(page.get_by_role("application")).to_be_focused()
    expect(page.locator(".spoken")).to_contain_text(f"{best['pv_kwp']:.3g} kWp")
    for key in ("Shift+ArrowUp", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    kwp, kwh = re.findall(r"([\d.]+) kW", page.locator(".spoken").text_content())
    assert float(kwp) > 1.1 * best["pv_kwp"] and float(kwh) > best["battery_useful_kwh"]
    visitor.sees("The sizes that you clicked").settle()
    expect(page.get_by_test_id("stMetricValue")).to_contain_text([f"{kwp} kWp", f"{kwh} kWh"])

    for key in ("Tab", "Tab", "ArrowRight", "Tab"):
        page.keyboard.press(key)
    expect(page.get_by_role("button", name="Back to my price, 350 USD")).to_be_focused()
    visitor.settle()
    for key in ("Enter", "Tab", "Enter"):
        page.keyboard.press(key)
        visitor.settle()
    visitor.sees("The line touches the curve").sees("The cheapest ideal sizes.")
