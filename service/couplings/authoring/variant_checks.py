"""Checks on the variants: each has an order code of its own that reads back, and limits on its measures."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, combinations

from couplings import limits
from couplings.catalogue import Product
from couplings.definition.family import Form
from couplings.definition.options import Choices
from couplings.engine.bits import lowest
from couplings.engine.combinations import combinations_of, example
from couplings.engine.implied import settle
from couplings.engine.masks import Variants
from couplings.engine.model import Model
from couplings.errors import CatalogueError, Fault
from couplings.geometry.sections import declared


def describe(choices: Choices) -> str:
    return ", ".join(f"{name} {value}" for name, value in choices.items() if value != "none")


def variant_faults(product: Product) -> list[Fault]:
    return [*_unlimited_measures(product), *_code_faults(product), *_geometry_faults(product)]


def _geometry_faults(product: Product) -> list[Fault]:
    """Every formula that some variant comes to is read, and one variant at least must have a shape."""
    family, model = product.family, product.model
    try:
        geometry = declared(family)
        if geometry is None:
            return []
        with geometry.within(geometry.file):
            geometry.reader.choices(geometry.file.picture)
        # Variants that differ only in options that no formula reads have the same shape.
        extras = [name for name in model.extras if name in geometry.reads]
        has_shape = [
            geometry.section(example(model, lowest(left.possible), chosen), "en") is not None
            for alike in _alike(model, geometry.reads)
            for chosen, left in combinations_of(model, extras, model.unrestricted.among(alike), {})
        ]
    except CatalogueError as error:
        return error.faults
    problem = "no variant has a shape. Is a figure not printed, or does an outline enclose nothing?"
    return [] if any(has_shape) else [Fault(str(geometry.reader.path), geometry.file.line("parts"), problem)]


def _alike(model: Model, reads: Iterable[str]) -> list[int]:
    parts = [model.everything]
    for name in (name for name in reads if name in model.fixed):
        parts = [both for part in parts for mask in model.fixed[name].values() if (both := part & mask)]
    return sorted(parts, key=lowest)


def _unlimited_measures(product: Product) -> Iterator[Fault]:
    """A comparison with a missing row or a "-" is false, and would let any bore pass."""
    family, model = product.family, product.model
    for name in model.measures:
        beyond_every_cut = 1 << model.domains[name].number_cells - 1
        if unlimited := sum(mask for mask, cells in model.profiles[name] if cells.valid & beyond_every_cut):
            problem = (
                f"no rule gives {name} an upper limit for {describe(model.variants[lowest(unlimited)])}. "
                "Is a table's row missing, or its maximum not printed?"
            )
            yield Fault(str(family.path), family.options[name].entry.line(), problem)


def _code_faults(product: Product) -> Iterator[Fault]:
    """The first case of each kind: one mistake in a form touches hundreds of variants."""
    family, model = product.family, product.model
    problems: dict[str, Fault] = {}
    owners: dict[str, Choices] = {}

    def note(kind: str, line: int, problem: str) -> None:
        problems.setdefault(kind, Fault(str(family.path), line, problem))

    if not model.size:
        note("empty", family.file.line("rules"), "the rules leave no variant at all.")
    for choices in chain(map(partial(example, model), range(model.size)), _with_other_extras(product)):
        form = product.writer.form(choices)
        code = product.writer.codes(settle(model, choices))[1]
        if form is None or code is None:
            note("none", family.file.line("codes"), f"no form gives an order code for {describe(choices)}.")
        elif (owner := owners.setdefault(code, choices)) != choices:
            differing = ", ".join(name for name in choices if choices[name] != owner[name])
            note(
                "shared",
                form.line,
                f'two variants have the one order code "{code.strip()}". '
                f"They differ in {differing}: put it in the designation, or under `tags` or `words`.",
            )
        elif model.extras and len(code) > limits.CODE_LENGTH:
            note(
                "long", form.line, f'the order code "{code}" is longer than {limits.CODE_LENGTH} characters.'
            )
        elif _read_back(product, code) != choices:
            note(
                "lossy",
                form.line,
                f'the order code "{code.strip()}" does not read back as {describe(choices)}. '
                "Does each option stand in the designation, or under `tags` or `words`?",
            )
    yield from (fault for kind, fault in problems.items() if kind != "lossy" or "shared" not in problems)


def _with_other_extras(product: Product) -> Iterator[Choices]:
    """An extra is written alike in every variant of a form, so few couplings stand for all."""
    family, model = product.family, product.model
    for form in family.forms if model.extras else ():
        of_form = model.narrow(form.choices)
        for group in model.groups:
            # A value without a notation is a fault only where it does not follow from the others.
            is_unwritten = any(
                not product.writer.notation(form, option, value) and value != option.entry.default
                for option in map(family.options.__getitem__, group.options)
                for value in option.values
            )
            parts = [own.variants for own in model.profiles[group.name]] if is_unwritten else [-1]
            for names in [group.options] if is_unwritten else [(name,) for name in group.options]:
                for part in parts:
                    yield from _examples(model, names, of_form.among(part))
        yield from _longest(product, form, of_form)
    # Two words side by side may read as a third.
    for pair in combinations([name for name in model.extras if name in family.file.codes.words], 2):
        yield from _examples(model, pair, model.unrestricted)


def _examples(model: Model, extras: Sequence[str], within: Variants) -> Iterator[Choices]:
    for chosen, left in combinations_of(model, extras, within, {}):
        yield example(model, lowest(left.possible), chosen)


def _longest(product: Product, form: Form, left: Variants) -> Iterator[Choices]:
    model, chosen = product.model, Choices()
    for option in map(product.family.options.__getitem__, model.extras) if left.possible else ():
        lengths = {
            value: len(product.writer.notation(form, option, value)) * (value != option.entry.default)
            for value in option.values
            if (left & model.masks(option.name, value)).possible
        }
        chosen[option.name] = max(lengths, key=lengths.__getitem__)
        left &= model.masks(option.name, chosen[option.name])
    if chosen:
        yield example(model, lowest(left.possible), chosen)


def _read_back(product: Product, code: str) -> Choices | None:
    head = product.reader.head.match(code)
    reading = head and product.reader.read(code, head.end())
    if not reading or reading.problem:
        return None
    return settle(product.model, reading.choices).choices
