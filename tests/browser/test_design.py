from playwright.sync_api import expect

from tests.driver import Visitor
from tests.pvcore.project.test_file import VERSION_1
from tests.sunny import csv_text, sunlight


def test_from_a_place_to_a_report_and_back_from_the_project(visitor, browser, shams, tmp_path):
    visitor.open().enter("Find a commune or wilaya, then press Enter", "salah").press("In Salah · ").go(
        "Design"
    ).click("Clinic")
    expected = shams.json("design", "--place", "In Salah", "--preset", "clinic")
    expect(visitor.answer).to_contain_text(f"{expected['net_present_cost']:,.0f} EUR")
    for tab, text in [
        ("Lifetime cost", "The battery lasts"),
        ("Confidence", "One string of batteries lost"),
        ("Losses", "Served to the load"),
        ("Best tilt", "cheapest to meet"),
        ("All methods", "before they are made whole"),
    ]:
        visitor.press(tab, "tab").sees(text)

    editor = visitor.page.get_by_test_id("stDataFrame").first
    editor.hover(position={"x": 120, "y": 52})
    visitor.settle().page.mouse.down()
    visitor.page.mouse.up()
    visitor.settle().page.keyboard.press("Enter")
    visitor.page.locator("textarea").fill("=1+1")
    visitor.settle().page.keyboard.press("Enter")
    visitor.settle().click("Name or open a project").enter("The site's name in the report", "<b>x</b>")
    expect(visitor.answer).to_contain_text("At <b>x</b>, for")
    report = visitor.download("Report").decode()
    assert "&lt;b&gt;x&lt;/b&gt;" in report and "<td>=1+1</td>" in report
    assert visitor.download("Parts list").count(b"\n") == 7
    assert visitor.download("Hourly results").count(b"\n") == 7305 * 24 + 1
    (tmp_path / "saved.json").write_bytes(visitor.download("Save the project"))
    (tmp_path / "cut.json").write_bytes((tmp_path / "saved.json").read_bytes()[:900])

    other = Visitor(browser, visitor.server).open("design").click("Name or open a project")
    other.upload(tmp_path / "cut.json").sees("Nothing was changed")
    other.upload(VERSION_1).sees("its design has changed").upload(tmp_path / "saved.json")
    expect(other.answer).to_have_text(visitor.answer.inner_text())
    expect(other.go("Site").page.locator("h1")).to_have_text("<b>x</b>")
    other.go("Storage").sees("follows your load").context.close()


def test_a_measured_load_and_other_parts(visitor, tmp_path):
    (tmp_path / "meter.csv").write_text(csv_text(sunlight(5) * 0 + 0.1, "time,Demand"))
    visitor.open("design").click("Measured file").upload(tmp_path / "meter.csv").sees(
        "What is the unit of the load"
    )
    visitor.choose("Unit", "kW").click("Modules and batteries").click("Lead-acid").enter(
        "Module power (Wp)", 330
    )
    visitor.click("Currency and costs").click("DZD")
    for text in ("2,400 Wh", "330 Wp", "Lead-acid", "DZD"):
        expect(visitor.answer).to_contain_text(text)
    visitor.enter("Working voltage (V)", 41.9).enter("Open-circuit voltage (V)", 30).sees("must be above")
    visitor.enter("Open-circuit voltage (V)", 49.6).click("It all runs on DC, with no inverter").sees(
        "DC loads"
    )


def test_a_download_and_being_offline(visitor, services):
    services.faults.append("offline")
    visitor.open("data").press("Download", "tab").press("Download the weather").sees("cannot be reached")
    expect(visitor.answer).to_contain_text("the atlas")
    expect(visitor.press("Download the weather").answer).to_contain_text("NASA POWER")
