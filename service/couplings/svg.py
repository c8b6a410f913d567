"""Writes SVG. Texts and attributes are escaped. A page's policy would refuse styles, so there are none."""

from collections.abc import Iterable
from html import escape

INK, MUTED, FAINT = "#14212e", "#4d5e70", "#d3dbe4"


def tag(name: str, content: Iterable[str] = "", /, **attributes: object) -> str:
    """`content` is markup. An underscore in an attribute's name is a dash."""
    written = "".join(
        f' {key.replace("_", "-")}="{escape(f"{value:.5g}" if isinstance(value, float) else str(value))}"'
        for key, value in attributes.items()
        if value is not None
    )
    inner = "".join(content)
    return f"<{name}{written}>{inner}</{name}>" if inner else f"<{name}{written}/>"


def text(x: float, y: float, words: str, anchor: str = "start", /, **attributes: object) -> str:
    return tag("text", escape(words), x=x, y=y, text_anchor=anchor, **attributes)


def line(start: tuple[float, float], end: tuple[float, float], /, **attributes: object) -> str:
    return tag("line", x1=start[0], y1=start[1], x2=end[0], y2=end[1], **attributes)


def picture(width: float, height: float, title: str, shapes: Iterable[str]) -> str:
    return tag(
        "svg",
        shapes,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width:.5g} {height:.5g}",
        role="img",
        aria_label=title,
        font_family="sans-serif",
        font_size=13,
        fill=INK,
        stroke_linejoin="round",
    )
