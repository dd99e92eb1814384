"""Retake the docs' pictures: ``python -m tools.take_screenshots``."""

from tests.driver import ROOT, Server, Visitor, chromium

SHOTS = {
    "sizing": ("sizing?place=Algiers", "light"),
    "map": ("map?place=Timimoun&lang=fr", "dark"),
    "design": ("design?place=In+Salah&preset=clinic&lang=ar", "light"),
    "workspace": ("design?place=In+Salah&preset=home", "light"),
}

if __name__ == "__main__":
    with chromium() as browser, Server() as server:
        for name, (address, scheme) in SHOTS.items():
            page = Visitor(browser, server, 1360, 860, color_scheme=scheme).open(address).settle().page
            page.screenshot(path=ROOT / "docs" / "images" / f"{name}.png")
