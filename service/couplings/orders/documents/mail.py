"""E-mail, and the other uses of MIME: cXML with attachments, and a web page in one file."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from email.utils import parseaddr, parsedate_to_datetime

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents import flow, words
from couplings.orders.documents.claims import Claim
from couplings.orders.documents.commercial.remarks import mentions_in
from couplings.orders.documents.heads import order_number, titled_purpose
from couplings.orders.documents.html_text import Block
from couplings.orders.documents.mime import Parts, parts_of
from couplings.orders.documents.model import Document, Hints, Notice, OrderFile, Passage, passages_of
from couplings.orders.documents.replies import signature_start, split_quoted
from couplings.wording import clip

_FIRST_PARAGRAPHS = 5
_SIGNED = 3
"""The least weight of a company that a mail names."""
_WORD = re.compile(r"[^\W\d_]{3,}")


def read(data: bytes, hints: Hints, read_attachment: Callable[[bytes, Hints], OrderFile]) -> OrderFile:
    if hints.depth >= limits.MAIL_DEPTH:
        raise LimitError("limit-depth", limit=limits.MAIL_DEPTH)
    parts, files, refusals = parts_of(data), [], []
    for name, content in parts.attachments:
        try:
            files.append(read_attachment(content, replace(hints, depth=hints.depth + 1)))
        except LimitError:
            raise
        except InputError as refusal:
            refusal.field = refusal.field or clip(name)
            refusals.append(refusal)
            parts.notices.append(Notice("not-read", "attachment-unread", name))
    documents = _documents(parts, files, hints)
    if refusals and not any(document.lines for document in documents):
        raise refusals[0]
    notices = [*parts.notices, *(notice for file in files for notice in file.notices)]
    return OrderFile(_format(parts, files), documents, notices)


def _format(parts: Parts, files: Sequence[OrderFile]) -> str:
    has_sender = parts.sender is not None and not re.match("(?i)<?saved by", parts.sender)
    if has_sender or not (files or parts.has_type):
        return "e-mail"
    return files[0].format if files else "HTML"


def _documents(parts: Parts, files: Sequence[OrderFile], hints: Hints) -> list[Document]:
    """Where an attachment is the order, the body can only comment on it."""
    written, quoted = split_quoted(parts.body)
    own, attached = flow.documents_of(written, hints), _copies_marked(files)
    texts = [passage.text for document in own for passage in document.passages]
    subject, notices = _subject(parts.subject, texts)
    claims = _claims(parts, own)
    own = [replace(document, claims=()) for document in own]
    if any(hints.holds_code(" ".join(line.texts)) for document in attached for line in document.lines):
        claims += mentions_in(texts)
        texts += _ordered_texts(own)
        notices += tuple(notice for document in own for notice in document.notices)
        own = []
    number = order_number([subject.text if subject.place != "quoted" else "", *texts[:_FIRST_PARAGRAPHS]])
    numbers = [_digits(document.number) for document in attached if document.number]
    if number and numbers and not any(key <= _digits(number) or _digits(number) <= key for key in numbers):
        notices += (Notice("not-an-order", "order-other-number", number),)
    documents = [*attached, *(replace(document, passages=()) for document in own)]
    for at, order in enumerate(documents):
        if order.lines:
            documents[at] = replace(order, number=order.number or number, notices=[*order.notices, *notices])
    is_forwarded = words.pattern("forwards").match(parts.subject)
    passages = [
        subject,
        *_written_passages(texts, written),
        *passages_of(quoted, "message" if is_forwarded else "quoted"),
        *passages_of(_said_only_elsewhere(parts), "quoted"),
        *passages_of((name.rpartition(".")[0] for name, _ in parts.attachments), "head"),
    ]
    return [*documents, Document([], passages=passages, claims=claims)]


def _claims(parts: Parts, body: Sequence[Document]) -> list[Claim]:
    """What the body and the headers say. A colleague who passes an order on is not its buyer."""
    claims = [claim for document in body for claim in document.claims]
    sender, recipient = (parseaddr(text)[1] for text in (parts.sender or "", parts.recipient))
    if (
        words.pattern("forwards").match(parts.subject)
        or sender.partition("@")[2] == recipient.partition("@")[2] != ""
    ):
        return [
            claim
            for claim in claims
            if claim.subject not in ("buyer", "bill_to", "addressee", "email", "vat_id")
        ]
    # A company that signs a mail wrote it, wherever the lines stand.
    claims = [
        claim._replace(weight=max(claim.weight, _SIGNED)) if claim.subject == "buyer" else claim
        for claim in claims
        if claim.subject != "addressee"
    ]
    with suppress(ValueError, OverflowError):
        claims.append(Claim("sent", parsedate_to_datetime(parts.date).date().isoformat()))
    return [Claim("email", sender), *claims] if "@" in sender else claims


def _written_passages(paragraphs: Sequence[str], written: Sequence[Block]) -> Iterator[Passage]:
    signature = {block.strip() for block in written[signature_start(written) :] if isinstance(block, str)}
    for text in paragraphs:
        yield Passage(text, place="signature" if text.partition("\n")[0] in signature else "message")


def _subject(subject: str, texts: Sequence[str]) -> tuple[Passage, tuple[Notice, ...]]:
    """A reply keeps the subject of an offer. If its own text orders, that subject is only quoted."""
    notices = titled_purpose([(re.sub(r"^(?:\w{2,4}: *)+", "", subject), 1.0)])
    is_about_offer = [notice.phrase for notice in notices] == ["purpose-enquiry"]
    is_ordering = words.pattern("replies").match(subject) and words.pattern("ordering").search(
        " ".join(texts)
    )
    if is_about_offer and is_ordering:
        return Passage(subject, place="quoted"), ()
    return Passage(subject), notices


def _digits(number: str) -> set[str]:
    """ "PO-004711" and "4711/26" are order 4711, and "47110" is not."""
    return {digits.lstrip("0") for digits in re.findall("[0-9]+", number)}


def _said_only_elsewhere(parts: Parts) -> Iterator[str]:
    """The lines of the plain text that have words which the HTML lacks."""
    shown = set(_WORD.findall(str(parts.body).replace(r"\n", " ").lower()))
    lines = (re.sub(r"\S*[/@]\S*", "", line) for line in parts.other_bodies if isinstance(line, str))
    return (line for line in lines if not shown.issuperset(_WORD.findall(line.lower())))


def _ordered_texts(documents: Sequence[Document]) -> Iterator[str]:
    for line in (line for document in documents for line in document.lines):
        count = "" if line.quantity in (None, "") else f"{line.quantity} pcs "
        yield count + " ".join(line.texts)
        yield from (*line.attributes, *line.other_texts)


def _copies_marked(files: Sequence[OrderFile]) -> list[Document]:
    """An order is often attached twice, as a PDF and as data. Only their numbers tell orders apart."""
    documents: list[Document] = []
    numbers: set[str] = set()
    for file in files:
        for document in file.documents:
            may_repeat = numbers and (not document.number or "" in numbers or document.number in numbers)
            repeat = Notice("not-an-order", "order-repeated", document.number)
            is_repeat = document.lines and may_repeat
            documents.append(
                replace(document, notices=[*document.notices, repeat]) if is_repeat else document
            )
        numbers |= {document.number for document in file.documents if document.lines}
    return documents
