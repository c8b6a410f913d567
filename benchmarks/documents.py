"""Printed orders of 3 and of 30 pages, and orders with many notes."""

import io
import os
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path
from xml.sax.saxutils import escape

from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from benchmarks import workloads
from benchmarks.timing import Row, at_most, side_by_side
from couplings.catalogue import Catalogue
from couplings.configurator import Configurator

_SENTENCES = Path(__file__).parent.parent / "tests" / "data" / "sentences" / "fresh-1.tsv"
_ITEMS_PER_PAGE, _NOTES_PER_PAGE = 18, 15
_HEADER = ("Pos.", "Part no.", "Description", "Quantity", "Unit price", "Amount")
_LEFTS = (50, 80, 140, 400, 455, 510)


def _notes(count: int) -> list[str]:
    """Of sentences that the classifier was not trained on, since it needs no encoder for those it knows."""
    rows = (row.split("\t") for row in _SENTENCES.read_text("utf-8").splitlines())
    harmless = (text for label, _, text in rows if label in ("terms", "delivery"))
    return [f"{text} {at}" for at, text in zip(range(count), cycle(harmless), strict=False)]


def _printed(texts: list[str], pages: int) -> bytes:
    file = io.BytesIO()
    sentences = iter(_notes(_NOTES_PER_PAGE * pages))
    canvas, items = Canvas(file, (A4[0], A4[1] + 16 * _NOTES_PER_PAGE)), enumerate(cycle(texts), 1)
    for page in range(1, pages + 1):
        canvas.setFont("Helvetica", 8)
        canvas.drawString(50, 790, "Example Conveyors Ltd, 7 Sample Road, Exampleville")
        canvas.drawString(50, 760, "Purchase order 4711")
        rows = [_HEADER]
        for number, text in islice(items, _ITEMS_PER_PAGE):
            quantity = number % 9 + 1
            rows.append(
                (
                    str(number),
                    f"K-{30000 + number}",
                    text,
                    f"{quantity} pcs",
                    "86.40",
                    f"{86.4 * quantity:.2f}",
                )
            )
        for at, row in enumerate(rows):
            for left, cell in zip(_LEFTS, row, strict=True):
                canvas.drawString(left, 720 - 34 * at, cell)
            canvas.drawString(_LEFTS[2], 710 - 34 * at, "Delivery date: 05.02.2027" if at else "")
        for at, note in enumerate(islice(sentences, _NOTES_PER_PAGE)):
            canvas.drawString(50, 1040 - 16 * at, note)
        canvas.drawString(50, 40, f"Please acknowledge this order. Page {page} of {pages}")
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def _judging_with(catalogue: Catalogue, *, encoder: bool) -> Configurator:
    os.environ["COUPLINGS_ENCODER"] = "" if encoder else "off"
    configurator = Configurator(catalogue)
    configurator.validate_order(_with_notes(["Freight"], ["Thank you"]))
    os.environ["COUPLINGS_ENCODER"] = "off"
    return configurator


def _with_notes(texts: list[str], notes: list[str]) -> bytes:
    head = "".join(f"<Note>{escape(note)}</Note>" for note in notes)
    line = "<OrderLine><LineItem><Quantity>1</Quantity><Item><Name>{}</Name></Item></LineItem></OrderLine>"
    return f"<Order>{head}{''.join(line.format(escape(text)) for text in texts)}</Order>".encode()


def notes(catalogue: Catalogue) -> Iterator[Row]:
    """Every other note names a line's code, and so is checked against the lines."""
    configurator = _judging_with(catalogue, encoder=False)
    texts = [str(line["code"]) for line in workloads.order_lines(catalogue, 2000)]
    sentences = [f"{texts[at]}: {note}" if at % 2 else note for at, note in enumerate(_notes(2000))]
    files = [_with_notes(texts[:count], sentences[:count]) for count in (200, 2000)]
    short, long = side_by_side(*((configurator.validate_order, [file]) for file in files))
    yield Row(
        f"2,000 lines with 2,000 notes: {long:.2f} s",
        f"200 with 200: {short:.2f} s",
        f"{long / short:.1f}×",
        at_most(long / short, 13, 10),
    )


def pdfs(catalogue: Catalogue) -> Iterator[Row]:
    configurator = _judging_with(catalogue, encoder=False)
    lines = workloads.order_lines(catalogue, 60 * _ITEMS_PER_PAGE)
    texts = [text for line in lines if len(text := str(line["code"])) < 60]
    files = {pages: _printed(texts, pages) for pages in (3, 30)}
    for pages, file in files.items():
        summary = configurator.validate_order(file)["summary"]
        if summary["lines"] != pages * _ITEMS_PER_PAGE or summary["unreadable"] or summary["other"]:
            raise SystemExit(f"The PDF of {pages} pages was misread: {summary}.")
    short, long = side_by_side(*((configurator.validate_order, [file]) for file in files.values()))
    yield Row(
        f"A PDF of 30 pages: {long:.2f} s",
        f"3 pages, {3 * _ITEMS_PER_PAGE} lines: {short:.2f} s",
        f"{long / short:.1f}×",
        f"{at_most(long / short, 13, 10)}; 3 pages under 1 s: {'met' if short < 1 else 'MISSED'}",
    )
    encoding = _judging_with(catalogue, encoder=True)
    plain, slow = side_by_side(
        (configurator.validate_order, [files[3]]), (encoding.validate_order, [files[3]])
    )
    yield Row(
        f"3 pages with the encoder: {slow:.2f} s",
        f"without it: {plain:.2f} s",
        f"{slow / plain:.1f}×",
        f"under 2 s: {'met' if slow < 2 else 'MISSED'}",
    )
