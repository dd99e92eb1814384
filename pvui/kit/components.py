"""Charts that must follow the hand, drawn in the browser with no round trip to the server."""

import base64
import re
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


def _with_imports(script: Path) -> list[Path]:
    """Each once, after those that it needs."""
    imported = ((script.parent / name).resolve() for name in _IMPORT.findall(_source(script)))
    return list(dict.fromkeys([*(path for module in imported for path in _with_imports(module)), script]))


def packed(values: ArrayLike, kind: str = "<f8") -> str:
    """Numbers for ``unpacked`` in numbers.js. As JSON they would cost more than the rest of the page."""
    return base64.b64encode(np.asarray(values).astype(kind).tobytes()).decode()


def mount(script: Path, data: dict[str, Any], **arguments: Any) -> Any:
    """Show the component made of a script and any style sheet beside it. User text enters only as data."""
    css = _COLOURS + _source(_HERE / "shared.css") + _source(script.with_suffix(".css"))
    # Arabic takes French numbers, as Algeria writes them.
    return st.components.v2.component(f"shams_{script.stem}", js=bundled(script), css=css)(
        data=data | {"locale": "en" if language() == "en" else "fr"}, **arguments
    )
