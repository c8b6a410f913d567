"""Tells an order's format by its content."""

import re

from couplings import limits
from couplings.decoding import decode
from couplings.errors import InputError, LimitError
from couplings.orders.lines import HoldsCode, OrderFile
from couplings.orders.readers import delimited, edifact, json_order, workbook, xml_order
from couplings.orders.readers.columns import read_column_names

WORKBOOK_MARKS = (workbook.ZIP, workbook.COMPOUND_FILE)
_NO_ORDERS = {
    b"%PDF": "PDF",
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"\x1f\x8b": "gzip",
    b"{\\rtf": "RTF",
}
_DECLARED_ENCODING = re.compile(
    rb"""\s*<\?xml[^>]{0,80}encoding=["'](?i:(iso-8859-[0-9]{1,2}|windows-125[0-8]))["']"""
)
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")
# Odoo's "[0001] Coupling" starts with a bracket too.
_JSON = re.compile(r"""\{|\[\s*(?:[\[\]{"]|\Z)""")
_JSON_AFTER_OTHER_TEXT = re.compile(r'\{\s*"lines"\s*:')


def read_order(data: bytes, columns: str | None, holds_code: HoldsCode) -> OrderFile:
    if len(data) > limits.ORDER_BYTES:
        raise LimitError("limit-bytes", limit=limits.ORDER_BYTES)
    named = read_column_names(columns)
    if data.startswith(WORKBOOK_MARKS):
        return workbook.read(data, named, holds_code)
    text = _text(data)
    start = text.lstrip()
    if not start:
        raise InputError("order-empty")
    if start.startswith("<"):
        return xml_order.read(start)
    if _JSON.match(start) or _JSON_AFTER_OTHER_TEXT.search(start, 0, 500):
        return json_order.read(start)
    if re.match(r"UNA[^\w\s]|UN[BH]\+", start):
        return edifact.read(start)
    return delimited.read(text, named, holds_code)


def _text(data: bytes) -> str:
    for mark, name in _NO_ORDERS.items():
        if data.startswith(mark):
            raise InputError("order-unknown-format", found=name)
    declared = _DECLARED_ENCODING.match(data[:200])
    try:
        # DOS ends a text with Ctrl-Z, and some exports pad with zeros.
        text = decode(data, declared[1].decode() if declared else "cp1252").rstrip("\x1a\x00")
    except (UnicodeError, LookupError):
        raise InputError("order-unknown-format", found="text in a broken encoding") from None
    head = text[:2000]
    if len(_BINARY.findall(head)) > len(head) / 50:
        raise InputError("order-unknown-format", found="binary data")
    return text
