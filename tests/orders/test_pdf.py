"""What a printed order may say beside its table, and PDFs that cannot be trusted."""

import io

import pypdfium2
import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

from couplings import limits
from couplings.errors import InputError, LimitError
from tests.support.messages import CODE, OTHER_CODE, checked, order_x, ordered, reasons, ubl
from tests.support.printed_orders import printed_order, typed_order

HEAD = """
PURCHASE ORDER 4711

POS  DESCRIPTION                     QTY UNIT  DELIVERY    PRICE  DISCOUNT   AMOUNT
"""
FIRST = f"1    {CODE:<30}    2 EA    05.02.27   612.00             1224.00\n"
SECOND = f"2    {OTHER_CODE:<30}    5 EA    05.02.27    86.40              432.00\n"
TOTAL = f"\n{'TOTAL':>70}      1656.00\n"
FIRST_TOTAL = TOTAL.replace("1656", "1224")
BOTH = [(CODE, 2), (OTHER_CODE, 5)]
PICTURE = ImageReader(Image.new("L", (8, 8)))


def delivery(quantity, amount=""):
    return f"{quantity:>40} EA    05.03.27 {amount:>28}\n"


def test_each_line_says_its_page(configurator):
    first = f"{HEAD}{FIRST}\n{'CARRIED FORWARD':>70}      1224.00\n\n\n\nPage 1 of 2"
    order = checked(configurator, typed_order(first, HEAD + SECOND + TOTAL))
    assert (ordered(order), order["findings"]) == (BOTH, [])
    assert [(line["line"], line["page"], line["order"]) for line in order["lines"]] == [
        ("1", 1, "4711"),
        ("2", 2, "4711"),
    ]


def test_one_file_may_hold_two_orders(configurator):
    order = checked(configurator, typed_order(HEAD + FIRST, HEAD.replace("4711", "4712") + SECOND))
    assert [(line["order"], line["quantity"]) for line in order["lines"]] == [("4711", 2), ("4712", 5)]


@pytest.mark.parametrize(
    ("rows", "quantity"),
    [
        (FIRST + delivery(1) + delivery(1), 2),
        (FIRST.replace("1224", "3060") + delivery(3), 5),
        (FIRST.replace("          1224.00", "    10 %  1101.60"), 2),
        (FIRST.replace("    2 EA", "2,000 EA").replace(".00", ",00"), 2),
        (f"1    {CODE}\n     {'':<30}{FIRST[35:]}", 2),
        (FIRST + "         Release  Due date  Quantity\n         1        05.02.27  2 EA\n", 2),
        (FIRST + "     1 pc on 05.02.2027\n     1 pc on 05.03.2027\n", 2),
        (FIRST + "2\n3\n", 2),
    ],
    ids=[
        "schedule",
        "further delivery",
        "discount",
        "decimals",
        "on the next row",
        "inner table",
        "in the text",
        "unused rows",
    ],
)
def test_a_sure_quantity(configurator, rows, quantity):
    order = checked(configurator, typed_order(HEAD + rows))
    assert (ordered(order), order["findings"]) == ([(CODE, quantity)], [])


@pytest.mark.parametrize(
    ("pages", "rule", "place"),
    [
        ([HEAD + FIRST.replace("1224", "1836")], "quantity-unsure", "2 EA × 612.00 ≠ 1836.00"),
        ([HEAD + FIRST + delivery(1)], "quantity-unsure", "2 EA / 1 EA"),
        ([HEAD + FIRST.replace("EA ", "BOX")], "quantity-unit", "BOX"),
        ([HEAD + FIRST + "     without keyway\n" + FIRST_TOTAL], "special-wish", "without keyway"),
        ([HEAD + FIRST + FIRST_TOTAL, f"5 x {OTHER_CODE}"], "outside-lines", "Page 2"),
        ([HEAD + FIRST + FIRST_TOTAL + "\n\nPage 1 of 2"], "lines-lost", "Page 1 of 2"),
        ([HEAD + FIRST + FIRST_TOTAL] * 2, "not-an-order", "twice"),
        ([HEAD.replace("PURCHASE ORDER", "REQUEST FOR QUOTATION") + FIRST], "not-an-order", "enquiry"),
        ([f"Revision   1{HEAD}{FIRST}"], "not-an-order", "Revision 1"),
    ],
    ids=["amount", "schedule", "unit", "wish", "stray code", "lost page", "copy", "enquiry", "revision"],
)
def test_in_doubt_the_order_is_held_and_says_where(configurator, pages, rule, place):
    order = checked(configurator, typed_order(*pages))
    assert (order["orderable"], reasons(order)) == (False, {rule})
    assert any(
        place in finding["message"] for part in (order, *order["lines"]) for finding in part["findings"]
    )


def stamp(canvas):
    canvas.rotate(20)
    canvas.setFontSize(60)
    canvas.drawString(300, 200, "CANCELLED")


@pytest.mark.parametrize(
    ("draw", "rule"),
    [
        (lambda canvas: canvas.line(40, 495, 540, 495), "not-an-order"),
        (lambda canvas: canvas.line(60, 486, 300, 500), "not-an-order"),
        (stamp, "not-an-order"),
        (lambda canvas: canvas.textAnnotation("3, not 2", Rect=(300, 500, 320, 520)), "not-read"),
        (lambda canvas: canvas.drawImage(PICTURE, 40, 200, 600, 150), "not-read"),
        (
            lambda canvas: canvas.acroForm.textfield(value="All hubs without keyway", x=40, y=300, width=300),
            "special-wish",
        ),
    ],
    ids=["struck", "crossed out", "stamp", "comment", "picture", "form field"],
)
def test_what_is_added_to_the_print_holds_it(configurator, draw, rule):
    order = checked(configurator, typed_order(HEAD + FIRST + SECOND + TOTAL, draw=draw))
    assert (ordered(order), reasons(order)) == (BOTH, {rule})


def test_underlines_and_a_logo_hold_nothing(configurator):
    def draw(canvas):
        canvas.line(40, 490, 540, 490)
        canvas.drawImage(PICTURE, 600, 500, 200, 80)

    assert checked(configurator, typed_order(HEAD + FIRST + SECOND, draw=draw))["findings"] == []


def test_a_page_of_terms_holds_nothing(configurator):
    clause = "Late goods give rise to a claim. We may cancel, return or repair them, only after due notice.\n"
    terms = "General Terms and Conditions\n\n" + clause * 8
    assert checked(configurator, typed_order(HEAD + FIRST + FIRST_TOTAL, terms))["findings"] == []


def test_prices_show_the_quantity_under_a_header_that_is_not_known(configurator):
    order = checked(
        configurator,
        typed_order(
            f"Goods supplied         Number    Rates     Sums\n\n{CODE}      2      612,00   1224,00"
        ),
    )
    assert (ordered(order), order["findings"]) == ([(CODE, 2)], [])


def test_items_as_cards_with_a_table_each(configurator):
    card = "\n\n{}   {}\nBuyer part   Qty   Price\nNP-77100       {}   86.40\n"
    order = checked(
        configurator, typed_order("Order 4711" + card.format(1, CODE, 2) + card.format(2, OTHER_CODE, 5))
    )
    assert (ordered(order), order["findings"]) == (BOTH, [])


def with_attachment(file, name, content):
    document = pypdfium2.PdfDocument(file)
    document.new_attachment(name).set_data(content.encode())
    document.save(saved := io.BytesIO())
    document.close()
    return saved.getvalue()


@pytest.mark.parametrize(("name", "xml"), [("Order-X", order_x()), ("UBL", ubl())], ids=["Order-X", "UBL"])
def test_embedded_data_comes_first_and_the_print_must_agree(configurator, name, xml):
    order = checked(configurator, with_attachment(typed_order(HEAD + FIRST), "order.xml", xml))
    assert (order["format"], ordered(order), order["findings"]) == (name, [(CODE, 2)], [])
    for rows in (FIRST + SECOND, FIRST.replace("2 EA", "3 EA").replace("1224", "1836")):
        order = checked(configurator, with_attachment(typed_order(HEAD + rows), "order.xml", xml))
        assert (ordered(order), order["orderable"]) == ([(CODE, 2)], False)


def test_other_embedded_files_leave_the_print_to_be_read(configurator):
    order = checked(configurator, with_attachment(typed_order(HEAD + FIRST), "job.xml", "<settings/>"))
    assert (order["format"], order["orderable"]) == ("PDF", True)


def scanned(canvas):
    canvas.drawImage(PICTURE, 0, 0, 842, 595)
    guessed = canvas.beginText(40, 500)
    guessed.setTextRenderMode(3)
    guessed.textLine(f"2 x {CODE}")
    canvas.drawText(guessed)


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (typed_order("", draw=scanned), "scan.*Send"),
        (printed_order([(CODE, 2)], encrypt="secret"), "encrypted.*without a password"),
        (printed_order([(CODE, 2)])[:900], "PDF.*damaged"),
        (typed_order("Season's greetings"), "PDF file holds no order lines"),
    ],
    ids=["scan", "encrypted", "cut short", "no order"],
)
def test_a_pdf_is_refused_by_name(configurator, file, cause):
    with pytest.raises(InputError, match=cause):
        checked(configurator, file)


def test_pages_and_their_text_are_limited(configurator):
    with pytest.raises(LimitError, match=f"{limits.PDF_PAGES} pages"):
        checked(configurator, typed_order(*[HEAD] * (limits.PDF_PAGES + 1)))
    with pytest.raises(LimitError, match="characters"):
        checked(configurator, typed_order("\n".join(f"{row} " * 400 for row in range(100, 140))))
