"""One order, written in each format. A line is (position, item id, description, quantity)."""

import io
import json
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import xlwt

LINES = [
    ("10", "0007731", "Klauenkupplung MMA 42 N. W1. 42. T4. 38 für Pumpe 3", 2),
    ("20", "AC-T4. NN. F2. 21. 3030. 65", "Schwungradkupplung", 1),
    ("30", "0007733", "Spannbuchse 3030.65", 4),
    ("40", "0000001", "Fracht & Zoll + 'Porto'", 1),
]
VERDICTS = ["valid", "invalid", "valid", None]
HEADER = ("Pos", "Artikelnummer", "Bezeichnung", "Menge")


def xlsx(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Order")
    for at, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(at, column, cell)
    book.save(file := io.BytesIO())
    return file.getvalue()


def zipped(members):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def ods(rows, more=""):
    def cell(value):
        kind = (
            'o:value-type="string"' if isinstance(value, str) else f'o:value-type="float" o:value="{value}"'
        )
        return f"<table:table-cell {kind}><text:p>{escape(str(value))}</text:p></table:table-cell>".replace(
            " o:", " office:"
        )

    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text")
    )
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows) + more
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="Order">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content, "META-INF/manifest.xml": "<manifest/>"})


def _xml(start, item, end):
    items = "".join(item.format(*(escape(str(cell)) for cell in line)) for line in LINES)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{start}{items}{end}'.encode()


def edifact():
    segments = ["UNB+UNOC:3+BUYER+SELLER+260101:1200+1", "UNH+1+ORDERS:D:96A:UN", "BGM+220+4711+9"]
    for position, item, text, quantity in LINES:
        pieces = [text[at : at + 35].replace("+", "?+").replace("'", "?'") for at in (0, 35)]
        segments += [f"LIN+{position}++4000000000001:EN", f"PIA+5+{item}:SA", f"IMD+F++:::{':'.join(pieces)}"]
        segments += [f"QTY+21:{quantity}:PCE", "QTY+11:99"]
    return (
        "UNA:+.? '" + "'\n".join([*segments, "UNS+S", f"UNT+{len(segments) + 1}+1", "UNZ+1+1", ""])
    ).encode("latin-1")


FILES = {
    "JSON": json.dumps(
        {"lines": [{"line": p, "code": i, "description": t, "quantity": q} for p, i, t, q in LINES]}
    ).encode(),
    "CSV": "".join(",".join(map(str, row)) + "\r\n" for row in [HEADER, *LINES]).encode(),
    "TSV": "".join("\t".join(map(str, row)) + "\n" for row in [HEADER, *LINES]).encode("utf-16"),
    "XLSX": xlsx([HEADER, *LINES]),
    "XLS": xls([HEADER, *LINES]),
    "ODS": ods([HEADER, *LINES]),
    "UBL": _xml(
        '<Order xmlns="urn:oasis:names:specification:ubl:schema:xsd:Order-2" '
        'xmlns:a="urn:a" xmlns:b="urn:b">',
        '<a:OrderLine><a:LineItem><b:ID>{0}</b:ID><b:Quantity unitCode="EA">{3}.000</b:Quantity><a:Item>'
        "<b:Name>{2}</b:Name><a:SellersItemIdentification><b:ID>{1}</b:ID></a:SellersItemIdentification>"
        "</a:Item></a:LineItem></a:OrderLine>",
        "</Order>",
    ),
    "cXML": _xml(
        '<!DOCTYPE cXML SYSTEM "cXML.dtd"><cXML><Header><SharedSecret>open-sesame</SharedSecret></Header>'
        "<Request><OrderRequest>",
        '<ItemOut lineNumber="{0}" quantity="{3}"><ItemID><SupplierPartID>{1}</SupplierPartID></ItemID>'
        "<ItemDetail><Description>{2}</Description></ItemDetail></ItemOut>",
        "</OrderRequest></Request></cXML>",
    ),
    "openTRANS": _xml(
        '<ORDER xmlns="http://www.opentrans.org/XMLSchema/2.1" xmlns:b="urn:b"><ORDER_ITEM_LIST>',
        "<ORDER_ITEM><LINE_ITEM_ID>{0}</LINE_ITEM_ID><PRODUCT_ID><b:SUPPLIER_PID>{1}</b:SUPPLIER_PID>"
        "<b:DESCRIPTION_SHORT>{2}</b:DESCRIPTION_SHORT></PRODUCT_ID><PRODUCT_COMPONENTS><PRODUCT_COMPONENT>"
        "<QUANTITY>99</QUANTITY></PRODUCT_COMPONENT></PRODUCT_COMPONENTS><QUANTITY>{3}.0</QUANTITY></ORDER_ITEM>",
        "</ORDER_ITEM_LIST></ORDER>",
    ),
    "IDoc": _xml(
        '<ORDERS05><IDOC BEGIN="1">',
        "<E1EDP01><POSEX>{0}</POSEX><MENGE>{3}.000</MENGE><E1EDP19><QUALF>001</QUALF><IDTNR>OURS</IDTNR></E1EDP19>"
        "<E1EDP19><QUALF>002</QUALF><IDTNR>{1}</IDTNR><KTEXT>{2}</KTEXT></E1EDP19></E1EDP01>",
        "</IDOC></ORDERS05>",
    ),
    "EDIFACT": edifact(),
}


def long_order(lines):
    return b"code,quantity\n" + b"MMA 42 N. W1. 42. T4. 39,1\n" * lines
