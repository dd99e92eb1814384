import json

from playwright.sync_api import expect

from tests.pvcore.pumping.sunpumps import ROWS

FARM = ("pump", "--place", "Ghardaia", "--water-m3", 47, "--head-m", 25)
TABLE = "Or a data sheet's table, typed or pasted"


def bought(found):
    parts = f"{found['modules']} × {found['module_wp']:g} Wp of modules, a pump of {found['pump_w']:,.0f} W"
    return f"{parts} and a tank of {found['tank_m3']:g} m³. They cost {found['capital']:,.0f}"


def paste(visitor, text):
    visitor.page.get_by_label(TABLE, exact=True).fill(text)
    return visitor.press("Read the table")


def test_it_opens_on_the_commands_answer_with_the_explorer_and_each_tab_opens(visitor, shams):
    page = visitor.open("pumping").sees("The line touches the curve").sees("Least tank").page
    expect(visitor.answer).to_contain_text(bought(shams.json(*FARM)))
    expect(page.locator(".dot.design")).to_be_visible()
    before = page.locator(".verdict").inner_text()
    page.locator("input[name=price]").fill("-1")
    expect(page.locator(".verdict")).not_to_have_text(before)
    visitor.settle().page.locator(".explorer svg").click(position={"x": 300, "y": 150})
    visitor.sees("of the water undelivered")
    for tab, text in {
        "Water": "The worst three weeks",
        "Reliability": "The well's water 5 m lower",
        "Pump and tilt": "The best tilt for this system is 35°",
        "Costs": "The sun is cheaper",
    }.items():
        page.get_by_role("tab", name=tab, exact=True).click()
        visitor.settle().sees(text)
    assert b"Solar water pump" in visitor.download("Report")


def test_each_way_of_giving_the_need_keeps_its_entries_and_the_link_holds_them(visitor, shams):
    visitor.open("pumping").click("People, animals, palms").enter("People, at a standpipe", "")
    visitor.enter("Sheep and goats", "").sees("No water is needed").enter("Date palms", 100)
    palms = bought(shams.json(*FARM[:3], "--water-for", "palms=100", *FARM[5:]))
    expect(visitor.answer).to_contain_text(palms)
    expect(visitor.answer).not_to_contain_text("Out of date")
    visitor.click("By month").enter("January", 60)
    expect(visitor.answer).to_contain_text("to 60 m³ a day")
    expect(visitor.click("Constant").answer).to_contain_text("lift 47 m³")
    expect(visitor.click("People, animals, palms").answer).to_contain_text(palms)
    expect(visitor.open("pumping?" + visitor.page.url.partition("?")[2]).answer).to_contain_text(palms)


def test_a_weak_well_gives_the_yield_that_works(visitor):
    page = visitor.open("pumping").enter("Well's yield (m³/h)", 2).sees("cannot give this water").page
    enough = page.get_by_text("cannot give this water").inner_text().partition("a yield of ")[2].split()[0]
    expect(visitor.enter("Well's yield (m³/h)", enough).answer).to_contain_text("buy")


def test_a_pasted_table_is_kept_when_refused_and_comes_back_from_its_project(visitor, tmp_path):
    page = visitor.open("pumping?water-m3=15&head-m=25").press("2. Parts", "tab").page
    text = "\n".join("\t".join(map(str, row)).replace(".", ",") for row in ROWS)
    paste(visitor, text + "\n20\t300").sees("“20 300” is not a head").sees("Out of date")
    expect(page.get_by_label(TABLE, exact=True)).to_have_value(text + "\n20\t300")
    paste(visitor, text).sees("flows in L/min")
    expect(visitor.answer).to_contain_text("a pump of 749 W")
    answer, saved = visitor.answer.inner_text(), visitor.download("Save the project")
    assert len(json.loads(saved)["study"]["pumping"]["pump"]["table"]) == len(ROWS)
    (tmp_path / "well.json").write_bytes(saved)
    visitor.open("pumping").press("4. Project", "tab").page.locator("input[type=file]").last.set_input_files(
        tmp_path / "well.json"
    )
    expect(visitor.answer).to_have_text(answer, use_inner_text=True)
    written = visitor.settle().press("2. Parts", "tab").page.get_by_label(TABLE, exact=True).input_value()
    expect(paste(visitor, written + "\n").answer).to_have_text(answer, use_inner_text=True)


def test_a_check_and_the_design_each_keep_their_sizes(visitor, shams):
    design = visitor.open("pumping").answer.inner_text()
    visitor.press("Check a system", "tab").enter("Number of modules", 9).enter("Tank's volume (m³)", 40)
    checked = shams.json(*FARM, "--modules", 9, "--tank-m3", 40, "--pump-w", 1300)
    visitor.sees("It misses the target").sees(checked["warnings"][1])
    expect(visitor.press("Back to the design").answer).to_have_text(design, use_inner_text=True)
    expect(visitor.press("Check this system").answer).to_contain_text(f"checking {bought(checked)}")


def test_a_checked_systems_tilt_is_its_own(visitor, shams):
    design = visitor.open("pumping").answer.inner_text()
    visitor.press("Check a system", "tab").enter("Tilt (°)", 5).sees("It misses the target").sees("Tilted 5°")
    expect(visitor.page.get_by_role("row", name="To buy")).to_contain_text("10,73010,730")
    expect(visitor.press("Back to the design").answer).to_have_text(design, use_inner_text=True)
    visitor.sees("Tilted 35°").press("Check this system").sees("Tilted 5°")


def test_a_price_that_is_taken_away_frees_its_part(visitor, shams):
    visitor.open("pumping").press("3. Prices", "tab").enter("Price of the pump and its drive", 1200)
    visitor.sees("Kept as given: Pump's power").enter("Price of the pump and its drive", "")
    visitor.press("1. Water", "tab").enter("Water (m³ a day)", 5)
    expect(visitor.answer).to_contain_text(bought(shams.json(*FARM[:4], 5, *FARM[5:])))
    expect(visitor.page.get_by_text("Kept as given")).to_have_count(0)


def test_a_price_keeps_its_part_and_follows_the_currency(visitor):
    page = (
        visitor.open("pumping").press("3. Prices", "tab").enter("Price of the pump and its drive", 1000).page
    )
    expect(visitor.answer).to_contain_text("1,300 W and a tank of 47 m³. They cost 10,290 EUR")
    expect(visitor.click("DZD").answer).to_contain_text("1,543,500 DZD")
    expect(page.get_by_label("Price of the pump and its drive", exact=True)).to_have_value("150000")


def test_the_pump_preset_points_here(visitor):
    expect(visitor.open("design?preset=pump").answer).to_contain_text("batteries")
    expect(visitor.click("Size a pump and a tank").answer).to_contain_text("a tank of")
