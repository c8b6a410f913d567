"""What a person sees of a PDF, a workbook or a mail is what is read."""

import io

import pytest
import xlsxwriter
from PIL import Image
from reportlab.lib.utils import ImageReader

from tests.support.messages import CODE, OTHER_CODE, checked, mail, ordered, reasons
from tests.support.paths import DATA
from tests.support.printed_orders import typed_order

ORDER = f"PURCHASE ORDER 4711\n\nPOS  DESCRIPTION                     QTY UNIT\n1    {CODE:<30}   12 EA"
ROW_Y, QUANTITY_X = 504, 268
SECOND = f"2    {OTHER_CODE:<30}    5 EA"


def coloured(grey, text, x=40, y=ROW_Y - 12):
    def draw(canvas):
        canvas.setFillGray(grey)
        canvas.drawString(x, y, text)

    return draw


def box(canvas, grey, *place):
    canvas.setFillGray(grey)
    canvas.rect(*place, stroke=0, fill=1)


def covered(canvas):
    canvas.drawString(40, ROW_Y - 12, SECOND)
    box(canvas, 0, 30, ROW_Y - 16, 400, 13)


def under_picture(canvas):
    canvas.drawString(40, ROW_Y - 12, SECOND)
    canvas.drawImage(ImageReader(Image.new("L", (8, 8), 255)), 30, ROW_Y - 16, 280, 13)


@pytest.mark.parametrize(
    "draw",
    [coloured(1, SECOND), coloured(0.98, SECOND), coloured(0, SECOND, y=-50), covered, under_picture],
    ids=["white", "nearly white", "off the page", "blacked out", "under a picture"],
)
def test_a_line_that_cannot_be_seen_is_not_ordered_and_holds_the_order(configurator, draw):
    order = checked(configurator, typed_order(ORDER, draw=draw))
    assert (ordered(order), reasons(order)) == ([(CODE, 12)], {"outside-lines"})
    assert "does not show" in order["findings"][0]["message"]


def patched(canvas):
    box(canvas, 1, QUANTITY_X, ROW_Y - 2, 12, 11)
    coloured(0, "30", QUANTITY_X, ROW_Y)(canvas)


def footnote(canvas):
    canvas.setFontSize(6)
    canvas.drawString(QUANTITY_X + 12, ROW_Y + 3, "1")


@pytest.mark.parametrize(
    "draw",
    [lambda canvas: box(canvas, 1, QUANTITY_X, ROW_Y - 2, 6, 11), patched, footnote],
    ids=["one digit covered", "patched", "a raised digit"],
)
def test_a_quantity_that_is_not_what_it_looks_like_holds_its_line(configurator, draw):
    assert not checked(configurator, typed_order(ORDER, draw=draw))["lines"][0]["orderable"]


def highlighted(canvas):
    canvas.setFillColorRGB(1, 1, 0, 0.5)
    canvas.rect(30, ROW_Y, 300, 7, stroke=0, fill=1)


def white_on_black(canvas):
    box(canvas, 0, 30, 300, 300, 20)
    coloured(1, "Thank you for your business", y=306)(canvas)


@pytest.mark.parametrize(
    "draw", [highlighted, white_on_black, coloured(0.7, "Page 1", y=40), coloured(1, "Form 12", y=40)]
)
def test_pale_inverse_or_highlighted_text_holds_nothing(configurator, draw):
    order = checked(configurator, typed_order(ORDER, draw=draw))
    assert (ordered(order), order["findings"]) == ([(CODE, 12)], [])


@pytest.mark.parametrize("font", ["Times-Italic", "Helvetica-BoldOblique"])
@pytest.mark.parametrize("size", [5, 14])
def test_small_and_slanted_type_is_read_whole(configurator, font, size):
    def draw(canvas):
        canvas.setFont(font, size)
        canvas.drawString(40, 400, "11 x MMA 42 N. W1. 42. T4. 38")

    order = checked(configurator, typed_order("Please supply:", draw=draw))
    assert (ordered(order), order["findings"]) == ([(OTHER_CODE, 11)], [])


@pytest.mark.parametrize("path", sorted((DATA / "sheets").iterdir()), ids=lambda path: path.name)
def test_a_trap_in_a_workbook_holds_the_order_in_every_format(configurator, path):
    """LibreOffice made these files of the XLSX files in data/formats."""
    order = checked(configurator, path.read_bytes())
    as_xlsx = checked(configurator, (DATA / "formats" / f"{path.stem}.xlsx").read_bytes())
    assert (order["orderable"], reasons(order)) == (False, reasons(as_xlsx))


def workbook(change):
    book = xlsxwriter.Workbook(file := io.BytesIO())
    sheet = book.add_worksheet()
    for at, row in enumerate([("Code", "Qty", "Helper"), (CODE, 2, "K-17")], 4):
        sheet.write_row(at, 0, row)
    change(book, sheet)
    book.close()
    return file.getvalue()


def logo(_, sheet):
    Image.new("L", (8, 8)).save(picture := io.BytesIO(), "PNG")
    sheet.insert_image("A1", "logo.png", {"image_data": picture})


def last_year(book, _):
    sheet = book.add_worksheet("Last year")
    sheet.write_row(0, 0, ["Code", "Qty"])
    sheet.write_row(1, 0, [OTHER_CODE, 5])


def hidden_sheet(*rows):
    def change(book, _):
        sheet = book.add_worksheet("Lists")
        sheet.hide()
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)

    return change


@pytest.mark.parametrize(
    ("change", "is_released"),
    [
        (logo, True),
        (lambda _, sheet: sheet.set_column("C:C", options={"hidden": True}), True),
        (lambda _, sheet: sheet.set_footer("&LExample Conveyors Ltd&RPage &P of &N"), True),
        (lambda book, sheet: sheet.write("B6", 2, book.add_format({"num_format": '0 "Stk."'})), True),
        (
            lambda book, sheet: sheet.write(
                "A6", CODE, book.add_format({"color": "white", "bg_color": "navy"})
            ),
            True,
        ),
        (hidden_sheet(["Code"], [OTHER_CODE]), True),
        (hidden_sheet(["Code", "Qty"], [OTHER_CODE, 5]), False),
        (lambda book, sheet: sheet.write("B6", 2, book.add_format({"num_format": ";;;"})), False),
        (
            lambda book, sheet: sheet.write("A6", CODE, book.add_format({"color": "red", "bg_color": "red"})),
            False,
        ),
        (
            lambda book, sheet: sheet.write_rich_string("B6", "2", book.add_format({"font_script": 1}), "1"),
            False,
        ),
        (lambda book, _: book.add_worksheet("Order cancelled"), False),
        (last_year, False),
        (lambda book, sheet: sheet.write("A6", CODE, book.add_format({"diag_type": 3})), False),
        (lambda _, sheet: sheet.write_comment("A5", "All of these without keyway"), False),
        (lambda _, sheet: sheet.write("A5", "Code (all in stainless steel)"), False),
    ],
)
def test_what_a_workbook_hides_holds_it_only_where_it_matters(configurator, change, is_released):
    assert checked(configurator, workbook(change))["orderable"] == is_released


@pytest.mark.parametrize(
    ("html", "is_released"),
    [
        (f'<span style="color: #FFFFFF">5 x {OTHER_CODE}</span>', False),
        (f'<span style="font-size:0px">5 x {OTHER_CODE}</span>', False),
        (f'<div style="background: navy"><span style="color: white">5 x {OTHER_CODE}</span></div>', True),
        (f"<style>.old p {{text-decoration: line-through}}</style><div class=old><p>5 x {OTHER_CODE}", False),
        (f"5<sup>1</sup> x {OTHER_CODE}", False),
        ('<img src="https://buyer.example/sketch.png"><p>Kind regards</p>', False),
        ('<p>Kind regards</p><img src="https://buyer.example/logo.png">', True),
        ('<img src="https://buyer.example/icon.png" width="16">', True),
    ],
)
def test_what_a_mail_hides_or_shows_as_a_picture(configurator, html, is_released):
    file = mail(f"<p>Please supply:</p><p>2 x {CODE}</p>{html}", kind="html")
    assert checked(configurator, file)["orderable"] == is_released
