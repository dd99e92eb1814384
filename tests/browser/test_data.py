import re

import pandas as pd
import pytest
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
    visitor.sees("now read as you said: column “<b>b</b>”, in W/m², times 100.")
    expect(visitor.answer).to_contain_text("_x_ :\u2060red[log].CSV")
    visitor.press("Carpet", "tab").sees("Blank cells are gaps").press("Monthly means", "tab").sees("In use")
    assert visitor.download("The cleaned record (CSV)").count(b"\n") == 40 * 24 + 1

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


def test_a_log_of_no_stated_site_is_doubted_everywhere_until_it_is_placed(visitor, tmp_path):
    doubt = "mine.csv does not say where it was measured"
    (tmp_path / "mine.csv").write_text(csv_text(sunlight(70)))
    visitor.open("data?place=Adrar").upload(tmp_path / "mine.csv")
    for title in ("Site", "LOLP curves", "Storage", "Design", "Pumping"):
        caution = visitor.go(title).page.get_by_text(doubt).filter(visible=True)
        answer = visitor.answer.bounding_box()
        assert 0 < caution.bounding_box()["y"] - answer["y"] - answer["height"] < 60, title
        if title in ("Design", "Pumping"):
            assert doubt in visitor.download("Report").decode()
    visitor.press("Say where it was measured", "link").press("Yes, at Adrar").sees("as you said")
    assert doubt not in visitor.go("Design").download("Report").decode()
    visitor.go("Site").press("Algiers", "radio").sees("km from the chosen site")


def test_an_upload_outlasts_a_reload_for_its_visitor_alone(visitor, browser, tmp_path):
    def reloaded(who):
        who.page.reload()
        expect(who.answer).to_be_visible()
        return who.settle()

    (tmp_path / "mine.csv").write_text(csv_text(sunlight(10)))
    visitor.open("data?place=Adrar").upload(tmp_path / "mine.csv").go("LOLP curves")
    expect(visitor.page).to_have_url(re.compile("kept="))
    answer = visitor.answer.inner_text()
    for _ in range(2):
        assert reloaded(visitor).sees("Data: mine.csv").answer.inner_text() == answer
    visitor.go("Data").sees("What was understood of mine.csv")

    other = Visitor(browser, visitor.server).open(visitor.page.url.removeprefix(visitor.server.url + "/"))
    for _ in range(2):
        reloaded(other.sees("which an address does not hold"))
    assert "mine.csv" not in other.page.content()
    expect(other.press("Go on without it").page).not_to_have_url(re.compile("lacks"))
    other.context.close()


def test_a_one_day_log_serves_the_pages_that_it_suits(visitor, shams):
    visitor.open("data?place=Adrar").press("A partly cloudy day").sees("too short to size a system")
    expect(visitor.go("Fluctuations").page.get_by_text("Data: boulder-cloudy-day")).to_be_visible()
    for title in ("LOLP curves", "Storage", "Pumping", "Site", "Design"):
        visitor.go(title).sees("The atlas is used here: boulder-cloudy-day.csv has 1 whole day,")
        expect(visitor.answer).to_be_visible()
    expect(visitor.answer).to_contain_text(f"{shams.json('design', '--place', 'Adrar')['capital']:,.0f} EUR")
    assert "The atlas is used here" not in visitor.download("Save the project").decode()
    assert "boulder-cloudy-day" in visitor.download("Save the project").decode()
    assert "boulder-cloudy-day.csv has 1 whole day" in visitor.download("Report").decode()


def test_a_download_and_a_broken_connection(visitor, services):
    services.faults += ["closed"] * 3
    visitor.open("data").press("Download", "tab").press("Download the weather").sees("after three tries")
    expect(visitor.answer).to_contain_text("the atlas")
    expect(visitor.press("Download the weather").answer).to_contain_text("NASA POWER")


def test_a_download_with_gaps_is_fetched_again(visitor, services, monkeypatch):
    again = "Fetch the missing days again"
    monkeypatch.setattr(services, "gaps", [("2020-03-01", "2020-03-10")])
    visitor.open("data?place=Djanet").press("Download", "tab").press("Download the weather")
    visitor.sees("Its sunlight has gaps on 10 days, in 2020")
    services.gaps.append(("2020-06-01", "2020-06-30"))
    visitor.press(again).sees("has no more of them yet").sees("gaps on 10 days, in 2020")
    services.faults.append((422, {"messages": ["**Not** :red[now]"]}))
    visitor.press(again).sees("(**Not** :\u2060red[now])").sees("The previous data is still in use")

    services.gaps.clear()
    before = services.requests
    visitor.press(again)
    expect(visitor.page.get_by_text(again)).to_have_count(0)
    expect(visitor.page.get_by_text("is incomplete")).to_have_count(0)
    assert services.requests == before + 1


def test_devices_are_added_up_and_the_stamps_overruled(visitor, tmp_path):
    sun, path = sunlight(10), tmp_path / "farm.csv"
    path.write_text(csv_text(sun, "time,Roof power (W),Barn power (W)", number="{0},{0}".format))
    visitor.open("data?place=Adrar").upload(path).sees("could each serve").choose("Column", "Roof")
    visitor.choose("Columns to add to it", "Barn").sees(f"{2 * sun.sum() / 1000:.3g} kWh")
    visitor.page.keyboard.press("Escape")
    expect(visitor.choose("Time stamps", "End of the interval").answer).to_contain_text("from 10 March")

    rows = (csv_text(share * sun, None, f"{name},%F %R") for name, share in (("east", 1), ("west", 2)))
    path.write_text("inverter,time,Power (W)\n" + "".join(rows))
    visitor.upload(path).sees("east, west").choose("Site or device", "east")
    visitor.choose("Devices to add to it", "west").sees(f"{3 * sun.sum() / 1000:.3g} kWh")


def test_a_monthly_table_a_picture_and_a_project(visitor, shams, tmp_path):
    means = [3.8, 4.7, 5.8, 7.0, 7.2, 7.4, 7.4, 7.0, 6.3, 5.0, 4.0, 3.5]
    table, picture, project = (tmp_path / name for name in ("means.csv", "roof.png", "farm.json"))
    table.write_text("Month,GHI\n" + "".join(f"{month},{mean}\n" for month, mean in enumerate(means, 1)))
    visitor.open("data?place=Adrar").upload(table).sees("January 3.80, February 4.70")
    expect(visitor.answer).to_contain_text("twelve monthly means")
    expect(visitor.press("Type monthly means", "tab").page.get_by_label("December")).to_have_value("3.5")

    picture.write_bytes(b"\x89PNG\r\n\x1a\n")
    visitor.press("Upload a file", "tab").upload(picture).sees("roof.png is a picture")
    design = shams.json("design", "--place", "Djanet", "--load-wh", 2400, "--save", project)
    expect(visitor.upload(project).sees("is a Shams project").answer).to_contain_text("Djanet")
    expect(visitor.go("Site").answer).to_contain_text(f"costs {design['capital']:,.0f} EUR")


def test_what_is_handed_out_in_french_opens_in_french_excel_and_reads_back(visitor, shams, tmp_path):
    sun = sunlight(10)
    (tmp_path / "mine.csv").write_text(csv_text(sun))
    visitor.open("data?place=Adrar&lang=fr").upload(tmp_path / "mine.csv")
    for label, name in (("(CSV)", "back.csv"), ("(Excel)", "back.xlsx"), ("Modèle", "template.csv")):
        (tmp_path / name).write_bytes(visitor.download(label))
    rows = pd.read_csv(tmp_path / "back.csv", sep=";", decimal=",")
    assert rows["GHI (W/m2)"].sum() == pytest.approx(sun.sum(), rel=1e-3)
    for name in ("back.csv", "back.xlsx"):
        assert shams.json("inspect", tmp_path / name)["total_kwh"] == pytest.approx(
            sun.sum() / 1000, rel=1e-3
        )
    assert "time;GHI" in (tmp_path / "template.csv").read_text()
    expect(visitor.upload(tmp_path / "template.csv").answer).to_contain_text("27.20°N")


def test_the_size_of_a_logged_array_is_asked_right_under_the_answer(visitor, tmp_path):
    (tmp_path / "pv.csv").write_text(csv_text(2 * sunlight(20), "time,PV power (W)"))
    visitor.open("data?place=Adrar").upload(tmp_path / "pv.csv")
    question, answer = visitor.page.get_by_text("How large is the array").bounding_box(), visitor.answer
    assert 0 < question["y"] - answer.bounding_box()["y"] - answer.bounding_box()["height"] < 60
    visitor.enter("Size of the measured array (kWp)", "2,5").sees("as you said: an array of 2.5 kWp")
    expect(visitor.go("Site").answer).to_contain_text("buy")


def test_a_file_that_moves_the_study_says_so_and_offers_the_way_back(visitor, tmp_path):
    (tmp_path / "far.csv").write_text("# Latitude: 27.2\n# Longitude: 2.48\n" + csv_text(sunlight(2)))
    visitor.open("data?place=Oran").upload(tmp_path / "far.csv").sees("The study has moved from Oran")
    expect(visitor.press("go back to Oran").answer).to_contain_text(
        "The weather at Oran comes from the atlas"
    )
