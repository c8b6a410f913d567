"""The answer of /v1/identify."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import pairwise
from operator import or_

from couplings.answers.figures import figure
from couplings.answers.findings import finding
from couplings.answers.identification.matching import BORES, DIAMETERS, Group, Matcher, printed_values, split
from couplings.answers.identification.shapes import Candidate, Identification, NextMeasurement, SparePart
from couplings.answers.parts import known_parts
from couplings.answers.shapes import Finding
from couplings.answers.validation.working import assumed
from couplings.catalogue import Catalogue, Product
from couplings.codes.notation import spell
from couplings.definition.measures import MM_PER_INCH, canonical
from couplings.definition.options import Choices
from couplings.engine.bits import positions
from couplings.engine.implied import Settled
from couplings.engine.masks import Variants
from couplings.engine.model import Model
from couplings.errors import InputError
from couplings.requests import IdentifyRequest
from couplings.sizing.measurements import seats
from couplings.sizing.practice import LIMITS
from couplings.wording import Language, listing, say, show

_MEASUREMENTS = [
    name for name in IdentifyRequest.model_fields if name not in ("families", "tolerance_mm", "limit")
]
_NEAR_MISSES = 5
_MACHINED_MM = 0.1
"""A bore this near to a whole millimetre or a sixteenth of an inch is that size."""


def identify(catalogue: Catalogue, request: IdentifyRequest, language: Language) -> Identification:
    measured = {name: value for name in _MEASUREMENTS if (value := getattr(request, name))}
    if measured.keys().isdisjoint(DIAMETERS):
        raise InputError("needs-one-of", DIAMETERS[0], names=DIAMETERS)
    tolerance = LIMITS.caliper_tolerance_mm if request.tolerance_mm is None else request.tolerance_mm
    products = catalogue.named(request.families)
    groups = [
        group
        for product in products
        for group in Matcher(product.model, tolerance, language).groups(measured)
    ]
    groups.sort(key=lambda group: group.distance)
    fitting = [group for group in groups if group.fits]
    shown = fitting or groups[:_NEAR_MISSES]
    caution = "other-makes" if fitting else "none"
    return {
        "candidates": [
            _candidate(catalogue.products[group.model.family.id], group, measured, language)
            for group in shown[: request.limit]
        ],
        "count": len(shown),
        "tell_apart": _next_measurements(fitting, measured, tolerance, language),
        "findings": [
            finding(
                f"identify.{caution}",
                "note" if fitting else "on_request",
                say(f"identify-{caution}", language),
            ),
            *_beyond_measuring(fitting, language),
        ],
        "assumptions": [assumed("tolerance_mm", tolerance, language)] * (request.tolerance_mm is None),
        "catalogue_version": catalogue.version,
    }


def _candidate(
    product: Product, group: Group, measured: Mapping[str, float], language: Language
) -> Candidate:
    model, family = product.model, product.family
    members = [_with_bores(model, position, measured) for position in positions(group.variants)]
    shared = reduce(lambda common, member: common & member.items(), members, set(members[0].items()))
    choices = {name: members[0][name] for name in family.options if (name, members[0].get(name)) in shared}
    open_options = [name for name in family.options if name not in choices]
    designation, code = product.writer.codes(Settled(choices, open_options, Variants(group.variants, 0)))
    return {
        "family": family.id,
        "choices": choices,
        "open": open_options,
        "name": designation or f"{family.id} {spell(choices['size'])}",
        "order_code": code if group.fits else None,
        "fits": group.fits,
        "deviations": list(group.deviations),
        "spare_parts": _spare_parts(product, members, language),
    }


def _with_bores(model: Model, position: int, measured: Mapping[str, float]) -> Choices:
    """A variant, with each bore that reads as a size which it can have."""
    choices = dict(model.variants[position])
    for name, side in BORES.items():
        for option, among in seats(model, side):
            bore = _machined_size(measured[name]) if name in measured else None
            if bore and (model.masks(option.name, bore).possible & among) >> position & 1:
                choices[option.name] = bore
    return choices


def _machined_size(measured: float) -> float | None:
    sixteenth = MM_PER_INCH / 16
    sizes = (round(measured), round(measured / sixteenth) * sixteenth)
    near = [size for size in sizes if abs(size - measured) <= _MACHINED_MM]
    # 38 mm and 1 1/2 in are a tenth apart, so only an exact reading tells them.
    exact = [size for size in near if abs(size - measured) < _MACHINED_MM / 4]
    return canonical((exact or near)[0]) if len(exact) == 1 or len(near) == 1 else None


def _spare_parts(product: Product, members: Sequence[Choices], language: Language) -> list[SparePart]:
    lists = [known_parts(product.family, member, language) for member in members]
    seen = Counter(name for parts in lists for name in parts)
    parts: list[SparePart] = [
        {
            "quantity": min(parts[name] for parts in lists if name in parts),
            "name": name,
            "sure": count == len(lists),
        }
        for name, count in seen.items()
    ]
    return sorted(parts, key=lambda part: not part["sure"])


def _next_measurements(
    groups: Sequence[Group], measured: Mapping[str, float], tolerance: float, language: Language
) -> list[NextMeasurement]:
    """First those that part the candidates, then those that settle an option within one."""
    found: list[tuple[tuple[int, int], NextMeasurement]] = []
    for name in _MEASUREMENTS:
        if name in measured or name in BORES:
            continue
        of_group = [
            frozenset(
                value
                for value, mask in printed_values(group.model, name, language).items()
                if mask & group.variants
            )
            for group in groups
        ]
        values = sorted(frozenset[float | str]().union(*of_group))
        gap = tolerance if name.endswith("_mm") else 0
        steps = sum(isinstance(low, str) or float(high) - low > gap for low, high in pairwise(values))
        if steps:
            label = say(f"measured-{name}", language)
            item: NextMeasurement = {
                "measurement": name,
                "label": label,
                "values": [value if isinstance(value, str) else figure(value) or 0 for value in values],
                "message": f"{label}: {show(values, language)}{' mm' * name.endswith('_mm')}.",
            }
            found.append(((len(set(filter(None, of_group))), steps), item))
    return [item for _, item in sorted(found, key=lambda pair: pair[0], reverse=True)]


def _beyond_measuring(groups: Sequence[Group], language: Language) -> Iterator[Finding]:
    """The options that still differ when everything is measured."""
    for model in dict.fromkeys(group.model for group in groups):
        alike = [reduce(or_, (group.variants for group in groups if group.model is model))]
        for name in _MEASUREMENTS:
            values = printed_values(model, name, language)
            alike = [mask for variants in alike for _, mask in split(variants, values)]
        options = [
            option
            for name, option in model.family.options.items()
            if not option.is_measure
            and any(
                sum(bool(variants & model.masks(name, value).possible) for value in option.values) > 1
                for variants in alike
            )
        ]
        if options:
            labels = listing((option.label(language) for option in options), "and", language)
            message = say("identify-alike", language, family=model.family.id, options=labels)
            yield finding("identify.alike", "note", message, [option.name for option in options])
