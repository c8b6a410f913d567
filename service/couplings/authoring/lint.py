"""Finds every mistake in a catalogue folder in one run."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from couplings.authoring.examples import read_examples
from couplings.authoring.variant_checks import variant_faults
from couplings.catalogue import Product
from couplings.compiler import storage
from couplings.compiler.evaluation import evaluate_rule
from couplings.compiler.firings import Firings
from couplings.definition.family import Family
from couplings.definition.folder import Folder
from couplings.definition.loading import read_family
from couplings.definition.order_words import read_site_words
from couplings.errors import CatalogueError, Fault


def lint(folder: Folder) -> list[Fault]:
    faults: list[Fault] = []
    for name in folder.family_names():
        faults += _family_faults(folder, name)
        read_examples(folder, name, faults)
    read_site_words(folder, faults)
    return sorted(set(faults))


def _family_faults(folder: Folder, name: str) -> list[Fault]:
    faults: list[Fault] = []
    family = read_family(folder, name, faults)
    if family is None:
        return faults
    firings = _firings(folder, name, family, faults)
    faults += _idle_rules(family, firings)
    # With a rule or a form left out, the variants are not the author's, and their faults would mislead.
    declared = sum(len(entry.sides) or 1 for entry in family.file.rules)
    if None in firings or len(firings) < declared or not _can_build(family):
        return faults
    try:
        product = Product(family, [table or {} for table in firings])
    except CatalogueError as error:
        return faults + error.faults
    return [*faults, *_idle_values(product), *variant_faults(product)]


def _can_build(family: Family) -> bool:
    codes, options = family.file.codes, family.options
    named = all(name in options for name in (*codes.tags, *codes.words, "size"))
    return (
        named
        and len(family.forms) == len(codes.forms)
        and all(o.values or o.is_measure for o in options.values())
    )


def _firings(folder: Folder, name: str, family: Family, faults: list[Fault]) -> list[Firings | None]:
    """None for a rule that cannot be evaluated. A fresh compiled file saves the need for the compiler."""
    with suppress(CatalogueError):
        return list(storage.read(folder.compiled(name), family, folder.source_hash(name)))
    firings: list[Firings | None] = []
    for rule in family.rules:
        try:
            firings.append(evaluate_rule(family, rule))
        except CatalogueError as error:
            faults += error.faults
            firings.append(None)
    return firings


def _idle_rules(family: Family, firings: Sequence[Firings | None]) -> Iterator[Fault]:
    fired = {rule.id for rule, table in zip(family.rules, firings, strict=True) if table is None or table}
    for rule in family.rules:
        if rule.id not in fired:
            yield Fault(str(family.path), rule.entry.line("when"), f"rule {rule.entry.id} never fires.")


def _idle_values(product: Product) -> Iterator[Fault]:
    """A value that is declared once for several sides needs a variant on one of them."""
    family, model = product.family, product.model
    for option in family.options.values() if model.size else ():
        twins = [other for other in family.options.values() if other.entry is option.entry]
        for value in option.values:
            if not any(model.masks(twin.name, value).possible for twin in twins):
                line = option.entry.line("words" if option.is_measure else "values")
                yield Fault(str(family.path), line, f'no variant has {option.base} "{value}".')
