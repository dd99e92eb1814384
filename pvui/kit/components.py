"""Charts that must follow the hand, drawn in the browser with no round trip to the server."""

import base64
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import streamlit as st
from numpy.typing import ArrayLike

from pvui.kit.charts import style
from pvui.kit.i18n import language

_HERE = Path(__file__).parent
_IMPORT = re.compile(r'^import \{[\w\s,]*\} from "(\.[\w./]+)";$', re.MULTILINE)
_NAMED = ("sun", "battery", "simulated", "published", "shortage", "neutral")
_COLOURS = ":host {" + "".join(f"--{name}: {getattr(style, name.upper())};" for name in _NAMED) + "}"


@cache
def _source(path: Path) -> str:
    return path.read_text(encoding="utf-8") if path.exists() else ""


@cache
def bundled(script: Path) -> str:
    """A script and all that it imports as one module, since Streamlit takes it as text.

    Their top-level names share one scope, so they must differ.
    """
    return "".join(_IMPORT.sub("", _source(path)) for path in _with_imports(script.resolve()))


@cache
def _style_sheet(script: Path) -> str:
    sheets = (module.with_suffix(".css") for module in _with_imports(script.resolve()))
    return _COLOURS + "".join(map(_source, (_HERE / "shared.css", *sheets)))


def _with_imports(script: Path) -> list[Path]:
    """Each once, after those that it needs."""
    imported = ((script.parent / name).resolve() for name in _IMPORT.findall(_source(script)))
    return list(dict.fromkeys([*(path for module in imported for path in _with_imports(module)), script]))


def packed(values: ArrayLike, kind: str = "<f8") -> str:
    """Numbers for ``unpacked`` in numbers.js. As JSON they would cost more than the rest of the page."""
    return base64.b64encode(np.asarray(values).astype(kind).tobytes()).decode()


def mount(script: Path, data: dict[str, Any], **arguments: Any) -> Any:
    """Show a script with the style sheets beside its modules. User text enters only as data."""
    css = _style_sheet(script)
    # Arabic takes French numbers, as Algeria writes them.
    return st.components.v2.component(f"shams_{script.stem}", js=bundled(script), css=css)(
        data=data | {"locale": "en" if language() == "en" else "fr"}, **arguments
    )


def mount_form(script: Path, data: dict[str, Any], key: str, apply: Callable[[dict[str, Any]], None]) -> None:
    """A component built on form.js. It sends each edit until it is acknowledged, and each is applied once."""
    seen_key = f"{key}.seen"

    def take() -> None:
        for edit in st.session_state[key].get("edits") or ():
            if edit["serial"] > st.session_state.get(seen_key, 0):
                st.session_state[seen_key] = edit["serial"]
                apply(edit)

    mount(script, data | {"seen": st.session_state.get(seen_key, 0)}, key=key, on_edits_change=take)
