"""Checks an order file as a whole: its lines, then its passages, then its heads."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

from couplings.orders import head
from couplings.orders.checked_lines import WORD, Checked, LineChecker, holds_order, is_remark
from couplings.orders.documents.model import OrderLine, passages_of
from couplings.orders.judge.findings import notice_finding, noticed
from couplings.orders.passages.classifier import Classifier
from couplings.orders.passages.judge import PassageJudge
from couplings.orders.passages.ordered import ExactRules
from couplings.orders.repeats import Repeats
from couplings.orders.sales.parties import Seller
from couplings.orders.shapes import LineResult, OrderHead
from couplings.orders.standing import Orders, Share, order_number
from couplings.wording import clip


class CheckedOrder:
    """Iterating checks the lines. `head()` sums up those taken so far."""

    def __init__(
        self,
        lines: LineChecker,
        *,
        seller: Seller,
        hand_over: Callable[[Any], Any],
        classifier: Callable[[], Classifier],
    ) -> None:
        self.lines, self._file, self.language = lines, lines.file, lines.language
        self.seller, self.orders = seller, Orders(lines.file, seller, lines.decimal)
        self._hand_over, self._classifier = hand_over, classifier
        self._verdicts: Counter[str | None] = Counter()

    def __len__(self) -> int:
        return self._file.line_count

    def __iter__(self) -> Iterator[LineResult]:
        return (self._hand_over(line.result) for line in self.checked())

    def checked(self) -> Iterator[Checked]:
        self._verdicts.clear()
        self.orders.start_again()
        repeats = Repeats(self.language)
        for document in self._file.documents:
            share = self.orders.share_of(document)
            numbers = passages_of([document.number] if WORD.search(document.number) else [], "head")
            share.unjudged.update(dict.fromkeys([*document.passages, *numbers]))
            share.findings += (notice_finding(notice, self.language) for notice in document.notices)
            if document.lines:
                sales_head = self.orders.by_number[order_number(document)].head
                for line in self.lines.lines_of(document, sales_head, repeats, self._verdicts.total()):
                    self._record(line.source, line.result, share)
                    yield line
        for share in (share for share in self.orders.shares if share.unjudged):
            judge = PassageJudge(
                ExactRules(self.lines.judge, self.lines.reader, share.ordered), self._classifier()
            )
            for result, found in judge.results(share.unjudged):
                share.passages.append(result)
                share.findings += [found] if found else []
        self._judge_heads()

    def _record(self, line: OrderLine, result: LineResult, share: Share) -> None:
        self._verdicts[result["verdict"]] += 1
        # A remark among the rows of several orders may be about any of them.
        if len(self.orders.by_number) > 1 and is_remark(line, result):
            share = self.orders.common
        if holds_order(result):
            share.held_lines.append(result["line"])
        if result["kind"] != "other" and self._may_have_passages:
            for ordered in {share.ordered, self.orders.common.ordered}:
                ordered.add(result)
        for passage in self.lines.passages_of(line, result):
            share.unjudged[passage] = None

    def _judge_heads(self) -> None:
        self.orders.common.findings[:0] = (
            notice_finding(notice, self.language) for notice in self._file.notices
        )
        for order in self.orders.by_number.values():
            order.share.findings += (
                head.unsure_finding(unsure, self.language) for unsure in order.head.unsure
            )
            if name := order.head.other_seller:
                order.share.findings.append(
                    noticed("other-seller", "other-seller", clip(name), None, self.language)
                )
        self.orders.spread_holds()

    @cached_property
    def _may_have_passages(self) -> bool:
        """A bare table of 200,000 lines needs no index of them."""
        lines = (line for document in self._file.documents for line in document.lines)
        return any(self._file.passages) or any(line.passages or line.quantity in (None, "") for line in lines)

    def head(self) -> OrderHead:
        counts = self._verdicts
        shares = self.orders.shares
        held = [line for share in shares for line in share.held_lines]
        findings = [*head.about_lines(held, self.language, has_valid=counts["valid"] > 0)]
        findings += self._hand_over(
            head.shown_findings(found for share in shares for found in share.findings)
        )
        is_whole = counts.total() == len(self)
        answer: OrderHead = {
            "orderable": is_whole and all(found["severity"] == "note" for found in findings),
            "findings": findings,
            "summary": {
                "lines": counts.total(),
                "valid": counts["valid"],
                "on_request": counts["on_request"],
                "invalid": counts["invalid"],
                "unreadable": counts["unreadable"],
                "other": counts[None],
            },
            "format": self._file.format,
            "orders": self.orders.described(may_pass=is_whole and counts["valid"] > 0),
            "head_text": head.head_text(self._file),
            "passages": head.shown_passages(found for share in shares for found in share.passages),
            "catalogue_version": self.lines.catalogue.version,
        }
        if articles := self.lines.articles:
            answer["articles_version"] = articles.version
        return answer
