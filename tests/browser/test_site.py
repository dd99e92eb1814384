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
