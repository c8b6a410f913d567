"""Which stretches of a line's text only name its item, so that another code can take their place."""

from collections.abc import Sequence

from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import Count, Feature, Figure, Named, Remark, Series, Stated
from couplings.orders.text.statement import Coupling, Garbled, SparePart, Statement
from couplings.orders.text.tokens import Span


def describing_clauses(line: Cursor, loose: Sequence[Remark]) -> list[Span]:
    """Those that give the item's name or values, and ask for nothing else."""
    naming = {fact.place.clause for fact in line.facts if isinstance(fact, Named | Stated | Series)}
    for fact in (*line.facts, *loose):
        if isinstance(fact, Remark | Figure | Feature | Count):
            naming.difference_update(line.clauses[fact.place.first : fact.place.after])
    spans: dict[int, Span] = {}
    for clause, term in zip(line.clauses, line.terms, strict=True):
        if clause in naming:
            spans[clause] = Span(spans[clause].start if clause in spans else term.start, term.end)
    return list(spans.values())


def item_spans(statement: Statement, *, is_understood: bool) -> list[Span]:
    """Words beside a whole code stay, and so do words in doubt: they must agree with the new code too."""
    item = statement.item
    if isinstance(item, Garbled):
        return [item.span]
    if not isinstance(item, Coupling | SparePart):
        return []
    codes = [(name.place.span, name.code.choices) for name in item.names if name.code]
    spans = [span for span, choices in codes if choices.items() <= codes[0][1].items()]
    has_bores = any(name.startswith("bore") for _, choices in codes for name in choices)
    if is_understood and not (has_bores and isinstance(item, Coupling)):
        clauses = statement.describing()
        spans = [*clauses, *(s for s in spans if not any(c.start <= s.start < c.end for c in clauses))]
    return sorted(spans)
