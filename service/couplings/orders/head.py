"""What is said of an order file as a whole."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from couplings import limits
from couplings.answers.findings import finding
from couplings.answers.shapes import Finding
from couplings.orders.documents.model import OrderFile
from couplings.orders.sales.head import Unsure
from couplings.orders.shapes import PassageResult
from couplings.wording import Language, clip, listing, say

_NAMED_LINES = 10
_MOST_FINDINGS = 20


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


def shown_findings(findings: Iterable[Finding]) -> list[Finding]:
    """The first few that hold the order, then the first few notes. Each shows once."""
    each = {found["message"]: found for found in findings}.values()
    holds = (found for found in each if found["severity"] != "note")
    notes = (found for found in each if found["severity"] == "note")
    return [*islice(holds, _MOST_FINDINGS), *islice(notes, _MOST_FINDINGS)]


def unsure_finding(unsure: Unsure, language: Language) -> Finding:
    found = clip(" ".join(unsure.found.split()))
    if unsure.field == "total-discount":
        return finding("field-unsure", "note", say("total-discount", language, found=found))
    name = say(f"field-{unsure.field}", language)
    return finding("field-unsure", "note", say("field-unsure", language, name=name, found=found))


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
