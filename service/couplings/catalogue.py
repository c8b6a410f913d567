"""Every family of a catalogue folder, loaded and ready to answer."""

import hashlib
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from pathlib import Path

from couplings.codes import patterns
from couplings.codes.reading import CodeReader, Reading
from couplings.codes.suffix import Problem
from couplings.codes.writing import CodeWriter
from couplings.compiler import storage
from couplings.compiler.firings import Firings
from couplings.definition.family import Family
from couplings.definition.file_format import SiteWordsFile
from couplings.definition.folder import Folder
from couplings.definition.formulas import Values
from couplings.definition.loading import load_family
from couplings.definition.order_words import read_site_words
from couplings.engine.model import Model
from couplings.errors import CatalogueError, Fault, InputError
from couplings.sizing.duty import Drive, Duty, read_drive
from couplings.sizing.machines import Machine, list_machines
from couplings.sizing.method import Method
from couplings.sizing.selection import help_table
from couplings.wording import clip

_OPENING = " \t\r\n\u00a0\"'"


class Product:
    """One family with all that answers for it."""

    def __init__(
        self, family: Family, firings: Sequence[Firings], grouping: Sequence[Sequence[str]] | None = None
    ) -> None:
        self.family = family
        self.model = Model(family, firings, grouping)
        self.method = Method(self.model)
        self.writer = CodeWriter(self.model)

    @cached_property
    def reader(self) -> CodeReader:
        return CodeReader(self.model)


class Catalogue:
    def __init__(
        self,
        products: Iterable[Product],
        source_hashes: Iterable[str],
        site_words: SiteWordsFile | None = None,
    ) -> None:
        self.products = {product.family.id: product for product in products}
        self.site_words = site_words
        self.source_hashes = dict(zip(self.products, source_hashes, strict=True))
        sources = [*self.source_hashes.values(), site_words.model_dump_json() if site_words else ""]
        self.version = hashlib.sha256("".join(sources).encode()).hexdigest()[:8]
        self._by_name = {
            product.family.file.name.upper(): product for product in self.products.values()
        } | self.products
        # So that a family XY does not claim the codes of one called XYZ.
        self.longest_name_first = sorted(self.products.values(), key=lambda product: -len(product.family.id))

    @classmethod
    def load(
        cls, folder: Folder, firings: Callable[[Path, Family, str], Sequence[Firings]] = storage.read
    ) -> "Catalogue":
        """By default from the compiled files, refusing any that is stale or damaged."""
        products, hashes = [], []
        faults: list[Fault] = []
        for name in folder.family_names():
            try:
                family = load_family(folder, name)
                hashes.append(folder.source_hash(name))
                products.append(Product(family, firings(folder.compiled(name), family, hashes[-1])))
            except CatalogueError as error:
                faults += error.faults
        site_words = read_site_words(folder, faults)
        if faults:
            raise CatalogueError(faults)
        return cls(products, hashes, site_words)

    def product(self, name: str, field: str = "family") -> Product:
        if product := self._by_name.get(name) or self._by_name.get(" ".join(name.upper().split())):
            return product
        raise InputError("unknown-family", field, name=clip(name), known=tuple(self.products))

    def named(self, names: Iterable[str] | None) -> list[Product]:
        """The families that a request keeps to, or else all."""
        return list(dict.fromkeys(self.product(name, "families") for name in names or self.products))

    def read_code(self, code: str) -> tuple[Product | None, Reading]:
        text = patterns.clean(code).rstrip()
        start = len(text) - len(text.lstrip(_OPENING))
        if start and text[-1:] in ("'", '"') and text[-1] in text[:start]:
            text = text[:-1]
        for product in self.longest_name_first:
            if head := product.reader.head.match(text, start):
                return product, product.reader.read(text, head.end())
        return None, Reading({}, start, problem=Problem("code-no-family", start, tuple(self.products)))

    @cached_property
    def motors(self) -> Sequence[Values]:
        return help_table((product.family for product in self.products.values()), "motors")

    @cached_property
    def motor_powers(self) -> Sequence[Values]:
        return help_table((product.family for product in self.products.values()), "motor_powers")

    @cached_property
    def machines(self) -> Sequence[Machine]:
        return list_machines(
            help_table((product.family for product in self.products.values()), "driven_machines")
        )

    def drive(self, duty: Duty | None) -> Drive | None:
        return read_drive(duty, self.machines) if duty else None
