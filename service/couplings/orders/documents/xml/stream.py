"""Streams an XML file, and hands each item and each order to the reader of its standard."""

from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents import words
from couplings.orders.documents.commercial.remarks import mentions_in
from couplings.orders.documents.fields import Rest
from couplings.orders.documents.model import Document, Notice, OrderFile, OrderLine, repeats_marked
from couplings.orders.documents.xml import cxml, idoc, opentrans, order_x, ubl
from couplings.orders.documents.xml.elements import Standard, field_table, take_rest
from couplings.orders.documents.xml.events import Events, text_events
from couplings.wording import clip

_STANDARDS = (ubl.STANDARD, cxml.STANDARD, opentrans.STANDARD, idoc.STANDARD, order_x.STANDARD)
_BY_ROOT = {root: standard for standard in _STANDARDS for root in standard.roots}
_ENVELOPE_FIELDS = field_table("envelope")
_DEEPEST_MESSAGE = 5


def read(text: str) -> OrderFile:
    """Orders may sit in an envelope, such as SOAP, and beside other messages."""
    events = text_events(text)
    path = [Element("")]
    documents: list[Document] = []
    notices: dict[Notice, None] = {}
    envelope = Rest(_ENVELOPE_FIELDS)
    root = name = ""
    for event, element in events:
        root = root or element.tag
        if event == "end":
            path.pop()
            if not any(envelope.table.role(f"/{outer.tag}").name == "ignored" for outer in path):
                take_rest(element, envelope)
            element.clear()
        elif standard := _BY_ROOT.get(element.tag):
            name = name or standard.name
            documents += _documents(events, standard, [path[-1], element])
        else:
            path.append(element)
            if len(path) <= _DEEPEST_MESSAGE:
                notices |= dict.fromkeys(words.listed_status("XML message", element.tag))
    if not name:
        raise InputError("order-unknown-format", found=f"XML with the root <{clip(root)}>")
    around = Document([], passages=envelope.head_passages())
    return OrderFile(name, [*repeats_marked(documents), around], list(notices))


def _documents(events: Events, standard: Standard, path: list[Element]) -> Iterator[Document]:
    """Reads to the end of the last element of `path`. Of roots within roots, the inner are the orders."""
    lines: list[OrderLine] = []
    open_items, has_inner = 0, False
    for event, element in events:
        open_items += (element.tag == standard.item) * (1 if event == "start" else -1)
        if event == "start":
            path.append(element)
            continue
        path.pop()
        if element.tag == standard.item:
            own = list(standard.lines(element))
            lines += map(take_rest(element, Rest(standard.fields)).give_to, own)
            if len(lines) > limits.ORDER_LINES:
                raise LimitError("limit-lines", limit=limits.ORDER_LINES)
        elif len(path) == 1 or (element.tag in standard.roots and not open_items and len(path) == 2):
            document = standard.document(path[-1], element, lines) if lines or not has_inner else Document([])
            rest = take_rest(element, Rest(standard.fields))
            yield replace(
                document,
                notices=[*document.notices, *rest.head_notices()],
                passages=[*document.passages, *rest.head_passages()],
                claims=[*document.claims, *mentions_in(rest.texts)],
            )
            if len(path) == 1:
                return
            lines, has_inner = [], True
