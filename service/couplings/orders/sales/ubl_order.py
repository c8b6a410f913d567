"""Writes a sales order as UBL 2.1."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime
from decimal import ROUND_HALF_UP, Decimal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from couplings.orders.documents import words
from couplings.orders.documents.claims import Party
from couplings.orders.documents.xml.ubl import INCLUDED, SUPPLIED
from couplings.orders.sales.export import Export
from couplings.orders.sales.head import NO_CURRENCY
from couplings.orders.shapes import ExportedLine, SalesOrder

_NAMESPACES = {
    "xmlns": "urn:oasis:names:specification:ubl:schema:xsd:Order-2",
    "xmlns:cac": "urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2",
    "xmlns:cbc": "urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2",
}
_PEPPOL = {
    "CustomizationID": "urn:fdc:peppol.eu:poacc:trns:order:3",
    "ProfileID": "urn:fdc:peppol.eu:poacc:bis:order_only:3",
}
_NO_NUMBER = "NOT-STATED"
_PIECES, _DISCOUNT = "C62", "95"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _group(parent: Element, path: str) -> Element:
    for name in path.split("/"):
        parent = SubElement(parent, f"cac:{name}")
    return parent


def _field(parent: Element, path: str, value: object, **attributes: str) -> None:
    """Add the value under the groups of its path, unless it is empty."""
    groups, _, name = path.rpartition("/")
    if value not in (None, ""):
        element = SubElement(_group(parent, groups) if groups else parent, f"cbc:{name}", attributes)
        element.text = _NOT_IN_XML.sub(" ", f"{value:f}" if isinstance(value, Decimal) else str(value))


def _supplied(order: SalesOrder) -> Iterator[str]:
    """The fields that the schema demands and the order lacks."""
    has_amounts = any(line["ordered_price"] for line in order["lines"])
    lacks = {
        "ID": not order["number"],
        "IssueDate": not order["date"],
        "currencyID": has_amounts and not order["currency"],
    }
    return (name for name, is_missing in lacks.items() if is_missing)


def _is_peppol(export: Export) -> bool:
    """Whether the order has all that Peppol BIS 3 demands, and nothing that it has no place for."""
    order, lines = export.order, export.order["lines"]
    has_head = order["number"] and order["date"] and order["currency"] and export.seller.country
    has_parties = all(party.name and party.endpoint for party in (export.buyer, export.seller))
    has_countries = all(p["country"] and p["postcode"] for p in (order["buyer"], order["ship_to"]) if p)
    has_lines = len({line["line"] for line in lines}) == len(lines) and all(map(_is_peppol_line, lines))
    return bool(has_head and has_parties and has_countries and has_lines)


def _is_peppol_line(line: ExportedLine) -> bool:
    has_unit = not line["unit"] or words.meaning("unit codes", line["unit"])
    has_price = Decimal(line["ordered_price"]) >= 0 if line["ordered_price"] else not line["discount_percent"]
    return bool(line["text"] and (line["quantity"] or 0) > 0 and has_unit and has_price and not line["parts"])


def write(export: Export) -> bytes:
    order, root, as_peppol = export.order, Element("Order", _NAMESPACES), _is_peppol(export)
    for name, value in _PEPPOL.items() if as_peppol else [("UBLVersionID", "2.1")]:
        _field(root, name, value)
    _field(root, "ID", order["number"] or _NO_NUMBER)
    _field(root, "IssueDate", order["date"] or datetime.now(UTC).date())
    if supplied := ", ".join(_supplied(order)):
        _field(root, "Note", f"{SUPPLIED}{supplied}.")
    # An allowance needs an amount, so a discount without a price can only be a note. Peppol allows one.
    unpriced = (line for line in order["lines"] if line["discount_percent"] and not line["ordered_price"])
    discounts = (f"Discount of line {line['line']}: {line['discount_percent']} %" for line in unpriced)
    _field(root, "Note", "\n\n".join([*order["notes"], *discounts]))
    _field(root, "DocumentCurrencyCode", order["currency"])
    language = None if as_peppol else order["language"]
    _party(_group(root, "BuyerCustomerParty"), export.buyer, language)
    _party(_group(root, "SellerSupplierParty"), export.seller, None)
    if export.ship_to:
        _delivery(_group(root, "Delivery"), export.ship_to, as_peppol=as_peppol)
    for line in order["lines"]:
        _line(_group(root, "OrderLine/LineItem"), line, order["currency"] or NO_CURRENCY)
    indent(root)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, "unicode").encode()


def _address(parent: Element, name: str, party: Party) -> None:
    if party.street or party.city or party.postcode or party.country:
        address = _group(parent, name)
        _field(address, "StreetName", party.street)
        _field(address, "CityName", party.city)
        _field(address, "PostalZone", party.postcode)
        _field(address, "Country/IdentificationCode", party.country)


def _party(parent: Element, party: Party, language: str | None) -> None:
    if not party and not language:
        return
    element, (scheme, _, endpoint) = _group(parent, "Party"), party.endpoint.partition(":")
    _field(element, "EndpointID", endpoint, schemeID=_NOT_IN_XML.sub(" ", scheme))
    _field(element, "PartyIdentification/ID", party.id)
    _field(element, "PartyName/Name", party.name)
    _field(element, "Language/ID", language)
    _address(element, "PostalAddress", party)
    if party.vat_id and parent.tag.endswith("BuyerCustomerParty"):
        tax = _group(element, "PartyTaxScheme")
        _field(tax, "CompanyID", party.vat_id)
        _field(tax, "TaxScheme/ID", "VAT")
    _field(element, "PartyLegalEntity/RegistrationName", party.name)
    _field(element, "Contact/ElectronicMail", party.email)


def _delivery(delivery: Element, party: Party, *, as_peppol: bool) -> None:
    location = _group(delivery, "DeliveryLocation")
    _field(location, "ID", party.id)
    _field(location, "Name", party.name)
    _address(location, "Address", party)
    if not as_peppol:
        _field(delivery, "DeliveryParty/Contact/ElectronicMail", party.email)


def _cents(amount: Decimal) -> Decimal:
    return amount.quantize(Decimal("0.01"), ROUND_HALF_UP)


def _line(item: Element, line: ExportedLine, currency: str) -> None:
    quantity = None if line["quantity"] is None else Decimal(repr(line["quantity"]))
    price, discount = (
        Decimal(text) if text else None for text in (line["ordered_price"], line["discount_percent"])
    )
    gross = None if price is None else _cents(price * (quantity or 1))
    off = None if gross is None or discount is None else _cents(gross * discount / 100)
    _field(item, "ID", line["line"])
    _field(item, "Quantity", quantity, unitCode=_NOT_IN_XML.sub(" ", line["unit"] or _PIECES))
    _field(item, "LineExtensionAmount", None if gross is None else gross - (off or 0), currencyID=currency)
    if line["delivery_date"]:
        period = _group(item, "Delivery/RequestedDeliveryPeriod")
        _field(period, "StartDate", line["delivery_date"])
        _field(period, "EndDate", line["delivery_date"])
    if off is not None:
        allowance = _group(item, "AllowanceCharge")
        _field(allowance, "ChargeIndicator", "false")
        _field(allowance, "AllowanceChargeReasonCode", _DISCOUNT)
        _field(allowance, "MultiplierFactorNumeric", discount)
        _field(allowance, "Amount", off, currencyID=currency)
        _field(allowance, "BaseAmount", gross, currencyID=currency)
    _field(item, "Price/PriceAmount", price, currencyID=currency)
    _item(item, line["text"], line["article"] or line["order_code"], line["buyer_article"])
    for at, part in enumerate(line["parts"], 1):
        sub = _group(item, "SubLineItem")
        _field(sub, "ID", f"{line['line']}.{at}")
        _field(sub, "Note", INCLUDED)
        _field(sub, "Quantity", part["quantity"], unitCode=_PIECES)
        _item(sub, part["name"], part["article"], None)


def _item(line: Element, name: str, sellers: str | None, buyers: str | None) -> None:
    item = _group(line, "Item")
    _field(item, "Name", name)
    _field(item, "BuyersItemIdentification/ID", buyers)
    _field(item, "SellersItemIdentification/ID", sellers)
