"""The registry of readers. A file's content decides which reads it, and what has none is refused by name."""

import codecs
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, NoReturn

from couplings import limits
from couplings.decoding import decode
from couplings.errors import InputError, LimitError
from couplings.orders.documents import flow, html_text, json_order, mail, mime
from couplings.orders.documents.cross_checks import missing_lines
from couplings.orders.documents.edi import edifact, x12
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
_NO_ORDERS = {
    b'x\x9f>"': "winmail.dat",
    b"\x1f\x8b": "gzip",
    b"7z\xbc\xaf": "7z",
    b"Rar!\x1a": "RAR",
    b"%!PS": "PostScript",
}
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


@dataclass(frozen=True)
class Source:
    """A file, in the forms that the readers take."""

    data: bytes
    hints: Hints

    @cached_property
    def message(self) -> bytes:
        return _as_sent(self.data)

    @cached_property
    def text(self) -> str:
        return _text(self.data)

    @cached_property
    def trimmed(self) -> str:
        if not (trimmed := self.text.lstrip()):
            raise InputError("order-empty")
        return trimmed


class Reader(NamedTuple):
    name: str
    recognises: Callable[[Source], object]
    read: Callable[[Source], OrderFile]


def _is_json(text: str) -> bool:
    return bool(_JSON.match(text) or _JSON_AFTER_OTHER_TEXT.search(text, 0, 500))


def _is_letter(source: Source) -> bool:
    """An attached text, such as terms of purchase, is no bare list either."""
    hints = source.hints
    may_be_letter = hints.depth or flow.is_letter(source.trimmed)
    return bool(may_be_letter and not hints.columns and not delimited.has_header(source.text, hints))


def _other_edi(source: Source) -> str | None:
    return next((name for name, mark in _OTHER_EDI.items() if mark.search(source.trimmed, 0, 2000)), None)


def _refuse_other_edi(source: Source) -> NoReturn:
    raise InputError("order-other-edi", found=_other_edi(source))


READERS = (
    Reader(
        "workbook",
        lambda source: source.data.startswith((workbook.ZIP, workbook.COMPOUND_FILE)),
        lambda source: workbook.read(source.data, source.hints),
    ),
    Reader(
        "e-mail",
        lambda source: mime.is_mime(source.message),
        lambda source: mail.read(source.message, source.hints, _read),
    ),
    Reader(
        "PDF",
        lambda source: pdf.MARK in source.data[:1024],
        lambda source: pdf.read(source.data, source.hints, lambda xml: stream.read(_text(xml).lstrip())),
    ),
    Reader(
        "SpreadsheetML",
        lambda source: source.trimmed.startswith("<") and spreadsheet_ml.is_spreadsheet_ml(source.trimmed),
        lambda source: spreadsheet_ml.read(source.trimmed, source.hints),
    ),
    Reader(
        "HTML",
        lambda source: html_text.is_html(source.trimmed),
        lambda source: OrderFile(
            "HTML", flow.documents_of(html_text.blocks_of(source.trimmed), source.hints)
        ),
    ),
    Reader("XML", lambda source: source.trimmed.startswith("<"), lambda source: stream.read(source.trimmed)),
    Reader("JSON", lambda source: _is_json(source.trimmed), lambda source: json_order.read(source.trimmed)),
    Reader(
        "EDIFACT",
        lambda source: edifact.is_edifact(source.trimmed),
        lambda source: edifact.read(source.trimmed),
    ),
    Reader("X12", lambda source: x12.is_x12(source.trimmed), lambda source: x12.read(source.trimmed)),
    Reader("other EDI", _other_edi, _refuse_other_edi),
    Reader(
        "letter",
        _is_letter,
        lambda source: OrderFile("text", flow.documents_of(flow.text_blocks(source.text), source.hints)),
    ),
    Reader("CSV or list", lambda _: True, lambda source: delimited.read(source.text, source.hints)),
)
"""The first that recognises a file reads it. Binary formats come first, since the others decode the file."""


def read_order(data: bytes, hints: Hints) -> OrderFile:
    if len(data) > limits.ORDER_BYTES:
        raise LimitError("limit-bytes", limit=limits.ORDER_BYTES)
    file = _read(data, hints)
    if file.line_count > limits.ORDER_LINES:
        raise LimitError("limit-lines", limit=limits.ORDER_LINES)
    if not file.line_count:
        raise InputError("mail-no-lines" if file.format == "e-mail" else "order-no-lines", format=file.format)
    texts = [passage.text for passage in file.passages if passage.place not in ("head", "quoted")]
    if sum(map(len, texts)) > limits.NOTE_CHARACTERS:
        raise LimitError("limit-text", limit=limits.NOTE_CHARACTERS)
    about_order = (passage.text for passage in file.passages if passage.place not in ("terms", "quoted"))
    return replace(file, notices=[*file.notices, *missing_lines(about_order, file.line_count)])


def _read(data: bytes, hints: Hints) -> OrderFile:
    _refuse_by_mark(data)
    source = Source(data, hints)
    return next(reader for reader in READERS if reader.recognises(source)).read(source)


def _as_sent(data: bytes) -> bytes:
    """An editor may have saved an e-mail as UTF-16, or with other line ends."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", "replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8).lstrip()
    return data if b"\n" in data else data.replace(b"\r", b"\n")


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
