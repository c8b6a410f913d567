"""A cancellation holds the order wherever it is put: in any field, cell or row, of any format."""

import re
from copy import deepcopy
from xml.etree.ElementTree import SubElement, tostring

import pytest
from defusedxml.ElementTree import fromstring

from couplings.errors import InputError
from tests.support.messages import CODE, OTHER_CODE, checked, cxml, edifact, mail, order_x, reasons, ubl, x12
from tests.support.order_files import ods, xls, xlsx
from tests.support.paths import DATA
from tests.support.printed_orders import typed_order

CANCELLATION = "Please cancel this order"
XML = {
    "UBL": (DATA / "inbox" / "006.xml").read_bytes(),
    "IDoc": (DATA / "inbox" / "007.xml").read_bytes(),
    "openTRANS": (DATA / "inbox" / "020.xml").read_bytes(),
    "cXML": (DATA / "formats" / "cxml-auxiliary-uuid-a.xml").read_bytes(),
    "Order-X": order_x(head="<TypeCode>220</TypeCode><IncludedNote><Content>Thanks</Content></IncludedNote>"),
}
# These name a type of document from a site's own list, and are never free text.
NO_TEXT = re.compile("BSART|IDOCTYP")
ROWS = [
    ["Purchase order 4711", "", "", "", "", ""],
    ["Pos", "Description", "Qty", "Price", "Delivery date", "Cost centre"],
    ["1", CODE, "2", "612.00", "2027-02-05", "Maintenance"],
    ["2", "Freight", "1", "40.00", "2027-02-05", "Maintenance"],
    ["Total", "", "", "", "", ""],
]
TABLES = {
    "CSV": lambda rows: "\n".join(map(";".join, rows)),
    "XLSX": xlsx,
    "XLS": xls,
    "ODS": ods,
    "HTML": lambda rows: "<table>" + "".join("<tr><td>" + "<td>".join(row) for row in rows) + "</table>",
}
LETTER = [
    "Example Conveyors Ltd",
    "PURCHASE ORDER 4711",
    "",
    "POS  DESCRIPTION                     QTY UNIT",
    f"1    {CODE:<30}    2 EA",
    f"2    {'Freight':<30}    1 EA",
    "",
    "Kind regards",
    "Purchasing",
]
PRINTS = {"PDF": typed_order, "text": str, "mail": mail}


def is_released(configurator, file):
    try:
        return checked(configurator, file)["orderable"]
    except InputError:
        return False


def changed_trees(root):
    """Each with the name of the field that now has the cancellation."""
    for at, element in enumerate(root.iter()):
        names = ["UnknownChild", *element.attrib, *([element.tag] if len(element) == 0 else [])]
        for name in (name for name in names if not NO_TEXT.fullmatch(name.rpartition("}")[2])):
            changed = list((tree := deepcopy(root)).iter())[at]
            if name in element.attrib:
                changed.set(name, CANCELLATION)
            else:
                (changed if name == element.tag else SubElement(changed, name)).text = CANCELLATION
            yield f"{element.tag.rpartition('}')[2]} {name.rpartition('}')[2]}", tostring(tree)


@pytest.mark.parametrize("name", XML)
def test_in_any_element_or_attribute(configurator, name):
    assert is_released(configurator, XML[name])
    trees = changed_trees(fromstring(XML[name]))
    assert sorted({field for field, file in trees if is_released(configurator, file)}) == []


@pytest.mark.parametrize(
    ("write", "segment", "separator"),
    [
        *(
            (edifact, s, "+")
            for s in ("FTX+AAI++", "NAD+BY++", "CTA+PD", "TOD+6", "PCI+17", "ALC+A+++", "ZZZ")
        ),
        *((x12, s, "*") for s in ("MSG", "N9*L1*1", "REF*IA*1", "N1*BY", "N3", "PER*BD", "TD5*B***", "ZZ9")),
    ],
)
def test_in_any_segment_of_the_head_or_a_line(configurator, write, segment, separator):
    added, item = (
        segment + separator + CANCELLATION,
        f"IMD+F++:::{CODE}" if write is edifact else f"PID*F****{CODE}",
    )
    assert is_released(configurator, write(item))
    assert not is_released(configurator, write(item, head=[added]))
    assert not is_released(configurator, write(item, added))


@pytest.mark.parametrize("name", TABLES)
def test_in_any_cell(configurator, name):
    assert is_released(configurator, TABLES[name](ROWS))
    for row, column in ((row, column) for row in range(len(ROWS) + 1) for column in range(7)):
        rows = [[*cells, ""] for cells in [*ROWS, [""] * 6]]
        rows[row][column] = CANCELLATION
        assert not is_released(configurator, TABLES[name](rows)), (row, column)


@pytest.mark.parametrize("name", PRINTS)
@pytest.mark.parametrize("indent", ["", "     "])
def test_in_any_row_of_a_print(configurator, name, indent):
    assert is_released(configurator, PRINTS[name]("\n".join(LETTER)))
    for at in range(len(LETTER) + 1):
        rows = [*LETTER[:at], indent + CANCELLATION, *LETTER[at:]]
        assert not is_released(configurator, PRINTS[name]("\n".join(rows))), at


def test_in_any_part_of_a_mail(configurator):
    table = f"Code,Qty\n{CODE},2\n".encode()
    both = "--a\nContent-Type: text/plain\n\n{}\n--a\nContent-Type: text/html\n\n<p>2 x {}</p>\n--a--\n"
    alternatives = "From: buyer@buyer.example\nContent-Type: multipart/alternative; boundary=a\n\n" + both
    for write in (
        lambda text: mail("", ("order.csv", table), subject=text),
        lambda text: mail("", (f"{text}.csv", table)),
        lambda text: mail("", ("order.csv", table), ("note.txt", text.encode())),
        lambda text: mail(f"-----Original Message-----\n{text}", ("order.csv", table)),
        lambda text: alternatives.format(text, CODE),
    ):
        assert is_released(configurator, write("Purchase order"))
        assert not is_released(configurator, write(CANCELLATION))


def test_a_password_is_never_shown(configurator):
    header = "<Header><Sender><SharedSecret>open the gate</SharedSecret></Sender></Header>"
    order = checked(configurator, cxml().replace("<Request", f"{header}<Request"))
    assert (order["orderable"], "open the gate" in str(order)) == (True, False)


@pytest.mark.parametrize(
    ("rule", "file"),
    [
        ("not-read", edifact(head=["ALC+C++++AAD"])),
        ("not-read", edifact(head=["DTM+61:20270205:102"])),
        ("not-read", edifact(f"IMD+F++:::{CODE}", "FTX+AAI++X17::92")),
        ("not-read", x12(f"PID*F****{CODE}", "PWK*CI*BM")),
        ("not-read", ubl(line="<InspectionMethodCode>B</InspectionMethodCode>")),
        ("not-read", cxml(inside="<Comments><Attachment><URL>cid:sketch</URL></Attachment></Comments>")),
        ("not-an-order", edifact(qty=["QTY+21:2", "QTY+999:2"])),
        ("quantity-unsure", edifact(qty=["QTY+21:1", "QTY+113:9"])),
        ("special-wish", edifact(f"IMD+F++:::{CODE}", "PIA+1+4711-B:DR")),
        ("unknown-words", edifact(f"IMD+F++:::{CODE}", "MEA+AAA++MMT:45")),
        ("text-disagrees", ubl(item="<BoreDiameter>50</BoreDiameter>")),
        ("outside-lines", ubl(head=f"<AlsoWanted>{OTHER_CODE}</AlsoWanted>")),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_an_unknown_code_or_property_holds_the_order(configurator, rule, file):
    assert rule in reasons(checked(configurator, file))


@pytest.mark.parametrize(
    "file",
    [
        edifact(f"IMD+F++:::{CODE}", "CCI+++:::Bore", "MEA+AAE++MMT:65"),
        edifact(f"IMD+F++:::{CODE}", "MEA+AAE+AAA+KGM:21", head=["ALC+C++++FC", "DOC+271"]),
        edifact(head=["ALC+C++++ZZZ:::Freight"]),
        x12(f"PID*F****{CODE}", "MEA*WT*G*21*KG", head=["SAC*C*D240***4000"]),
        ubl(item='<Dimension><AttributeID>ID</AttributeID><Measure unitCode="MMT">65</Measure></Dimension>'),
        cxml(head='<Extrinsic name="CompanyCode">1000</Extrinsic>'),
    ],
    ids=lambda _: "",
)
def test_a_harmless_code_or_a_property_that_agrees_holds_nothing(configurator, file):
    assert checked(configurator, file)["findings"] == []
