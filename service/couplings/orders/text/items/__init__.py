"""Puts a line's facts together as the item that it orders."""

from collections.abc import Sequence
from dataclasses import replace

from couplings.catalogue import Product
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Count, Feature, Named, Remark, Stated
from couplings.orders.text.items import other_goods
from couplings.orders.text.items.assembly import Assembly
from couplings.orders.text.items.coupling import coupling_of
from couplings.orders.text.items.misspellings import code_without_family, garbled_code
from couplings.orders.text.items.part import bare_bush, part_of
from couplings.orders.text.items.subject import accessory, ordered_part, part_beside_code
from couplings.orders.text.names import Names
from couplings.orders.text.statement import Item, Uncatalogued, Unclear
from couplings.orders.text.tokens import Span


def in_family(assembly: Assembly, product: Product) -> Item:
    line = assembly.line
    names = line.noted(Named)
    noun = ordered_part(line, names[0] if names else None)
    is_part = noun is not None
    for other in (name for name in names if name.product is not product):
        own = next((name for name in names if name.product is product), other)
        return Unclear(product, "two-items", tuple(sorted((own.place.span, other.place.span))), is_part)
    item = part_of(assembly, noun) if noun else coupling_of(assembly, product)
    if names and not noun and (span := accessory(line, names[0]) or part_beside_code(line, assembly.loose)):
        is_whole = any(name.code for name in names)
        return Unclear(product, "part-or-coupling" if is_whole else "no-such-part", (span,), is_part=True)
    if garbled := garbled_code(line, product):
        return replace(garbled, is_part=is_part)
    return Uncatalogued(Span(0, len(line.text)), is_part) if _is_another_brand(line, names) else item


def _is_another_brand(line: Cursor, names: Sequence[Named]) -> bool:
    is_brand = any(line.detail(at, "other_coupling") == "brand" for at in line.where("other_coupling"))
    return is_brand and not line.noted(Stated) and not any(name.code for name in names)


def without_family(assembly: Assembly, names: Names) -> Item:
    line = assembly.line
    if bush := bare_bush(line):
        return part_of(assembly, bush)
    assembly.counts += line.noted(Count)
    # With no item of its own, the line's values are about that of another line.
    assembly.loose += [
        Remark(fact.place, "wish") for fact in line.facts if isinstance(fact, Stated | Feature)
    ]
    if misspelt := code_without_family(names.products, line.text):
        return misspelt
    if product := names.loosely_named(line.text):
        return Unclear(product, "no-code", (Span(0, len(line.text)),))
    return other_goods.unknown_item(line)
