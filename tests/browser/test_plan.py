import csv
import io

from playwright.sync_api import expect

from tests.driver import Visitor

LIST = "name,lat,lon,load\nTahifet,22.88,6,25000\n=1+1 **x**,26,8.83,12000\nLost,3,30,500\n"
STUDY = ("--preset", "school", "--lolp", 0.02, "--currency", "DZD")


def purchase(design):
    return f"buy {design['modules']} × {design['module_wp']:g} Wp of modules and {design['batteries']} × "


def test_a_list_becomes_a_plan_whose_villages_open_on_the_design_page(visitor, shams, tmp_path):
    designs = [
        shams.json("design", "--lat", latitude, "--lon", longitude, "--load-wh", load_wh_day, *STUDY)
        for latitude, longitude, load_wh_day in ((22.88, 6, 25000), (26, 8.83, 12000))
    ]
    capital = sum(round(design["capital"]) for design in designs)
    (tmp_path / "villages.csv").write_text(LIST)
    page = visitor.open("map?preset=school&lolp=0.02&currency=DZD").press("Villages", "tab").page
    visitor.upload(tmp_path / "villages.csv").sees("1 row is left out").sees("Row 4, Lost:").sees("swapped")
    total = page.locator(".st-key-plan-answer")
    expect(total).to_contain_text(f"costs {capital:,} DZD to buy")
    expect(page.locator(".st-key-plan-wide tr").last).to_contain_text(f"{capital:,}")
    expect(page.locator(".pin-name")).to_have_text(["Tahifet", "=1+1 **x**"])

    rows = list(csv.DictReader(io.StringIO(visitor.download("The plan (CSV)").decode("utf-8-sig"))))
    assert [row["name"] for row in rows] == ["Tahifet", "'=1+1 **x**", "Total", "Lost"]
    assert (rows[2]["capital"], rows[3]["capital"]) == (str(capital), "") and "swapped" in rows[3]["problem"]

    page.locator(".pin:not(.chosen)").click()
    visitor.sees("At =1+1 **x**").sees(purchase(designs[1])).press("Open it on the Design page")
    expect(visitor.answer).to_contain_text(purchase(designs[1]))
    expect(visitor.answer).to_contain_text(f"{designs[1]['capital']:,.0f} DZD")

    visitor.go("Map")
    expect(total).to_contain_text(f"{capital:,} DZD")
    visitor.press("Go back to it").go("Design")
    expect(visitor.answer).to_contain_text("At Ghardaïa")
    expect(visitor.answer).to_contain_text(purchase(shams.json("design", "--place", "Ghardaïa", *STUDY)))


def test_another_list_renames_the_chosen_village(visitor, tmp_path):
    (tmp_path / "other.csv").write_text("name,load\nTimimoun,900\nDjanet,\n")
    visitor.open("map").press("Villages", "tab").press("Try an example").upload(tmp_path / "other.csv")
    expect(visitor.page.get_by_role("combobox", name="Village")).to_have_value("1. Timimoun")
    visitor.sees("Row 3, Djanet: It has no load")


def test_a_study_and_its_cautions_outlast_any_visits(visitor, tmp_path):
    means = enumerate((4.1, 5.1, 6.2, 7.1, 7.5, 7.8, 7.6, 7.0, 6.1, 5.2, 4.3, 3.8), 1)
    rows = "".join(f"{month},{mean}\n" for month, mean in means)
    (tmp_path / "means.csv").write_text("month,GHI (kWh/m2/day)\n" + rows)
    visitor.open("data?lat=27.87&lon=-0.29&load-wh=1234").upload(tmp_path / "means.csv")
    visitor.go("Site").sees("does not say where it was measured")
    visitor.go("Map").press("Villages", "tab").press("Try an example").press("Open it on the Design page")
    visitor.go("Site").enter("Latitude", 23).go("Map").press("Open it on the Design page")
    visitor.go("Map").press("Go back to it")
    assert "lat=23&" in visitor.page.url
    visitor.press("Go back to it").go("Site").sees("does not say where it was measured")
    expect(visitor.answer).to_contain_text("1,234 Wh")


def test_the_example_fits_a_phone_and_a_list_that_is_too_long_is_refused(browser, server, tmp_path):
    visitor = Visitor(browser, server, width=390, height=844).open("map").press("Villages", "tab")
    page = visitor.press("Try an example").sees("6 villages").sees("Modules: ").page
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
    for key in ("ArrowUp", "Enter"):
        page.locator(".st-key-plan-map").get_by_role("application").press(key)
    visitor.sees("At In Amguel")

    (tmp_path / "long.csv").write_text("name,lat,lon\n" + "Ksar,27,2\n" * 201)
    visitor.upload(tmp_path / "long.csv").sees("up to 200 villages").press("Clear the list").sees(
        "Try an example"
    )
    visitor.context.close()
