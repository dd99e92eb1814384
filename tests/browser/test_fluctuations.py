from playwright.sync_api import expect

from pvcore.site import find_place
from tests.sunny import csv_text, sunlight


def test_the_sample_then_an_upload_a_day_and_a_forecast(visitor, tmp_path):
    visitor.open("fluctuations").sees("Boulder, Colorado").click("Daubechies 4").sees("Rebuilt")
    visitor.press("The record", "tab").sees("Averaging to 10 minutes hides")
    visitor.press("Forecast", "tab").sees("another desert").press("What to do", "tab").sees(
        "takes a buffer of"
    )

    minutes = sunlight(12, "1min", site=find_place("Ghardaïa"))
    (tmp_path / "hours.csv").write_text(csv_text(minutes.resample("h").mean()))
    visitor.go("Data").upload(tmp_path / "hours.csv").go("Fluctuations").sees("averaged the clouds away")
    (tmp_path / "minutes.csv").write_text(csv_text(minutes))
    visitor.go("Data").upload(tmp_path / "minutes.csv").go("Fluctuations").sees("minutes.csv, 12 days")
    for index in (2, 5):
        visitor.page.locator(".st-key-calendar .scatterlayer .point").nth(index).click(force=True)
        expect(visitor.settle().answer).to_contain_text(f"{11 + index} March 2024")
    visitor.press("Forecast", "tab").sees("will typically be").sees("days of this class in your record")


def test_the_plant_takes_a_decimal_comma_and_keeps_a_refused_entry(visitor):
    # At 15 m² per kWp, these are squares of 30 m and 6 m.
    visitor.open("fluctuations").press("What to do", "tab").enter("Plant (kWp)", "٦٠").sees("A plant 30 m")
    visitor.enter("Plant (kWp)", "2,4").sees("A plant 6 m square")
    visitor.enter("Plant (kWp)", "").sees("Type the plant's size").sees("A plant 6 m square")
    expect(visitor.answer).to_contain_text("Out of date")
    expect(visitor.go("Storage").answer).not_to_contain_text("Out of date")
