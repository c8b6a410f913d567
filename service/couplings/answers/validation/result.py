"""The result for one coupling."""

from collections.abc import Collection

from couplings.answers import findings as explain
from couplings.answers.shapes import Finding, Verdict
from couplings.answers.validation.question import Question
from couplings.answers.validation.shapes import Repair, Result
from couplings.answers.validation.working import Working, assumptions
from couplings.catalogue import Product
from couplings.codes.reading import Reading
from couplings.definition.options import Choices
from couplings.engine.bits import lowest
from couplings.engine.by_rules import known_values
from couplings.engine.combinations import usual_extras
from couplings.engine.conflicts import ARTICLES, constraints, smallest_conflict
from couplings.engine.implied import Settled, settle
from couplings.engine.masks import NO_VARIANT
from couplings.engine.model import Model
from couplings.engine.repairs import repairs
from couplings.wording import Language, say


def bare_result(verdict: Verdict, family: str | None, findings: list[Finding], version: str) -> Result:
    return {
        "verdict": verdict,
        "orderable": False,
        "family": family,
        "choices": {},
        "implied": [],
        "missing": [],
        "designation": None,
        "order_code": None,
        "findings": findings,
        "repairs": [],
        "checks": [],
        "assumptions": [],
        "catalogue_version": version,
    }


def unread_result(
    text: str, product: Product | None, reading: Reading, version: str, language: Language
) -> Result:
    """For a code that cannot be read, or names something without data."""
    family = product and product.family
    if family and reading.on_request:
        return bare_result(
            "on_request", family.id, [explain.request_finding(family, reading.on_request, language)], version
        )
    assert reading.problem is not None
    return bare_result(
        "unreadable",
        family.id if family else None,
        [explain.unreadable(text, reading.problem, language)],
        version,
    )


def validate(question: Question, version: str, language: Language) -> Result:
    product, drive = question.product, question.drive
    settled = settle(question.model, question.binding, question.within)
    if settled.variants.possible:
        result = possible_result(product, settled, question.given, version, language)
        sized = question.model.variants[lowest(settled.variants.best)] if drive else {}
    else:
        settled, sized, findings = _invalid(question, settled, language)
        result = _result(product, settled, question.given, findings, version)
        result["repairs"] = _repairs(question)
    if drive:
        Working(product.method, drive.values, language).add_to(result, sized)
        result["assumptions"] = assumptions(drive, language)
    if lacks_reason(result):
        result["findings"] += doubts_of_first_variant(question.model, settled, language)
    return result


def possible_result(
    product: Product, settled: Settled, given: Collection[str], version: str, language: Language
) -> Result:
    """For choices that are not invalid, and without what a duty adds."""
    tables = product.model.tables_behind[settled.verdict]
    findings = explain.rule_findings(tables, settled.choices, language) if tables else []
    return _result(product, settled, given, findings, version)


def _result(
    product: Product, settled: Settled, given: Collection[str], findings: list[Finding], version: str
) -> Result:
    (designation, order_code), verdict = product.writer.codes(settled), settled.variants.verdict
    return {
        "verdict": verdict,
        "orderable": verdict == "valid" and not settled.missing,
        "family": product.family.id,
        "choices": settled.choices,
        "implied": [name for name in settled.choices if name not in given],
        "missing": settled.missing,
        "designation": designation,
        "order_code": order_code,
        "findings": findings,
        "repairs": [],
        "checks": [],
        "assumptions": [],
        "catalogue_version": version,
    }


def lacks_reason(result: Result) -> bool:
    return result["verdict"] == "on_request" and all(
        f["severity"] != "on_request" for f in result["findings"]
    )


def doubts_of_first_variant(model: Model, settled: Settled, language: Language) -> list[Finding]:
    """Every completion is on request, though no rule has all that it reads yet."""
    first = lowest(settled.variants.best)
    completed = model.variants[first] | settled.choices
    completed |= usual_extras(model, completed, settled.variants.among(1 << first))
    found = [
        f for f in explain.rule_findings(model.tables, completed, language) if f["severity"] == "on_request"
    ]
    return found or [explain.finding("on-request", "on_request", say("on-request", language))]


def _invalid(
    question: Question, settled: Settled, language: Language
) -> tuple[Settled, Choices, list[Finding]]:
    """The choices as they are shown, those that the checks are for, and the findings."""
    model, given = question.product.model, question.binding
    unloaded = settle(model, given) if question.limits else settled
    if not unloaded.variants.best:
        findings = explain.why_invalid(model, given, unloaded.choices, model.everything, language)
        return unloaded, known_values(model, unloaded.choices) if question.drive else {}, findings
    findings = explain.rule_findings(model.tables, unloaded.choices, language)
    # The checks explain a duty that one variant fails.
    is_open = any(name not in model.measures for name in unloaded.missing)
    if is_open or question.model is not model:
        names = smallest_conflict(
            constraints(question.model, given, question.limits), question.model.everything
        )
        if is_open or ARTICLES in names:
            findings.append(explain.conflict(model, given, names, model.everything, language))
    return (
        Settled(unloaded.choices, unloaded.missing, NO_VARIANT),
        model.variants[lowest(unloaded.variants.best)],
        findings,
    )


def _repairs(question: Question) -> list[Repair]:
    made: list[Repair] = []
    for repair in repairs(question.model, question.binding, question.within, question.keep):
        designation, order_code = question.product.writer.codes(repair.outcome)
        made.append(
            {
                "changes": repair.changes,
                "verdict": repair.outcome.variants.verdict,
                "designation": designation,
                "order_code": order_code,
            }
        )
    return made
