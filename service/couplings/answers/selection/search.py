"""One family's offers for a drive."""

from collections.abc import Iterator, Sequence
from typing import cast

from couplings.answers import findings as explain
from couplings.answers.figures import figure, figure_of
from couplings.answers.selection.brief import Brief
from couplings.answers.selection.builds import DECIMALS, PlainOffer, fitting_builds, plain_offer
from couplings.answers.selection.shapes import Offer
from couplings.answers.shapes import Finding
from couplings.answers.validation.question import read_choices
from couplings.answers.validation.result import doubts_of_first_variant, lacks_reason
from couplings.answers.validation.shapes import Result
from couplings.answers.validation.working import Working
from couplings.answers.vibration.resonances import Tuning, note
from couplings.answers.vibration.setting import Setting
from couplings.catalogue import Product
from couplings.definition.family import Build
from couplings.definition.file_format import Severity
from couplings.definition.options import Choices
from couplings.engine.bits import from_positions, positions
from couplings.engine.combinations import usual_extras
from couplings.engine.conflicts import ARTICLES, DUTY
from couplings.engine.listed import ListedModel
from couplings.engine.masks import Variants
from couplings.sizing.measurements import measured_values
from couplings.sizing.selection import best_by_size, spacer_lengths
from couplings.wording import Language, say, show_value

_SORTED_BY = {"rank": "mass_kg", "mass": "mass_kg", "diameter": "outside_diameter_mm"}


class NoOfferError(Exception):
    def __init__(self, findings: list[Finding]) -> None:
        self.findings = findings


class Search:
    def __init__(self, product: Product, brief: Brief, language: Language) -> None:
        self.product, self.brief, self.language = product, brief, language
        self.request, self.duty, kind = brief.request, brief.drive.values, brief.connection
        typed = tuple(self.request.choices.items()) if self.request.choices else ()
        if kind not in product.family.builds:
            read_choices(product, dict(typed))
            raise self._refusal("no-such-build", "invalid", f"no-{kind}-build")
        self.build: Build = product.family.builds[kind]
        entry = self.build.entry
        driver = (
            (entry.option or "", self.request.flywheel)
            if kind == "flywheel"
            else (entry.shaft_a, brief.shaft_a_mm)
        )
        self.given, self._fitting = fitting_builds(
            product, kind, typed, ((entry.shaft_b, brief.shaft_b_mm), driver)
        )

    def _refusal(
        self, rule: str, severity: Severity, phrase: str, options: Sequence[str] = (), **values: object
    ) -> NoOfferError:
        family = self.product.family
        message = say(phrase, self.language, family=family.id, **values)
        return NoOfferError([explain.finding(rule, severity, message, options, family.file.edition)])

    def offers(self, version: str, listed: ListedModel | None) -> Iterator[Offer]:
        product, model = self.product, self.product.model
        fitting = self._fitting
        if not fitting.possible:
            among = model.where(self.build.condition)
            raise NoOfferError(explain.why_invalid(model, self.given, self.given, among, self.language))
        lengths: dict[float, int] = {}
        if self.build.length:
            lengths = spacer_lengths(model, self.build, self.duty)
            fitting = self._bridging(fitting, lengths)
        suited = fitting & product.method.masks(self.duty)
        if not suited.possible:
            raise NoOfferError(self._too_weak(fitting.possible))
        if listed:
            fitting = self._listed(listed, fitting.among(suited.possible), lengths)
            suited &= fitting
        possible, measured = self._slim_enough(suited.possible)
        clear = self._clear(possible, lengths)
        working = Working(product.method, self.duty, self.language)
        sorted_by = _SORTED_BY.get(self.request.sort or "")
        smallest_first = list(measured_values(model, sorted_by).values()) if sorted_by else []
        sure = Variants(possible, suited.valid & possible & measured & clear)
        for position in best_by_size(model, sure, (clear, fitting.valid), smallest_first):
            given = self._given_with(position, lengths)
            extras = self._extras(model.variants[position] | given, listed) if model.extras else {}
            is_valid = bool(suited.valid >> position & 1)
            plain = plain_offer(
                product, position, (*given.items(),), (*extras.items(),), is_valid, version, self.language
            )
            result = plain.result.copy()
            if is_valid:
                working.add_passed(result, position, plain.seats)
            else:
                working.add_to(result, model.variants[position])
                if lacks_reason(result):
                    result["findings"] += doubts_of_first_variant(model, plain.settled, self.language)
            yield self._offer(result, plain)

    def _extras(self, known: Choices, listed: ListedModel | None) -> Choices:
        model = listed or self.product.model
        return usual_extras(model, known, model.narrow(known).among(listed.listed if listed else -1))

    def _given_with(self, position: int, lengths: dict[float, int]) -> Choices:
        for length, mask in lengths.items():
            if mask >> position & 1:
                return self.given | {self.build.entry.option or "": length}
        return self.given

    def _slim_enough(self, variants: int) -> tuple[int, int]:
        """Those that are not known to be too large, and those that are known not to be."""
        largest = self.request.max_diameter_mm
        if largest is None:
            return variants, variants
        model = self.product.model
        diameters = measured_values(model, "outside_diameter_mm")
        slim = sum(mask for diameter, mask in diameters.items() if diameter <= largest)
        printed = sum(diameters.values())
        # A build without dimensions is no slimmer than the slimmest of its size.
        hopeless = sum(size for size in model.fixed["size"].values() if size & printed and not size & slim)
        if left := variants & (slim | ~printed & ~hopeless):
            return left, slim
        smallest = next((diameter for diameter, mask in diameters.items() if mask & variants), None)
        phrase = "none-slim-enough" if smallest else "none-slim-enough-unprinted"
        raise self._refusal("too-large", "invalid", phrase, smallest=smallest, largest=largest)

    def _clear(self, variants: int, lengths: dict[float, int]) -> int:
        """Those whose resonances keep clear of the running range."""
        setting, model = self.brief.setting, self.product.model
        if setting is None:
            return variants
        tunings = (
            (at, self._tuning(model.variants[at] | self._given_with(at, lengths), setting))
            for at in positions(variants)
        )
        return from_positions((at for at, tuning in tunings if tuning and tuning.is_clear), model.size)

    def _tuning(self, choices: Choices, setting: Setting) -> Tuning | None:
        """None if it depends on a measure that is still open."""
        try:
            return Tuning(self.product.family, choices, setting)
        except KeyError:
            return None

    def _listed(self, model: ListedModel, suited: Variants, lengths: dict[float, int]) -> Variants:
        """Those of the variants that are listed with the given shafts, and with their spacer."""
        boxes = model.narrow(self.given).among(model.listed)
        possible = valid = 0
        for length, variants in lengths.items() if lengths else [(None, -1)]:
            spacer = {} if length is None else {self.build.entry.option or "": length}
            if variants & suited.possible:
                found = model.in_family(model.narrow(spacer, boxes)) & suited.among(variants)
                possible, valid = possible | found.possible, valid | found.valid
        if not possible:
            names = [*self.given, DUTY, ARTICLES]
            raise NoOfferError([explain.conflict(model, self.given, names, model.everything, self.language)])
        return Variants(possible, valid)

    def _bridging(self, fitting: Variants, lengths: dict[float, int]) -> Variants:
        name = self.build.entry.option or ""
        possible = valid = 0
        for length, variants in lengths.items():
            if self.given.get(name, length) == length:
                found = self.product.model.masks(name, length) & fitting.among(variants)
                possible, valid = possible | found.possible, valid | found.valid
        if not possible:
            gap = self.request.shaft_gap_mm
            raise self._refusal("no-spacer-for-gap", "on_request", "no-spacer-for-gap", [name], gap=gap)
        return Variants(possible, valid)

    def _too_weak(self, fitting: int) -> list[Finding]:
        method = self.product.method
        closest = self.product.model.variants[method.closest(self.duty, fitting)]
        message = say(
            "none-carries",
            self.language,
            family=self.product.family.id,
            size=show_value(closest["size"], self.language),
        )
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

    def _offer(self, result: Result, plain: PlainOffer) -> Offer:
        demand = capacity = None
        for check in result["checks"]:
            if check["check"] == "nominal_torque":
                demand, capacity = check["demand"], check["capacity"]
        # Filled in place: a selection makes a dozen offers.
        offer = cast("Offer", result)
        offer["torque_reserve"] = round(capacity / demand, 2) if capacity and demand else None
        offer["nominal_torque_nm"] = capacity
        offer.update(plain.figures)
        for name in plain.load_dependent:
            offer[name] = figure_of(
                self.product.family, name, {**self.duty, **offer["choices"]}, DECIMALS[name]
            )
        if self.brief.setting or self.request.max_diameter_mm:
            offer["findings"] += self._own_findings(offer)
            if any(found["severity"] == "on_request" for found in offer["findings"]):
                offer["verdict"], offer["orderable"] = "on_request", False
        return offer

    def _own_findings(self, offer: Offer) -> Iterator[Finding]:
        """About what the request asks beyond the duty."""
        if self.request.max_diameter_mm and offer["outside_diameter_mm"] is None:
            yield explain.finding("diameter-unknown", "on_request", say("diameter-unknown", self.language))
        if setting := self.brief.setting:
            tuning = self._tuning(offer["choices"], setting)
            system = tuning.system if tuning else None
            offer["natural_frequency_hz"] = figure(system.natural_frequency_hz, 2) if system else None
            found = (
                tuning.findings(self.language)
                if tuning
                else [note("no-stiffness", "on_request", self.language)]
            )
            yield from (doubt for doubt in found if doubt["severity"] != "note")
