"""Checks each line of an order, whatever its format was."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from typing import cast

from couplings import limits
from couplings.answers.findings import finding
from couplings.answers.sale.prices import coupling_sale, part_sale
from couplings.answers.sale.shapes import Sale
from couplings.answers.shapes import Finding
from couplings.answers.validation.result import bare_result
from couplings.answers.validation.shapes import Result
from couplings.articles.listing import ArticleList
from couplings.catalogue import Catalogue, Product
from couplings.errors import InputError
from couplings.orders import head
from couplings.orders.documents.fields import UNKNOWN_CODE
from couplings.orders.documents.model import (
    DecimalMark,
    Document,
    Notice,
    OrderFile,
    OrderLine,
    Passage,
    Place,
)
from couplings.orders.edits import GivenEdits, LineEdit, edited, read_edits
from couplings.orders.judge.duty import stated_duty
from couplings.orders.judge.findings import add, notice_finding, noticed
from couplings.orders.judge.items import ItemJudge, Judgement
from couplings.orders.judge.words import UnknownWords
from couplings.orders.quantities import quantity_of
from couplings.orders.repeats import Repeats
from couplings.orders.sales.head import SalesHead, Unsure
from couplings.orders.sales.lines import are_its_parts, fill_in
from couplings.orders.shapes import LineResult
from couplings.orders.standing import order_number
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Remark
from couplings.orders.text.fields import LineReader
from couplings.orders.text.item_spans import item_spans
from couplings.orders.text.statement import Statement
from couplings.orders.text.tokens import FIELD_BREAK
from couplings.wording import Language, clip, say, show

_FURTHER_ROWS = 40
WORD = re.compile(r"[^\W\d_]{3}")
_DOUBTS = frozenset(("text-disagrees", "side-unclear"))


def holds_order(line: LineResult) -> bool:
    if line["kind"] == "other":
        return any(found["severity"] != "note" for found in line["findings"])
    return not line["orderable"]


@dataclass(slots=True)
class Checked:
    result: LineResult
    source: OrderLine
    is_ordered: bool
    """False for a row that goes on with the line above, and for a repeat in an annex."""
    unsure: Sequence[Unsure]


def is_remark(line: OrderLine, result: LineResult) -> bool:
    """A row that names no coupling and has no quantity."""
    return result["kind"] == "other" and not line.quantity_in_text and line.quantity in (None, "")


class LineChecker:
    def __init__(  # noqa: PLR0913
        self,
        catalogue: Catalogue,
        articles: ArticleList | None,
        reader: LineReader,
        file: OrderFile,
        language: Language,
        unknown_words: UnknownWords,
        *,
        decimal: DecimalMark | None,
        edits: GivenEdits,
    ) -> None:
        self._edits = read_edits(edits, file.line_count)
        self.catalogue, self.reader, self.file, self.language = catalogue, reader, file, language
        self.articles, self.decimal = articles, decimal
        self.judge = ItemJudge(catalogue, reader.text, lambda: self._families, unknown_words, language)

    def lines_of(
        self, document: Document, sales_head: SalesHead, repeats: Repeats, first: int
    ) -> Iterator[Checked]:
        """`first` is the place of the document's first line in the file, from 0."""
        lines, told, order = document.lines, range(0), order_number(document)
        purposes = tuple(notice for notice in document.notices if notice.rule == "not-an-order")
        for at, as_sent in enumerate(lines):
            line, further, index = as_sent, self._further_rows(lines, at), first + at
            result = self._check(index + 1, line, further, is_told=at in told)
            if further and result["kind"] != "other":
                told = range(at + 1, at + 1 + len(further))
            if index in self._edits:
                line, result = self._mended(line, self._edits[index], result)
            result["order"], result["page"] = order, line.page
            may_repeat = self._has_several_tables and index not in self._edits
            if repeat := repeats.finding(line, result) if may_repeat else None:
                self._set_aside(result, repeat)
            if purposes or line.notices:
                self._add_notices(result, line, purposes)
            unsure = self._add_terms(result, line, sales_head)
            if at in told and result["kind"] == "other":
                # The text of a further row has been accounted for, as part of its line.
                yield Checked(result, replace(line, texts=()), False, unsure)
            else:
                yield Checked(result, line, not repeat, unsure)

    def passages_of(self, line: OrderLine, result: LineResult) -> Iterator[Passage]:
        """What a line says beside the words that the rules for lines have accounted for."""
        yield from line.passages
        for part in line.terms.parts:
            yield Passage(part.article, line.page, "head")
        if WORD.search(line.position):
            yield Passage(line.position, line.page, "head")
        texts: Sequence[str] = (*line.other_texts, *line.components)
        place: Place = "line"
        if result["kind"] == "other":
            place = "text" if is_remark(line, result) else "other goods"
            texts = (*line.texts, *line.attributes, *texts, line.unit, str(line.quantity or ""))
        for text in filter(WORD.search, texts):
            if place != "line" or not self._is_accounted_for(text, result):
                yield Passage(text, line.page, place)
        for text in filter(WORD.search, line.substitutes):
            yield Passage(text, line.page, "other goods")

    def _is_accounted_for(self, cell: str, result: LineResult) -> bool:
        """Whether the cell has joined its line's text, and has no word that the line's rules do not know."""
        if cell not in result["text"]:
            return False
        return not any(remark.kind == "unknown" for remark in self._facts(cell, result).noted(Remark))

    def _facts(self, text: str, line: LineResult) -> Cursor:
        """Read the text with the words of the line's family."""
        product = self.catalogue.product(line["family"]) if line["family"] else None
        return self.reader.text.facts(text, product)

    def _add_terms(self, result: LineResult, line: OrderLine, sales_head: SalesHead) -> Sequence[Unsure]:
        unsure = fill_in(result, line, sales_head, self._is_sellers)
        for field in unsure:
            result["findings"].append(head.unsure_finding(field, self.language))
        if line.terms.parts and not are_its_parts(line.terms.parts, result, self.catalogue.products):
            add(
                cast("Result", result), noticed("text-disagrees", "line-other-parts", "", None, self.language)
            )
        return unsure

    def _is_sellers(self, number: str) -> bool:
        return bool(self.articles and number in self.articles.by_number) or self.reader.is_code(number)

    @cached_property
    def _has_several_tables(self) -> bool:
        return len({line.table for document in self.file.documents for line in document.lines}) > 1

    def _set_aside(self, result: LineResult, reason: Finding) -> None:
        """Show the line, and order nothing for it."""
        cast("Result", result).update(bare_result("valid", None, [reason], self.catalogue.version))
        result["kind"], result["verdict"], result["suggestion"] = "other", None, None
        if self.articles:
            result["sale"] = None

    def _mended(self, line: OrderLine, edit: LineEdit, before: LineResult) -> tuple[OrderLine, LineResult]:
        is_sure = not any(
            f["rule"].startswith("quantity-") and f["severity"] != "note" for f in before["findings"]
        )
        line = edited(line, edit, before["quantity"] if is_sure else None)
        result = self._check(edit.index + 1, line, (), is_told=False)
        quantity = "" if before["quantity"] is None else f"{show(before['quantity'], self.language)} × "
        result["findings"].append(
            finding("edited", "note", say("line-edited", self.language, text=quantity + before["text"]))
        )
        return line, result

    def _add_notices(self, result: LineResult, line: OrderLine, purposes: tuple[Notice, ...]) -> None:
        is_other = result["kind"] == "other"
        for notice in dict.fromkeys(line.notices if is_other else (*purposes, *line.notices)):
            if not (is_other and (notice.rule == "quantity-unsure" or notice.phrase == UNKNOWN_CODE)):
                add(cast("Result", result), notice_finding(notice, self.language))

    def words_of(self, line: LineResult) -> Cursor:
        """Read a checked line's text again, to show which rule explains which words."""
        return self._facts(line["text"].replace("|", FIELD_BREAK), line)

    @cached_property
    def _families(self) -> Collection[Product]:
        """Those that the order names. Only a bare taper bush asks, so most orders are read once."""
        found: set[Product | None] = set()
        for line in (line for document in self.file.documents for line in document.lines):
            try:
                found.add(getattr(self.reader.statement(line, (), self.articles).item, "product", None))
            except InputError:
                continue
        return {product for product in found if product}

    def _further_rows(self, lines: Sequence[OrderLine], at: int) -> list[OrderLine]:
        """The rows that go on with this line's text."""
        if at + 1 == len(lines) or not lines[at + 1].continues or lines[at].continues:
            return []
        rows = lines[at + 1 : at + 1 + _FURTHER_ROWS]
        return list(takewhile(lambda row: row.continues and not self.reader.names_goods(row), rows))

    def _check(
        self, number: int, line: OrderLine, further: Sequence[OrderLine], *, is_told: bool
    ) -> LineResult:
        statement, judgement = self._judged(line, further, is_told=is_told)
        result = judgement.result
        quantity, flaw, quoted = quantity_of(
            line, statement.counts if statement else (), self.decimal, is_other=judgement.kind == "other"
        )
        if judgement.kind != "other" and flaw and statement:
            self._note_quantity(result, flaw, quoted)
        # Filling the result in place saves a copy for each of 200,000 lines.
        answer = cast("LineResult", result)
        answer["line"] = line.position[: limits.VALUE_LENGTH] or str(number)
        is_shown = statement and judgement.kind != "other"
        text = statement.text.replace(FIELD_BREAK, "|") if statement and is_shown else " | ".join(line.texts)
        answer["text"] = text[: limits.LINE_TEXT_LENGTH]
        answer["quantity"], answer["kind"], answer["suggestion"] = (
            quantity,
            judgement.kind,
            judgement.suggestion,
        )
        if judgement.kind == "other":
            answer["verdict"] = None
        elif statement and not result["orderable"]:
            _add_mending(answer, statement)
        if self.articles:
            answer["sale"] = self._sale(self.articles, judgement)
        return answer

    def _sale(self, articles: ArticleList, judgement: Judgement) -> Sale | None:
        """A line that asks for more than the catalogue product has no price."""
        result, part = judgement.result, judgement.part
        has_doubts = any("span" in found and found["severity"] != "note" for found in result["findings"])
        if judgement.kind == "other" or has_doubts or result["verdict"] in ("invalid", "unreadable"):
            return None
        if part:
            return part_sale(articles, part.part, part.given, self.language)
        return coupling_sale(articles, self.catalogue, result, self.language)

    def _judged(
        self, line: OrderLine, further: Sequence[OrderLine], *, is_told: bool
    ) -> tuple[Statement | None, Judgement]:
        version, flaw = self.catalogue.version, line.flaw
        if is_told:
            return None, Judgement("other", bare_result("valid", None, [], version))
        if flaw is None:
            try:
                statement = self.reader.statement(line, further, self.articles)
                return statement, self.judge.judge(statement, line)
            except InputError as error:
                flaw = error
        message = say("line-malformed", self.language, reason=flaw.message(self.language))
        findings = [
            finding("malformed-line", "invalid", message),
            finding("next-step", "note", say("ask-for-line", self.language)),
        ]
        return None, Judgement("coupling", bare_result("unreadable", None, findings, version))

    def _note_quantity(self, result: Result, phrase: str, quoted: float | str | None) -> None:
        message = say(phrase, self.language, text=clip(show(quoted, self.language)))
        is_wrong = phrase not in ("quantity-assumed", "quantity-missing")
        add(result, finding(phrase, "invalid" if is_wrong else "note", message))
        if phrase == "quantity-missing":
            result["missing"], result["orderable"] = [*result["missing"], "quantity"], False


def _add_mending(line: LineResult, statement: Statement) -> None:
    """What a clerk needs to put another code in the line."""
    is_understood = line["verdict"] != "unreadable" and _DOUBTS.isdisjoint(
        f["rule"] for f in line["findings"]
    )
    if spans := item_spans(statement, is_understood=is_understood):
        line["item_spans"] = [list(span) for span in spans]
    if duty := stated_duty(statement.figures):
        line["duty"] = duty
