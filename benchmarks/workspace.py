"""A change of input on the Design page, against a one-line app's slider: ``python -m benchmarks.workspace``.

Every value is new to the server, so each is designed afresh on 20 hourly years.
"""

import statistics
import tempfile

from benchmarks.nudging import one_line_app, press_ms, slider_ms
from benchmarks.timing import report
from tests.driver import Server, Visitor, chromium

ENTRIES = {
    "An appliance's power": ("Load", "Power (W)", range(81, 96)),
    "A module's power": ("Parts", "Module power (Wp)", range(400, 475, 5)),
    "A battery's price": ("Prices", "Price of one battery", range(500, 650, 10)),
    "A price in the bill": ("Load", "Unit price: Modules", range(100, 175, 5)),
}


def entry_ms(browser, server, step, label, values):
    """Until both the answer and the figures under the diagram have changed."""
    visitor = (
        Visitor(browser, server, 1366, 768).open("design?place=In+Salah&preset=clinic").press(step, "tab")
    )
    field, times_ms = visitor.page.get_by_label(label, exact=True).first, []
    for value in values:
        field.fill(str(value))
        figures = visitor.page.locator(".st-key-figures-main")
        times_ms.append(press_ms(visitor, field, "Enter", visitor.answer, figures))
    visitor.context.close()
    return statistics.median(times_ms)


with chromium() as browser, tempfile.TemporaryDirectory() as empty:
    with Server(one_line_app(empty), empty) as server:
        visitor = Visitor(browser, server, 1366, 768)
        visitor.page.goto(server.url)
        visitor.answer.locator("p").first.wait_for()
        bare_ms = slider_ms(visitor.settle(), visitor.page.get_by_role("slider"), visitor.answer)
        visitor.context.close()
    report("A one-line app's slider", bare_ms, "ms")
    with Server() as server:
        for name, entry in ENTRIES.items():
            report(f"{name}, over that", entry_ms(browser, server, *entry) / bare_ms, at_most=3)
