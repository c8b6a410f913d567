"""What the readers of the XML standards share.

A reader takes a field by emptying it. Whatever is left in the tree afterwards was not read, and goes to
the standard's table of fields.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element

from couplings.orders.documents.fields import FieldTable, Rest
from couplings.orders.documents.model import Document, OrderLine, filled
from couplings.orders.documents.numbers import Typed


@dataclass(frozen=True)
class Standard:
    name: str
    fields: FieldTable
    roots: tuple[str, ...]
    item: str
    lines: Callable[[Element], Iterable[OrderLine]]
    document: Callable[[Element, Element, list[OrderLine]], Document]
    """From the root's parent, the root with its items emptied, and the lines."""


def field_table(name: str) -> FieldTable:
    return FieldTable(name, lambda path: (path, path.partition("/")[2]))


def take_texts(element: Element, *paths: str) -> tuple[str, ...]:
    """The text of each element on these paths, with that of its children."""
    return filled(" ".join(_take_all(found)) for path in paths for found in element.iterfind(path))


def _take_all(element: Element) -> Iterator[str]:
    yield element.text or ""
    element.text = None
    for child in element:
        yield from _take_all(child)
        yield child.tail or ""
        child.tail = None


def take_text(element: Element, path: str) -> str:
    """The text of the first element on the path."""
    if (found := element.find(path)) is None:
        return ""
    text, found.text = found.text or "", None
    return text.strip()


def take_quantities(element: Element, path: str) -> list[Typed]:
    return [Typed(take_text(found, "."), found.get("unitCode", "")) for found in element.iterfind(path)]


def take_rest(element: Element, rest: Rest, parent: str = "") -> Rest:
    """Hand every text and attribute that is left in the element to `rest`."""
    tag, name = element.tag, f"{parent}/{element.tag}"
    if rest.table.role(name).name == "ignored":
        return rest
    pieces = [element.text, *(child.tail for child in element)] if len(element) else [element.text]
    if text := " ".join(filter(None, pieces)).strip():
        # An embedded file is named in the finding, and not quoted.
        rest.add(name, element.get("filename") or text, _in_words(element.get("name") or tag))
    for key, value in element.items():
        if value.strip():
            attribute = key.rpartition("}")[2]
            rest.add(f"{tag}/@{attribute}", value.strip(), _in_words(attribute))
    for child in element:
        take_rest(child, rest, tag)
    # A caller may have finished an inner element, whose tail is still its parent's text.
    tail = element.tail
    element.clear()
    element.tail = tail
    return rest


@lru_cache(maxsize=1024)
def _in_words(name: str) -> str:
    """Split a name such as "BoreDiameter" or "UDX.COST_CENTRE" into its words."""
    return " ".join(re.split(r"[._]+|(?<=[a-z])(?=[A-Z])", name.removeprefix("UDX."))).strip()
