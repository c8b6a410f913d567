"""Tells what a line orders: the coupling, one of its parts, or something for it."""

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import CouplingNoun, Named, PartNoun, Side, Stated
from couplings.orders.text.kinds import Kind
from couplings.orders.text.tokens import Joint, Span

_BEFORE_NOUN: tuple[Kind, ...] = (
    "glue", "harmless", "maker", "spare", "numeral", "pieces", "value", "feature", "type", "both",
)  # fmt: skip


def introduced_by(line: Cursor, at: int, *kinds: Kind) -> bool:
    """Whether such a word leads to this one, past articles, adjectives and a count."""
    for before in range(at - 1, at - 7, -1):
        if line.terms[before + 1].joint >= Joint.CLAUSE:
            return False
        if line.has(before, *kinds):
            return True
        if not (line.has(before, *_BEFORE_NOUN, "coupling") or line.is_figure(before)):
            return False
    return False


def ordered_part(line: Cursor, name: Named | None) -> PartNoun | None:
    """A line whose subject is a coupling is never a part, however complete its bush is."""
    for fact in line.facts:
        at, after = fact.place.first, fact.place.after
        if isinstance(fact, CouplingNoun):
            if not (introduced_by(line, at, "for", "spare_part") or _modifies_part(line, at)):
                return None
        elif isinstance(fact, PartNoun):
            if introduced_by(line, at, "with", "containing", "and", "for", "negation"):
                return None
            # Stores write HUB CPLG for a hub. Elsewhere a noun before "coupling" says what kind it is.
            is_stores = line.has_only_capitals and at == 0 and not _is_bush(line, fact) and not line.has(at, "value")
            if (line.goes_on(after, "coupling") and not is_stores) or (line.goes_on(after, "part") and _is_bush(line, fact)):
                continue
            if name is None or at < name.place.first:
                return fact
            if line.terms[after].joint == Joint.GLUED and line.has(after, "bore"):
                return None
            return fact if _is_marked(line, at) or _trails_as_subject(line, name, fact) else None
    return None


def _is_bush(line: Cursor, noun: PartNoun) -> bool:
    return "bush" in line.vocabulary.bases_of(noun.nouns)


def _modifies_part(line: Cursor, at: int) -> bool:
    """As in "jaw coupling spider" and "Kupplungs-Zahnkranz"."""
    is_english = line.typed(at).lower().endswith(("coupling", "cplg"))
    return line.has(at + 1, "part") and line.terms[at + 1].joint <= (Joint.SPACE if is_english else Joint.TIED)


def _is_marked(line: Cursor, at: int) -> bool:
    has_only = line.comes_after(at, "only") or line.goes_on(at + 1, "only")
    return has_only or introduced_by(line, at, "spare") or any(line.has(i, "spare_part") for i in range(at))


def _trails_as_subject(line: Cursor, name: Named, noun: PartNoun) -> bool:
    """As in "XYZ 100 tyre": the line says nothing but what names that part."""
    at, term = noun.place.first, line.terms[noun.place.first]
    between = line.text[name.place.span.end : term.start]
    # In "XYZ 9 element NN" the noun is also the option's name.
    is_attribute = term.key == "element" and line.goes_on(at + 1, "value", "type")
    if name.code or noun.plural or is_attribute or "," in between or ";" in between:
        return False
    allowed = line.vocabulary.bases_of(noun.nouns) | {"size"}
    exact: list[str] = []
    for fact in line.facts:
        if isinstance(fact, Stated) and fact.place.first != name.place.after:
            if fact.base not in allowed:
                return False
            exact += [fact.base] * (len(fact.values) == 1 and line.vocabulary.is_sided(fact.base))
        elif isinstance(fact, Side) and not fact.in_passing:
            return False
        elif isinstance(fact, Named) and fact.code:
            return False
        elif isinstance(fact, PartNoun) and set(fact.nouns).isdisjoint(noun.nouns):
            return False
    return len(exact) == len(set(exact))


def accessory(line: Cursor, name: Named) -> Span | None:
    """The words that make a coupling a mere reference, as in "guard for …" or "price for …"."""
    at = name.place.first
    has_coupling = False
    for before in range(at):
        if line.has(before, "other_part", "spare_part") and not has_coupling and not line.has(before, "part"):
            return line.terms[before].span
        if line.has(before, "coupling") and not introduced_by(line, before, "for", "with"):
            has_coupling = True
    if has_coupling:
        return None
    link = line.back(at, *_BEFORE_NOUN, "coupling")
    if line.has(link, "for", "with") and line.terms[link].joint < Joint.CLAUSE:
        subject = line.back(link, "glue")
        is_order = line.has(subject, "label") and line.terms[subject].key.startswith(("order", "po", "bestell", "purchase"))
        return None if is_order or line.is_figure(subject) else line.terms[subject].span
    return line.terms[link].span if line.has(link, "for") else None
