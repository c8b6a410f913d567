"""Tells a shaft coupling of no known family from other goods, and both from a bare number."""

import re
from collections.abc import Sequence
from itertools import pairwise

from rapidfuzz import process
from rapidfuzz.distance import OSA

from couplings.engine.implied import known_values
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import CouplingNoun, PartNoun, Remark, Stated
from couplings.orders.text.names import Name
from couplings.orders.text.kinds import Kind
from couplings.orders.text.statement import Nameless, OtherGoods, Unclear, Uncatalogued
from couplings.orders.text.tokens import Joint, Span, fold

GOODS: tuple[Kind, ...] = ("goods", "machine", "motor", "engine")
_COUPLINGS: tuple[Kind, ...] = ("coupling", "other_coupling", "other_part", "maker")
_PURPOSE: tuple[Kind, ...] = ("for", "with", "containing", "qualifier")
_SIGNS: tuple[Kind, ...] = ("part", "bore", "shore", "side", "driver", "driven")
_DISTINCT_LETTERS = 7
_AS_LETTERS = str.maketrans("0158", "olsb")
_WORD = re.compile(r"[^\W\d_]{4}|[^\W\d_][a-z]{2}|[^\x00-\u024f]")


def names_goods(line: Cursor, before: int) -> bool:
    """Whether other goods are the subject: named before that term, and not as a purpose."""
    return any(line.has(at, *GOODS) and not line.earlier_in_clause(at, _PURPOSE) for at in range(before))


def means_family(line: Cursor, names: Sequence[Name]) -> bool:
    """A short name may be an everyday abbreviation, so something else must point to a coupling."""
    model, codes = names[0].product.model, [name.code for name in names if name.code]
    if any(name.is_distinct for name in names) or any(known_values(model, c.choices) == c.choices for c in codes):
        return True
    sizes = line.vocabulary.options["size"][0].values
    stated = [fact for fact in line.facts if isinstance(fact, Stated)]
    has_size = any(f.base == "size" and f.values[0] in sizes for f in stated) or any(c.choices.get("size") in sizes for c in codes)
    has_number = any(name.has_number for name in names)
    has_noun = any(isinstance(fact, CouplingNoun | PartNoun) for fact in line.facts) or any(_is_distinct(line, at) for at in range(line.length))
    values = sum(fact.base != "size" for fact in stated) + 2 * bool(codes)
    words = sum(_is_word(line, fact.place.first) for fact in line.facts if isinstance(fact, Remark))
    first = next(at for at in range(line.length) if line.terms[at].shape in ("name", "code"))
    if not has_size and any(line.has(at, "not_shaft") and not _names_machine(line, at) for at in range(line.length)):
        return False
    if _has_other_subject(line, first):
        is_purpose = line.earlier_in_clause(first, ("for",))
        return (has_size and (has_noun or values > 0 or is_purpose)) or values + 2 * has_noun + has_number > 3
    if len(names[0].product.family.id) <= 2:
        return (has_number and (has_noun or values > 1)) or (has_size and (values > 0 or not words)) or values + has_noun > 1
    return has_size or has_noun or values + has_number > 1 or not words


def _has_other_subject(line: Cursor, name: int) -> bool:
    """Machines and deliveries are named beside couplings too, so those count only close to the start."""
    return any(
        line.has(at, *GOODS)
        and not line.earlier_in_clause(at, _PURPOSE)
        and not line.has(at, "label", "topic", "office", "harmless", "feature")
        and (at <= name + 1 or line.has(at, "goods") or line.terms[at].senses.get("machine") == ())
        for at in range(line.length)
    )


def _is_distinct(line: Cursor, at: int) -> bool:
    """A part's own noun means a coupling's. A "hub" or "tyre" may be anything."""
    term = line.terms[at]
    if line.has(at, *_COUPLINGS):
        return term.senses.get("other_part") not in (("common",), ("bush",)) or term.senses.get("other_part") == ("bush",) and len(line.typed(at)) >= _DISTINCT_LETTERS + 2
    nouns = (part.entry.noun for part in line.vocabulary.parts_named(term.senses.get("part", ())))
    typed = line.typed(at).lower()
    return any(len(noun) >= _DISTINCT_LETTERS and noun.lower() in typed for both in nouns for noun in (both.en, both.de))


def without_family(line: Cursor) -> Uncatalogued | Unclear | OtherGoods | Nameless:
    everything = range(line.length)
    whole = Span(line.terms[0].start, line.terms[line.length - 1].end)
    named = [at for at in everything if _is_distinct(line, at)]
    if named and not _is_other_goods(line, named):
        at = named[0]
        is_part = not line.has(at, "coupling", "other_coupling", "maker") or any(line.has(before, "part", "other_part") for before in range(at))
        if line.has(at, "part") and not any(line.has(i, "other_coupling") or line.is_figure(i) for i in everything):
            return Unclear(None, "no-code", (line.terms[at].span,), is_part=True)
        return Uncatalogued(whole, is_part)
    if _has_parts_and_values(line):
        return Uncatalogued(whole, is_part=True)
    if any(line.has(at, "not_shaft") for at in everything) or names_goods(line, line.length):
        return OtherGoods(is_known=True)
    if _has_misspelt_noun(line):
        return Uncatalogued(whole, is_part=False)
    signs = {kind for at in everything for kind in _SIGNS if line.has(at, kind) and len(line.typed(at)) > 1}
    bores = sum(isinstance(fact, Stated) and fact.base == "bore" for fact in line.facts)
    if len(signs) + (bores > 1) > 1:
        return Uncatalogued(whole, any(isinstance(fact, PartNoun) for fact in line.facts[:1]))
    if any(_is_word(line, at) for at in everything):
        return OtherGoods(is_known=False)
    return Nameless(has_number=any(map(str.isdigit, line.text)))


def _has_parts_and_values(line: Cursor) -> bool:
    """A listed bush or a bore beside a hub or bush, with no other goods before them."""
    noun = next((at for at in range(line.length) if line.has(at, "part", "without_bush")), None)
    has_value = any(isinstance(fact, Stated) for fact in line.facts)
    return noun is not None and has_value and not names_goods(line, noun + 2)


def _has_misspelt_noun(line: Cursor) -> bool:
    """A typing error or a scan's 5 for an s must not make other goods of a coupling."""
    words = [fold(word).translate(_AS_LETTERS) for word in re.findall(r"[^\W_]+", line.text)]
    pairs = [first + second for first, second in pairwise(words)]
    nouns = line.vocabulary.distinct_nouns
    return any(process.extractOne(word, nouns, scorer=OSA.distance, score_cutoff=1) for word in (*words, *pairs) if len(word) >= _DISTINCT_LETTERS)


def _is_other_goods(line: Cursor, named: list[int]) -> bool:
    at = named[0]
    is_brand = any(line.terms[other].senses.get("other_coupling") in (("brand",), ("shaft",)) for other in named)
    marks = [other for other in range(line.length) if line.has(other, "not_shaft") and not _names_machine(line, other)]
    if any(not is_brand or line.terms[other].senses["not_shaft"] == ("sure",) for other in marks):
        return True
    if not any(line.has(other, "coupling", "other_coupling", "maker", "shore") for other in range(line.length)):
        is_bush = line.terms[at].senses.get("other_part") == ("bush",)
        return names_goods(line, at) or (not is_bush and any(line.has(i, "goods") and not line.has(i, "other_part") for i in range(line.length)))
    if line.goes_on(at + 1, "goods") and not line.has(at + 1, "other_part") and line.terms[at + 1].joint <= Joint.SPACE:
        return len(named) == 1 or not is_brand
    # "Grease for the coupling" is grease, and "motor with coupling" has a coupling.
    purpose = line.back(at, "glue", "harmless", "plant", "machine", "motor")
    return line.has(purpose, "for") and not is_brand and any(line.has(before, "goods") for before in range(purpose))


def _names_machine(line: Cursor, at: int) -> bool:
    """A hose pump takes a shaft coupling."""
    return line.has(at, "machine") or line.goes_on(at + 1, "machine")


def _is_word(line: Cursor, at: int) -> bool:
    """One that may name goods: not the letters of an id, nor a commercial word."""
    term, following = line.terms[at], line.terms[at + 1]
    is_in_id = (term.joint <= Joint.TIED and line.is_figure(at - 1)) or (following.joint <= Joint.TIED and following.shape == "number")
    if term.shape != "word" or (is_in_id and (len(term.key) < 6 or line.typed(at).isupper())):
        return False
    is_commercial = term.senses and term.senses.keys().isdisjoint(("part", "other_part", "feature", "wish", "plant"))
    return not is_commercial and _WORD.search(line.typed(at)) is not None
