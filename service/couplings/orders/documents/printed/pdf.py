"""PDF. An order that it carries as XML comes before its print."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from threading import Lock
from typing import Any

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents.model import Document, Hints, Notice, OrderFile, OrderLine, Passage
from couplings.orders.documents.numbers import quantity_readings
from couplings.orders.documents.printed import pages
from couplings.orders.documents.printed.layout import Page

MARK = b"%PDF"
# PDFium is not safe for threads, even on different files.
_PDFIUM = Lock()


def read(data: bytes, hints: Hints, read_xml: Callable[[bytes], OrderFile]) -> OrderFile:
    with _PDFIUM:
        printed, attached = _open(data)
    carried = [file for _, content in attached for file in _order_in(content, read_xml)]
    notices = [Notice("not-read", "attachment-unread", name) for name, content in attached if not content]
    notices += [
        notice for page in printed for notice in page.notices if not carried or notice.phrase == "page-marked"
    ]
    if not carried and not any(page.rows for page in printed):
        raise InputError("order-is-scan")
    documents = pages.documents_of(printed, hints)
    if not carried:
        return OrderFile("PDF", documents, notices)
    notices += [notice for file in carried for notice in file.notices]
    if len(carried) > 1:
        notices.append(Notice("not-an-order", "order-repeated"))
    return OrderFile(carried[0].format, _beside_print(carried, documents, hints), notices)


def _open(data: bytes) -> tuple[list[Page], list[tuple[str, bytes]]]:
    import pypdfium2  # noqa: PLC0415

    from couplings.orders.documents.printed.pdf_page import read_page  # noqa: PLC0415

    try:
        with closing(pypdfium2.PdfDocument(data)) as file:
            if len(file) > limits.PDF_PAGES:
                raise LimitError("limit-pages", limit=limits.PDF_PAGES)
            if file.get_formtype() == pypdfium2.raw.FORMTYPE_ACRO_FORM:
                file.init_forms()
            return [read_page(file, at) for at in range(len(file))], list(_attachments(file))
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise InputError("order-encrypted", format="PDF") from None
        raise InputError("order-broken", format="PDF", reason="it is damaged or cut short") from None


def _attachments(file: Any) -> Iterator[tuple[str, bytes]]:
    """The name of each, with its content if it is XML. A printer's settings are left out."""
    if file.count_attachments() > limits.ATTACHMENTS:
        raise LimitError("limit-attachments", limit=limits.ATTACHMENTS)
    for attachment in map(file.get_attachment, range(file.count_attachments())):
        with suppress(UnicodeError):
            name = attachment.get_name()
            content = attachment.get_data() if name.lower().endswith(".xml") else b""
            if len(content) > limits.ORDER_BYTES:
                raise LimitError("limit-bytes", limit=limits.ORDER_BYTES)
            if not name.endswith(".joboptions"):
                yield name, bytes(content)


def _order_in(content: bytes, read_xml: Callable[[bytes], OrderFile]) -> list[OrderFile]:
    """Other XML, such as a printer's settings, leaves the print to be read."""
    try:
        file = read_xml(content)
    except LimitError:
        raise
    except InputError:
        return []
    return [file] if file.line_count else []


def _beside_print(carried: Sequence[OrderFile], printed: Sequence[Document], hints: Hints) -> list[Document]:
    """People read the print, so it may not order other couplings than the data does, nor cancel them."""
    documents = [document for file in carried for document in file.documents]
    notices = [notice for document in printed for notice in document.notices]
    passages = [passage for document in printed for passage in document.passages]
    shown = _with_codes(printed, hints)
    passages += [Passage(text, line.page) for line in shown for text in line.texts]
    stated = [line.quantity for line in _with_codes(documents, hints)]
    for line in shown:
        figures = quantity_readings(line.quantity) if isinstance(line.quantity, str) else [line.quantity]
        if (same := next((figure for figure in figures if figure in stated), None)) is not None:
            stated.remove(same)
        elif line.quantity is not None:
            notices.append(Notice("quantity-unsure", "quantity-in-print", " ".join(line.texts), line.page))
    return [*(replace(d, notices=[*d.notices, *notices]) for d in documents), Document([], passages=passages)]


def _with_codes(documents: Sequence[Document], hints: Hints) -> list[OrderLine]:
    return [
        line for document in documents for line in document.lines if any(map(hints.holds_code, line.texts))
    ]
