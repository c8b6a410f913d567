"""Orders in the body of an e-mail, and attached to one."""

from email import message_from_bytes, policy
from email.message import EmailMessage

import pytest

from couplings import limits
from couplings.errors import InputError, LimitError
from tests.support.messages import CODE, OTHER_CODE, checked, edifact, mail, ordered, reasons
from tests.support.order_files import xlsx
from tests.support.printed_orders import printed_order

TABLE = ("order.csv", f"Code,Qty\n{CODE},2\n".encode())
SIGNATURE = "\n\nBest regards\nPurchasing\nExample Conveyors Ltd\n7 Sample Road\n"
BOTH = [(CODE, 2), (OTHER_CODE, 5)]


@pytest.mark.parametrize(
    "items",
    [
        f"2 x {CODE}\n5 x {OTHER_CODE}",
        f"- {CODE}, 2 pcs\n- {OTHER_CODE}, 5 pcs",
        f"1. {CODE}\n   Quantity: 2\n2. {OTHER_CODE}\n   Quantity: 5",
        f"a. 2 off {CODE}\nb. 5 off {OTHER_CODE}",
        f"Qty: 2\nItem: {CODE}\nQty: 5\nItem: {OTHER_CODE}",
        f"We need 2 pcs {CODE} and 5 pcs {OTHER_CODE}.",
        f"Qty   Description\n2     {CODE}\n5     {OTHER_CODE}",
        f"Code\tQty\n{CODE}\t2\n{OTHER_CODE}\t5",
        f"2 pcs Tyre coupling for the conveyor drive, type {CODE[:10]}\n{CODE[11:]}\n\n5 pcs {OTHER_CODE}",
    ],
)
def test_items_in_the_body(configurator, items):
    order = checked(configurator, mail(f"Hello,\n\nplease supply:\n\n{items}{SIGNATURE}"))
    assert (ordered(order), order["findings"], order["format"]) == (BOTH, [], "e-mail")
    assert {line["order"] for line in order["lines"]} == {"4711"}


@pytest.mark.parametrize(
    "body",
    [
        f"<ul><li>2 pcs <b>{CODE}</b></li><li>5 pcs {OTHER_CODE.replace(' ', '&nbsp;')}</li></ul>",
        f"<table><tr><td>Qty</td><td>Item</td></tr><tr><td>2</td><td>{CODE}</td></tr><tr><td>5</td><td>{OTHER_CODE}</td></tr></table>",
        f"<div>2 x {CODE}<br>5 x {OTHER_CODE}</div><blockquote>9 x {CODE}</blockquote>",
    ],
)
def test_items_in_html(configurator, body):
    order = checked(configurator, mail(f"<html><body><p>Hello,</p>{body}</body></html>", kind="html"))
    assert (ordered(order), order["findings"]) == (BOTH, [])


def test_a_line_of_a_letter_is_never_assumed_to_be_one_piece(configurator):
    [line] = checked(configurator, mail(f"Please supply {CODE}"))["lines"]
    assert (line["quantity"], line["orderable"], line["missing"]) == (None, False, ["quantity"])


@pytest.mark.parametrize(
    "older",
    [
        f"On 3 May 2026, Sales <sales@seller.example> wrote:\n> 5 x {OTHER_CODE}",
        f"-----Original Message-----\n5 x {OTHER_CODE}",
        f"Von: Verkauf\nGesendet: 3. Mai 2026\nBetreff: Angebot\n\n5 x {OTHER_CODE}",
    ],
)
def test_older_text_is_not_ordered(configurator, older):
    order = checked(configurator, mail(f"We order:\n2 x {CODE}\n\n{older}", subject="Re: Quotation 88"))
    assert (ordered(order), order["findings"]) == ([(CODE, 2)], [])
    with pytest.raises(InputError, match="Quoted"):
        checked(configurator, mail(f"Any news?\n\n{older}"))


@pytest.mark.parametrize(
    "attachment",
    [
        TABLE,
        ("order.xlsx", xlsx([("Code", "Qty"), (CODE, 2)])),
        ("order.pdf", printed_order([(CODE, 2)])),
        ("order.edi", edifact().encode()),
    ],
    ids=lambda attachment: attachment[0],
)
def test_an_attachment_is_the_order(configurator, attachment):
    body = f"Dear Sirs,\n\nplease find attached our order. Could you confirm the delivery date?{SIGNATURE}"
    order = checked(configurator, mail(body, attachment, subject="Our order"))
    assert (ordered(order), order["findings"]) == ([(CODE, 2)], [])


@pytest.mark.parametrize(
    "sentence",
    [
        "Hope you are well.",
        "Any problems, give me a ring.",
        "We are closed from 23 December, so nobody can take deliveries.",
        "This mailbox is not monitored.",
        "Bitte so einplanen und bestätigen.",
        "Warenannahme: Mo-Do 7-15 Uhr",
    ],
)
def test_small_talk_holds_nothing(configurator, sentence):
    assert checked(configurator, mail(sentence + SIGNATURE, TABLE))["findings"] == []


@pytest.mark.parametrize(
    ("body", "rule"),
    [
        ("Please cancel the attached order.", "not-an-order"),
        ("Sorry, it should be 3 instead of 2.", "text-disagrees"),
        ("By the way, the tender fell through.", "not-an-order"),
        ("Number of order lines: 5", "lines-lost"),
        ("These are our expected requirements. Call-offs will follow.", "not-an-order"),
        ("Call it off.", "not-an-order"),
        ("Take the second line out.", "text-disagrees"),
        ("Attached, but deliver only if we win the tender.", "not-an-order"),
        ("Make it 4 pcs.", "text-disagrees"),
        ("Bitte die Reifen in Chloropren.", "text-disagrees"),
        (f"Please add 5 x {OTHER_CODE}", "outside-lines"),
        ("It stands or falls with the tender.", "not-an-order"),
        ("Thanks.\nIt stands or falls with the tender.", "not-an-order"),
        (f"Our order is attached.{SIGNATURE}\nPS: the boss still hesitates", "not-an-order"),
    ],
)
def test_the_body_can_cancel_or_change_the_attachment(configurator, body, rule):
    order = checked(configurator, mail(body, TABLE))
    assert (ordered(order), order["orderable"], reasons(order)) == ([(CODE, 2)], False, {rule})


@pytest.mark.parametrize(
    ("file", "rule"),
    [
        (mail("", TABLE, subject="Storno Bestellung 4711"), "not-an-order"),
        (mail(f"2 x {CODE}", subject="Re: Enquiry 88"), "not-an-order"),
        (mail("", TABLE, ("order.pdf", printed_order([(CODE, 2)]))), "not-an-order"),
        (mail("", TABLE, ("sketch.png", b"\x89PNG\r\n")), "not-read"),
        (mail("", ("order.edi", edifact().encode()), subject="Order 4712"), "not-an-order"),
        (mail(f"<p>2 x {CODE}<br><s>5 x {OTHER_CODE}</s></p>", kind="html"), "not-an-order"),
        (mail("", TABLE).rstrip(b"-=\n"), "lines-lost"),
    ],
    ids=[
        "cancelled",
        "reply to an enquiry",
        "attached twice",
        "picture",
        "wrong file",
        "struck",
        "cut short",
    ],
)
def test_a_doubtful_mail_is_held(configurator, file, rule):
    order = checked(configurator, file)
    assert not order["orderable"]
    assert rule in reasons(order)


def test_a_refused_attachment_is_named(configurator):
    with pytest.raises(InputError, match="picture") as refusal:
        checked(configurator, mail("Order attached.", ("scan.jpg", b"\xff\xd8\xff\xe0")))
    assert refusal.value.field == "scan.jpg"


def forwarded(file):
    outer = EmailMessage()
    outer["From"] = "desk@seller.example"
    outer.add_attachment(message_from_bytes(file, policy=policy.default))
    return outer.as_bytes()


def test_nesting_and_attachments_are_limited(configurator):
    file = mail("", TABLE)
    for _ in range(limits.MAIL_DEPTH - 1):
        file = forwarded(file)
    assert ordered(checked(configurator, file)) == [(CODE, 2)]
    with pytest.raises(LimitError, match="nested"):
        checked(configurator, forwarded(file))
    with pytest.raises(LimitError, match="attachments"):
        checked(configurator, mail("", *[TABLE] * (limits.ATTACHMENTS + 1)))


@pytest.mark.parametrize(
    "save",
    [lambda text: text.encode("utf-16"), lambda text: text.replace("\n", "\r").encode()],
    ids=["UTF-16", "CR"],
)
def test_a_mail_that_an_editor_saved(configurator, save):
    order = checked(configurator, save(mail("Our order is attached.", TABLE).decode()))
    assert (order["format"], ordered(order), order["findings"]) == ("e-mail", [(CODE, 2)], [])
