"""Retake the docs' pictures: ``python -m tools.take_screenshots``."""

from tests.driver import ROOT, Server, Visitor, chromium

SHOTS = {
    "sizing": ("sizing?place=Algiers&lesson=1", "light"),
    "storage": ("storage?place=Algiers", "dark"),
    "map": ("map?place=Timimoun&lang=fr", "dark"),
    "design": ("design?place=In+Salah&preset=clinic&lang=ar", "light"),
    "workspace": ("design?place=In+Salah&preset=home", "light"),
    "pumping": ("pumping", "light"),
    "options": (
        "design?place=Adrar&load-wh=200000&build=hybrid&currency=DZD&fuel-price=31&grid-km=5",
        "light",
    ),
}
SCROLLED = {"options": ".st-key-options"}
"""What to bring to the top."""
HEIGHTS_PX = {"options": 1110, "pumping": 1250}

if __name__ == "__main__":
    with chromium() as browser, Server() as server:
        for name, (address, scheme) in SHOTS.items():
            page = (
                Visitor(browser, server, 1360, HEIGHTS_PX.get(name, 860), color_scheme=scheme)
                .open(address)
                .settle()
                .page
            )
            page.wait_for_load_state("networkidle")
            if name in SCROLLED:
                page.locator(SCROLLED[name]).evaluate("table => table.scrollIntoView()")
            page.screenshot(path=ROOT / "docs" / "images" / f"{name}.png")
