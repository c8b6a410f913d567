"""The only module that touches durable-rules. It is not thread-safe, so one lock guards it."""

import threading
import warnings
from collections.abc import Callable
from itertools import count
from typing import Any

from couplings.definition.formulas import Formula, Values
from couplings.definition.functions import distance, number, printed
from couplings.definition.terms import FormulaError, Term
from couplings.errors import CouplingsError

Fact = tuple[int, ...]
_Operands = Callable[[Values], tuple[Any, Any]]

_HOLDS = {"<": "$lt", "<=": "$lte", "near": "$lte"}
_FAILS = {"<": "$gte", "<=": "$gt", "near": "$gt"}
_LOCK = threading.Lock()
_RULESET_NUMBERS = count()


class CompilerMissingError(CouplingsError):
    def __init__(self) -> None:
        super().__init__(
            "Compiling rules needs durable-rules. Install the extra `compile`, which needs a C compiler:\n"
            "  CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject pip install --no-cache-dir durable-rules"
        )


def comparisons(term: Term) -> list[Term]:
    """The leaves under a condition's `and`, `or` and `not`."""
    if term.operator in ("and", "or", "not"):
        return [leaf for operand in term.operands for leaf in comparisons(operand)]
    return [term]


class DurableRule:
    """One condition as a ruleset. A fact carries the two operands of each comparison."""

    def __init__(self, condition: Formula) -> None:
        try:
            from durable import engine  # noqa: PLC0415
        except ImportError:
            raise CompilerMissingError from None
        self._not_handled = engine.MessageNotHandledException
        self._leaves = list(dict.fromkeys(comparisons(condition.term)))
        self._operands = [_operands(leaf, condition) for leaf in self._leaves]
        self._fields = [
            f"{field}{at}" for at in range(len(self._leaves)) for field in ("known", "left", "right")
        ]
        self._fired: list[object] = []
        # The action cannot fail, which matters: durable-rules would swallow its error.
        rule = {
            "all": [{"m": self._clause(condition.term, holds=True)}],
            "run": lambda _closure: self._fired.append(True),
        }
        with _LOCK:
            # A ruleset without a Host starts no timer threads.
            self._ruleset = engine.Ruleset(f"rule{next(_RULESET_NUMBERS)}", None, {"rule": rule})

    def _clause(self, term: Term, *, holds: bool) -> dict[str, Any]:
        """durable-rules has no `not`, so negation moves down to the comparisons."""
        if term.operator == "not":
            return self._clause(term.operands[0], holds=not holds)
        if term.operator in ("and", "or"):
            joint = "$and" if (term.operator == "and") == holds else "$or"
            return {joint: [self._clause(operand, holds=holds) for operand in term.operands]}
        at = self._leaves.index(term)
        pair = {f"left{at}": {"$m": f"right{at}"}}
        if holds:
            test = {_HOLDS[term.operator]: pair} if term.operator in _HOLDS else pair
            return {"$and": [{f"known{at}": 1}, test]}
        return {"$or": [{f"known{at}": 0}, {_FAILS.get(term.operator, "$neq"): pair}]}

    def fact(self, values: Values) -> Fact:
        """Operands go in as ranks: durable-rules compares numbers in single precision only."""
        fields: list[int] = []
        for operands in self._operands:
            left, right = operands(values)
            if printed(left) and printed(right) and isinstance(left, str) == isinstance(right, str):
                ranks = sorted({left, right})
                fields += (1, ranks.index(left), ranks.index(right))
            else:
                fields += (0, 0, 0)
        return tuple(fields)

    def fires(self, fact: Fact) -> bool:
        errors: list[BaseException | None] = []
        message = dict(zip(self._fields, fact, strict=True))
        # It calls a deprecated function, and where warnings are errors it would swallow that one.
        with _LOCK, warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            self._fired.clear()
            try:
                state = self._ruleset.assert_fact(message)
            except self._not_handled:
                return False
            self._ruleset.do_actions(state, lambda error, _state: errors.append(error))
            self._ruleset.retract_fact(message)
            for error in filter(None, errors):
                raise FormulaError(f"durable-rules failed: {error}")
            return bool(self._fired)


def _operands(leaf: Term, condition: Formula) -> _Operands:
    first, *rest = map(condition.scope.function, leaf.operands or (leaf,))
    match leaf.operator:
        case "==":
            return lambda v: (first(v), rest[0](v))
        case "<" | "<=":
            return lambda v: (number(first(v)), number(rest[0](v)))
        case "in":
            return lambda v: (value := first(v), value if value in rest[0](v) else "")
        case "near":
            return lambda v: (distance(number(first(v)), rest[0](v)), rest[1](v))
        case "is_number":
            return lambda v: (first(v), number(first(v)))
        case _:
            return lambda v: (first(v), True)
