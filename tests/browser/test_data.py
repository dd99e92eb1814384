from playwright.sync_api import expect

from tests.driver import Visitor
from tests.sunny import csv_text, sunlight
from tools.real_records import ALGIERS_FILE


def test_a_question_is_answered_in_place_and_the_file_stays_private(visitor, browser, tmp_path):
    path = tmp_path / "_x_ :red[log].CSV"
    path.write_text(csv_text(sunlight(40) / 100, "time,a,<b>b</b>", number="1,{}".format))
    visitor.open("data").upload(path).sees("Which column holds")
    expect(visitor.answer).to_contain_text("the atlas")
    visitor.choose("Column", "<b>b</b>").sees("What is the unit of “<b>b</b>”").enter("Scale", 100).choose(
        "Unit", "W/m²"
    )
    expect(visitor.answer).to_contain_text("_x_ :\u2060red[log].CSV")
    visitor.press("Carpet", "tab").sees("Blank cells are gaps").press("Monthly means", "tab").sees("In use")
    assert visitor.download("Download the cleaned record").count(b"\n") == 40 * 24 + 1

    (tmp_path / "junk.xlsx").write_bytes(b"PK\x03\x04")
    visitor.upload(tmp_path / "junk.xlsx").sees("The previous data is still in use")
    visitor.go("LOLP curves").sees("too few days of January")
    other = Visitor(browser, visitor.server).open("data")
    expect(other.answer).to_contain_text("the atlas")
    other.context.close()


def test_the_algiers_record_gives_the_command_lines_design(shared, visitor, shams):
    path = shared / "weather" / ALGIERS_FILE
    best = shams.json("size", "--lat", 36.754, "--lon", 3.059, "--file", path)
    visitor.open().enter("Latitude", 36.754).enter("Longitude", 3.059).go("Data").upload(path).go("Site")
    visitor.sees(f"{best['pv_kwp']:.3g} kWp and {best['battery_useful_kwh']:.3g} kWh")
    design = shams.json("design", "--lat", 36.754, "--lon", 3.059, "--file", path)
    expect(visitor.answer).to_contain_text(f"costs {design['capital']:,.0f} EUR")


def test_a_sample_then_the_atlas_then_typed_means(visitor):
    visitor.open("data").press("2.7 years of PV output").sees("daylight saving").press(
        "Use the atlas instead"
    )
    expect(visitor.answer).to_contain_text("Ghardaïa")
    visitor.press("Type monthly means", "tab").enter("January", 19).go("Site").go("Data")
    visitor.press("Type monthly means", "tab").press("Use these means").sees("January: 19 kWh")
    expect(visitor.enter("January", 3).press("Use these means").answer).to_contain_text(
        "twelve monthly means"
    )
    expect(visitor.press("Upload a file", "tab").press("golden-pv-log.csv again").answer).to_contain_text(
        "105.17°W"
    )


def test_a_file_without_a_site_does_not_inherit_the_last_files(visitor, tmp_path):
    (tmp_path / "mine.csv").write_text(csv_text(sunlight(10)))
    visitor.open("data?place=Adrar").press("A clear day").upload(tmp_path / "mine.csv").sees(
        "Where was it measured?"
    )
    expect(visitor.answer).to_contain_text("at Adrar")
    visitor.open(visitor.page.url.partition(str(visitor.server.port) + "/")[2]).sees(
        "which an address does not hold"
    )


def test_a_download_and_a_broken_connection(visitor, services):
    services.faults += ["closed"] * 3
    visitor.open("data").press("Download", "tab").press("Download the weather").sees("after three tries")
    expect(visitor.answer).to_contain_text("the atlas")
    expect(visitor.press("Download the weather").answer).to_contain_text("NASA POWER")


def test_a_download_with_gaps_is_fetched_again(visitor, services, monkeypatch):
    again = "Fetch the missing days again"
    monkeypatch.setattr(services, "gaps", [("2020-03-01", "2020-03-10")])
    visitor.open("data?place=Djanet").press("Download", "tab").press("Download the weather")
    visitor.sees("Days with gaps in their sunlight: 10, in 2020")
    services.gaps.append(("2020-06-01", "2020-06-30"))
    visitor.press(again).sees("has no more of them yet").sees("sunlight: 10, in 2020")
    services.faults.append((422, {"messages": ["**Not** :red[now]"]}))
    visitor.press(again).sees("(**Not** :\u2060red[now])").sees("The previous data is still in use")

    services.gaps.clear()
    before = services.requests
    visitor.press(again)
    expect(visitor.page.get_by_text(again)).to_have_count(0)
    expect(visitor.page.get_by_text("is incomplete")).to_have_count(0)
    assert services.requests == before + 1
