"""E-mail, and the other uses of MIME: cXML with attachments, and a web page in one file."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from email import message_from_bytes, policy
from email.errors import CloseBoundaryNotFoundDefect, MessageError
from email.header import decode_header
from email.message import Message

from couplings import limits
from couplings.decoding import decode
from couplings.errors import InputError, LimitError
from couplings.orders.documents import flow, words
from couplings.orders.documents.heads import order_number, titled_purpose
from couplings.orders.documents.html_text import Block, blocks_of
from couplings.orders.documents.model import Document, Hints, Note, Notice, OrderFile, notes_of
from couplings.orders.documents.replies import new_text, written_notes
from couplings.wording import clip

Reader = Callable[[bytes, Hints], OrderFile]

_HEADER = rb"[A-Za-z][\w-]{0,70}:[^\r\n]*\r?\n(?:[ \t][^\r\n]*\r?\n)*+"
_HEADERS = re.compile(rb"(?:From [^\r\n]*\r?\n)?((?:%s)++)" % _HEADER)
_KNOWN_HEADER = re.compile(rb"(?im)^(?:from|subject|mime-version|content-type|received|message-id):")
_BARE_BOUNDARY = re.compile(rb"--([^\r\n]{1,70})\r?\n(?=(?i:content-))")
# Signatures and address cards, which order nothing.
_HARMLESS_TYPES = ("pkcs7-signature", "pgp-signature", "pgp-keys", "vcard", "css")
_LARGEST_LOGO = 30_000
_FIRST_PARAGRAPHS = 5


def is_mime(data: bytes) -> bool:
    headers = _HEADERS.match(data)
    return bool(_BARE_BOUNDARY.match(data) or (headers and _KNOWN_HEADER.search(headers[1])))


@dataclass
class _Parts:
    body: list[Block] = field(default_factory=list)
    attachments: list[tuple[str, bytes]] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def read(data: bytes, hints: Hints, read_attachment: Reader) -> OrderFile:
    if hints.depth >= limits.MAIL_DEPTH:
        raise LimitError("limit-depth", limit=limits.MAIL_DEPTH)
    if len(re.findall(rb"(?im)^content-type:", data)) > limits.MAIL_PARTS:
        raise LimitError("limit-attachments", limit=limits.ATTACHMENTS)
    if bare := _BARE_BOUNDARY.match(data):
        # An HTTP body comes without the header that names its boundary.
        data = b'Content-Type: multipart/mixed; boundary="%s"\n\n' % bare[1].strip() + data
    parts = _Parts()
    try:
        message = message_from_bytes(data, policy=policy.compat32)
        _collect(message, parts)
        subject, sender = _header(message, "subject"), _header(message, "from")
    except (MessageError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise InputError("order-broken", format="e-mail", reason=clip(str(error))) from None
    if len(parts.attachments) > limits.ATTACHMENTS:
        raise LimitError("limit-attachments", limit=limits.ATTACHMENTS)
    files, refusals = _attached(parts.attachments, replace(hints, depth=hints.depth + 1), read_attachment)
    documents = _documents(subject, new_text(parts.body), files, hints)
    if refusals and not any(document.lines for document in documents):
        raise refusals[0][1]
    notices = [*parts.notices, *(notice for file in files for notice in file.notices)]
    notices += [Notice("not-read", "attachment-unread", name) for name, _ in refusals]
    is_mail = "from" in message and not re.match("(?i)<?saved by", sender)
    name = (
        "e-mail"
        if is_mail or not (files or "content-type" in message)
        else files[0].format
        if files
        else "HTML"
    )
    return OrderFile(name, documents, notices)


def _header(message: Message, name: str) -> str:
    pieces = decode_header(message.get(name, ""))
    return " ".join("".join(_text(text, charset) for text, charset in pieces).split())


def _text(data: bytes | str, charset: str | None) -> str:
    if isinstance(data, str):
        return data
    try:
        return data.decode(charset or "utf-8").encode().decode("utf-8-sig")
    except (ValueError, LookupError):
        return decode(data)


def _collect(part: Message, parts: _Parts) -> None:
    kind, content = part.get_content_type(), part.get_payload()
    children = [child for child in content if isinstance(child, Message)] if isinstance(content, list) else []
    name = "".join(_text(*piece) for piece in decode_header(part.get_filename() or "")) or kind
    if any(isinstance(defect, CloseBoundaryNotFoundDefect) for defect in part.defects):
        parts.notices.append(Notice("lines-lost", "order-unclosed", f"--{part.get_boundary()}--"))
    if kind == "message/rfc822":
        parts.attachments += [(name, child.as_bytes()) for child in children]
    elif kind == "multipart/alternative":
        # The last is the richest: only HTML shows tables, and what is struck through.
        shown = [
            child
            for child in children
            if child.get_content_subtype() in ("plain", "html") or child.is_multipart()
        ]
        for child in shown[-1:]:
            _collect(child, parts)
    elif children:
        for child in children:
            _collect(child, parts)
    elif isinstance(data := part.get_payload(decode=True), bytes) and data.strip():
        is_attached = part.get_content_disposition() == "attachment"
        if kind in ("text/plain", "text/html") and not is_attached and not part.get_filename():
            parts.body += _body(part, _text(data, part.get_content_charset()))
        elif not kind.endswith(_HARMLESS_TYPES) and not _is_logo(part, data):
            parts.attachments.append((name, data))


def _is_logo(part: Message, data: bytes) -> bool:
    """A larger picture may be a screenshot or a scan of the order."""
    is_inline = part.get_content_disposition() != "attachment" or "content-id" in part
    return part.get_content_maintype() == "image" and is_inline and len(data) <= _LARGEST_LOGO


def _body(part: Message, text: str) -> list[Block]:
    if part.get_content_subtype() == "html":
        return [*blocks_of(text), ""]
    if str(part.get_param("format")).lower() == "flowed":
        joint = "" if str(part.get_param("delsp")).lower() == "yes" else " "
        text = re.sub(r"(?<!^--) \r?\n(?![>\r\n])", joint, text, flags=re.MULTILINE)
    return [*flow.text_blocks(text), ""]


def _attached(
    attachments: Sequence[tuple[str, bytes]], hints: Hints, read_attachment: Reader
) -> tuple[list[OrderFile], list[tuple[str, InputError]]]:
    files, refusals = [], []
    for name, data in attachments:
        try:
            files.append(read_attachment(data, hints))
        except LimitError:
            raise
        except InputError as refusal:
            refusal.field = refusal.field or clip(name)
            refusals.append((name, refusal))
    return files, refusals


def _documents(
    subject: str, body: Sequence[Block], files: Sequence[OrderFile], hints: Hints
) -> list[Document]:
    """Where an attachment is the order, the body can only comment on it."""
    own = flow.documents_of(body, hints)
    attached = [document for file in files for document in file.documents]
    texts = [note.text for document in own for note in document.notes]
    titled = titled_purpose([(re.sub(r"^(?:\w{2,4}: *)+", "", subject), 1.0)])
    is_ordering = any(map(words.pattern("ordering").search, texts))
    if (
        is_ordering
        and words.pattern("replies").match(subject)
        and [n.phrase for n in titled] == ["purpose-enquiry"]
    ):
        subject, titled = "", ()
    notes = [*notes_of([subject]), *written_notes(texts)]
    if any(hints.holds_code(" ".join(line.texts)) for document in attached for line in document.lines):
        notes += [Note(text, kind="message") for text in _ordered_texts(own)]
        titled += tuple(notice for document in own for notice in document.notices)
        own = []
    documents = _copies_marked(files) + [replace(document, notes=()) for document in own]
    number = order_number([subject, *texts[:_FIRST_PARAGRAPHS]])
    numbers = {words.key_of(document.number) for document in attached if document.number}
    if (
        number
        and numbers
        and not any(key in words.key_of(number) or words.key_of(number) in key for key in numbers)
    ):
        titled += (Notice("not-an-order", "order-other-number", number),)
    return [
        *(
            replace(d, number=d.number or number, notices=[*d.notices, *titled]) if d.lines else d
            for d in documents
        ),
        Document([], notes=list(dict.fromkeys(notes))),
    ]


def _ordered_texts(documents: Sequence[Document]) -> Iterator[str]:
    for line in (line for document in documents for line in document.lines):
        count = "" if line.quantity in (None, "") else f"{line.quantity} pcs "
        yield count + " ".join(line.texts)


def _copies_marked(files: Sequence[OrderFile]) -> list[Document]:
    """An order is often attached twice, as a PDF and as data. Only their numbers tell orders apart."""
    documents: list[Document] = []
    numbers: set[str] = set()
    for file in files:
        for document in file.documents:
            may_repeat = numbers and (not document.number or "" in numbers or document.number in numbers)
            notice = [Notice("not-an-order", "order-repeated", document.number)] * bool(
                document.lines and may_repeat
            )
            documents.append(replace(document, notices=[*document.notices, *notice]))
        numbers |= {document.number for document in file.documents if document.lines}
    return documents
