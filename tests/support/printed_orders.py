"""Purchase orders as PDFs, set by ReportLab's own table engine."""

import io
from dataclasses import dataclass
from xml.sax.saxutils import escape

from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table

NUMBER = "PO-20417"
HEADERS = {
    "en": ["Pos.", "Part no.", "Description", "Quantity", "Unit", "Delivery date", "Unit price", "Amount"],
    "de": ["Pos.", "Artikel-Nr.", "Bezeichnung", "Menge", "ME", "Liefertermin", "Einzelpreis", "Gesamtpreis"],
}
POSITION, ARTICLE, TEXT, QUANTITY, UNIT, DATE, PRICE, AMOUNT = range(8)
_RULES = {
    "none": [],
    "rows": [("LINEBELOW", (0, 0), (-1, -1), 0.5, "black")],
    "grid": [("GRID", (0, 0), (-1, -1), 0.5, "black")],
    "zebra": [("ROWBACKGROUNDS", (0, 0), (-1, -1), ["#dddddd", None])],
}


@dataclass(frozen=True)
class Layout:
    language: str = "en"
    columns: tuple[int, ...] = tuple(range(8))
    rules: str = "none"
    valign: str = "TOP"
    centred_header: bool = False
    repeats_header: bool = True
    text_width: int = 170
    padding: int = 4
    font: str = "Helvetica"
    rotation: int = 0
    decimals: int = 0


def _figure(number, decimals, language):
    text = f"{number:,.{decimals}f}"
    return text.translate(str.maketrans(",.", ".,")) if language == "de" else text


def printed_order(items, layout=None, *, title="Purchase Order", notes=(), encrypt=None):
    """Each item is its text and its quantity."""
    layout = layout or Layout()
    language, file = layout.language, io.BytesIO()
    widths = [34, 62, layout.text_width, 62, 36, 74, 68, 72]

    def cell(text, column, *, is_header=False):
        is_centred = is_header and layout.centred_header
        alignment = 1 if is_centred else 2 if column in (QUANTITY, PRICE, AMOUNT) else 0
        style = ParagraphStyle("", fontName=layout.font, fontSize=8, leading=10, alignment=alignment)
        return Paragraph(escape(text).replace("\n", "<br/>"), style)

    rows, total = [[cell(HEADERS[language][at], at, is_header=True) for at in layout.columns]], 0
    for number, (text, quantity) in enumerate(items, 1):
        price = 12.4 * number + 0.35
        total += price * quantity
        cells = [f"{10 * number}", f"K-{30100 + number}", text, _figure(quantity, layout.decimals, language)]
        cells += ["Stk" if language == "de" else "pcs", "05.02.2027"]
        cells += [_figure(figure, 2, language) for figure in (price, price * quantity)]
        rows.append([cell(cells[at], at) for at in layout.columns])
    style = [("VALIGN", (0, 0), (-1, -1), layout.valign), *_RULES[layout.rules]]
    style += [(side, (0, 0), (-1, -1), layout.padding) for side in ("TOPPADDING", "BOTTOMPADDING")]
    table = Table(rows, [widths[at] for at in layout.columns], style=style, repeatRows=layout.repeats_header)
    story = [cell("Example Conveyors Ltd\n7 Sample Road", TEXT), Spacer(1, 20)]
    story += [
        Paragraph(f"{title} {NUMBER}", ParagraphStyle("", fontSize=16)),
        Spacer(1, 30),
        table,
        Spacer(1, 8),
    ]
    story += [cell(f"Total EUR {_figure(total, 2, language)}", AMOUNT), Spacer(1, 20)]
    story += [part for note in notes for part in (cell(note, TEXT), Spacer(1, 12))]

    def foot(canvas, document):
        canvas.setFont("Helvetica", 7)
        canvas.drawString(72, 30, "Example Conveyors Ltd, registered in Ireland no. 123456")
        canvas.drawRightString(760, 30, f"Page {document.page}")

    document = SimpleDocTemplate(file, pagesize=landscape(A4), encrypt=encrypt, invariant=True)
    document.build(story, foot, foot, canvasmaker=_turned(layout.rotation))
    return file.getvalue()


def _turned(degrees):
    """The print lies on its side or its head, and the file does not say so."""

    class Turned(Canvas):
        def showPage(self):  # noqa: N802
            width, height = landscape(A4)
            turns = {
                90: f"0 1 -1 0 {height} 0",
                180: f"-1 0 0 -1 {width} {height}",
                270: f"0 -1 1 0 0 {width}",
            }
            self._code.insert(0, f"{turns.get(degrees, '1 0 0 1 0 0')} cm")
            self.setPageSize((height, width) if degrees % 180 else (width, height))
            super().showPage()

    return Turned


def typed_order(*pages, draw=None):
    """Each page is a text, set in Courier. `draw` adds to the first."""
    file = io.BytesIO()
    canvas = Canvas(file, landscape(A4), invariant=True)
    for number, page in enumerate(pages):
        canvas.setFont("Courier", 10)
        for at, line in enumerate(page.strip("\n").splitlines()):
            canvas.drawString(40, 540 - 12 * at, line)
        if draw and not number:
            draw(canvas)
        canvas.showPage()
    canvas.save()
    return file.getvalue()
