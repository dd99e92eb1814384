"""How long a page takes to show an entry's result, and the one-line app to compare with."""

import statistics
import sys
from pathlib import Path

ONE_LINE = "import streamlit as st; st.container(key='answer').write(st.slider('Dust loss (%)', 0, 40, 4))"
# From the key press to the frame in which all that is watched has changed.
_WATCH = """(watched) => {
  const read = (node) => (node.shadowRoot ?? node).textContent;
  const before = watched.map(read);
  window.nudged = (async () => {
    const isOld = (node, index) => read(node) === before[index];
    const deadline = performance.now() + 60000;
    while (watched.some(isOld)) {
      if (performance.now() > deadline) throw new Error("What is watched did not change.");
      await new Promise(requestAnimationFrame);
    }
    return performance.now() - window.pressed;
  })();
  window.addEventListener("keydown", (event) => (window.pressed = event.timeStamp), { capture: true });
}"""


def one_line_app(folder):
    """The command that serves it from that folder, less its port."""
    Path(folder, "line.py").write_text(ONE_LINE)
    options = (
        "--server.headless=true",
        "--server.address=localhost",
        "--browser.serverAddress=localhost",
        "--browser.gatherUsageStats=false",
    )
    return (sys.executable, "-m", "streamlit", "run", "line.py", *options, "--server.port")


def press_ms(visitor, control, key, *watched):
    visitor.page.evaluate(_WATCH, [one.element_handle() for one in watched])
    control.press(key)
    elapsed_ms = visitor.page.evaluate("window.nudged")
    visitor.settle()
    return elapsed_ms


def slider_ms(visitor, slider, shown):
    return statistics.median(press_ms(visitor, slider, "ArrowRight", shown) for _ in range(15))
