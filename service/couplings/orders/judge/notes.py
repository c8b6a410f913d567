"""Searches the text round an order's lines for anything that changes them.

An address or a term of payment needs no account. A sentence about the goods does.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import cast

from couplings import limits
from couplings.answers.shapes import Finding
from couplings.answers.validation.shapes import Result
from couplings.catalogue import Product
from couplings.errors import InputError
from couplings.orders.documents import words
from couplings.orders.documents.joining import sentences, small_words
from couplings.orders.documents.model import Note, NoteKind, OrderLine
from couplings.orders.judge.findings import noticed
from couplings.orders.judge.items import ItemJudge
from couplings.orders.judge.messages import Objection, position_reference, unaccounted
from couplings.orders.judge.words import unlisted_features
from couplings.orders.shapes import LineResult
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import (
    BoreWord,
    Count,
    CouplingNoun,
    Feature,
    Figure,
    Named,
    PartNoun,
    Remark,
    Stated,
)
from couplings.orders.text.fields import LineReader
from couplings.orders.text.statement import Statement, Uncatalogued, Unclear

_FOOTNOTE = re.compile(r"(?:\(?\*{1,2}\)?|[†¹²³]\)?) ?[^*]+")
_LONGEST_ADDRESS = 12
"""In words."""


@dataclass
class Ordered:
    """The couplings and parts that an order's lines name, each once."""

    lines: dict[tuple[object, ...], LineResult] = field(default_factory=dict)

    def add(self, line: LineResult) -> None:
        self.lines.setdefault(
            (line["family"], line["kind"], line["quantity"], *line["choices"].items()), line
        )

    def of(self, product: Product | None) -> list[LineResult]:
        return [line for line in self.lines.values() if product and line["family"] == product.family.id]


@dataclass(frozen=True)
class NoteJudge:
    judge: ItemJudge
    reader: LineReader
    ordered: Ordered

    def findings(self, notes: Sequence[Note]) -> Iterator[Finding]:
        families = dict.fromkeys(line["family"] for line in self.ordered.lines.values())
        products = [self.judge.catalogue.product(family) for family in families if family]
        seen = set()
        for note in notes:
            for sentence in (piece for whole in sentences(note.text) for piece in _pieces(whole)):
                if (sentence, note.kind) not in seen:
                    seen.add((sentence, note.kind))
                    kind = "message" if _FOOTNOTE.fullmatch(note.text) else note.kind
                    for rule, phrase, found in self._objections(sentence, products, kind):
                        is_note = rule == "unknown-words" and self.judge.unknown_words == "note"
                        shown = _around(sentence, found)
                        yield noticed(rule, phrase, shown, note.page, self.judge.language, is_note=is_note)
                        if not is_note:
                            break

    def _objections(self, text: str, products: Sequence[Product], kind: NoteKind) -> Iterator[Objection]:
        if not re.search(r"[^\W\d]", text):
            return
        statement = self.reader.text.read([text])
        has_code = self.reader.holds_code(text)
        if self._names_more(statement, has_code=has_code, is_message=kind == "message"):
            yield Objection("outside-lines", "note-names-goods", 0)
        is_small_print = kind == "terms" or bool(words.pattern("small print").search(text))
        if kind != "terms" and not words.pattern("routine").search(text):
            yield from _second_thoughts(text, is_small_print=is_small_print)
        if _is_address(text) and not has_code and not words.pattern("demands").search(text):
            return
        for product in products:
            line = self.reader.text.facts(text, product)
            yield from _wishes_and_intents(line, is_small_print=is_small_print)
            if not has_code and (
                kind != "terms" or bool(line.noted(CouplingNoun)) or bool(line.noted(Named))
            ):
                yield from self._demands(line, product)
        if kind == "message" and not is_small_print and not _is_address(text) and products:
            yield from unaccounted(self.reader.text.facts(text, products[0]), has_code=has_code)

    def _names_more(self, statement: Statement, *, has_code: bool, is_message: bool) -> bool:
        """A subject may repeat what is ordered. With a figure, it may be a line that was not read."""
        item = statement.item
        if isinstance(item, Uncatalogued):
            line = self.reader.text.facts(statement.text, None)
            is_brand = any(
                line.detail(at, "other_coupling") == "brand" for at in line.where("other_coupling")
            )
            return bool(statement.counts or (is_brand and re.search("[0-9]", statement.text)))
        if not has_code:
            product = getattr(item, "product", None)
            is_named = product and self.reader.text.has_name(statement.text)
            return bool((is_named and not self.ordered.of(product)) or (statement.counts and _is_goods(item)))
        try:
            judged = self.judge.judge(statement, OrderLine("", (), None))
        except InputError:
            return True
        loose = [
            statement.text[slice(*r.place.span)] for r in statement.remarks if r.kind in ("unknown", "loose")
        ]
        if any(text[0].isdigit() for text in loose) or (statement.counts and (loose or not is_message)):
            return True
        return not any(
            line["kind"] == judged.kind
            and _is_same(judged.result, line)
            and all(count.typed == str(line["quantity"]) for count in statement.counts)
            for line in self.ordered.lines.values()
        )

    def _demands(self, line: Cursor, product: Product) -> Iterator[Objection]:
        ordered = self.ordered.of(product)
        refers = position_reference().search(line.text)
        names_goods = bool(refers) or _names_goods(line)
        demands = words.pattern("demands").search(line.text)
        unknown = [remark for remark in line.noted(Remark) if remark.kind == "unknown"]
        for figure in line.noted(Figure):
            if figure.name != "voltage" and re.search("[0-9]", line.text[slice(*figure.place.span)]):
                yield Objection("special-wish", "note-duty", figure.place.span.start)
        # Else "Green Lane" would ask for a green element.
        is_meant = names_goods or demands or not unknown
        for stated in line.noted(Stated) if is_meant else ():
            is_word = names_goods or re.search(r"[^\W\d]\w|[Øø]", line.text[slice(*stated.place.span)])
            if is_word and any(_contradicts(stated, other["choices"]) for other in ordered):
                yield Objection("text-disagrees", "note-disagrees", stated.place.span.start)
        for other in ordered if names_goods or demands else ():
            vocabulary = self.reader.text.vocabulary(product)
            for wish in unlisted_features(line.noted(Feature), vocabulary, cast("Result", other), "coupling"):
                yield Objection("special-wish", "note-wish", wish.place.span.start)
        if refers and line.noted(Count):
            yield Objection("text-disagrees", "note-corrects", refers.start())
        yield from _not_understood(line, is_asked=bool(names_goods and demands))


def _second_thoughts(text: str, *, is_small_print: bool) -> Iterator[Objection]:
    if reservation := words.pattern("reservations").search(text):
        yield Objection("not-an-order", "note-intent", reservation.start())
    if not is_small_print and (change := words.pattern("changes").search(text)):
        yield Objection("text-disagrees", "note-corrects", change.start())


def _not_understood(line: Cursor, *, is_asked: bool) -> Iterator[Objection]:
    """A name such as "Float Line 2" or "North Hub" is no sentence."""
    text = line.text
    unknown = [remark.place.span.start for remark in line.noted(Remark) if remark.kind == "unknown"]
    is_sentence = text.isupper() or ":" in text or small_words(text) > 0
    is_about_paper = words.pattern("papers").search(text)
    names_parts = bool(line.noted(PartNoun) or line.noted(BoreWord))
    is_about_goods = (is_asked or (names_parts and is_sentence)) and not is_about_paper
    if unknown and (is_about_goods or (is_sentence and position_reference().search(text))):
        yield Objection("unknown-words", "note-unknown", unknown[0])
    elif "mm" in line.kinds and not line.noted(Stated) and not is_about_paper:
        yield Objection("unknown-words", "note-unknown", 0)


def _is_address(text: str) -> bool:
    if len(text.split()) > _LONGEST_ADDRESS:
        return False
    is_name = small_words(text) <= 2 and words.pattern("addresses").search(text)
    return bool(is_name or words.pattern("address labels").match(text))


def _names_goods(line: Cursor) -> bool:
    return bool(line.noted(PartNoun) or line.noted(BoreWord) or line.noted(CouplingNoun) or line.noted(Named))


def _is_goods(item: object) -> bool:
    return isinstance(item, Unclear) or hasattr(item, "product")


def _is_same(named: Result, line: LineResult) -> bool:
    if line["kind"] == "part":
        return named["designation"] == line["designation"]
    is_part_of = named["choices"].items() <= line["choices"].items()
    return bool(named["choices"]) and named["family"] == line["family"] and is_part_of


def _contradicts(stated: Stated, choices: Mapping[str, object]) -> bool:
    values = (value for name, value in choices.items() if stated.base in (name, name.rpartition("_")[0]))
    return any(value not in stated.values for value in values)


def _wishes_and_intents(line: Cursor, *, is_small_print: bool) -> Iterator[Objection]:
    names_goods = _names_goods(line)
    if is_small_print and not names_goods:
        return
    about_paper = [match.span() for match in words.pattern("paper words").finditer(line.text)]
    if words.pattern("papers").search(line.text):
        about_paper += [match.span() for match in words.pattern("asked of papers").finditer(line.text)]
        about_paper += [match.span() for match in re.finditer(r"\?", line.text)]
    for remark in line.noted(Remark):
        start, end = remark.place.span
        is_about_paper = not names_goods and any(
            first <= start and end <= after for first, after in about_paper
        )
        if remark.kind in ("wish", "request", "intent") and not is_about_paper:
            if remark.kind == "intent":
                yield Objection("not-an-order", "note-intent", start)
            elif not words.pattern("attached").fullmatch(line.text[start:end]):
                yield Objection("special-wish", "note-wish", start)


def _pieces(sentence: str) -> list[str]:
    """A text with no full stop is searched in overlapping pieces."""
    step = limits.LINE_TEXT_LENGTH // 2
    return [sentence[at : at + 2 * step] for at in range(0, max(len(sentence) - step, 1), step)]


def _around(sentence: str, at: int) -> str:
    start = sentence.rfind(" ", 0, at - 60) + 1 if at > 100 else 0
    shown = " ".join(sentence[start : start + 160].split())
    return "…" * bool(start) + shown + "…" * (start + 160 < len(sentence))
