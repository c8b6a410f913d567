"""The result for what a line's text names."""

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Literal

from couplings.answers import findings as explain
from couplings.answers.figures import figure
from couplings.answers.validation.question import ask, read_choices
from couplings.answers.validation.result import bare_result, validate
from couplings.answers.validation.shapes import Result
from couplings.catalogue import Catalogue, Product
from couplings.codes.reading import Reading
from couplings.definition.file_format import Severity
from couplings.definition.options import Choices
from couplings.engine.implied import settle
from couplings.errors import InputError
from couplings.orders.documents.model import OrderLine
from couplings.orders.judge import parts
from couplings.orders.judge.advice import advice
from couplings.orders.judge.choices import ChoiceCollector, merged_codes
from couplings.orders.judge.duty import check_duty, check_machines, keep_repairs_to_duty
from couplings.orders.judge.findings import DoubtError, about, add, disagreement, quote
from couplings.orders.judge.words import UnknownWords, unlisted_features, without_repeats, word_findings
from couplings.orders.text.reader import TextReader
from couplings.orders.text.statement import (
    Coupling,
    Garbled,
    Nameless,
    OtherGoods,
    Service,
    SparePart,
    Statement,
    Uncatalogued,
    Unclear,
)
from couplings.orders.text.tokens import FIELD_BREAK, Span
from couplings.requests import ValidateRequest
from couplings.wording import Language

Kind = Literal["coupling", "part", "other"]


@dataclass(slots=True)
class Judgement:
    kind: Kind
    result: Result
    suggestion: str | None = None
    part: parts.Candidate | None = None
    """As a parts list names it."""


@dataclass(frozen=True)
class ItemJudge:
    catalogue: Catalogue
    reader: TextReader
    ordered: Callable[[], Collection[Product]]
    """The families that the order names."""
    unknown_words: UnknownWords
    language: Language

    def judge(self, statement: Statement, line: OrderLine) -> Judgement:
        item, request = statement.item, line.request
        if isinstance(item, OtherGoods | Service | Nameless):
            return Judgement("other", self._other(statement, item, line))
        product = None if isinstance(item, Uncatalogued) else item.product
        is_part = isinstance(item, SparePart) or (not isinstance(item, Coupling) and item.is_part)
        family, suggestion, part = product.family if product else None, None, None
        try:
            if isinstance(item, Coupling):
                result = self._coupling(statement, item, request)
            elif isinstance(item, SparePart):
                result, part = self._part(statement, item, request)
                product, family = part.product, part.product.family
            else:
                result, suggestion = self._unread(statement, item)
        except DoubtError as doubt:
            result = self._doubtful(statement, doubt, product)
        if statement.remarks:
            self._hold_for_words(statement, result, product)
        if not result["orderable"]:
            result["findings"] += advice(result, family, self.language)
            if repair := next(iter(result["repairs"]), None):
                suggestion = repair["order_code"] or repair["designation"]
        return Judgement("part" if is_part else "coupling", result, suggestion, part)

    def _bare(self, verdict: Literal["valid", "on_request", "unreadable"], product: Product | None) -> Result:
        return bare_result(verdict, product.family.id if product else None, [], self.catalogue.version)

    def _other(self, statement: Statement, item: OtherGoods | Service | Nameless, line: OrderLine) -> Result:
        """Other goods hold nothing. A bare number may be any coupling, and a mere remark may be about one."""
        result, has_quantity = self._bare("valid", None), line.quantity not in (None, "")
        if item != OtherGoods(is_known=True) and (not has_quantity or not isinstance(item, OtherGoods)):
            remarks = [remark for remark in statement.remarks if remark.kind != "unknown"]
            result["findings"] += word_findings(statement, remarks, None, self.unknown_words, self.language)
        if isinstance(item, Nameless) and (has_quantity or (line.quantity_in_text and item.has_number)):
            severity: Severity = "note" if self.unknown_words == "note" else "on_request"
            span = Span(0, len(statement.text))
            phrase = "line-nameless" if statement.text else "line-empty"
            result["findings"].append(
                about("no-description", severity, phrase, statement.text, span, self.language)
            )
        return result

    def _coupling(self, statement: Statement, item: Coupling, request: ValidateRequest | None) -> Result:
        product, text, language = item.product, statement.text, self.language
        stated = read_choices(product, request.choices) if request and request.choices else {}
        collector = ChoiceCollector(item, stated) if item.values or item.halves else None
        given = (
            collector.choices(statement.searched_from)
            if collector
            else merged_codes(product.model, item.names, stated)
        )
        if not given and item.names:
            raise DoubtError("unreadable-code", "line-no-code", item.names[0].place.span)
        drive = self.catalogue.drive(request.duty if request else None)
        question = ask(product, given, drive, from_code=bool(item.names))
        result = validate(question, self.catalogue.version, language)
        for span in collector.unsure if collector else ():
            add(result, about("side-unclear", "on_request", "line-side-unclear", text, span, language))
        for added in collector.added if collector else ():
            add(
                result,
                about("text-disagrees", "on_request", "line-adds-to-code", text, added.place.span, language),
            )
        if result["verdict"] == "invalid":
            keep_repairs_to_duty(result, product, question.binding, statement.figures)
            return result
        if (
            item.names
            and result["missing"]
            and ("size" not in given or not product.writer.form(result["choices"]))
        ):
            result["verdict"] = "unreadable"
            add(
                result,
                about(
                    "unreadable-code", "invalid", "line-too-little", text, item.names[0].place.span, language
                ),
            )
        if item.contents and not result["missing"]:
            _check_contents(item, result["choices"])
        if statement.figures:
            variants = product.model.narrow(result["choices"]).possible
            check_duty(result, product, variants, statement.figures, text, language)
            check_machines(result, product, variants, statement, self.catalogue.machines, language)
        self._hold_for_features(statement, result, product, "coupling")
        return result

    def _part(
        self, statement: Statement, item: SparePart, request: ValidateRequest | None
    ) -> tuple[Result, parts.Candidate]:
        if request and request.duty:
            raise InputError("line-part-with-duty", "duty")
        if request and request.choices:
            raise DoubtError("unreadable-code", "line-part-or-coupling", item.noun)
        best = parts.candidates(item, self.catalogue, self.ordered)
        result = parts.part_result(best, self.catalogue.version, self.language)
        # A name that was stored as an order code stays as it is.
        if (
            result["order_code"] != statement.text.strip(f" {FIELD_BREAK}")
            and (listed := parts.as_listed(best[0])) is not best[0]
        ):
            result = parts.part_result([listed], self.catalogue.version, self.language)
        chosen = min(best, key=lambda candidate: candidate.rank)
        if statement.figures and (variants := chosen.masks.possible):
            check_duty(result, chosen.product, variants, statement.figures, statement.text, self.language)
        self._hold_for_features(statement, result, item.product, chosen.part.entry.noun.en)
        family = chosen.product.family
        for stated in (*item.values, *item.context):
            if any(family.options[name].base == stated.base for name in family.beyond_parts):
                add(
                    result,
                    about(
                        "special-wish",
                        "on_request",
                        "line-wish",
                        statement.text,
                        stated.place.span,
                        self.language,
                    ),
                )
        return result, parts.as_listed(chosen)

    def _hold_for_features(
        self, statement: Statement, result: Result, product: Product | None, noun: str
    ) -> None:
        if statement.features:
            wishes = list(
                unlisted_features(statement.features, self.reader.vocabulary(product), result, noun)
            )
            for found in word_findings(statement, wishes, product, self.unknown_words, self.language):
                add(result, found)

    def _hold_for_words(self, statement: Statement, result: Result, product: Product | None) -> None:
        item, remarks = statement.item, statement.remarks
        if isinstance(item, Coupling) and item.product.model.extras:
            remarks = without_repeats(remarks, result["choices"])
        if isinstance(item, Garbled | Unclear | Uncatalogued):
            remarks = [remark for remark in remarks if remark.kind in ("intent", "request")]
        if any(remark.kind == "request" for remark in remarks):
            # The words name another type, of which the code and its faults say nothing.
            result.update(self._bare("on_request", product) | {"designation": result["designation"]})
        for found in word_findings(statement, remarks, product, self.unknown_words, self.language):
            add(result, found)

    def _unread(
        self, statement: Statement, item: Garbled | Unclear | Uncatalogued
    ) -> tuple[Result, str | None]:
        text, language = statement.text, self.language
        if isinstance(item, Uncatalogued):
            result = self._bare("on_request", None)
            add(
                result,
                about("not-in-catalogue", "on_request", "line-not-in-catalogue", text, item.span, language),
            )
            return result, None
        if isinstance(item, Unclear):
            raise DoubtError(
                "two-items" if item.reason == "two-items" else "unreadable-code",
                f"line-{item.reason}",
                *item.spans,
            )
        result = self._bare("unreadable", item.product)
        if item.problem:
            found = explain.unreadable(text.replace(FIELD_BREAK, "|"), item.problem, language)
            found["span"] = list(item.span)
        else:
            found = about("unreadable-code", "invalid", "line-misspelt", text, item.span, language)
        add(result, found)
        return result, _meant(item.product, item.meant)

    def _doubtful(self, statement: Statement, doubt: DoubtError, product: Product | None) -> Result:
        result, (first, *others) = self._bare("unreadable", product), doubt.spans
        other = quote(statement.text, others[0]) if others else ""
        found = about(doubt.rule, "invalid", doubt.phrase, statement.text, first, self.language, other=other)
        if doubt.rule == "two-items" and others:
            found["span"] = list(Span(first.start, others[0].end))
        add(result, found)
        item = statement.item
        code = (
            next((name.code for name in item.names if name.code), None)
            if isinstance(item, Coupling)
            else None
        )
        if product and code:
            settled = settle(product.model, code.choices)
            result["designation"] = product.writer.codes(settled)[0]
        return result


def _check_contents(coupling: Coupling, choices: Choices) -> None:
    """A count of hubs or bushes must be that of the parts list."""
    listed: Counter[object] = Counter()
    for part in coupling.product.family.parts:
        if part.choices.items() <= choices.items() and part.condition.run(choices):
            listed[part] = round(figure(part.quantity.run(choices)) or 0)
    for content in coupling.contents:
        total = sum(listed[part] for part in content.parts)
        if content.count > total or (content.is_exact and content.count != total):
            raise disagreement(content.span)


def _meant(product: Product, reading: Reading | None) -> str | None:
    if reading is None:
        return None
    settled = settle(product.model, reading.choices)
    designation, order_code = product.writer.codes(settled)
    return None if settled.verdict == "invalid" else order_code or designation
