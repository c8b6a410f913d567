"""SAP IDocs of the ORDERS types, as XML."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.errors import InputError
from couplings.orders.documents import words
from couplings.orders.documents.joining import join_fields
from couplings.orders.documents.model import Document, Notice, OrderLine, filled, miscount, notes_of
from couplings.orders.documents.numbers import Typed, apply_schedule, defined_number
from couplings.orders.documents.xml.elements import Standard, attribute, text, texts
from couplings.wording import clip

_SELLERS_ID = "002"
_ITEM_COUNT = "001"
_FULL_LINE = (70,)
_GOES_ON = "="


def _lines(item: Element) -> Iterator[OrderLine]:
    sellers = [text(ids, "IDTNR") for ids in item.iterfind("E1EDP19") if text(ids, "QUALF") == _SELLERS_ID]
    long_texts = [_long_text(block, "E1EDPT2") for block in item.iterfind("E1EDPT1")]
    named = filled([*(sellers or texts(item, "E1EDP19/IDTNR")), *texts(item, "E1EDP19/KTEXT"), *long_texts])
    line = OrderLine(
        text(item, "POSEX"),
        named,
        defined_number(text(item, "MENGE")),
        text(item, "MENEE"),
        other_texts=filled(found.text for found in item.iter() if found.tag != "TDLINE"),
        ids=named[:1],
        notices=words.status("E1EDP01 ACTION", text(item, "ACTION"))
        + words.flag("ABGRU", text(item, "ABGRU"), "cancellation"),
    )
    apply_schedule(line, [Typed(text(d, "WMENG"), "") for d in item.iterfind("E1EDP20") if text(d, "WMENG")])
    yield line


def _long_text(block: Element, row_tag: str) -> str:
    rows: list[str] = []
    for row in block.iterfind(row_tag):
        goes_on = rows and text(row, "TDFORMAT") == _GOES_ON
        rows.append((rows.pop() if goes_on else "") + row.findtext("TDLINE", ""))
    return join_fields(rows, _FULL_LINE)


def _document(parent: Element, idoc: Element, lines: list[OrderLine]) -> Document:
    kind = text(idoc, "EDI_DC40/MESTYP")
    if "ORD" not in f"{parent.tag} {idoc.tag} {kind} {text(idoc, 'EDI_DC40/IDOCTYP')}":
        raise InputError("order-unknown-format", found=f"an IDoc of the type {clip(kind or parent.tag)}")
    notices = [
        *words.status("IDoc MESTYP", kind),
        *words.status("E1EDK01 ACTION", text(idoc, "E1EDK01/ACTION")),
        *words.listed_status("E1EDK01 BSART", text(idoc, "E1EDK01/BSART")),
        *words.flag("LIFSK", text(idoc, "E1EDK01/LIFSK"), "blocked"),
        *[Notice("test-message", "order-test", "EDI_DC40 TEST")] * words.is_set(text(idoc, "EDI_DC40/TEST")),
    ]
    for total in idoc.iterfind("E1EDS01"):
        if text(total, "SUMID") == _ITEM_COUNT:
            notices += miscount("E1EDS01", text(total, "SUMME"), len(lines))
    notes = [_long_text(block, "E1EDKT2") for block in idoc.iterfind("E1EDKT1")]
    by_position = {line.position.lstrip("0"): line for line in lines}
    for configuration in idoc.iterfind("E1CUCFG"):
        values = filled(map(_characteristic, configuration.iterfind(".//E1CUVAL")))
        if line := by_position.get(text(configuration, "POSEX").lstrip("0")):
            line.attributes += values
        else:
            notes += values
    references = (text(r, "BELNR") for r in idoc.iterfind("E1EDK02") if text(r, "QUALF") == "001")
    return Document(lines, next(references, "") or text(idoc, "E1EDK01/BELNR"), notices, notes_of(notes))


def _characteristic(value: Element) -> str:
    name = text(value, "CHARC_TXT") or text(value, "CHARC")
    return attribute(name, text(value, "VALUE_TXT") or text(value, "VALUE"))


STANDARD = Standard("IDoc", ("IDOC", *(f"ORDERS0{n}" for n in range(1, 6))), "E1EDP01", _lines, _document)
