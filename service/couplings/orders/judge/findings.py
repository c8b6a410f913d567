"""Findings on order lines. Each says what to do, and where in the text the cause is."""

from couplings.answers.findings import finding
from couplings.answers.shapes import Finding
from couplings.answers.validation.shapes import Result
from couplings.definition.file_format import Severity
from couplings.orders.documents.model import Notice
from couplings.orders.text.tokens import FIELD_BREAK, Span
from couplings.wording import Language, clip, say


class DoubtError(Exception):
    """The line cannot be read as one item. `phrase` quotes the words of each span."""

    def __init__(self, rule: str, phrase: str, *spans: Span) -> None:
        self.rule, self.phrase, self.spans = rule, phrase, spans


def disagreement(span: Span) -> DoubtError:
    return DoubtError("text-disagrees", "line-words-disagree", span)


def quote(text: str, span: Span) -> str:
    return clip(" ".join(text[span.start : span.end].replace(FIELD_BREAK, "|").split()))


def about(
    rule: str, severity: Severity, phrase: str, text: str, span: Span, language: Language, **values: object
) -> Finding:
    found = finding(rule, severity, say(phrase, language, words=quote(text, span), **values))
    found["span"] = list(span)
    return found


def add(result: Result, found: Finding) -> None:
    """A held line keeps the code that was read, unless it is invalid."""
    result["findings"].append(found)
    if found["severity"] == "note":
        return
    result["orderable"] = False
    if found["severity"] == "invalid" and result["verdict"] != "unreadable":
        result["verdict"], result["order_code"] = "invalid", None
    elif result["verdict"] == "valid":
        result["verdict"] = "on_request"


def noticed(
    rule: str, phrase: str, found: str, page: int | None, language: Language, *, is_note: bool = False
) -> Finding:
    """About the document, and not about a line's text."""
    message = say(phrase, language, found=found)
    if page:
        message = say("on-page", language, page=page, message=message)
    return finding(rule, "note" if is_note else "on_request", message)


def notice_finding(notice: Notice, language: Language) -> Finding:
    found = clip(" ".join(notice.found.split()))
    return noticed(
        notice.rule, notice.phrase, found, notice.page, language, is_note=notice.rule == "test-message"
    )
