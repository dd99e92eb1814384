import pytest
from playwright.sync_api import expect

from tests.driver import Visitor

SEARCH = "Find a place, then press Enter"


def point(visitor):
    return tuple(
        float(visitor.page.get_by_label(axis, exact=True).input_value()) for axis in ("Latitude", "Longitude")
    )


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_the_search_moves_the_site_only_when_it_is_sure(visitor):
    page = visitor.open().page
    title, world = page.locator("h1"), page.locator("svg.world")
    visitor.enter(SEARCH, "Dakkar").sees("the site has not moved").sees("Adekar")
    expect(title).to_have_text("Ghardaïa")
    visitor.press("Dakar, Senegal")
    expect(title).to_have_text("Dakar, Senegal")
    expect(page.get_by_text("has not moved")).to_have_count(0)
    expect(world).to_contain_text("Nouakchott")

    visitor.enter(SEARCH, "27.87, -0.29")
    expect(title).to_have_text("27.87°N 0.29°W")
    expect(world).to_have_count(0)
    visitor.enter(SEARCH, "127.87, -0.29").sees("from -90 to 90")
    visitor.enter(SEARCH, "**qq** [z](zz)").sees("“**qq** [z](zz)”")
    expect(title).to_have_text("27.87°N 0.29°W")
    visitor.enter(SEARCH, "Tabelbala").sees("middle of a vast commune")


def test_the_world_is_sent_on_request_and_picks_a_site(visitor):
    page, received = visitor.page, []
    page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: received.append(frame)))
    visitor.open().sees("GeoNames")
    assert not any(b"Nouakchott" in frame for frame in received)
    visitor.click("World").sees("Natural Earth")
    assert any(b"Nouakchott" in frame for frame in received)

    world = page.locator("svg.world")
    visitor.enter(SEARCH, "xqzw").press("Zoom in").press("Zoom in").press("Zoom in")
    start, (x, y) = point(visitor), middle(world)
    page.mouse.move(x, y + 100)
    page.mouse.down()
    page.mouse.move(x, y - 100, steps=4)
    page.mouse.up()
    assert point(visitor.settle()) == start
    bamako = middle(world.locator('.town:has(+ .town-name:text("Bamako"))'))
    across = bamako[0] - world.bounding_box()["x"]
    page.mouse.click(*bamako)
    expect(page.locator("h1")).to_have_text("Bamako, Mali")
    assert point(visitor.settle()) == pytest.approx((12.63, -8), abs=0.05)
    assert middle(world.locator(".site"))[0] - world.bounding_box()["x"] == pytest.approx(across, abs=1)

    for key in ["-", "-", "-", *["ArrowDown"] * 4, "Enter"]:
        world.press(key)
    expect(page.locator("h1")).to_contain_text("°S")
    world.locator(".site").hover()
    expect(page.locator(".tip").first).to_contain_text("°S")
    visitor.go("Map").sees("This page covers Algeria").sees("At Ghardaïa")


def test_a_link_to_a_town_opens_on_the_world_on_a_phone_in_arabic(browser, server):
    visitor = Visitor(browser, server, width=390, height=800, has_touch=True).open("?place=Le Caire&lang=ar")
    expect(visitor.page.locator("h1")).to_have_text("القاهرة، مصر")
    world = visitor.page.locator("svg.world")
    assert world.bounding_box()["width"] <= 390
    world.tap(position={"x": 100, "y": 220})
    expect(visitor.page.locator("h1")).not_to_have_text("القاهرة، مصر")
    visitor.settle().context.close()
