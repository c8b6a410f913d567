"""Parses XML safely, as a stream."""

import io
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.wording import clip

Events = Iterator[tuple[str, Element]]


def text_events(text: str) -> Events:
    """The text is decoded already, whatever its declaration says."""
    return xml_events(io.StringIO(re.sub(r"\A<\?xml[^>]*\?>", "", text)))


def xml_events(source: io.StringIO | io.BytesIO) -> Events:
    """Tags lose their namespace. A DOCTYPE is accepted and never fetched; entities are refused."""
    depth = 0
    try:
        for event, element in iterparse(source, ("start", "end")):
            depth += 1 if event == "start" else -1
            if depth > limits.XML_DEPTH:
                raise LimitError("limit-depth", limit=limits.XML_DEPTH)
            element.tag = element.tag.rpartition("}")[2]
            yield event, element
    except DefusedXmlException:
        raise InputError("order-entities") from None
    except (ParseError, ValueError, LookupError) as error:
        raise InputError("order-broken", format="XML", reason=clip(str(error))) from None


def local_attribute(element: Element, name: str) -> str:
    """In whichever namespace."""
    return next((value for key, value in element.items() if key.rpartition("}")[2] == name), "")
