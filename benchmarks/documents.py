"""Printed orders of 3 and of 30 pages."""

import io
from collections.abc import Iterator
from itertools import cycle, islice

from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from benchmarks import workloads
from benchmarks.timing import Row, at_most, side_by_side
from couplings.catalogue import Catalogue
from couplings.configurator import Configurator

_ITEMS_PER_PAGE = 18
_HEADER = ("Pos.", "Part no.", "Description", "Quantity", "Unit price", "Amount")
_LEFTS = (50, 80, 140, 400, 455, 510)


def _printed(texts: list[str], pages: int) -> bytes:
    file = io.BytesIO()
    canvas, items = Canvas(file, A4), enumerate(cycle(texts), 1)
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
        canvas.drawString(50, 40, f"Please acknowledge this order. Page {page} of {pages}")
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def pdfs(catalogue: Catalogue) -> Iterator[Row]:
    configurator = Configurator(catalogue)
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
