"""Charts that must follow the hand, drawn in the browser with no round trip to the server."""

import base64
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import streamlit as st
from numpy.typing import ArrayLike

from pvui.kit.charts import style
from pvui.kit.i18n import language

_HERE = Path(__file__).parent
_NAMED = ("sun", "battery", "simulated", "published", "shortage", "neutral")
_COLOURS = ":host {" + "".join(f"--{name}: {getattr(style, name.upper())};" for name in _NAMED) + "}"


@cache
def _source(path: Path) -> str:
    return path.read_text(encoding="utf-8") if path.exists() else ""


def packed(values: ArrayLike, kind: str = "<f8") -> str:
    """Numbers for ``unpacked`` in svg.js. As JSON they would cost more than drawing the rest of the page."""
    return base64.b64encode(np.asarray(values).astype(kind).tobytes()).decode()


def mount(script: Path, data: dict[str, Any], **arguments: Any) -> Any:
    """Show the component made of a script and any style sheet beside it. User text enters only as data."""
    js = _source(_HERE / "svg.js") + _source(script)
    css = _COLOURS + _source(_HERE / "shared.css") + _source(script.with_suffix(".css"))
    # Arabic takes French numbers, as Algeria writes them.
    return st.components.v2.component(f"shams_{script.stem}", js=js, css=css)(
        data=data | {"locale": "en" if language() == "en" else "fr"}, **arguments
    )
