"""SAP IDocs of the ORDERS types, as XML."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from couplings.errors import InputError
from couplings.orders.documents import words
from couplings.orders.documents.commercial.paths import head_claims, line_terms
from couplings.orders.documents.fields import attribute
from couplings.orders.documents.joining import join_fields
from couplings.orders.documents.model import Document, Notice, OrderLine, filled, miscount, passages_of
from couplings.orders.documents.numbers import Typed, apply_schedule, defined_number
from couplings.orders.documents.xml.elements import Standard, field_table, take_text, take_texts
from couplings.wording import clip

_SELLERS_ID = "002"
_ITEM_COUNT = "001"
_BUYERS_ORDER = "001"
_FULL_LINE = (70,)
_GOES_ON = "="
_FIELDS = field_table("idoc")


def _lines(item: Element) -> Iterator[OrderLine]:
    terms = line_terms(item, _FIELDS.reads)
    sellers = [take_text(ids, "IDTNR") for ids in _qualified(item, "E1EDP19", "QUALF", _SELLERS_ID)]
    long_texts = [_long_text(block, "E1EDPT2") for block in item.iterfind("E1EDPT1")]
    ids = sellers or take_texts(item, "E1EDP19/IDTNR")
    named = filled([*ids, *take_texts(item, "E1EDP19/KTEXT"), *long_texts])
    line = OrderLine(
        take_text(item, "POSEX"),
        named,
        defined_number(take_text(item, "MENGE")),
        take_text(item, "MENEE"),
        ids=named[:1],
        terms=terms,
    )
    if words.is_set(take_text(item, "UEPOS").lstrip("0")):
        line.notices = (Notice("quantity-unsure", "quantity-in-kit"),)
    figures = (take_text(delivery, "WMENG") for delivery in item.iterfind("E1EDP20"))
    apply_schedule(line, [Typed(figure, "") for figure in figures if figure])
    yield line


def _qualified(element: Element, segment: str, field: str, qualifier: str) -> list[Element]:
    return [found for found in element.iterfind(segment) if found.findtext(field, "").strip() == qualifier]


def _long_text(block: Element, row_tag: str) -> str:
    rows: list[str] = []
    for row in block.iterfind(row_tag):
        goes_on = rows and row.findtext("TDFORMAT", "").strip() == _GOES_ON
        # A space at the end of a row parts two words, so the text is taken untrimmed.
        rows.append((rows.pop() if goes_on else "") + row.findtext("TDLINE", ""))
        take_text(row, "TDLINE")
    return join_fields(rows, _FULL_LINE)


def _document(parent: Element, idoc: Element, lines: list[OrderLine]) -> Document:
    kind = take_text(idoc, "EDI_DC40/MESTYP")
    if "ORD" not in f"{parent.tag} {idoc.tag} {kind} {take_text(idoc, 'EDI_DC40/IDOCTYP')}":
        raise InputError("order-unknown-format", found=f"an IDoc of the type {clip(kind or parent.tag)}")
    notices = [
        *words.status("IDoc MESTYP", kind),
        *words.listed_status("E1EDK01 BSART", take_text(idoc, "E1EDK01/BSART")),
    ]
    if words.is_set(take_text(idoc, "EDI_DC40/TEST")):
        notices.append(Notice("test-message", "order-test", "EDI_DC40 TEST"))
    for total in _qualified(idoc, "E1EDS01", "SUMID", _ITEM_COUNT):
        notices += miscount("E1EDS01", take_text(total, "SUMME"), len(lines))
    texts = [_long_text(block, "E1EDKT2") for block in idoc.iterfind("E1EDKT1")]
    by_position = {line.position.lstrip("0"): line for line in lines}
    for configuration in idoc.iterfind("E1CUCFG"):
        values = filled(map(_characteristic, configuration.iterfind(".//E1CUVAL")))
        if line := by_position.get(take_text(configuration, "POSEX").lstrip("0")):
            line.attributes += values
        else:
            texts += values
    references = (take_text(found, "BELNR") for found in _qualified(idoc, "E1EDK02", "QUALF", _BUYERS_ORDER))
    number = next(references, "") or take_text(idoc, "E1EDK01/BELNR")
    return Document(lines, number, notices, passages_of(texts), head_claims(idoc, _FIELDS.reads))


def _characteristic(value: Element) -> str:
    name = take_text(value, "CHARC_TXT") or take_text(value, "CHARC")
    return attribute(name, take_text(value, "VALUE_TXT") or take_text(value, "VALUE"))


STANDARD = Standard(
    "IDoc", _FIELDS, ("IDOC", *(f"ORDERS0{n}" for n in range(1, 6))), "E1EDP01", _lines, _document
)
