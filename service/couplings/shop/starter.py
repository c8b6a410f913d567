"""A list of every part, ready to price."""

import csv
import io
from collections.abc import Iterator

from couplings.answers.parts import part_name
from couplings.articles.items import Needed, parts_of, plain_names
from couplings.catalogue import Catalogue, Product
from couplings.definition.options import Value
from couplings.engine.bits import positions
from couplings.shop.article_rows import COLUMNS

_NARROW_MM = 0.1
"""A range that only allows for the rounding of an inch size."""


def starter_list(catalogue: Catalogue) -> bytes:
    """With a byte-order mark, for Excel."""
    names: dict[str, None] = {}
    open_names = {kind: name for name, kind in plain_names(catalogue).items()}
    for product in catalogue.products.values():
        variants: dict[Needed, int] = {}
        firsts: dict[tuple[str, tuple[str, ...]], Needed] = {}
        for position in range(product.model.size):
            for needed in parts_of(product, position):
                first = firsts.setdefault((needed.kind, needed.measures), needed)
                variants[first] = variants.get(first, 0) | 1 << position
        for needed in sorted(variants, key=lambda needed: needed.part.entry.noun.en):
            names |= dict.fromkeys(_names(product, needed, variants[needed], open_names[needed.kind]))
    text = io.StringIO()
    csv.writer(text).writerows(
        [COLUMNS, *([f"P{number:04}", name, "", "", ""] for number, name in enumerate(names, 1))]
    )
    return text.getvalue().encode("utf-8-sig")


def _names(product: Product, needed: Needed, variants: int, open_name: str) -> Iterator[str]:
    """Each stocked size of a measure, and an open name for those that are made to order."""
    if len(needed.measures) != 1:
        yield open_name
        return
    model, [measure] = product.model, needed.measures
    domain, variant = model.domains[measure], model.variants[variants.bit_length() - 1]
    cells = list(positions(model.own_cells(measure, variants).possible))
    ranges = [domain.ends(cell) for cell in cells if domain.values[cell] is None]
    is_stocked = all(high is not None and high - (low or 0) <= _NARROW_MM for low, high in ranges)
    bounds = {end for ends in ranges for end in ends}
    if ranges:
        yield open_name
    values: list[Value] = [value for cell in cells if (value := domain.values[cell]) is not None]
    for value in values:
        is_own = isinstance(value, str) or (is_stocked and (value not in bounds or value % 1 == 0))
        if is_own and (name := part_name(needed.part, variant | {measure: value}, "en")):
            yield name
