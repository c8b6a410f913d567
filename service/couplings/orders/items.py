"""One thing that a line's text names."""

from collections.abc import Sequence
from dataclasses import dataclass

from couplings.catalogue import Product
from couplings.codes.reading import Reading
from couplings.orders.part_names import NamedPart


@dataclass(slots=True)
class Item:
    """With a `flaw`, or a problem in its reading, it cannot be used."""

    product: Product | None
    start: int
    end: int
    reading: Reading | None = None
    parts: Sequence[NamedPart] = ()
    flaw: tuple[str, dict[str, object]] | None = None
    """A phrase and its values."""
    is_part: bool = False
    is_fragment: bool = False
    """Only the start of a code, which may just repeat a full one on the same line."""
    meant: Reading | None = None
    """What a garbled code was probably meant to be."""
