"""A checked piece of a formula, and the functions and operators that combine pieces."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from couplings import limits
from couplings.wording import did_you_mean

Kind = Literal["number", "text", "condition", "measure", "numbers", "texts", "row", "blank"]
Operator = Literal["", "and", "or", "not", "==", "<", "<=", "in", "near", "is_number"]

KIND_NAMES: dict[Kind, str] = {
    "number": "a number",
    "text": "text",
    "condition": "a condition",
    "measure": "a measure",
    "numbers": "a list of numbers",
    "texts": "a list of texts",
    "row": "a table row",
    "blank": "blank",
}
_SIGNATURES: dict[str, tuple[tuple[Kind, ...], Kind]] = {
    "abs": (("number",), "number"),
    "sqrt": (("number",), "number"),
    "without": (("texts", "text"), "texts"),
    "up_to": (("numbers", "number"), "numbers"),
    "nearest": (("numbers", "number"), "numbers"),
    "inch_sizes": (("number", "number"), "numbers"),
    "step": (("number", "numbers", "numbers"), "number"),
    "interpolate": (("number", "numbers", "numbers"), "number"),
    "lookup": (("number", "numbers", "numbers"), "number"),
    "band": (("number", "numbers", "numbers", "numbers"), "number"),
}
_HINTS: dict[tuple[Kind, Kind], str] = {
    ("text", "number"): ' Values such as sizes are text: write "42", not 42.',
    ("number", "text"): " Sizes are text and have no order: use `in` with a list, or a column of numbers.",
}
FUNCTIONS = (*_SIGNATURES, "min", "max", "only", "last", "printed", "is_number", "near")


class FormulaError(Exception):
    """`line` is set when the mistake is inside a named definition."""

    line: int | None = None


@dataclass(frozen=True)
class Term:
    source: str
    """Python built from checked pieces alone; `v` holds the choices and the duty."""
    kind: Kind
    reads: frozenset[str] = frozenset()
    factors: frozenset[str] = frozenset()
    operator: Operator = ""
    operands: tuple["Term", ...] = ()
    possible: tuple[str, ...] = ()
    """The texts that the term can be, where they are known."""
    literals: tuple[str, ...] = ()


BLANK = Term("blank", "blank")


def combine(source: str, kind: Kind, parts: Sequence[Term], operator: Operator = "") -> Term:
    if len(source) > limits.EXPANDED_EXPRESSION_LENGTH:
        raise FormulaError("the formula is too long once its definitions are written out.")
    reads = frozenset[str]().union(*(part.reads for part in parts))
    factors = frozenset[str]().union(*(part.factors for part in parts))
    return Term(source, kind, reads, factors, operator, tuple(parts) if operator else ())


def expect(term: Term, kind: Kind) -> Term:
    if term.kind == kind:
        return term
    if term.kind == "measure" and kind == "number":
        return combine(f"number({term.source})", kind, [term])
    if term.kind == "blank" and kind in ("number", "text"):
        return replace(term, source="blank" if kind == "number" else "''", kind=kind)
    hint = _HINTS.get(
        (kind, term.kind), " Use printed(…) to ask whether it exists." if kind == "condition" else ""
    )
    raise FormulaError(f"{KIND_NAMES[kind]} is needed here, not {KIND_NAMES[term.kind]}.{hint}")


def negate(term: Term) -> Term:
    return combine(f"(not {expect(term, 'condition').source})", "condition", [term], "not")


def join(operator: Literal["and", "or"], terms: Sequence[Term]) -> Term:
    source = f" {operator} ".join(expect(term, "condition").source for term in terms)
    return combine(f"({source})", "condition", terms, operator)


def _check_literals(subject: Term, other: Term) -> None:
    for literal in other.literals:
        if (subject.possible or subject.kind == "measure") and literal not in subject.possible:
            raise FormulaError(f'unknown value "{literal}".{did_you_mean(literal, subject.possible)}')


def equal(left: Term, right: Term) -> Term:
    if "measure" not in (left.kind, right.kind):
        right = expect(right, "text" if left.kind == "text" else expect(left, "number").kind)
    for side in (left, right):
        if side.kind not in ("measure", "text"):
            expect(side, "number")
    _check_literals(left, right)
    _check_literals(right, left)
    if left.literals and right.literals:
        return Term(str(left.literals == right.literals), "condition")
    return combine(f"({left.source} == {right.source})", "condition", [left, right], "==")


def below(left: Term, operator: Literal["<", "<="], right: Term) -> Term:
    source = f"({expect(left, 'number').source} {operator} {expect(right, 'number').source})"
    return combine(source, "condition", [left, right], operator)


def contained(item: Term, items: Term) -> Term:
    if items.kind not in ("numbers", "texts"):
        raise FormulaError(f"`in` needs a list, not {KIND_NAMES[items.kind]}.")
    if item.kind != "measure":
        expect(item, "text" if items.kind == "texts" else "number")
    _check_literals(item, items)
    source = (
        f"({item.source} in {items.source})" if items.literals else f"member({item.source}, {items.source})"
    )
    return combine(source, "condition", [item, items], "in")


def call(name: str, arguments: Sequence[Term]) -> Term:
    if name in ("min", "max") and arguments:
        spread = (f"*{a.source}" if a.kind == "numbers" else expect(a, "number").source for a in arguments)
        return combine(f"{name}({', '.join(spread)})", "number", arguments)
    if name == "near" and len(arguments) == 3:
        value, values, tolerance = _sources(arguments, ("number", "numbers", "number"))
        return combine(f"(distance({value}, {values}) <= {tolerance})", "condition", arguments, "near")
    if name in _SIGNATURES and len(arguments) == len(_SIGNATURES[name][0]):
        kinds, result = _SIGNATURES[name]
        return combine(f"{name}({', '.join(_sources(arguments, kinds))})", result, arguments)
    if name in ("only", "last", "printed", "is_number") and len(arguments) == 1:
        return _call_on_one(name, arguments[0])
    if name in FUNCTIONS:
        raise FormulaError(f"{name}() does not take {len(arguments)} arguments.")
    raise FormulaError(f'unknown function "{name}".{did_you_mean(name, FUNCTIONS)}')


def _sources(arguments: Sequence[Term], kinds: Sequence[Kind]) -> list[str]:
    return [expect(argument, kind).source for argument, kind in zip(arguments, kinds, strict=True)]


def _call_on_one(name: str, term: Term) -> Term:
    if name == "is_number":
        source = f"printed(number({expect(term, 'measure').source}))"
        return combine(source, "condition", [term], "is_number")
    if name == "printed":
        return combine(term.source if term.kind == "row" else f"printed({term.source})", "condition", [term])
    kind: Kind = "text" if term.kind == "texts" else "number"
    items = term if kind == "text" else expect(term, "numbers")
    return combine(f"{name}({items.source}, {expect(BLANK, kind).source})", kind, [term])
