"""Tells an order's format by its content. What has no reader is refused by name."""

import codecs
import re
from dataclasses import replace

from couplings import limits
from couplings.decoding import decode
from couplings.errors import InputError, LimitError
from couplings.orders.documents import flow, html_text, json_order, mail
from couplings.orders.documents.edi import edifact, x12
from couplings.orders.documents.heads import missing_lines
from couplings.orders.documents.model import Hints, OrderFile
from couplings.orders.documents.printed import pdf
from couplings.orders.documents.tables import delimited, spreadsheet_ml, workbook
from couplings.orders.documents.xml import stream

_PICTURES = {
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"II*\x00": "TIFF",
    b"MM\x00*": "TIFF",
    b"GIF8": "GIF",
}
_NO_ORDERS = {b"\x1f\x8b": "gzip", b"7z\xbc\xaf": "7z", b"Rar!\x1a": "RAR", b"%!PS": "PostScript"}
# The streams of a compound file are named in UTF-16.
_OUTLOOK, _WORD = "__substg1.0_".encode("utf-16-le"), "WordDocument".encode("utf-16-le")
_OTHER_EDI = {
    "TRADACOMS": re.compile(r"(?m)^STX=|^MHD=[0-9]+\+"),
    "flat IDoc": re.compile(r"(?m)^(?:EDI_DC|E[12]EDK01|E[12]EDP01)"),
    "VDA": re.compile(r"\A(?:51101|51102|55101|71102|71103)[^\r\n;,\t]{60}"),
    "EDIFACT without UNH": re.compile(r"(?m)(?:^|')(?:LIN\+[0-9]+\+|BGM\+[0-9])"),
    "X12 without ISA": re.compile(r"(?m)(?:^|~)(?:PO1\*|BEG\*[0-9])"),
}
_HEAVY = re.compile(
    b"|".join(
        [
            *map(re.escape, (workbook.ZIP, workbook.COMPOUND_FILE, pdf.MARK)),
            rb"(?i:transfer-encoding|t\0r\0a\0n\0s\0f\0e\0r\0-)",
        ]
    )
)
_DECLARED_ENCODING = re.compile(
    rb"""(?i)\s*<(?:\?xml[^>]{0,80}encoding|.{0,600}?charset)=["']?(iso-8859-[0-9]{1,2}|windows-125[0-8])""",
    re.DOTALL,
)
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")
# Odoo's "[0001] Coupling" starts with a bracket too.
_JSON = re.compile(r"""\{|\[\s*(?:[\[\]{"]|\Z)""")
_JSON_AFTER_OTHER_TEXT = re.compile(r'\{\s*"lines"\s*:')


def may_be_heavy(body: bytes) -> bool:
    """A small workbook or PDF may make much work, and an e-mail may hold either."""
    return bool(_HEAVY.search(body))


def read_order(data: bytes, hints: Hints) -> OrderFile:
    if len(data) > limits.ORDER_BYTES:
        raise LimitError("limit-bytes", limit=limits.ORDER_BYTES)
    file = _read(data, hints)
    if file.line_count > limits.ORDER_LINES:
        raise LimitError("limit-lines", limit=limits.ORDER_LINES)
    if not file.line_count:
        raise InputError("mail-no-lines" if file.format == "e-mail" else "order-no-lines", format=file.format)
    if sum(len(note.text) for document in file.documents for note in document.notes) > limits.NOTE_CHARACTERS:
        raise LimitError("limit-text", limit=limits.NOTE_CHARACTERS)
    notes = (note.text for document in file.documents for note in document.notes if note.kind != "terms")
    return replace(file, notices=[*file.notices, *missing_lines(notes, file.line_count)])


def _read(data: bytes, hints: Hints) -> OrderFile:
    _refuse_by_mark(data)
    if data.startswith((workbook.ZIP, workbook.COMPOUND_FILE)):
        return workbook.read(data, hints)
    if mail.is_mime(bare := _as_sent(data)):
        return mail.read(bare, hints, _read)
    if pdf.MARK in data[:1024]:
        return pdf.read(data, hints, lambda attached: stream.read(_text(attached).lstrip()))
    return _read_text(_text(data), hints)


def _as_sent(data: bytes) -> bytes:
    """An editor may have saved an e-mail as UTF-16, or with other line ends."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", "replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8).lstrip()
    return data if b"\n" in data else data.replace(b"\r", b"\n")


def _read_text(text: str, hints: Hints) -> OrderFile:
    start = text.lstrip()
    if not start:
        raise InputError("order-empty")
    if start.startswith("<"):
        return _read_markup(start, hints)
    if _JSON.match(start) or _JSON_AFTER_OTHER_TEXT.search(start, 0, 500):
        return json_order.read(start)
    if edifact.is_edifact(start):
        return edifact.read(start)
    if x12.is_x12(start):
        return x12.read(start)
    for name, pattern in _OTHER_EDI.items():
        if pattern.search(start, 0, 2000):
            raise InputError("order-other-edi", found=name)
    # An attached text, such as terms of purchase, is no bare list either.
    if (hints.depth or flow.is_letter(start)) and not hints.columns and not delimited.has_header(text, hints):
        return OrderFile("text", flow.documents_of(flow.text_blocks(text), hints))
    return delimited.read(text, hints)


def _read_markup(text: str, hints: Hints) -> OrderFile:
    if spreadsheet_ml.is_spreadsheet_ml(text):
        return spreadsheet_ml.read(text, hints)
    if html_text.is_html(text):
        return OrderFile("HTML", flow.documents_of(html_text.blocks_of(text), hints))
    return stream.read(text)


def _refuse_by_mark(data: bytes) -> None:
    for marks, phrase in ((_PICTURES, "order-is-picture"), (_NO_ORDERS, "order-unknown-format")):
        for mark, name in marks.items():
            if data.startswith(mark):
                raise InputError(phrase, found=name)
    if data.startswith(b"{\\rtf"):
        raise InputError("order-is-letter", found="RTF")
    if data.startswith(workbook.COMPOUND_FILE):
        if _OUTLOOK in data:
            raise InputError("order-is-outlook")
        if _WORD in data:
            raise InputError("order-is-letter", found="Word (.doc)")
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError("order-encrypted", format="Office")


def _text(data: bytes) -> str:
    declared = _DECLARED_ENCODING.match(data[:800])
    fallback = declared[1].decode() if declared else edifact.declared_encoding(data) or "cp1252"
    try:
        # DOS ends a text with Ctrl-Z, and some exports pad with zeros.
        text = decode(data, fallback).rstrip("\x1a\x00")
    except (UnicodeError, LookupError):
        raise InputError("order-unknown-format", found="text in a broken encoding") from None
    head = text[:2000]
    if len(_BINARY.findall(head)) > len(head) / 50:
        raise InputError("order-unknown-format", found="binary data")
    return text
