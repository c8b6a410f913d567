"""What is said of an order file as a whole."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from couplings import limits
from couplings.answers.findings import finding
from couplings.answers.shapes import Finding
from couplings.orders.documents.model import Document, OrderFile
from couplings.orders.judge.findings import notice_finding
from couplings.orders.shapes import OrderInfo, PassageResult
from couplings.wording import Language, clip, listing, say

_NAMED_LINES = 10
_MOST_FINDINGS = 20


def order_number(document: Document) -> str | None:
    return document.number[: limits.VALUE_LENGTH] or None


def orders_in(file: OrderFile) -> list[OrderInfo]:
    orders: dict[str | None, OrderInfo] = {}
    for document in (document for document in file.documents if document.lines):
        number = order_number(document)
        order = orders.setdefault(number, {"number": number, "purpose": "order", "lines": 0})
        order["lines"] += len(document.lines)
        for notice in document.notices:
            if notice.phrase.startswith("purpose-"):
                order["purpose"] = notice.phrase.removeprefix("purpose-")
    return list(orders.values())


def head_text(file: OrderFile) -> str:
    texts = (passage.text for passage in file.passages if passage.place not in ("head", "quoted", "unseen"))
    text = "\n".join(dict.fromkeys(filter(None, texts)))
    return text if len(text) <= limits.HEAD_TEXT_LENGTH else text[: limits.HEAD_TEXT_LENGTH - 1] + "…"


def shown_passages(results: Iterable[PassageResult]) -> list[PassageResult]:
    """A very long order shows its first passages, and the first that hold it."""
    shown, counts = [], Counter[bool]()
    for result in results:
        counts[result["holds"]] += 1
        if counts[result["holds"]] <= limits.PASSAGES_SHOWN:
            shown.append(result)
    return shown


def own_findings(file: OrderFile, from_passages: Iterable[Finding], language: Language) -> list[Finding]:
    """The first few that hold the order, then the first few notes."""
    notices = dict.fromkeys(chain(file.notices, *(document.notices for document in file.documents)))
    holds: list[Finding] = []
    notes: list[Finding] = []
    for found in chain((notice_finding(notice, language) for notice in notices), from_passages):
        (notes if found["severity"] == "note" else holds).append(found)
        if len(holds) == _MOST_FINDINGS:
            break
    return [*holds, *islice(notes, _MOST_FINDINGS)]


def about_lines(held: Sequence[str], language: Language, *, has_valid: bool) -> Iterator[Finding]:
    if held:
        names = [*map(clip, held[:_NAMED_LINES])]
        names += [say("more-lines", language, count=len(held) - len(names))] * (len(held) > len(names))
        phrase = "order-lines-held" if held[1:] else "order-line-held"
        yield finding(
            "lines-held", "on_request", say(phrase, language, lines=listing(names, "and", language))
        )
    elif not has_valid:
        yield finding("nothing-to-order", "on_request", say("order-nothing", language))
