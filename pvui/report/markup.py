"""Pieces of SVG. Every text and attribute is escaped on its way in."""

import base64
from collections.abc import Iterable

from markupsafe import Markup, escape


def element(tag: str, *content: str, look: str = "", **attributes: object) -> Markup:
    """``look`` is its class. An attribute's underscores become hyphens."""
    written = "".join(
        f' {name.replace("_", "-")}="{escape(round(value, 1) if isinstance(value, float) else value)}"'
        for name, value in (attributes | {"class": look}).items()
        if value != ""
    )
    return Markup(f"<{tag}{written}>{''.join(map(escape, content))}</{tag}>")


def text(x: float, y: float, words: str, anchor: str = "middle", look: str = "") -> Markup:
    return element("text", words, x=x, y=y, text_anchor=anchor, look=look)


def svg(shapes: Iterable[Markup], width: float, height: float, title: str, look: str = "") -> Markup:
    return element("svg", *shapes, viewBox=f"0 0 {width} {height}", role="img", aria_label=title, look=look)


def png_address(png: bytes) -> str:
    """That holds the picture itself."""
    return "data:image/png;base64," + base64.b64encode(png).decode()
