"""Streams an XML order, and hands each item to the reader of its standard."""

import io
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.lines import OrderFile, OrderLine, filled, order_file
from couplings.orders.readers.xml_standards import STANDARDS, Standard
from couplings.wording import clip

# The text is decoded already, whatever the declaration says.
_DECLARATION = re.compile(r"\A<\?xml[^>]*\?>")

Events = Iterator[tuple[str, Element]]


def read(text: str) -> OrderFile:
    events = _events(_DECLARATION.sub("", text))
    root = None
    for _, element in events:
        root = root or element.tag
        # The order may sit in an envelope, such as SOAP.
        if standard := next((known for known in STANDARDS if element.tag in known.roots), None):
            return order_file(standard.name, _lines(events, standard))
    raise InputError("order-unknown-format", found=f"XML with the root <{clip(root or '')}>")


def _events(text: str) -> Events:
    """Tags lose their namespace. A DOCTYPE is accepted and never fetched; entities are refused."""
    depth = 0
    try:
        for event, element in iterparse(io.StringIO(text), ("start", "end")):
            depth += 1 if event == "start" else -1
            if depth > limits.XML_DEPTH:
                raise LimitError("limit-depth", limit=limits.XML_DEPTH)
            element.tag = element.tag.rpartition("}")[2]
            yield event, element
    except DefusedXmlException:
        raise InputError("order-entities") from None
    except (ParseError, ValueError, LookupError) as error:
        raise InputError("order-broken", format="XML", reason=clip(str(error))) from None


def _lines(events: Events, standard: Standard) -> Iterator[OrderLine]:
    open_items = 0
    for event, element in events:
        if element.tag in standard.items:
            open_items += 1 if event == "start" else -1
            if event == "end":
                line = standard.line(element)
                line.other_texts = filled(element.itertext())
                line.ids = line.texts[:1]
                yield line
                element.clear()
        elif event == "end" and not open_items:
            element.clear()
