"""Judges a sentence outside the order lines, step by step, and says which step decided."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from couplings import limits
from couplings.answers.shapes import Finding
from couplings.orders.documents import words
from couplings.orders.documents.joining import sentences
from couplings.orders.documents.model import Passage
from couplings.orders.judge.findings import noticed
from couplings.orders.passages.classifier import Classifier, Opinion
from couplings.orders.passages.clauses import CUT, has_words, without_head
from couplings.orders.passages.ordered import NAMES_GOODS, ExactRules, Objection
from couplings.orders.shapes import PassageResult

_RULE_AND_PHRASE = {
    "wish": ("special-wish", "note-wish"),
    "change": ("text-disagrees", "note-corrects"),
    "stop": ("not-an-order", "note-intent"),
    "condition": ("not-an-order", "note-condition"),
    "foreign": ("unknown-words", "note-foreign"),
    "doubt": ("unknown-words", "note-not-understood"),
}
_RARELY_MATTERS = ("head", "terms", "quoted", "other goods")
"""In these places the classifier must be sure before it holds an order."""
_HAS_OWN_GOODS = ("quoted", "line", "other goods")
"""The exact rules skip these: older text is never ordered, and a line's text has had the rules for lines."""
_WRAPPED_ROW = re.compile(r"(?<=[^\n]{60}[^\n.!?])\n(?!\n)")
_LONGEST_QUOTE = 300


@dataclass(frozen=True)
class PassageJudge:
    rules: ExactRules
    classifier: Classifier

    def results(self, passages: Iterable[Passage]) -> Iterator[tuple[PassageResult, Finding | None]]:
        """One for each sentence. One that the file repeats is judged once."""
        seen = set()
        for passage in passages:
            for text in _pieces(passage.text):
                if (text, passage.place) not in seen:
                    seen.add((text, passage.place))
                    yield self._result(passage._replace(text=text))

    def _result(self, sentence: Passage) -> tuple[PassageResult, Finding | None]:
        text = without_head(sentence.text)
        if objection := self._objection(sentence, text):
            found = self._finding(sentence, objection.rule, objection.phrase)
            return _described(sentence, objection.label, objection.name, found), found
        if not has_words(text):
            return _described(sentence, "reference", "head", None), None
        if self._listed and not has_words(text := self._listed.sub(CUT, text)):
            return _described(sentence, "harmless", "listed", None), None
        # A code that is left here is that of a line.
        opinion = self.classifier.opinion(self.rules.reader.text.without_codes(text, CUT))
        label = "doubt" if opinion.strength == "doubt" else opinion.label
        verdict = (
            self._finding(sentence, *_RULE_AND_PHRASE[label]) if self._holds(sentence, opinion) else None
        )
        return _described(sentence, label, "classifier", verdict, opinion.score), verdict

    def _objection(self, sentence: Passage, text: str) -> Objection | None:
        if sentence.place in _HAS_OWN_GOODS or not has_words(sentence.text):
            return None
        if sentence.place == "unseen" and self.rules.reader.holds_code(sentence.text):
            return NAMES_GOODS._replace(phrase="note-unseen")
        if self.rules.names_more_goods(sentence.text, may_count=sentence.place == "message"):
            return NAMES_GOODS
        # A name or a clause of the terms states no value of this order.
        return None if sentence.place in _RARELY_MATTERS else next(self.rules.objections(text), None)

    def _holds(self, sentence: Passage, opinion: Opinion) -> bool:
        if sentence.place not in _RARELY_MATTERS:
            return opinion.strength != "harmless"
        if opinion.label == "foreign":
            return sentence.place in ("terms", "quoted") and opinion.strength != "doubt"
        if (
            sentence.place == "quoted"
            and opinion.label != "wish"
            and words.pattern("offers").search(sentence.text)
        ):
            # An order is the answer to the enquiry or offer that it quotes.
            return False
        if sentence.place == "other goods" and opinion.label == "wish":
            return opinion.strength == "sure" and self.rules.is_about_couplings(sentence.text)
        return opinion.strength == "sure"

    def _finding(self, sentence: Passage, rule: str, phrase: str) -> Finding:
        judge, quote = self.rules.judge, " ".join(sentence.text.split())
        quote = quote if len(quote) <= _LONGEST_QUOTE else quote[:_LONGEST_QUOTE] + "…"
        is_note = rule == "unknown-words" and judge.unknown_words == "note"
        return noticed(rule, phrase, quote, sentence.page, judge.language, is_note=is_note)

    @cached_property
    def _listed(self) -> re.Pattern[str] | None:
        """The phrases of the site's words.yaml, with any case, spacing and punctuation."""
        site = self.rules.judge.catalogue.site_words
        listed = (
            re.findall(r"\w+", text)
            for text in ([*site.harmless, *site.labels, *site.other_goods] if site else ())
        )
        phrases = sorted((r"\W+".join(phrase) for phrase in listed if phrase), key=len, reverse=True)
        return re.compile(rf"\b(?:{'|'.join(phrases)})\b", re.IGNORECASE) if phrases else None


def _described(
    sentence: Passage, label: str, step: str, found: Finding | None, score: float | None = None
) -> PassageResult:
    return {
        "text": sentence.text,
        "page": sentence.page,
        "place": sentence.place,
        "label": label,
        "decided_by": step,
        "score": None if score is None else round(score, 2),
        "holds": bool(found and found["severity"] != "note"),
    }


def _pieces(text: str) -> Iterator[str]:
    """Its sentences. A row ends one, unless it is long enough to have wrapped. A very long one is cut up."""
    step = limits.LINE_TEXT_LENGTH // 2
    for sentence in sentences(_WRAPPED_ROW.sub(" ", text).replace("\n", "\n\n")):
        yield from (sentence[at : at + 2 * step] for at in range(0, max(len(sentence) - step, 1), step))
