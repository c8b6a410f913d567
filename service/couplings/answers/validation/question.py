"""A request, resolved to a family and canonical choices."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from couplings.articles.listing import ArticleList
from couplings.catalogue import Catalogue, Product
from couplings.codes.reading import Reading
from couplings.definition.options import Choices, Value
from couplings.engine.conflicts import ARTICLES, DUTY, Constraint
from couplings.engine.implied import settle
from couplings.engine.masks import Variants
from couplings.engine.model import Model
from couplings.errors import InputError
from couplings.requests import NamedCoupling
from couplings.sizing.duty import Drive
from couplings.wording import clip, show


@dataclass(slots=True)
class Question:
    product: Product
    given: Choices
    model: Model
    """The product's own, or the one that knows what is listed."""
    within: Variants
    """The variants that the limits leave."""
    limits: Sequence[Constraint] = ()
    drive: Drive | None = None
    defaults: Choices = field(default_factory=dict)
    """What a code means by leaving an option out. No limit may change it."""
    keep: Sequence[str] = ()

    @property
    def binding(self) -> Choices:
        return self.given | self.defaults if self.defaults else self.given

    def can_be_built(self) -> bool:
        """Whatever the limits."""
        model = self.product.model
        return bool(model.narrow(self.binding).possible)


def ask(
    product: Product,
    given: Choices,
    drive: Drive | None,
    *,
    from_code: bool = False,
    only: ArticleList | None = None,
) -> Question:
    model = product.model
    question = Question(product, given, model, model.unrestricted)
    if drive is None and only is None:
        return question
    if drive:
        question.drive, question.within = drive, product.method.masks(drive.values)
        question.limits = [Constraint(DUTY, question.within.possible)]
    if only:
        listed = question.model = only.model(product)
        carrying = listed.from_family(question.within) if drive else listed.unrestricted
        question.within = carrying.among(listed.listed)
        question.limits = [Constraint(DUTY, carrying.possible), Constraint(ARTICLES, listed.listed)]
    if from_code:
        meant = settle(model, given).choices
        options = product.family.options
        question.defaults = {
            n: v for n, v in meant.items() if n not in given and options[n].entry.default == v
        }
    return question


def resolve(
    catalogue: Catalogue, request: NamedCoupling, drive: Drive | None, only: ArticleList | None = None
) -> Question | tuple[Product | None, Reading]:
    """A code that gives no choices comes back as its reading."""
    if request.code is None:
        if request.family is None:
            raise InputError(
                "needs-one-of", "family" if request.choices else "code", names=("code", "family")
            )
        named = catalogue.product(request.family)
        return ask(named, read_choices(named, request.choices), drive, only=only)
    if request.choices:
        raise InputError("not-together", "choices", other="code")
    product, reading = catalogue.read_code(request.code)
    if request.family is not None and product not in (None, catalogue.product(request.family)):
        raise InputError("not-together", "family", other="code")
    if product is None or reading.problem or reading.on_request:
        return product, reading
    return ask(product, reading.choices, drive, from_code=True, only=only)


def unknown_option(product: Product, field: str) -> InputError:
    return InputError("unknown-option", field, family=product.family.id, known=tuple(product.family.options))


def read_choices(product: Product, typed: Mapping[str, Value | None] | None) -> Choices:
    """An unknown value stays as text, for a finding to name."""
    options = product.family.options
    choices: Choices = {}
    for name, value in typed.items() if typed else ():
        if name not in options:
            raise unknown_option(product, f"choices.{clip(name)}")
        if value is not None:
            known = options[name].read(value)
            choices[name] = (
                known if known is not None else value if isinstance(value, str) else show(value, "en")
            )
    return choices
