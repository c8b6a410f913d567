"""What each standard says of purpose, quantity and completeness. The codes are those of its specification."""

import pytest

from couplings.errors import InputError
from tests.support.messages import (
    CODE,
    OTHER_CODE,
    checked,
    cxml,
    edifact,
    idoc,
    opentrans,
    order_x,
    ordered,
    reasons,
    ubl,
    x12,
)

WRITERS = {
    "EDIFACT": edifact,
    "X12": x12,
    "UBL": ubl,
    "cXML": cxml,
    "openTRANS": opentrans,
    "IDoc": idoc,
    "Order-X": order_x,
}


def case_name(value):
    return value if len(str(value)) < 30 else ""


@pytest.mark.parametrize("name", WRITERS)
def test_an_order_is_released_under_its_number(configurator, name):
    order = checked(configurator, WRITERS[name]())
    assert (order["format"], order["orderable"], ordered(order)) == (name, True, [(CODE, 2)])
    [found] = order["orders"]
    assert (found["number"], found["purpose"], found["lines"], found["orderable"]) == (
        "4711",
        "order",
        1,
        True,
    )
    assert (order["lines"][0]["order"], order["lines"][0]["page"]) == ("4711", None)


@pytest.mark.parametrize(
    ("purpose", "file"),
    [
        ("cancellation", edifact(bgm="220+4711+1")),
        ("duplicate", edifact(bgm="220+4711+31")),
        ("change", edifact(bgm="220+4711+5")),
        ("blanket", edifact(bgm="221+4711+9")),
        ("unknown", edifact(bgm="220+4711+999")),
        ("cancellation", x12(beg="01*SA*4711")),
        ("duplicate", x12(beg="07*SA*4711")),
        ("confirmation", x12(beg="06*SA*4711")),
        ("blanket", x12(beg="00*BK*4711")),
        ("duplicate", ubl(head="<CopyIndicator>true</CopyIndicator>")),
        ("blanket", ubl(head="<OrderTypeCode>221</OrderTypeCode>")),
        ("change", cxml('type="update"')),
        ("blanket", cxml('orderType="blanket"')),
        ("enquiry", idoc("<MESTYP>REQOTE</MESTYP>")),
        ("blocked", idoc(head="<LIFSK>01</LIFSK>")),
        ("confirmation", order_x(head="<TypeCode>231</TypeCode>")),
        ("duplicate", order_x(head="<PurposeCode>7</PurposeCode>")),
        ("enquiry", f"Anfrage 4711\n\nArtikel;Menge\n{CODE};2\n"),
        ("cancellation", f"STORNO\nArtikel;Menge\n{CODE};2\n"),
    ],
    ids=case_name,
)
def test_only_a_firm_order_is_orderable(configurator, purpose, file):
    order = checked(configurator, file)
    assert (order["orderable"], order["orders"][0]["purpose"]) == (False, purpose)
    assert (reasons(order), order["lines"][0]["orderable"], ordered(order)) == (
        {"not-an-order"},
        False,
        [(CODE, 2)],
    )


@pytest.mark.parametrize(
    ("rule", "file"),
    [
        ("not-an-order", edifact(lin="1+2")),
        ("not-an-order", edifact(qty=["QTY+21:2", "QTY+61:2"])),
        ("not-an-order", edifact(qty=["SCC+4", "QTY+21:2"])),
        ("not-an-order", idoc(item="<ABGRU>03</ABGRU>")),
        ("not-an-order", idoc(item="<ACTION>005</ACTION>")),
        ("not-an-order", order_x(line="<LineStatusCode>2</LineStatusCode>")),
        ("not-an-order", f"Artikel;Menge;Status\n{CODE};2;gesperrt\n"),
        ("not-an-order", f"Artikel;Menge;Status\n{CODE};2;Z7\n"),
        ("not-an-order", f"Code,Qty,Returns item\n{CODE},2,X\n"),
        ("not-an-order", edifact() + edifact()),
        ("quantity-unit", x12(po1="1*2*CA")),
        ("quantity-unit", x12(po1="1*2*ST")),
        ("quantity-unit", cxml(unit="BX")),
        ("quantity-unit", opentrans(unit="SET")),
        ("quantity-unit", idoc(unit="PAA")),
        ("quantity-unit", order_x(unit="DZN")),
        ("quantity-unit", f"Code,Quantity (kg)\n{CODE},2\n"),
        ("quantity-unit", f"Code,Quantity\n{CODE},2 crates\n"),
        ("quantity-unsure", x12(f"PID*F****{CODE}", "SCH*2*EA", "SCH*3*EA")),
        ("quantity-unsure", cxml(inside='<ScheduleLine quantity="2"/><ScheduleLine quantity="1"/>')),
        ("quantity-unsure", cxml(item='parentLineNumber="7"')),
        ("lines-lost", edifact(tail=["CNT+2:2"])),
        ("lines-lost", edifact().replace("UNZ+1", "UNZ+2")),
        ("lines-lost", edifact().replace("UNT+7", "UNT+9")),
        ("lines-lost", x12(ctt="2")),
        ("lines-lost", x12(ctt="1*5")),
        ("lines-lost", x12().replace("SE*6", "SE*8")),
        ("lines-lost", x12().partition("GE*")[0]),
        ("lines-lost", ubl(head="<LineCountNumeric>3</LineCountNumeric>")),
        ("lines-lost", idoc(more="<E1EDS01><SUMID>001</SUMID><SUMME>2</SUMME></E1EDS01>")),
        ("text-disagrees", x12(f"PID*F****{CODE}", "MEA**ID*50*MM")),
        ("text-disagrees", edifact(head=["FTX+AAI+++All tyres in chloroprene"])),
        ("text-disagrees", cxml(head="<Comments>Reifen bitte in Chloropren</Comments>")),
        ("special-wish", x12(head=["MSG*COUPLINGS TO BE BALANCED"])),
        ("special-wish", opentrans(head="<REMARKS>Alle Naben ohne Nut</REMARKS>")),
        ("special-wish", order_x(head="<IncludedNote><Content>ATEX required</Content></IncludedNote>")),
        ("special-wish", f"Code,Qty,ATEX\n{CODE},2,yes\n"),
        ("outside-lines", ubl(head=f"<Note>Add 3 pcs {OTHER_CODE}</Note>")),
        (
            "malformed-line",
            order_x(
                name="4711-0815",
                product=f"<IncludedReferencedProduct><Name>{CODE}</Name></IncludedReferencedProduct>",
            ),
        ),
        ("malformed-line", edifact("IMD+F++:::Spare", f"PIA+3+{CODE}:SA")),
        ("malformed-line", f"Description,Qty,Replaces\nSpare,2,{CODE}\n"),
    ],
    ids=case_name,
)
def test_what_a_file_says_against_itself_holds_it(configurator, rule, file):
    order = checked(configurator, file)
    assert (order["orderable"], reasons(order)) == (False, {rule})


@pytest.mark.parametrize(
    ("quantity", "file"),
    [
        (7, x12(f"PID*F****{CODE}", "SCH*3*EA", "SCH*4*EA", po1="1**EA")),
        (
            7,
            ubl(
                quantity="",
                line="<Delivery><Quantity>3</Quantity></Delivery><Delivery><Quantity>4</Quantity></Delivery>",
            ),
        ),
        (7, idoc(quantity="", item="<E1EDP20><WMENG>3</WMENG></E1EDP20><E1EDP20><WMENG>4</WMENG></E1EDP20>")),
        (2, edifact(qty=["QTY+21:2", "SCC+1", "QTY+21:1", "SCC+1", "QTY+21:1"])),
        (2, idoc(unit="ST")),
        (2, x12(po1="1*2*PC")),
        (2, x12().replace("*", "|").replace("~\n", "\r\n")),
        (2, edifact(f"IMD+F++:::{CODE}", f"PIA+2+{OTHER_CODE}:SA")),
        (2, f"Code,Qty,Replaces\n{CODE},2,{OTHER_CODE}\n"),
        (2, f"Code,Qty,ATEX,Deleted,Status\n{CODE},2,no,,open\n"),
    ],
    ids=case_name,
)
def test_a_sure_quantity_is_released(configurator, quantity, file):
    order = checked(configurator, file)
    assert (ordered(order), order["findings"]) == ([(CODE, quantity)], [])


@pytest.mark.parametrize(
    "file",
    [
        x12(usage="T"),
        idoc("<MESTYP>ORDERS</MESTYP><TEST>X</TEST>"),
        cxml(mode="test"),
        order_x("<TestIndicator><Indicator>true</Indicator></TestIndicator>"),
        edifact(unb="UNOC:3+B+S+1:1+1++++++1"),
    ],
    ids=case_name,
)
def test_a_test_message_gets_a_note(configurator, file):
    order = checked(configurator, file)
    assert (order["orderable"], [finding["rule"] for finding in order["findings"]]) == (
        True,
        ["test-message"],
    )


@pytest.mark.parametrize(
    ("level", "encoding", "word"),
    [
        ("UNOC", "latin-1", "Größe"),
        ("UNOE", "iso-8859-5", "Муфта"),
        ("UNOF", "iso-8859-7", "Σύνδεσμος"),
        ("UNOW", "utf-8", "Sprzęgło"),
    ],
)
def test_edifact_is_read_in_its_own_character_set(configurator, level, encoding, word):
    file = edifact(f"IMD+F++:::{word}", unb=f"{level}:3+B+S+1:1+1").encode(encoding)
    assert checked(configurator, file)["lines"][0]["text"] == word


def test_a_code_that_is_cut_at_the_end_of_a_field_is_whole_again(configurator):
    text = f"{'Klauenkupplung für Pumpe 3':<57}{OTHER_CODE}"
    order = checked(configurator, x12(f"PID*F****{text[:80]}", f"PID*F****{text[80:]}"))
    assert (text[80:], ordered(order), order["orderable"]) == ("8", [(OTHER_CODE, 2)], True)


@pytest.mark.parametrize(
    ("cause", "file"),
    [
        ("TRADACOMS", f"STX=ANA:1+5000000000000:B+5010000000000:S'MHD=1+ORDHDR:9'OLD=1+++++2+{CODE}'"),
        ("855, not 850", x12().replace("ST*850", "ST*855")),
        ("before SE", x12().partition("CTT")[0]),
        ("ISA", x12().partition("GS*")[2].partition("\n")[2]),
        ("Outlook.*eml", b"\xd0\xcf\x11\xe0" + "__substg1.0_0037".encode("utf-16-le")),
        ("Word.*PDF", b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le")),
        ("RTF.*PDF", r"{\rtf1 " + CODE + "}"),
        ("picture .JPEG", b"\xff\xd8\xff\xe0"),
        ("encrypted", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le")),
    ],
    ids=case_name,
)
def test_what_is_not_read_is_refused_by_name(configurator, cause, file):
    with pytest.raises(InputError, match=cause):
        checked(configurator, file)
