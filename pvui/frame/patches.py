"""All that ``shams app`` changes inside Streamlit, which is why that is held to one minor version."""

from typing import Any

from pvui.frame import warming
from pvui.frame.turns import Turns

_RUNS_AT_ONCE, _LONGEST_TURN_S = 2, 1.0
"""About half of a run is compiled loops, which leave the interpreter to one other."""


def _nothing(*_: Any, **__: Any) -> None:
    return None


def spare_needless_work() -> None:
    from streamlit import delta_generator, net_util, string_util
    from streamlit.components.v2.component_manager import BidiComponentManager
    from streamlit.runtime.pages_manager import PagesManager

    # Even with browser.serverAddress set, a request from a foreign origin makes it ask outside hosts.
    vars(net_util).update(get_external_ip=_nothing, get_internal_ip=_nothing)
    # To learn whether it runs at a prompt, it would look up the path of every module, for 0.2 s.
    vars(delta_generator).update(_use_warning_has_been_displayed=True)
    # It would search every installed package for components, for 0.2 s. Shams brings its own.
    BidiComponentManager.discover_and_register_components = _nothing  # type: ignore[method-assign]
    # It would compile a pattern of all emoji, for 0.1 s, to see whether “Français” starts with one.
    vars(string_util).update(extract_leading_emoji=lambda text: ("", text))
    # It would run the first deep link's script without app.py, and so ahead of the warm-up.
    PagesManager.uses_pages_directory = False


def put_runs_in_order() -> None:
    from streamlit.runtime.scriptrunner.script_runner import ScriptRunner

    turns, run = Turns(_RUNS_AT_ONCE, _LONGEST_TURN_S), ScriptRunner._run_script

    def in_turn(*arguments: Any) -> None:
        warming.wait_for("frame")
        with turns.turn():
            run(*arguments)

    ScriptRunner._run_script = in_turn  # type: ignore[method-assign, assignment]
