"""Takes a MIME message apart: the body that a mail program shows, and the attachments."""

import re
from base64 import b64decode
from dataclasses import dataclass, field
from email import errors, message_from_bytes, policy
from email.header import decode_header
from email.message import Message

from couplings import limits
from couplings.decoding import decode
from couplings.errors import InputError, LimitError
from couplings.orders.documents import flow
from couplings.orders.documents.html_text import Block, blocks_of
from couplings.orders.documents.model import Notice
from couplings.wording import clip

_HEADER = rb"[A-Za-z][\w-]{0,70}:[^\r\n]*\r?\n(?:[ \t][^\r\n]*\r?\n)*+"
_HEADERS = re.compile(rb"(?:From [^\r\n]*\r?\n)?((?:%s)++)" % _HEADER)
_KNOWN_HEADER = re.compile(rb"(?im)^(?:from|subject|mime-version|content-type|received|message-id):")
_BARE_BOUNDARY = re.compile(rb"--([^\r\n]{1,70})\r?\n(?=(?i:content-))")
# Signatures and address cards, which order nothing.
_HARMLESS_TYPES = ("pkcs7-signature", "pgp-signature", "pgp-keys", "vcard", "css")
_CUT_SHORT = (
    errors.CloseBoundaryNotFoundDefect,
    errors.InvalidBase64PaddingDefect,
    errors.InvalidBase64LengthDefect,
)
_LARGEST_LOGO = 30_000
"""In bytes. A larger picture may be a screenshot or a scan of the order."""


def is_mime(data: bytes) -> bool:
    headers = _HEADERS.match(data)
    return bool(_BARE_BOUNDARY.match(data) or (headers and _KNOWN_HEADER.search(headers[1])))


@dataclass
class Parts:
    subject: str
    sender: str | None
    has_type: bool
    date: str
    recipient: str
    body: list[Block] = field(default_factory=list)
    other_bodies: list[Block] = field(default_factory=list)
    """The alternatives that are not shown."""
    attachments: list[tuple[str, bytes]] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    html: str = ""


def parts_of(data: bytes) -> Parts:
    if len(re.findall(rb"(?im)^content-type:", data)) > limits.MAIL_PARTS:
        raise LimitError("limit-attachments", limit=limits.ATTACHMENTS)
    if bare := _BARE_BOUNDARY.match(data):
        # An HTTP body comes without the header that names its boundary.
        data = b'Content-Type: multipart/mixed; boundary="%s"\n\n' % bare[1].strip() + data
    try:
        message = message_from_bytes(data, policy=policy.compat32)
        sender = _decoded(message["from"]) if "from" in message else None
        parts = Parts(
            _decoded(message.get("subject", "")),
            sender,
            "content-type" in message,
            _decoded(message.get("date", "")),
            _decoded(message.get("to", "")),
        )
        parts.body = _collect(message, parts)
    except (errors.MessageError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise InputError("order-broken", format="e-mail", reason=clip(str(error))) from None
    if len(parts.attachments) > limits.ATTACHMENTS:
        raise LimitError("limit-attachments", limit=limits.ATTACHMENTS)
    return parts


def _decoded(header: str) -> str:
    return " ".join("".join(_text(text, charset) for text, charset in decode_header(header)).split())


def _text(data: bytes | str, charset: str | None) -> str:
    """Windows labels its own character set as Latin-1, which lacks the euro sign and the dashes."""
    if isinstance(data, str):
        return data
    try:
        is_latin = (charset or "").lower() in ("iso-8859-1", "latin1", "latin-1")
        return data.decode("cp1252" if is_latin else charset or "utf-8").encode().decode("utf-8-sig")
    except (ValueError, LookupError):
        return decode(data)


def _collect(part: Message, parts: Parts) -> list[Block]:
    """Return the text that the part shows, and add all else to `parts`."""
    kind, content = part.get_content_type(), part.get_payload()
    children = [child for child in content if isinstance(child, Message)] if isinstance(content, list) else []
    name, data = _decoded(part.get_filename() or "") or kind, part.get_payload(decode=True)
    if any(isinstance(defect, _CUT_SHORT) for defect in part.defects):
        parts.notices.append(Notice("lines-lost", "order-cut-short", name))
    if kind == "message/rfc822":
        is_encoded = str(part.get("content-transfer-encoding")).lower() == "base64"
        parts.attachments += [
            (name, b64decode(c.as_bytes()) if is_encoded else c.as_bytes()) for c in children
        ]
    elif kind == "multipart/alternative":
        # The last is the richest: only HTML shows tables, and what is struck through.
        *others, shown = [body for child in children if any(body := _collect(child, parts))] or [[]]
        parts.other_bodies += [block for body in others for block in body]
        return shown
    elif children:
        return [block for child in children for block in _collect(child, parts)]
    elif isinstance(data, bytes) and data.strip():
        is_attached = part.get_content_disposition() == "attachment" or part.get_filename()
        if kind in ("text/plain", "text/html") and not is_attached:
            return [*_body(part, _text(data, part.get_content_charset()), parts), ""]
        if not kind.endswith(_HARMLESS_TYPES) and not _is_small_and_shown(part, data, parts.html):
            parts.attachments.append((name, data))
    return []


def _is_small_and_shown(part: Message, data: bytes, html: str) -> bool:
    """The body has a mark where it shows such a picture, and the place tells whether it is a logo."""
    link = str(part.get("content-id") or part.get("content-location") or "").strip("<> ").rpartition("/")[2]
    return (
        part.get_content_maintype() == "image" and len(data) <= _LARGEST_LOGO and bool(link) and link in html
    )


def _body(part: Message, text: str, parts: Parts) -> list[Block]:
    if part.get_content_subtype() == "html":
        parts.html += text
        return blocks_of(text)
    if str(part.get_param("format")).lower() == "flowed":
        joint = "" if str(part.get_param("delsp")).lower() == "yes" else " "
        text = re.sub(r"(?<!^--) \r?\n(?![>\r\n])", joint, text, flags=re.MULTILINE)
    return flow.text_blocks(text)
