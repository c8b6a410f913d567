"""Judges a sentence outside the order lines, step by step, and says which step decided."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from couplings import limits
from couplings.answers.shapes import Finding
from couplings.orders.documents import words
from couplings.orders.documents.joining import sentences
from couplings.orders.documents.model import Passage, Place
from couplings.orders.judge.findings import noticed
from couplings.orders.passages.classifier import Classifier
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
_WRAPPED_ROW = re.compile(r"(?<=[^\n]{60}[^\n.!?])\n(?!\n)")
_LONGEST_QUOTE = 300


@dataclass(frozen=True)
class _Scrutiny:
    """How closely the text of one place is judged."""

    checks_goods: bool = True
    checks_values: bool = True
    rarely_matters: bool = False
    """The classifier must then be sure before it holds the order."""
    excuses: Callable[[ExactRules, str, str], bool] = lambda rules, label, text: False


def _is_a_name(_rules: ExactRules, label: str, _text: str) -> bool:
    return label == "foreign"


def _is_the_enquiry_or_offer(_rules: ExactRules, label: str, text: str) -> bool:
    return label != "wish" and bool(words.pattern("offers").search(text))


def _describes_other_goods(rules: ExactRules, label: str, text: str) -> bool:
    return label == "foreign" or (label == "wish" and not rules.is_about_couplings(text))


_SCRUTINY: dict[Place, _Scrutiny] = {
    # The rules for lines have searched these cells for codes and values.
    "line": _Scrutiny(checks_goods=False, checks_values=False),
    "head": _Scrutiny(checks_values=False, rarely_matters=True, excuses=_is_a_name),
    "terms": _Scrutiny(checks_values=False, rarely_matters=True),
    "quoted": _Scrutiny(False, False, rarely_matters=True, excuses=_is_the_enquiry_or_offer),
    "other goods": _Scrutiny(False, False, rarely_matters=True, excuses=_describes_other_goods),
}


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
        text, scrutiny = without_head(sentence.text), _SCRUTINY.get(sentence.place, _Scrutiny())
        if objection := self._objection(sentence, text, scrutiny):
            found = self._finding(sentence, objection.rule, objection.phrase)
            return _described(sentence, objection.label, objection.name, found), found
        if not has_words(text):
            return _described(sentence, "reference", "head", None), None
        if self._listed and not has_words(text := self._listed.sub(CUT, text)):
            return _described(sentence, "harmless", "listed", None), None
        # A code that is left here is that of a line.
        label, score, strength = self.classifier.opinion(self.rules.reader.text.without_codes(text, CUT))
        holds = strength == "sure" if scrutiny.rarely_matters else strength != "harmless"
        if not holds or scrutiny.excuses(self.rules, label, sentence.text):
            return _described(sentence, label, "classifier", None, score), None
        found = self._finding(sentence, *_RULE_AND_PHRASE[label])
        return _described(sentence, label, "classifier", found, score), found

    def _objection(self, sentence: Passage, text: str, scrutiny: _Scrutiny) -> Objection | None:
        if not has_words(sentence.text):
            return None
        if sentence.place == "unseen" and self.rules.reader.holds_code(sentence.text):
            return NAMES_GOODS._replace(phrase="note-unseen")
        may_count = sentence.place == "message"
        if scrutiny.checks_goods and self.rules.names_more_goods(sentence.text, may_count=may_count):
            return NAMES_GOODS
        return next(self.rules.objections(text), None) if scrutiny.checks_values else None

    def _finding(self, sentence: Passage, rule: str, phrase: str) -> Finding:
        judge, quote = self.rules.judge, " ".join(sentence.text.split())
        quote = quote if len(quote) <= _LONGEST_QUOTE else quote[:_LONGEST_QUOTE] + "…"
        is_note = rule == "unknown-words" and judge.unknown_words == "note"
        return noticed(rule, phrase, quote, sentence.page, judge.language, is_note=is_note)

    @cached_property
    def _listed(self) -> re.Pattern[str] | None:
        """The phrases of the site's words.yaml, with any case, spacing and punctuation."""
        site = self.rules.judge.catalogue.site_words
        entries = [*site.harmless, *site.labels, *site.other_goods] if site else []
        listed = (re.findall(r"\w+", entry) for entry in entries)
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
