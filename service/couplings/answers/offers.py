"""Offers across families for one drive."""

from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from typing import cast

from couplings.answers import findings as explain
from couplings.answers.figures import figure_of
from couplings.answers.question import Question, read_choices
from couplings.answers.sale import coupling_sale
from couplings.answers.shapes import Finding, Offer, Result, Selection
from couplings.answers.validation import result_of
from couplings.answers.working import Working, assumptions
from couplings.articles.listing import ArticleList
from couplings.catalogue import Catalogue, Product
from couplings.definition.family import Build
from couplings.definition.formulas import Values
from couplings.definition.options import Value
from couplings.engine.bits import Masks
from couplings.engine.conflicts import ARTICLES, DUTY
from couplings.engine.implied import defining_options, settle_in
from couplings.engine.listed import ListedModel
from couplings.errors import InputError
from couplings.requests import SelectRequest
from couplings.sizing.selection import best_by_size, motor_shaft, spacer_lengths
from couplings.wording import Language, say, show


class _NoOfferError(Exception):
    def __init__(self, findings: list[Finding]) -> None:
        self.findings = findings


def select(
    catalogue: Catalogue, articles: ArticleList | None, request: SelectRequest, language: Language
) -> Selection:
    duty = request.duty.values() | {"duty.shaft_gap_mm": request.shaft_gap_mm or 0}
    shaft_a = _shaft_a(catalogue, request)
    answer: Selection = {
        "offers": [],
        "rejected": [],
        "torque_nm": round(duty["duty.torque_nm"], 1),
        "assumptions": assumptions(request.duty, language),
        "catalogue_version": catalogue.version,
    }
    for product in _products(catalogue, request):
        try:
            listed = articles.model(product) if articles and request.listed_only else None
            found = _Search(product, request, shaft_a, duty, language).offers(catalogue.version, listed)
            if articles:
                found = (_with_sale(offer, articles, catalogue, language) for offer in found)
            answer["offers"] += islice(sorted(found, key=_by_price) if request.sort else found, request.limit)
        except _NoOfferError as refusal:
            answer["rejected"].append({"family": product.family.id, "findings": refusal.findings})
    for offer in answer["offers"]:
        offer["assumptions"] = answer["assumptions"]
    if request.sort:
        answer["offers"].sort(key=_by_price)
    return answer


def _with_sale(offer: Offer, articles: ArticleList, catalogue: Catalogue, language: Language) -> Offer:
    offer["sale"], offer["articles_version"] = (
        coupling_sale(articles, catalogue, offer, language),
        articles.version,
    )
    return offer


def _by_price(offer: Offer) -> tuple[bool, bool, Decimal]:
    """A coupling that the maker must confirm does not lead by being cheap."""
    price = sale["price"] if (sale := offer.get("sale")) else None
    return offer["verdict"] != "valid", price is None, Decimal(price or 0)


def _products(catalogue: Catalogue, request: SelectRequest) -> list[Product]:
    named = [catalogue.product(name, "families") for name in request.families or catalogue.products]
    products = list(dict.fromkeys(named))
    if request.choices and len(products) != 1:
        raise InputError("choices-need-one-family", "choices")
    return products


def _shaft_a(catalogue: Catalogue, request: SelectRequest) -> float | None:
    if request.flywheel is not None:
        for name in ("shaft_a_mm", "motor", "shaft_gap_mm"):
            if getattr(request, name) is not None:
                raise InputError("not-together", name, other="flywheel")
    if request.motor is None:
        return request.shaft_a_mm
    shaft = motor_shaft(catalogue.motors, show(request.motor, "en"), request.duty.speed_rpm)
    if request.shaft_a_mm not in (None, shaft):
        raise InputError("motor-and-shaft", "shaft_a_mm", shaft=shaft)
    return shaft


class _Search:
    """One family's offers."""

    def __init__(
        self,
        product: Product,
        request: SelectRequest,
        shaft_a: float | None,
        duty: Values,
        language: Language,
    ) -> None:
        self.product, self.request, self.duty, self.language = product, request, duty, language
        kind = "flywheel" if request.flywheel is not None else "spacer" if request.shaft_gap_mm else "shafts"
        self.given = read_choices(product, request.choices)
        if kind not in product.family.builds:
            message = say(f"no-{kind}-build", language, family=product.family.id)
            raise _NoOfferError(
                [explain.finding("no-such-build", "invalid", message, (), product.family.file.edition)]
            )
        self.build: Build = product.family.builds[kind]
        entry = self.build.entry
        fitted: dict[str, Value | None] = {entry.shaft_b: request.shaft_b_mm}
        fitted |= {entry.option or "": request.flywheel} if kind == "flywheel" else {entry.shaft_a: shaft_a}
        for name, value in read_choices(product, fitted).items():
            if self.given.setdefault(name, value) != value:
                raise InputError("choice-and-shaft", f"choices.{name}", value=value)

    def offers(self, version: str, listed: ListedModel | None) -> Iterator[Offer]:
        product, model = self.product, self.product.model
        among = model.where(self.build.condition)
        fitting = model.narrow(self.given, (among, among & model.valid))
        if not fitting[0]:
            raise _NoOfferError(explain.why_invalid(model, self.given, self.given, among, self.language))
        lengths: dict[float, int] = {}
        if self.build.length:
            lengths = spacer_lengths(model, self.build, self.duty)
            fitting = self._bridging(fitting, lengths)
        carrying = product.method.masks(self.duty)
        suited = fitting[0] & carrying[0], fitting[1] & carrying[1]
        if not suited[0]:
            raise _NoOfferError(self._too_weak(fitting[0]))
        if listed:
            suited = self._listed(listed, suited, lengths)
        working = Working(product.method, self.duty, self.language)
        for position in best_by_size(model, suited, fitting[1]):
            variant = model.variants[position]
            given = dict(self.given)
            for length, mask in lengths.items():
                if mask >> position & 1:
                    given[self.build.entry.option or ""] = length
            # What follows from the rest is shown as implied, so that a shop can leave it open.
            stated = {name: variant[name] for name in defining_options(model, position)} | given
            settled = settle_in(model, position, given, suited)
            yield self._offer(
                result_of(Question(product, stated, model, suited), settled, working, version, self.language),
                position,
            )

    def _listed(self, model: ListedModel, suited: Masks, lengths: dict[float, int]) -> Masks:
        """Those of the variants that are listed with the given shafts, and with their spacer."""
        boxes = model.narrow(self.given, (model.listed, model.listed & model.valid))
        possible = valid = 0
        for length, variants in lengths.items() if lengths else [(None, -1)]:
            spacer = {} if length is None else {self.build.entry.option or "": length}
            if variants & suited[0]:
                either, best = model.in_family(model.narrow(spacer, boxes))
                possible, valid = (
                    possible | either & variants & suited[0],
                    valid | best & variants & suited[1],
                )
        if not possible:
            names = [*self.given, DUTY, ARTICLES]
            raise _NoOfferError([explain.conflict(model, self.given, names, model.everything, self.language)])
        return possible, valid

    def _bridging(self, fitting: Masks, lengths: dict[float, int]) -> Masks:
        name = self.build.entry.option or ""
        possible = valid = 0
        for length, variants in lengths.items():
            if self.given.get(name, length) == length:
                either, best = self.product.model.masks(name, length)
                possible |= variants & either & fitting[0]
                valid |= variants & best & fitting[1]
        if not possible:
            message = say(
                "no-spacer-for-gap",
                self.language,
                family=self.product.family.id,
                gap=self.request.shaft_gap_mm,
            )
            raise _NoOfferError(
                [
                    explain.finding(
                        "no-spacer-for-gap", "on_request", message, [name], self.product.family.file.edition
                    )
                ]
            )
        return possible, valid

    def _too_weak(self, fitting: int) -> list[Finding]:
        method = self.product.method
        closest = self.product.model.variants[method.closest(self.duty, fitting)]
        message = say("none-carries", self.language, family=self.product.family.id, size=closest["size"])
        failures = [
            found
            for found in Working(method, self.duty, self.language).of(closest)[1]
            if found["severity"] == "invalid"
        ]
        return [
            explain.finding(
                "conflict", "invalid", message, [*self.given, "duty"], self.product.family.file.edition
            ),
            *failures,
        ]

    def _offer(self, result: Result, position: int) -> Offer:
        demand = capacity = None
        for check in result["checks"]:
            if check["check"] == "nominal_torque":
                demand, capacity = check["demand"], check["capacity"]
        # Filled in place: a selection makes a dozen offers.
        offer = cast("Offer", result)
        offer["torque_reserve"] = round(capacity / demand, 2) if capacity and demand else None
        offer["nominal_torque_nm"] = capacity
        figures = _compared_figures(self.product, position)
        if None in figures:
            figures = _figures(self.product, {**self.duty, **result["choices"]})
        offer["outside_diameter_mm"], offer["mass_kg"], offer["stiffness_nm_rad"] = figures
        return offer


def _figures(product: Product, values: Values) -> tuple[float | None, float | None, float | None]:
    return (
        figure_of(product.family, "outside_diameter_mm", values),
        figure_of(product.family, "mass_kg", values),
        figure_of(product.family, "stiffness_nm_rad", values, decimals=0),
    )


@lru_cache(maxsize=8192)
def _compared_figures(product: Product, position: int) -> tuple[float | None, float | None, float | None]:
    """From the variant alone. None is not printed, or depends on the load or a length."""
    return _figures(product, product.model.variants[position])
