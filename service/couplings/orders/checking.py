"""Checks each line of an order, whatever its format was."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from functools import cached_property
from typing import cast

from couplings import limits
from couplings.answers.findings import finding
from couplings.answers.shapes import LineResult, OrderHead, Result
from couplings.answers.validation import bare_result
from couplings.catalogue import Catalogue, Product
from couplings.errors import InputError
from couplings.orders.finder import Finder
from couplings.orders.item_results import ItemJudge, Kind
from couplings.orders.items import Item
from couplings.orders.lines import OrderFile, OrderLine
from couplings.orders.prose import COUPLING_WORD, searchable
from couplings.orders.quantities import quantity_of
from couplings.wording import Language, clip, say, show

_WORD = re.compile(r"[^\W\d_]{4}")


class OrderChecker:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.finder = Finder(catalogue)
        self.judge = ItemJudge(catalogue)

    def find(self, line: OrderLine) -> tuple[str, list[Item]]:
        """The text that was searched, and what it names. A code in any other cell joins the line's texts."""
        text = searchable(line.texts)
        if len(text) > limits.LINE_TEXT_LENGTH:
            raise InputError("line-too-long", limit=limits.LINE_TEXT_LENGTH)
        items = self.finder.items(text)
        holds_code = self.finder.may_hold_code if items else self.finder.holds_code
        if codes := [other for other in line.other_texts if other not in line.texts and holds_code(other)]:
            line.texts = (*line.texts, *codes)
            if not items and not COUPLING_WORD.search(text) and _WORD.search(text):
                # A gasket whose "fitted to" column names a coupling is no order for that coupling.
                line.flaw = InputError("line-stray-code")
                raise line.flaw
            return self.find(line)
        return text, items


class CheckedOrder:
    """Iterating checks the lines. `head()` sums up those taken so far."""

    def __init__(self, checker: OrderChecker, file: OrderFile, language: Language) -> None:
        self._checker, self._file, self.language = checker, file, language
        self._version = checker.catalogue.version
        self._verdicts: Counter[str | None] = Counter()
        self._held_back = 0

    def __len__(self) -> int:
        return len(self._file.lines)

    def __iter__(self) -> Iterator[LineResult]:
        self._verdicts.clear()
        self._held_back = 0
        for number, line in enumerate(self._file.lines, 1):
            result = self._check(number, line)
            self._verdicts[result["verdict"]] += 1
            self._held_back += result["kind"] != "other" and not result["orderable"]
            yield result

    def head(self) -> OrderHead:
        counts = self._verdicts
        return {
            "orderable": counts["valid"] > 0 and not self._held_back,
            "summary": {
                "lines": counts.total(),
                "valid": counts["valid"],
                "on_request": counts["on_request"],
                "invalid": counts["invalid"],
                "unreadable": counts["unreadable"],
                "other": counts[None],
            },
            "format": self._file.format,
            "catalogue_version": self._version,
        }

    @cached_property
    def _families(self) -> Collection[Product]:
        """Those that the order names. Only a bare taper bush asks, so most orders are read once."""
        found: set[Product | None] = set()
        for line in self._file.lines:
            try:
                if line.request and line.request.family:
                    found.add(self._checker.catalogue.product(line.request.family))
                found.update(item.product for item in self._checker.find(line)[1])
            except InputError:
                continue
        return {product for product in found if product}

    def _check(self, number: int, line: OrderLine) -> LineResult:
        kind, result, suggestion = self._judge(line)
        quantity, flaw, quoted = quantity_of(line)
        if kind != "other" and flaw and not line.flaw:
            self._note_quantity(result, flaw, quoted)
        # Filling the result in place saves a copy for each of 200,000 lines.
        answer = cast("LineResult", result)
        answer["line"] = line.position[: limits.VALUE_LENGTH] or str(number)
        answer["text"] = " | ".join(line.texts)[: limits.LINE_TEXT_LENGTH]
        answer["quantity"], answer["kind"], answer["suggestion"] = quantity, kind, suggestion
        if kind == "other":
            answer["verdict"] = None
        return answer

    def _judge(self, line: OrderLine) -> tuple[Kind, Result, str | None]:
        flaw = line.flaw
        if flaw is None:
            try:
                text, items = self._checker.find(line)
                return self._checker.judge.line(line, text, items, lambda: self._families, self.language)
            except InputError as error:
                flaw = error
        message = say("line-malformed", self.language, reason=flaw.message(self.language))
        return (
            "coupling",
            bare_result("unreadable", None, [finding("malformed-line", "invalid", message)], self._version),
            None,
        )

    def _note_quantity(self, result: Result, phrase: str, quoted: float | str | None) -> None:
        message = say(phrase, self.language, text=clip(show(quoted, self.language)))
        is_wrong = phrase not in ("quantity-assumed", "quantity-missing")
        result["findings"].append(finding(phrase, "invalid" if is_wrong else "note", message))
        if phrase == "quantity-missing":
            result["missing"] = [*result["missing"], "quantity"]
        if phrase != "quantity-assumed":
            result["orderable"] = False
        if is_wrong and result["verdict"] != "unreadable":
            result["verdict"], result["order_code"] = "invalid", None
