"""Checks on the variants: each has an order code of its own that reads back, and limits on its measures."""

from collections.abc import Iterator

from couplings.catalogue import Product
from couplings.definition.options import Choices
from couplings.engine.bits import lowest
from couplings.engine.implied import settle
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
        tried: dict[frozenset[tuple[str, object]], bool] = {}
        for position, variant in enumerate(model.variants):
            # A variant that differs only in options that no formula reads has the same shape.
            if (key := frozenset((name, variant.get(name)) for name in geometry.reads)) not in tried:
                tried[key] = geometry.section(model.completed(position), "en") is not None
    except CatalogueError as error:
        return error.faults
    problem = "no variant has a shape. Is a figure not printed, or does an outline enclose nothing?"
    return (
        []
        if any(tried.values())
        else [Fault(str(geometry.reader.path), geometry.file.line("parts"), problem)]
    )


def _unlimited_measures(product: Product) -> Iterator[Fault]:
    """A comparison with a missing row or a "-" is false, and would let any bore pass."""
    family, model = product.family, product.model
    for name, profiles in model.profiles.items():
        beyond_every_cut = 1 << model.domains[name].number_cells - 1
        if unlimited := sum(profile.variants for profile in profiles if profile.good & beyond_every_cut):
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
    for position in range(model.size):
        choices = model.completed(position)
        form = product.writer.form(choices)
        code = product.writer.codes(settle(model, choices, model.unrestricted))[1]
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
        elif _read_back(product, code) != choices:
            note(
                "lossy",
                form.line,
                f'the order code "{code.strip()}" does not read back as {describe(choices)}. '
                "Does each option stand in the designation, or under `tags` or `words`?",
            )
    yield from (fault for kind, fault in problems.items() if kind != "lossy" or "shared" not in problems)


def _read_back(product: Product, code: str) -> Choices | None:
    head = product.reader.head.match(code)
    reading = head and product.reader.read(code, head.end())
    if not reading or reading.problem:
        return None
    return settle(product.model, reading.choices, product.model.unrestricted).choices
