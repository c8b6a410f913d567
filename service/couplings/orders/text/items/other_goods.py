"""Tells a shaft coupling from other goods, and both from a bare number."""

import re
from collections.abc import Sequence
from itertools import pairwise

from rapidfuzz import process
from rapidfuzz.distance import OSA

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import CouplingNoun, Feature, Named, PartNoun, Remark, Stated
from couplings.orders.text.kinds import Kind
from couplings.orders.text.names import Name
from couplings.orders.text.statement import Nameless, OtherGoods, Service, Uncatalogued, Unclear
from couplings.orders.text.tokens import Joint, Span, fold

_GOODS: tuple[Kind, ...] = ("goods", "machine", "motor", "engine")
_COUPLINGS: tuple[Kind, ...] = ("coupling", "other_coupling", "maker")
_PURPOSE: tuple[Kind, ...] = ("for", "with", "containing", "qualifier", "negation")
_SIGNS: tuple[Kind, ...] = ("part", "bore", "shore", "side", "driver", "driven")
_DISTINCT_LETTERS = 7
_AS_LETTERS = str.maketrans("0158", "olsb")
_WORD = re.compile(r"[^\W\d_]{4}|[^\W\d_][a-z]{2}|[^\x00-\u024f]")


def names_goods(line: Cursor, before: int) -> bool:
    """Whether other goods are named before that term, and not as a purpose."""
    return any(at < before and not line.earlier_in_clause(at, *_PURPOSE) for at in line.where(*_GOODS))


def means_family(line: Cursor, names: Sequence[Name]) -> bool:
    """A short name may be an everyday abbreviation, so something else must point to a coupling."""
    if any(name.is_distinct for name in names):
        return True
    product, codes = names[0].product, [name.code.choices for name in names if name.code]
    stated, first = line.noted(Stated), line.noted(Named)[0].place.first
    sizes = [
        *(fact.values[0] for fact in stated if fact.base == "size"),
        *(code.get("size") for code in codes),
    ]
    has_size = any(size in product.family.options["size"].values for size in sizes)
    has_number = any(name.has_number for name in names)
    has_noun = bool(line.noted(CouplingNoun) or line.noted(PartNoun) or _distinct_terms(line))
    values = sum(fact.base != "size" for fact in stated) + 2 * bool(codes)
    has_words = any(_is_word(line, remark.place.first) for remark in line.noted(Remark))
    if not has_size and _signs_of_other_couplings(line):
        return False
    if _has_other_subject(line, first):
        is_purpose = line.earlier_in_clause(first, "for")
        return (has_size and (has_noun or values > 0 or is_purpose)) or values + 2 * has_noun + has_number > 3
    if len(product.family.id) <= 2:
        is_likely = (has_number and has_noun) or (has_size and (values > 0 or not has_words))
        return is_likely or values + has_noun > 1
    return has_size or has_noun or values + has_number > 1 or not has_words


def _has_other_subject(line: Cursor, name: int) -> bool:
    """Machines and deliveries are named beside couplings too, so a machine counts only up to the name."""
    return any(
        (at <= name + 1 or line.has(at, "goods") or line.terms[at].senses.get("machine") == ())
        and not line.earlier_in_clause(at, *_PURPOSE)
        and not line.has(at, "label", "topic", "office", "harmless", "feature")
        for at in line.where(*_GOODS)
    )


def unknown_item(line: Cursor) -> Uncatalogued | Unclear | OtherGoods | Service | Nameless:
    """For a line that names no family."""
    whole = Span(line.terms[0].start, line.terms[line.length - 1].end)
    if (named := _distinct_terms(line)) and not _is_other_goods(line, named):
        at = named[0]
        if (
            line.has(at, "part")
            and "other_coupling" not in line.kinds
            and not any(map(str.isdigit, line.text))
        ):
            return Unclear(None, "no-code", (line.terms[at].span,), is_part=True)
        is_part = not line.has(at, *_COUPLINGS) or any(part < at for part in line.where("part", "other_part"))
        return Uncatalogued(whole, is_part)
    return _without_coupling_words(line, whole)


def _without_coupling_words(
    line: Cursor, whole: Span
) -> Uncatalogued | Unclear | OtherGoods | Service | Nameless:
    nouns = line.where("part", "without_bush")
    if nouns and line.noted(Stated) and not names_goods(line, nouns[0] + 2):
        return Uncatalogued(whole, is_part=True)
    if _is_service(line):
        return Service()
    if "not_shaft" in line.kinds or names_goods(line, line.length):
        return OtherGoods(is_known=True)
    if vague := _vague_item(line, whole):
        return vague
    signs = sum(any(len(line.typed(at)) > 1 for at in line.where(kind)) for kind in _SIGNS)
    if signs + (len(line.noted(Stated)) > 1) > 1 or _has_misspelt_noun(line) or _is_ruined_code(line):
        return Uncatalogued(whole, is_part=nouns[:1] == [0])
    has_word = any(_is_word(line, at) for at in range(line.length))
    return OtherGoods(is_known=False) if has_word else Nameless(has_number=any(map(str.isdigit, line.text)))


def _unknown_words(line: Cursor) -> list[Remark]:
    return [
        r
        for r in line.noted(Remark)
        if not line.terms[r.place.first].senses and _is_word(line, r.place.first)
    ]


def _is_service(line: Cursor) -> bool:
    """ "Balancing G 2.5" and "surcharge for ATEX" have a wish, and no word that could name goods."""
    has_goods = any(not line.has(at, "extra_charge") for at in line.where(*_GOODS, "not_shaft", "other_part"))
    has_wish = any(remark.kind == "wish" for remark in line.noted(Remark)) or line.noted(Feature)
    return bool(has_wish) and not has_goods and "pointer" not in line.kinds and not _unknown_words(line)


def _vague_item(line: Cursor, whole: Span) -> Unclear | None:
    """As "ditto", "spare elements" or "hubs", which mean something only beside another line."""
    if "pointer" in line.kinds:
        return Unclear(None, "points", (whole,))
    is_spare = not line.kinds.isdisjoint(("spare", "spare_part"))
    has_noun = "part" in line.kinds or any(f.name == "rubber" for f in line.noted(Feature))
    has_other_noun = any(not line.typed(word.place.first).islower() for word in _unknown_words(line))
    is_bare = (
        not has_other_noun
        and len(_unknown_words(line)) < 2
        and not any(map(line.is_figure, range(1, line.length)))
    )
    if (is_spare and has_noun) or (is_bare and (is_spare or has_noun)):
        return Unclear(None, "no-code", (whole,), is_part=True)
    return None


def _distinct_terms(line: Cursor) -> list[int]:
    """Those that mean a coupling or its part. A "hub" or a "tyre" may be anything."""
    return [at for at in line.where(*_COUPLINGS, "other_part", "part") if _is_distinct(line, at)]


def _is_distinct(line: Cursor, at: int) -> bool:
    typed, kind = fold(line.typed(at)).replace(" ", ""), line.detail(at, "other_part")
    if line.has(at, *_COUPLINGS) or line.terms[at].senses.get("other_part") == () or kind == "own":
        return True
    return (kind == "bush" and len(typed) > _DISTINCT_LETTERS + 1) or any(
        noun in typed for noun in line.vocabulary.distinct_nouns
    )


def _signs_of_other_couplings(line: Cursor) -> list[int]:
    """Hoses and pipes. But a hose pump takes a shaft coupling."""
    return [
        at
        for at in line.where("not_shaft")
        if not (line.has(at, "machine") or line.goes_on(at + 1, "machine"))
    ]


def _is_other_goods(line: Cursor, named: list[int]) -> bool:
    at = named[0]
    is_shaft = any(line.detail(other, "other_coupling") in ("brand", "shaft") for other in named)
    if any(
        not is_shaft or line.detail(sign, "not_shaft") == "sure" for sign in _signs_of_other_couplings(line)
    ):
        return True
    if line.kinds.isdisjoint((*_COUPLINGS, "shore")):
        has_goods = any(
            not line.has(other, "other_part", "label", "topic", "office") for other in line.where("goods")
        )
        return names_goods(line, at) or (has_goods and line.detail(at, "other_part") != "bush")
    if (
        line.has(at + 1, "goods")
        and not line.has(at + 1, "other_part", "label", "topic", "office")
        and line.terms[at + 1].joint <= Joint.SPACE
    ):
        return len(named) == 1 or not is_shaft
    # "Grease for the coupling" is grease, and "motor with coupling" has a coupling.
    purpose = line.back(at, "glue", "harmless", "plant", "machine", "motor")
    return line.has(purpose, "for") and not is_shaft and any(goods < purpose for goods in line.where("goods"))


def _has_misspelt_noun(line: Cursor) -> bool:
    """A typing error, or a scan's 5 for an s, must not make other goods of a coupling."""
    words = [fold(word).translate(_AS_LETTERS) for word in re.findall(r"[^\W_]+", line.text)]
    words += [first + second for first, second in pairwise(words)]
    nouns = line.vocabulary.distinct_nouns
    return any(
        process.extractOne(word, nouns, scorer=OSA.distance, score_cutoff=1)
        for word in words
        if len(word) >= _DISTINCT_LETTERS
    )


def _is_ruined_code(line: Cursor) -> bool:
    """Numbers and a piece of some family's codes, with one word at most: all that a bad scan leaves."""
    pieces = re.findall(r"[A-Z]+[0-9]?(?![a-z])", line.text)
    if line.vocabulary.code_pieces.isdisjoint(
        [*pieces, *(piece[:2] for piece in pieces if piece[-1].isdigit())]
    ):
        return False
    everything = range(line.length)
    return sum(map(line.is_figure, everything)) >= 3 and sum(_is_word(line, at) for at in everything) <= 1


def _is_word(line: Cursor, at: int) -> bool:
    """One that may name goods: not the letters of an id, nor a commercial word."""
    term, following, typed = line.terms[at], line.terms[at + 1], line.typed(at)
    is_in_id = (term.joint <= Joint.TIED and line.is_figure(at - 1)) or (
        following.joint <= Joint.TIED and line.is_figure(at + 1)
    )
    if term.shape != "word" or (is_in_id and (len(typed) < 6 or typed.isupper())):
        return False
    may_name = not term.senses or line.has(at, "part", "other_part", "feature", "wish", "plant")
    return may_name and _WORD.search(typed) is not None
