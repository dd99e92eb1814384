"""Shams against a one-line Streamlit app, as seen in Chromium: ``python -m benchmarks.startup``."""

import statistics
import tempfile
import time

from benchmarks.nudging import one_line_app, slider_ms
from benchmarks.timing import report
from tests.driver import ROOT, SHAMS_APP, Server, Visitor, chromium

PAIRS = 7


def measure(browser, command, folder):
    start = time.perf_counter()
    with Server(command, folder) as server:
        visitor = Visitor(browser, server)
        visitor.page.goto(server.url)
        # This looks at every frame. A locator's wait would add up to half a second, to either side.
        visitor.page.wait_for_function("document.querySelector('.st-key-answer p')")
        first_s, page = time.perf_counter() - start, visitor.settle().page
        shown = visitor.answer
        if command == SHAMS_APP:
            visitor.click("Tilt and losses")
            # Drawn after the design, whose whole parts do not change with every step.
            shown = page.get_by_role("link", name="The ideal sizes")
        times = [first_s, slider_ms(visitor, page.get_by_role("slider", name="Dust loss (%)"), shown)]
        if command == SHAMS_APP:
            times.append(slider_ms(visitor, page.get_by_role("slider", name="Inverter loss (%)"), shown))
            visitor.go("LOLP curves")
            times.append(slider_ms(visitor, page.locator("input[name=budget]"), page.locator(".verdict")))
        visitor.context.close()
    return times


with chromium() as browser, tempfile.TemporaryDirectory() as empty:
    bare = one_line_app(empty)
    runs = [(measure(browser, SHAMS_APP, ROOT), measure(browser, bare, empty)) for _ in range(PAIRS)]
    (first_s, sidebar_ms, inverter_ms, budget_ms), (bare_s, bare_ms) = (
        map(statistics.median, zip(*side, strict=True)) for side in zip(*runs, strict=True)
    )
    report("From the command to the first answer", first_s, "s")
    report("  over a one-line app's", first_s / bare_s, at_most=1.5)
    report("The dust slider, which designs on 20 years again", sidebar_ms, "ms")
    report("  over a one-line app's slider", sidebar_ms / bare_ms, at_most=1.5)
    report("The inverter's loss, which leaves nothing to reuse", inverter_ms, "ms")
    report("  over a one-line app's slider", inverter_ms / bare_ms, at_most=1.5)
    report("The budget slider, over a one-line app's", budget_ms / bare_ms, at_most=1.5)
