"""Tells what a line orders: the coupling, one of its parts, or something for it."""

from collections.abc import Sequence

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import CouplingNoun, Named, PartNoun, Remark, Side, Stated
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
    for fact in line.facts if line.noted(PartNoun) else ():
        at = fact.place.first
        if isinstance(fact, CouplingNoun) and not (
            introduced_by(line, at, "for", "spare_part") or _modifies_part(line, at)
        ):
            return None
        if isinstance(fact, PartNoun):
            if introduced_by(line, at, "with", "containing", "and", "for", "negation"):
                return None
            if not _is_modifier(line, fact):
                return (
                    fact
                    if name is None or at < name.place.first or _trails_as_subject(line, name, fact)
                    else None
                )
    return None


def _is_modifier(line: Cursor, noun: PartNoun) -> bool:
    """As in "taper bush coupling" and "taper lock hub". But stores write HUB CPLG for a hub."""
    at = noun.place.first
    if line.vocabulary.names_bush(noun.nouns):
        return line.goes_on(at + 1, "coupling", "part")
    return line.goes_on(at + 1, "coupling") and (
        at > 0 or not line.has_only_capitals or line.has(at, "value")
    )


def _modifies_part(line: Cursor, at: int) -> bool:
    """As in "jaw coupling spider" and "Kupplungs-Zahnkranz"."""
    is_english = line.typed(at).lower().endswith(("coupling", "cplg"))
    return line.has(at + 1, "part") and line.terms[at + 1].joint <= (
        Joint.SPACE if is_english else Joint.TIED
    )


def _trails_as_subject(line: Cursor, name: Named, noun: PartNoun) -> bool:
    """As in "XYZ 100, spare tyre", or "XYZ 100 tyre" where the line says nothing but what names that part."""
    at, term = noun.place.first, line.terms[noun.place.first]
    if line.terms[at + 1].joint == Joint.GLUED and line.has(at + 1, "bore"):
        return False
    has_only = line.comes_after(at, "only") or line.goes_on(at + 1, "only")
    if has_only or introduced_by(line, at, "spare") or any(mark < at for mark in line.where("spare_part")):
        return True
    # In "XYZ 9 element NN" the noun is the name of an option too.
    is_attribute = term.key == "element" and line.goes_on(at + 1, "value", "type")
    if noun.plural or is_attribute or not {",", ";"}.isdisjoint(line.text[name.place.span.end : term.start]):
        return False
    values = [stated for stated in line.noted(Stated) if stated.place.first != name.place.after]
    sided = [
        stated.base for stated in values if len(stated.values) == 1 and line.vocabulary.is_sided(stated.base)
    ]
    return (
        {stated.base for stated in values} <= line.vocabulary.bases_of(noun.nouns) | {"size"}
        and len(sided) == len(set(sided))
        and all(side.in_passing for side in line.noted(Side))
        and not any(other.code for other in line.noted(Named))
        and not any(set(other.nouns).isdisjoint(noun.nouns) for other in line.noted(PartNoun))
    )


def is_heading(line: Cursor, at: int) -> bool:
    """As in "spares: …" and "spare part for pump 3", which say why the item is ordered."""
    purpose = line.skip(at + 1, "for", "glue", "plant")
    has_purpose = line.goes_on(purpose, "machine", "place", "motor", "engine", "order", "harmless")
    return line.has(at, "spare_part") and (":" in line.terms[at + 1].gap or has_purpose)


def _other_subject(line: Cursor, name: Named) -> int | None:
    """A noun for other goods that opens the line before the name, or is a whole description beside it."""
    if line.noted(CouplingNoun):
        return None
    for at in line.where("goods", "feature", "other_part"):
        is_noun = line.has(at, "goods", "other_part") or line.detail(at, "feature") == "rubber"
        opens_field, following = line.terms[at].joint == Joint.FIELD, line.skip(at + 1, "glue")
        is_subject = line.terms[at + 1].joint == Joint.FIELD or (
            following == name.place.first and line.is_near(following)
        )
        if is_noun and opens_field and is_subject and not line.has(at, "part", "machine", "motor", "label"):
            return at
    return None


def accessory(line: Cursor, name: Named) -> Span | None:
    """The words that make a coupling a mere reference, as in "guard for …" or "price for …"."""
    at = name.place.first
    if line.has(paper := line.back(at, "glue", "coupling", "maker"), "paper") and line.back(paper) < 0:
        return line.terms[paper].span
    if (noun := _other_subject(line, name)) is not None:
        return line.terms[noun].span
    for before in range(at):
        if line.has(before, "coupling") and not introduced_by(line, before, "for", "with"):
            return None
        if (
            line.has(before, "other_part", "spare_part")
            and not line.has(before, "part", "harmless")
            and not is_heading(line, before)
        ):
            return line.terms[before].span
    link = line.back(at, *_BEFORE_NOUN, "coupling")
    if line.goes_on(link, "for", "with"):
        subject = line.back(link, "glue")
        return (
            None
            if line.has(subject, "order")
            or line.is_figure(subject)
            or line.has(line.back(subject, "harmless"), "order")
            else line.terms[link if subject < 0 else subject].span
        )
    return line.terms[link].span if line.has(link, "for") else None


def part_beside_code(line: Cursor, loose: Sequence[Remark]) -> Span | None:
    """A description that opens with a part may order that part."""
    if line.noted(CouplingNoun) or not any(name.code for name in line.noted(Named)):
        return None
    held = {remark.place.first for remark in loose}
    for at in line.where("part", "spare_part"):
        term = line.terms[at]
        opens_field = (
            at > 0 and term.joint == Joint.FIELD and ":" not in line.terms[at + 1].gap and not term.plural
        )
        if (
            "value" not in term.senses
            and not is_heading(line, at)
            and (opens_field or (at in held and line.terms[at - 1].shape == "code"))
        ):
            return term.span
    return None
