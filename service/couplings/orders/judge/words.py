"""Holds a line for the words that are not accounted for."""

from collections.abc import Iterator, Sequence
from typing import Literal

from couplings.answers.findings import request_finding
from couplings.answers.shapes import Finding
from couplings.answers.validation.shapes import Result
from couplings.catalogue import Product
from couplings.definition.options import UNBORED, Choices
from couplings.orders.judge.findings import about
from couplings.orders.text.facts import Feature, Remark
from couplings.orders.text.statement import Statement
from couplings.orders.text.tokens import Span
from couplings.orders.text.vocabulary import Vocabulary
from couplings.wording import Language

UnknownWords = Literal["hold", "note"]

_STRONGEST_FIRST = ("request", "intent", "wish", "loose", "unknown")
_RULES = {
    "intent": "not-an-order",
    "wish": "special-wish",
    "loose": "unknown-words",
    "unknown": "unknown-words",
}
_OF_A_BORE = ("bored", "H7", "JS9", "keyway")
_MOST_FINDINGS = 12


def unlisted_features(
    features: Sequence[Feature], vocabulary: Vocabulary, result: Result, item: str
) -> Iterator[Remark]:
    """A feature asks for nothing only if the family's data says that this item has it."""
    choices = result["choices"]
    bores = [value for name, value in choices.items() if name.startswith("bore")]
    may_have_bore = any(name.startswith("bore") for name in result["missing"]) or any(
        not isinstance(bore, str) for bore in bores
    )
    for feature in features:
        entries = vocabulary.standard.get(feature.name, ())
        is_standard = feature.name == "bored" or any(
            (not entry.items or item in entry.items)
            and all(choices.get(name, values[0]) in values for name, values in entry.only.items())
            for entry in entries
        )
        if not is_standard or (
            feature.name in _OF_A_BORE
            and not may_have_bore
            and (UNBORED in bores or item != "coupling" or bores)
        ):
            yield Remark(feature.place, "wish")


def without_repeats(remarks: Sequence[Remark], choices: Choices) -> list[Remark]:
    """Without the words that only say again which extras the code has."""
    chosen = {f"{name} {value}" for name, value in choices.items()}
    said = {
        (r.place.clause, r.detail.partition(" ")[0])
        for r in remarks
        if r.kind == "wish" and r.detail in chosen
    }
    return [
        r
        for r in remarks
        if r.kind != "wish" or not (r.detail in chosen or (r.place.clause, r.detail) in said)
    ]


def word_findings(
    statement: Statement,
    remarks: Sequence[Remark],
    product: Product | None,
    mode: UnknownWords,
    language: Language,
) -> Iterator[Finding]:
    searched_from = statement.searched_from
    counted = [
        r
        for r in remarks
        if r.kind not in ("unknown", "loose") or searched_from is None or r.place.span.start < searched_from
    ]
    for kind, detail, span in _runs(counted):
        if kind == "request" and product:
            entry = next(entry for entry in product.family.file.codes.on_request if entry.id == detail)
            yield {**request_finding(product.family, entry, language), "span": list(span)}
        elif kind == "wish" and product and detail.partition(" ")[0] in product.model.extras:
            yield about("special-wish", "on_request", "line-extra", statement.text, span, language)
        elif kind == "unknown" and mode == "note":
            yield about("unknown-words", "note", "line-unknown-note", statement.text, span, language)
        else:
            yield about(_RULES[kind], "on_request", f"line-{kind}", statement.text, span, language)


def _runs(remarks: Sequence[Remark]) -> list[tuple[str, str, Span]]:
    """Neighbours are quoted together, under the strongest of their kinds."""
    runs: list[list[Remark]] = []
    for remark in sorted(remarks, key=lambda remark: remark.place.span):
        last = runs[-1][-1].place if runs else None
        is_neighbour = last and remark.place.first <= last.after and remark.place.clause == last.clause
        if is_neighbour or len(runs) == _MOST_FINDINGS:
            runs[-1].append(remark)
        else:
            runs.append([remark])
    found = []
    for run in runs:
        strongest = min(run, key=lambda remark: _STRONGEST_FIRST.index(remark.kind))
        span = Span(run[0].place.span.start, max(remark.place.span.end for remark in run))
        found.append((str(strongest.kind), strongest.detail, span))
    return found
