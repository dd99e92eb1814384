import io
import re

import openpyxl
from playwright.sync_api import expect

from tests.driver import Visitor
from tests.pictures import picture
from tests.pvcore.project.test_file import VERSION_1
from tests.sunny import csv_text, sunlight

A4_PX = {"width": 680, "height": 997}
"""Within the report's margins."""


def price(design):
    return f"costs {design['capital']:,.0f} {design['currency']}"


def saved(visitor, button, folder):
    with visitor.page.expect_download() as download:
        visitor.page.get_by_role("button", name=button).first.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_from_a_villages_name_to_its_report_and_back_from_the_project(visitor, browser, shams, tmp_path):
    page = visitor.page
    page.set_viewport_size({"width": 1366, "height": 768})
    visitor.open().enter("Find a place, then press Enter", "salah").press("In Salah · ")
    visitor.go("Design").click("Rural home")
    expected = shams.json("design", "--place", "In Salah", "--preset", "home")
    expect(visitor.answer).to_contain_text(price(expected))
    expect(visitor.answer).to_contain_text(f"about {expected['short_days_a_year']:.0f} days a year, mostly")
    for shown in (
        visitor.answer,
        page.get_by_role("img", name="One-line diagram"),
        page.get_by_label("Number").first,
    ):
        expect(shown).to_be_in_viewport(ratio=1)
    for tab, text in [
        ("Reliability", "One string of batteries lost"),
        ("Losses", "Served to the load"),
        ("Battery types", "the cheapest to buy is"),
        ("Best tilt", "cheapest to meet"),
        ("All methods", "These are ideal sizes"),
        ("Cash flow", "The battery lasts"),
    ]:
        visitor.press(tab, "tab").sees(text)
    page.get_by_text("How it works").scroll_into_view_if_needed()
    expect(visitor.answer).to_be_in_viewport(ratio=1)

    (tmp_path / "logo.png").write_bytes(picture())
    (tmp_path / "logo.svg").write_text("<svg onload='run()'/>")
    visitor.press("Project", "tab").enter("Project's name", "<b>Puits</b> 3")
    visitor.upload(tmp_path / "logo.svg").sees("not a picture").upload(tmp_path / "logo.png")
    page.get_by_label("Client", exact=True).fill("=APC <i>")  # The click that downloads also enters it.
    report = saved(visitor, "Report", tmp_path)
    assert report.name == "b-Puits-b-3-report.html"
    sheet = visitor.context.new_page()
    sheet.set_viewport_size(A4_PX)
    sheet.emulate_media(media="print")
    sheet.goto(report.as_uri())
    first_page = sheet.locator(".first")
    for text in ("<b>Puits</b> 3", "=APC <i>", f"{expected['capital']:,.0f} EUR"):
        expect(first_page).to_contain_text(text)
    assert first_page.bounding_box()["height"] <= A4_PX["height"]
    assert sheet.get_by_alt_text("Logo").evaluate("image => image.naturalWidth") == 120
    assert sheet.evaluate("document.documentElement.scrollWidth") <= A4_PX["width"]
    sheet.close()

    project = saved(visitor, "Save the project", tmp_path)
    (tmp_path / "cut.json").write_bytes(project.read_bytes()[:900])
    other = Visitor(browser, visitor.server).open("design").press("Project", "tab")
    for file, text in ((tmp_path / "cut.json", "Nothing was changed"), (VERSION_1, "its design has changed")):
        other.page.get_by_label("Open a saved project").locator("input").set_input_files(file)
        other.sees(text).settle()
    other.page.get_by_label("Open a saved project").locator("input").set_input_files(project)
    expect(other.sees("Remove the logo").answer).to_have_text(visitor.answer.inner_text())
    expect(other.settle().go("Site").answer).to_have_text(visitor.answer.inner_text())
    other.go("Storage").sees("follows your load").context.close()


def test_from_a_quotation_to_its_check(visitor, shams):
    study = ("--place", "Adrar", "--preset", "home")
    design = visitor.open("design?place=Adrar&preset=home").answer.inner_text()
    visitor.press("Check a system", "tab").enter("Number of modules", 2).enter("Module power (Wp)", 250)
    visitor.click("Lead-acid").enter("Battery capacity (Ah)", 200).enter("Number of batteries", 2)
    visitor.press("Bill", "tab").enter("Unit price: Modules", 150).enter("Unit price: Batteries", "310,5")
    quoted = (
        *("--modules", 2, "--module-wp", 250, "--price-per-module", 150),
        *("--batteries", 2, "--battery", "lead-acid", "--battery-ah", 200, "--price-per-battery", 310.5),
    )
    check = shams.json("design", *study, *quoted)
    assert check["lolp"] > 0.01
    for text in ("you are checking 2 × 250 Wp", price(check), "It misses the target"):
        expect(visitor.answer).to_contain_text(text)
    bill = openpyxl.load_workbook(io.BytesIO(visitor.download("Download for Excel")), data_only=True).active
    rows = {name: cells[1:5] for name, *cells in bill.values}
    assert rows["Batteries"] == [2, "", 310.5, 621] and abs(rows["Total"][3] - check["capital"]) < 0.01
    assert "Check of a stand-alone solar system" in visitor.download("Report").decode()
    visitor.press("Check a system", "tab").sees("This system misses the target").press("Back to the design")
    expect(visitor.answer).to_have_text(design)
    expect(visitor.press("Check this system").answer).to_contain_text(price(check))


def test_what_is_on_screen_is_computed_or_the_answer_says_not(visitor):
    page = visitor.open("design?place=Adrar&preset=home").press("Parts", "tab").page
    report = page.get_by_role("button", name="Report")
    visitor.enter("Working voltage, Vmp (V)", 41.9).enter("Open-circuit voltage, Voc (V)", 30)
    expect(page.get_by_text("must be above")).to_be_in_viewport()
    visitor.enter("Open-circuit voltage, Voc (V)", 49.6).enter("Module power (Wp)", "550 W")
    expect(visitor.answer).to_contain_text(
        "does not use what you entered in: Module power (Wp). “550 W” is not"
    )
    expect(report).to_be_disabled()
    visitor.enter("Module power (Wp)", 550).enter("Battery capacity (Ah)", 150)
    assert "550 Wp, 41.9 V" in visitor.download("Report").decode()

    lithium = visitor.enter("Unit price: Batteries", 777).answer.inner_text()
    expect(visitor.click("Lead-acid").answer).to_contain_text("Lead-acid")
    expect(page.get_by_label("Unit price: Batteries")).to_have_value("")
    expect(visitor.click("LiFePO₄").answer).to_have_text(lithium)
    expect(page.get_by_label("Battery capacity (Ah)", exact=True)).to_have_value("150")


def test_a_table_outlasts_the_presets_and_a_priced_inverter_can_be_outgrown(visitor):
    page = visitor.open("design?place=Adrar&preset=clinic").page
    page.get_by_label("Add a common appliance…").select_option(label="Router, 10 W")
    expect(visitor.answer).to_contain_text("for 3,358 Wh a day")
    own = visitor.settle().answer.inner_text()
    expect(visitor.click("Clinic").click("My own table").answer).to_have_text(own)
    visitor.click("Clinic").page.get_by_label("Number", exact=True).first.fill("2")
    page.keyboard.press("Enter")
    expect(visitor.press("Back to my earlier table, of 3,358").answer).to_have_text(own)

    visitor.enter("Margin on the load (%)", 300).sees("from 0 to 200, not 300").press("Discard")
    visitor.enter("Unit price: Inverter", 500)
    page.get_by_label("Add a common appliance…").select_option(label="Kettle, 1,500 W")
    visitor.sees("is too small").press("All methods", "tab").press("Clear my inverter")
    expect(visitor.answer).to_contain_text("for 3,733 Wh a day")


def test_on_a_phone_a_half_filled_row_is_kept_and_its_fault_is_in_view(browser, server):
    visitor = Visitor(browser, server, 390, 800).open("design?place=Adrar&preset=home")
    page, rows = visitor.page, visitor.page.locator(".row")
    expect(visitor.answer).to_contain_text("for 1,360 Wh a day")

    def enter(label, text):
        rows.last.get_by_label(label, exact=True).fill(text)
        page.keyboard.press("Enter")
        visitor.settle()

    visitor.press("Add your own")
    enter("Appliance", "=Pump")
    enter("Power (W)", "100")
    expect(rows.last.get_by_role("alert")).to_contain_text("Fill in “Hours a day”")
    for shown in (rows.last.get_by_role("alert"), *rows.last.locator(".cells input").all(), visitor.answer):
        expect(shown).to_be_in_viewport(ratio=1)
    expect(visitor.answer).to_contain_text("Out of date")
    visitor.press("Parts", "tab").press("Load", "tab")
    enter("Hours a day", "2")
    expect(visitor.answer).to_contain_text("for 1,560 Wh a day")
    rows.last.locator("summary").click()
    rows.last.get_by_label("Supply").select_option("dc")
    enter("Start (×)", "4")
    expect(page.get_by_role("img", name="One-line diagram")).to_contain_text("DC loads")
    page.get_by_label("Add a common appliance…").select_option(label="Kettle, 1,500 W")
    expect(rows.last).to_have_accessible_name("Kettle")
    assert re.search(r"<td>=Pump</td>.*<td>DC</td><td>4</td>", visitor.settle().download("Report").decode())
    visitor.context.close()


def test_a_measured_load_in_another_currency(visitor, tmp_path):
    (tmp_path / "meter.csv").write_text(csv_text(sunlight(5) * 0 + 0.1, "time,Demand"))
    visitor.open("design").click("Measured file").upload(tmp_path / "meter.csv")
    expect(visitor.sees("What is the unit of the load").answer).to_contain_text("Out of date")
    visitor.choose("Unit", "kW").click("It all runs on DC, with no inverter").sees("DC loads")
    visitor.press("Prices", "tab").click("DZD")
    expect(visitor.answer).to_contain_text(re.compile("2,400 Wh.*DZD"))
    expect(visitor.answer).not_to_contain_text("Out of date")
    assert visitor.press("Losses", "tab").download("Hourly results").count(b"\n") == 7305 * 24 + 1
