"""What the readers of the XML standards share."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from couplings.orders.documents.model import Document, OrderLine, filled
from couplings.orders.documents.numbers import Typed


@dataclass(frozen=True)
class Standard:
    name: str
    roots: tuple[str, ...]
    item: str
    lines: Callable[[Element], Iterable[OrderLine]]
    document: Callable[[Element, Element, list[OrderLine]], Document]
    """From the root's parent, the root with its items emptied, and the lines."""


def texts(element: Element, *paths: str) -> tuple[str, ...]:
    return filled(" ".join(found.itertext()) for path in paths for found in element.iterfind(path))


def text(element: Element, path: str) -> str:
    return element.findtext(path, "").strip()


def quantities(element: Element, path: str) -> list[Typed]:
    return [Typed((found.text or "").strip(), found.get("unitCode", "")) for found in element.iterfind(path)]


def every_text(element: Element, *but: str) -> Iterator[str]:
    """All that the element holds, except within these tags."""
    yield element.text or ""
    for child in element:
        if child.tag not in but:
            yield from every_text(child, *but)
        yield child.tail or ""


def attribute(name: str, *values: str) -> str:
    value = " ".join(filled(values))
    return f"{name}: {value}" if name and value else name or value


def unit_of_length(code: str) -> str:
    return {"MMT": "mm", "INH": "inch"}.get(code, code)
