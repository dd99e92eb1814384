import re

import pytest
from playwright.sync_api import expect


def test_three_ways_to_pick_a_site(visitor, shams):
    page = visitor.open().page
    visitor.enter("Find a place, then press Enter", "تمنراست").sees("Tamanrasset · ")
    design = shams.json("design", "--place", "Tamanrasset")
    expect(visitor.answer).to_contain_text(f"buy {design['modules']} × 200 Wp")
    expect(visitor.answer).to_contain_text(f"costs {design['capital']:,.0f} EUR")

    dot = page.locator('.town:has(+ .town-name:text("Adrar"))').bounding_box()
    page.mouse.click(dot["x"] + dot["width"] / 2, dot["y"] + dot["height"] / 2)
    expect(visitor.answer).to_contain_text("°N")
    north_deg, west_deg = re.search(r"([\d.]+)°N ([\d.]+)°W", visitor.answer.inner_text()).groups()
    assert (float(north_deg), float(west_deg)) == pytest.approx((27.87, 0.28), abs=0.08)

    visitor.enter("Latitude", "35°42'N").enter("Longitude", "-0,63")
    expect(visitor.answer).to_contain_text("35.70°N 0.63°W")
    visitor.enter("Latitude", 200).sees("must be a number from -90 to 90")
    visitor.enter("Latitude", 65).sees("outside the atlas").click("Tindouf")
    expect(visitor.answer).to_contain_text("At Tindouf")
    assert visitor.download("Download as CSV").count(b"\n") == 13


def test_abroad_is_a_first_estimate_that_leads_to_a_download(visitor):
    visitor.open("?place=Niamey").sees("This is a first estimate")
    expect(visitor.answer).to_contain_text("At Niamey, Niger")
    visitor.press("Download this site's weather", "link").press("Download the weather")
    expect(visitor.answer).to_contain_text("NASA POWER")
    visitor.sees("air temperature, wind").go("Site")
    expect(visitor.page.get_by_text("This is a first estimate")).to_have_count(0)
    visitor.press("Use the atlas instead").enter("Longitude", -30).sees("is at sea")


def test_a_horizon_is_drawn_and_a_bad_one_is_kept_with_its_reason(visitor):
    visitor.open("?place=Taghit").click("Tilt and losses").enter("Horizon (°)", "0 0 15 25 15 0 0 0")
    visitor.sees("The horizon hides").sees("Sun in December")
    visitor.enter("Horizon (°)", "10 20").sees("at least four").sees("The horizon hides")
    expect(visitor.page.get_by_label("Horizon (°)", exact=True)).to_have_value("10 20")
