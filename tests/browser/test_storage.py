import pytest
from playwright.sync_api import expect

from pvcore.messages import rounded
from tests.driver import Visitor
from tests.sunny import csv_text, sunlight


def test_from_the_atlas(visitor):
    page = (
        visitor.open("storage")
        .sees("does not extrapolate")
        .press("Move the study to Tahifet")
        .sees("0.72 kWp tilted 10°")
        .page
    )
    before = page.locator(".readout").text_content()
    page.locator("input[name=length]").fill("40")
    expect(page.locator(".readout")).not_to_have_text(before)
    box = page.locator(".window").bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 20)
    page.mouse.down()
    page.mouse.move(box["x"] + 400, box["y"] + 20, steps=3)
    page.mouse.up()
    assert int(page.locator("input[name=start]").input_value()) > 50
    for tab, text in [
        ("Backtest", "lines are medians"),
        ("Really needed", "a quarter larger"),
        ("Daily energy", "Energy (kWh a day)"),
        ("Fractal dimension", "Rectangles"),
        ("The paper's tables", "look like misprints"),
    ]:
        visitor.press(tab, "tab").sees(text)
    visitor.click("Remove the seasons first").sees("sizes nothing")


def test_from_an_uploaded_pv_log(visitor, shams, tmp_path):
    path = tmp_path / "inverter.csv"
    path.write_text(csv_text(sunlight(400).resample("D").sum(), "Date,Yield (Wh)", "%d/%m/%Y"))
    expected = shams.json("storage", "--file", path)["predictions"][0]
    visitor.open("data").upload(path).sees("How large is the array").go("Storage").sees(
        "logged array's own output"
    )
    expect(visitor.answer).to_contain_text(f"{expected['range_kwh']:.0f} kWh")
    mean_wh = 1000 * expected["range_kwh"] / expected["days"]
    expect(visitor.answer).to_contain_text(f"mean yield is {mean_wh:,.0f} Wh a day")


def test_it_answers_for_the_load_unless_an_array_is_typed(visitor, shams):
    def first_year(*flags):
        return shams.json("storage", "--place", "Oran", *flags)["predictions"][0]

    days = first_year()["days"]
    answer = visitor.open("storage?place=Oran").answer
    expect(answer).to_contain_text(f"predicts {rounded(days)} kWh")
    visitor.enter("Load (Wh a day)", 3000)
    expect(answer).to_contain_text("For your 3,000 Wh a day")
    expect(answer).to_contain_text(f"predicts {rounded(3 * days)} kWh")

    visitor.enter("Array (kWp)", "٠,٥").enter("Starting on (day/month)", "١٥/١٠")
    typed = first_year("--pv-kwp", 0.5, "--start", "10-15")
    share = typed["range_kwh"] / typed["days"] / 3
    expect(answer).to_contain_text(f"{rounded(100 * share)}% of your 3,000 Wh")
    expect(answer).to_contain_text(f"predicts {rounded(typed['range_kwh'])} kWh")

    visitor.enter("Starting on (day/month)", "31/02").sees("is no day of the year")
    visitor.enter("Array (kWp)", "-1").sees("must be a number above zero")
    expect(answer).to_contain_text("Out of date")
    expect(answer).to_contain_text(f"predicts {rounded(typed['range_kwh'])} kWh")
    visitor.enter("Starting on (day/month)", "1/1").enter("Array (kWp)", "")
    expect(answer).to_contain_text(f"predicts {rounded(3 * days)} kWh")


@pytest.mark.parametrize(("language", "locale"), [("en", "en-GB"), ("fr", "fr-DZ"), ("ar", "ar-DZ")])
def test_the_reservoir_opens_in_view_on_a_projector_and_follows_the_keys(browser, server, language, locale):
    visitor = Visitor(browser, server, 1280, 720, locale=locale)
    page = visitor.open(f"storage?lang={language}").page
    for part in (visitor.answer, page.locator(".plot svg"), page.locator(".sliders")):
        expect(part).to_be_in_viewport(ratio=1)
    length, start = page.locator("input[name=length]"), page.locator("input[name=start]")
    length.press("Home")
    length.press("ArrowRight")
    page.keyboard.press("Tab")
    page.keyboard.press("End")
    assert (length.input_value(), start.input_value()) == ("11", "354")
    assert length.get_attribute("aria-valuetext") == f"11. {page.locator('.readout').text_content()}"
    visitor.context.close()
